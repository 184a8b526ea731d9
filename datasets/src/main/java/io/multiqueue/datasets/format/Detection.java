package io.multiqueue.datasets.format;

import io.multiqueue.datasets.io.Binary;
import io.multiqueue.datasets.io.Input;
import io.multiqueue.datasets.io.Lines;
import io.multiqueue.datasets.read.Options;
import io.multiqueue.datasets.read.numbered.DimacsReader;
import io.multiqueue.datasets.read.numbered.MatrixMarketReader;
import io.multiqueue.datasets.read.numbered.PbbsReader;
import io.multiqueue.datasets.read.numbered.TntpReader;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Tells a file's format by its first 64 KB and, only where those leave it open, by its name. */
final class Detection {
  private Detection() {}

  /** A graph of GAP is given as {@code WSG}, whether or not it has weights. */
  static GraphFormat of(Input input, Options options) throws IOException {
    Binary binary = input.binary();
    if (binary != null) {
      return binary == Binary.PBF
          ? GraphFormat.PBF
          : binary == Binary.GALOIS ? GraphFormat.GALOIS : GraphFormat.WSG;
    }
    GraphFormat announced = byHeaderLine(input.preview());
    // DIMACS is found first, and without loading what the other formats need.
    return announced != null ? announced : Guess.of(input, options);
  }

  /** Looks for a problem line or a banner, which must come before the first row of numbers. */
  private static @Nullable GraphFormat byHeaderLine(Lines lines) throws IOException {
    while (lines.nextFilled() && (lines.digits() < 0 || !lines.nextField() || lines.digits() < 0)) {
      lines.rewind();
      lines.nextField();
      if (lines.initial() == '%' && MatrixMarketReader.isBanner(lines)) {
        return GraphFormat.MTX;
      }
      if (lines.initial() == '<' && TntpReader.isSize(lines)) {
        return GraphFormat.TNTP;
      }
      if (lines.length() > "adjacency".length() && PbbsReader.isTitle(lines)) {
        return GraphFormat.PBBS;
      }
      if (lines.is("p") && lines.nextField()) {
        boolean pace = DimacsReader.isPace(lines);
        boolean dimacs = lines.is("sp") || lines.is("aux") || lines.is("max") || lines.is("edge");
        if ((pace || dimacs) && lines.nextField() && lines.nextField()) {
          return pace ? GraphFormat.PACE : GraphFormat.DIMACS;
        }
      }
    }
    return null;
  }
}
