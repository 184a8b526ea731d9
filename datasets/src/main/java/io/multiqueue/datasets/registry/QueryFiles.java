package io.multiqueue.datasets.registry;

import io.multiqueue.datasets.Network;
import io.multiqueue.datasets.Progress;
import io.multiqueue.datasets.io.Input;
import io.multiqueue.datasets.io.Lines;
import io.multiqueue.datasets.read.numbered.DimacsAuxiliary;
import io.multiqueue.datasets.read.table.PairTable;
import java.io.IOException;
import java.nio.file.Path;

/** Reads pairs of a source and a target, from a DIMACS {@code .p2p} file or from a table. */
public final class QueryFiles {
  private QueryFiles() {}

  /** Returns each pair's source and then its target. There is at least one pair. */
  public static int[] read(Path file, Network network) throws IOException {
    try (Input input = Input.open(file, null, Progress.NONE)) {
      int[] ends =
          isDimacs(input)
              ? DimacsAuxiliary.queries(input, network)
              : PairTable.read(input, network);
      if (ends.length == 0) {
        throw input.fault("names no pair of vertices");
      }
      return ends;
    }
  }

  private static boolean isDimacs(Input input) throws IOException {
    for (Lines preview = input.preview(); preview.nextFilled(); ) {
      if (preview.is("p") && preview.nextField() && preview.isOneOf("aux|sp")) {
        return true;
      }
    }
    return input.extension().equals("p2p");
  }
}
