package io.multiqueue.sssp.cli;

import io.multiqueue.datasets.InputException;
import io.multiqueue.datasets.Network;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Finds the vertex that the user means. An id goes before a label, such as GML has; {@code id:7}
 * and {@code label:7} say which is meant.
 */
final class VertexNames {
  private static final String ID = "id:";
  private static final String LABEL = "label:";

  private VertexNames() {}

  /**
   * Returns the vertex.
   *
   * @param role "source" or "target"
   */
  static int find(Network network, String graph, String role, String name, PrintWriter err)
      throws InputException {
    OptionalInt byId = network.vertex(name);
    int[] byLabel = labelled(network, name);
    if (byId.isPresent()) {
      if (Arrays.stream(byLabel).anyMatch(v -> v != byId.getAsInt())) {
        err.println(
            ("sssp: warning: the "
                    + role
                    + " "
                    + name
                    + " was taken as an id, but it is the label of another vertex;")
                + (" say --"
                    + role
                    + " "
                    + LABEL
                    + name
                    + " for that one, or --"
                    + role
                    + " "
                    + ID
                    + name));
      }
      return byId.getAsInt();
    }
    if (byLabel.length == 0 && name.startsWith(ID)) {
      byLabel = network.vertex(name.substring(ID.length())).stream().toArray();
    } else if (byLabel.length == 0 && name.startsWith(LABEL)) {
      byLabel = labelled(network, name.substring(LABEL.length()));
    }
    if (byLabel.length == 1) {
      return byLabel[0];
    }
    throw new InputException(
        graph,
        byLabel.length == 0
            ? unknown(network, role, name)
            : ("the "
                    + role
                    + " "
                    + name
                    + " is the label of "
                    + byLabel.length
                    + " vertices; give an id, such as ")
                + (network.id(byLabel[0]) + " or " + network.id(byLabel[1])));
  }

  static boolean isKnown(Network network, String name) {
    return network.vertex(name).isPresent() || labelled(network, name).length > 0;
  }

  private static int[] labelled(Network network, String label) {
    if (!network.hasLabels() || label.isEmpty()) {
      return new int[0];
    }
    return IntStream.range(0, network.vertexCount())
        .filter(v -> network.label(v).equals(label))
        .toArray();
  }

  private static String unknown(Network network, String role, String name) {
    int last = network.vertexCount() - 1;
    String known =
        last < 0 ? "" : "; its first id is " + network.id(0) + " and its last " + network.id(last);
    return "unknown "
        + role
        + ": no vertex has the id "
        + (network.hasLabels() ? "or label " : "")
        + name
        + known;
  }
}
