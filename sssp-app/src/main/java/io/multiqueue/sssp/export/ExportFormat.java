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
  CSV;

  /** Returns the format that a file's name stands for, whether or not it is packed. */
  static ExportFormat byName(Path file) throws InputException {
    String name = Packing.withoutSuffix(file.toString()).toLowerCase(Locale.ROOT);
    return switch (name.substring(name.lastIndexOf('.') + 1)) {
      case "gr" -> DIMACS;
      case "mtx" -> MTX;
      case "csv" -> CSV;
      default ->
          throw new InputException(
              file.toString(), "name it .gr, .mtx or .csv, or choose a format with --to");
    };
  }

  void write(GraphWriter writer, OutputStream out) throws IOException {
    switch (this) {
      case DIMACS -> writer.writeDimacs(out);
      case MTX -> writer.writeMatrixMarket(out);
      case CSV -> writer.writeCsv(out);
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
            .anyMatch(v -> !network.id(v).equals(Integer.toString(v + 1)))) {
      losses.add("the vertices are now numbered from 1; --ids FILE writes a table of their ids");
    }
    if (this == MTX && census.parallelArcs() > 0) {
      losses.add(
          "parallel arcs became repeated entries, which matrix libraries add up: "
              + Numbers.count(census.parallelArcs()));
    }
    return losses;
  }
}
