package io.multiqueue.sssp.export;

import io.multiqueue.datasets.InputException;
import io.multiqueue.datasets.Network;
import io.multiqueue.datasets.format.GraphWriter;
import io.multiqueue.datasets.inspect.Census;
import io.multiqueue.datasets.io.Packing;
import io.multiqueue.sssp.output.Numbers;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** The formats in which a network can be written. */
public enum ExportFormat {
  DIMACS,
  MTX,
  CSV,
  GALOIS,
  WSG,
  SG,
  PBBS;

  /** The help for an output's name. */
  public static final String NAMES =
      "File to write: .gr, .mtx, .csv, .wsg, .sg or .adj, and then perhaps .gz, .xz, .bz2, .zst or .zip; - for standard output.";

  /** Returns the format that a file's name stands for, whether or not it is packed. */
  static ExportFormat byName(Path file) throws InputException {
    String name = Packing.withoutSuffix(file.toString()).toLowerCase(Locale.ROOT);
    return switch (name.substring(name.lastIndexOf('.') + 1)) {
      case "gr" -> DIMACS;
      case "mtx" -> MTX;
      case "csv" -> CSV;
      case "wsg" -> WSG;
      case "sg" -> SG;
      case "adj" -> PBBS;
      default ->
          throw new InputException(
              file.toString(),
              "name it .gr, .mtx, .csv, .wsg, .sg or .adj, or choose a format with --to");
    };
  }

  void write(GraphWriter writer, OutputStream out) throws IOException {
    switch (this) {
      case DIMACS -> writer.writeDimacs(out);
      case MTX -> writer.writeMatrixMarket(out);
      case CSV -> writer.writeCsv(out);
      case GALOIS -> writer.writeGalois(out);
      case WSG -> writer.writeWsg(out);
      case SG -> writer.writeSg(out);
      case PBBS -> writer.writePbbs(out);
    }
  }

  /** Returns the number of the first vertex. */
  int firstNumber() {
    return isForSolvers() ? 0 : 1;
  }

  private boolean isForSolvers() {
    return this != DIMACS && this != MTX && this != CSV;
  }

  /** Refuses weights that this format cannot hold, and says what to do about them. */
  void requireFittingWeights(Network network) {
    if (this == SG
        && IntStream.range(0, network.arcCount()).anyMatch(arc -> network.weightBits(arc) != 1)) {
      throw new IllegalArgumentException(
          "an .sg file holds no weights; write .wsg, or let 'convert' drop them with --weight none");
    } else if (network.hasRealWeights() && this != MTX && this != CSV) {
      throw new IllegalArgumentException(
          (this + " holds only integers, and these weights are real; round them, for example with")
              + " --multiply 1000, or write .mtx or .csv");
    } else if (isForSolvers() && network.maxWeightBits() > Integer.MAX_VALUE) {
      throw new IllegalArgumentException(
          (this
                  + " holds weights up to "
                  + Numbers.count(Integer.MAX_VALUE)
                  + ", and the largest is ")
              + (Numbers.count(network.maxWeightBits())
                  + "; scale them down with --multiply, or write .mtx or .csv"));
    }
  }

  /** Says what of a network this format cannot keep, given whether a table of ids goes with it. */
  public List<String> losses(Network network, boolean withIds) {
    List<String> losses = new ArrayList<>();
    Census census = Census.of(network);
    if (this == CSV) {
      if (census.isolated() > 0) {
        losses.add(
            "CSV cannot hold vertices without arcs; left out: " + Numbers.count(census.isolated()));
      }
    } else if (!withIds
        && IntStream.range(0, network.vertexCount())
            .anyMatch(v -> !network.id(v).equals(Integer.toString(v + firstNumber())))) {
      losses.add(
          "the vertices are now numbered from "
              + firstNumber()
              + "; --ids FILE writes a table of their ids");
    }
    if (this == MTX && census.parallelArcs() > 0) {
      losses.add(
          "parallel arcs became repeated entries, which matrix libraries add up: "
              + Numbers.count(census.parallelArcs()));
    }
    return losses;
  }
}
