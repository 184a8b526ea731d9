package io.multiqueue.sssp.report.solve;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.multiqueue.datasets.Network;
import io.multiqueue.sssp.engine.Distances;
import io.multiqueue.sssp.engine.PathTree;
import io.multiqueue.sssp.output.Csv;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;

/** The CSV file of {@code --distances}. An unreached vertex has the distance {@code inf}. */
public final class DistanceTable {
  private DistanceTable() {}

  public static void write(Distances distances, PathTree tree, OutputStream out)
      throws IOException {
    Network network = distances.network();
    Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    text.write("vertex,distance,predecessor\n");
    for (int vertex = 0; vertex < network.vertexCount(); vertex++) {
      int predecessor = tree.predecessor(vertex);
      text.append(cell(network.id(vertex))).append(',');
      text.append(distances.reaches(vertex) ? Distances.text(distances.distance(vertex)) : "inf");
      text.append(',').append(predecessor == PathTree.NONE ? "" : cell(network.id(predecessor)));
      text.append('\n');
    }
    text.flush();
  }

  /** Digits need no quoting, and there may be tens of millions of them. */
  private static String cell(String id) {
    for (int i = 0; i < id.length(); i++) {
      if (id.charAt(i) < '0' || id.charAt(i) > '9') {
        String line = Csv.line(List.of(id));
        return line.substring(0, line.length() - 1);
      }
    }
    return id;
  }
}
