package io.multiqueue.datasets.registry;

import io.multiqueue.datasets.InputException;
import io.multiqueue.datasets.io.Input;
import io.multiqueue.datasets.read.Weights;
import java.io.IOException;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Recognises what we do not read, and says how to turn it into something that we do. */
final class UnsupportedFormats {
  private static final Pattern PAJEK = Pattern.compile("(?im)^\\h*\\*vertices\\h+[0-9]");
  private static final Pattern GEOJSON =
      Pattern.compile(
          "\"type\"\\s*:\\s*\"FeatureCollection\"|^\\{\\s*\"(?:features\"\\s*:\\s*\\[|type\"\\s*:\\s*\"Feature\")");
  private static final Pattern OVERPASS =
      Pattern.compile(
          "\"osm3s\"\\s*:|\"elements\"\\s*:\\s*\\[\\s*\\{\\s*\"type\"\\s*:\\s*\"(?:node|way|relation)\"");

  /** The maps of the Moving AI benchmarks. */
  private static final Pattern GRID_MAP =
      Pattern.compile("(?i)type\\h+\\w+\\s+(?:(?:height|width)\\h+[0-9]+\\s+){2}map\\b");

  /** The rule below the header of a database shell's table. */
  private static final Pattern RULE = Pattern.compile("(?m)^\\+?-++(?:\\+-++)++\\+?\\h*+$");

  private static final Pattern LGL_VERTEX = Pattern.compile("#\\h+(\\S+)");
  private static final Pattern LGL_NEIGHBOUR = Pattern.compile("([^\\s#,;]+)(?:\\h+[-+.0-9eE]+)?");

  private UnsupportedFormats() {}

  /** Takes the beginning of the input as text. */
  static void refuse(Input input, String text) throws IOException {
    if (text.isEmpty() && input.isShort()) {
      throw input.fault("the file is empty");
    } else if (text.startsWith("version https://git-lfs")) {
      throw input.fault("a Git LFS pointer, not the data; run 'git lfs pull'");
    } else if (text.substring(0, Math.min(text.length(), 1024)).indexOf('\0') >= 0) {
      throw input.fault("binary data in no known graph format");
    } else if (text.startsWith("{") && GEOJSON.matcher(text).find()) {
      throw input.fault(
          "GeoJSON, which is not read; if its features name their two ends, 'ogr2ogr -f CSV edges.csv FILE' makes a table of them");
    } else if (text.startsWith("{") && OVERPASS.matcher(text).find()) {
      throw input.fault("Overpass JSON, which is not read; repeat the query with [out:xml]");
    } else if ((text.startsWith("*") || text.startsWith("%")) && PAJEK.matcher(text).find()) {
      throw input.fault(
          "a Pajek network, which is not read; igraph converts it: Graph.Read_Pajek(FILE).write_graphml('g.graphml')");
    } else if (GRID_MAP.matcher(text).lookingAt()) {
      throw input.fault(
          "a grid map, which is not read; write one row for each move between two free cells,"
              + " as NetworkX does with grid_2d_graph, remove_nodes_from and write_edgelist");
    } else if (text.contains("|") && RULE.matcher(text).find()) {
      throw input.fault(
          "a table with rules between its columns, as psql prints it; save it with 'psql --csv', or as CSV from another database");
    } else if (text.startsWith("#") && (input.extension().equals("lgl") || isLgl(text))) {
      throw input.fault(
          "an LGL file, which is not read; igraph converts it: Graph.Read_Lgl(FILE).write_graphml('g.graphml');"
              + " if it is an edge list, say --graph-format edges");
    }
  }

  /** Takes the name of an XML document's root. */
  static void refuseRoot(Input input, String root) throws InputException {
    if (root.equals("gexf")) {
      throw input.fault(
          "GEXF, which is not read; export it as GraphML from Gephi, or with NetworkX:"
              + " write_graphml(read_gexf(FILE), 'g.graphml')");
    } else if (root.equals("net")) {
      throw input.fault(
          "a SUMO network, which is not read; 'netconvert -s FILE --matsim-output network.xml'"
              + " makes a MATSim network of it");
    }
  }

  /**
   * In LGL a line "# a" begins the list of a's neighbours. An edge list would call it a comment.
   */
  private static boolean isLgl(String text) {
    Set<String> vertices = new HashSet<>();
    Set<String> neighbours = new HashSet<>();
    boolean weightsOrNone = false;
    for (String line : text.lines().map(String::strip).filter(line -> !line.isEmpty()).toList()) {
      Matcher vertex = LGL_VERTEX.matcher(line);
      Matcher neighbour = LGL_NEIGHBOUR.matcher(line);
      if (vertex.matches()) {
        vertices.add(vertex.group(1));
      } else if (neighbour.matches()) {
        neighbours.add(neighbour.group(1));
        weightsOrNone |= neighbour.group(1).equals(line) || !Weights.isNumber(neighbour.group(1));
      } else {
        return false;
      }
    }
    return (vertices.size() > 1 && !Collections.disjoint(vertices, neighbours))
        || (weightsOrNone && neighbours.stream().noneMatch(Weights::isNumber));
  }
}
