package io.multiqueue.datasets.read.table;

import io.multiqueue.datasets.io.Input;
import io.multiqueue.datasets.io.Lines;
import io.multiqueue.datasets.read.Options;
import io.multiqueue.datasets.read.VertexTable;
import java.io.IOException;
import java.util.regex.Pattern;

/** The files that Graphalytics keeps beside an {@code .e} file, in its folder or archive. */
final class Graphalytics {
  private static final Pattern UNDIRECTED =
      Pattern.compile("graph\\.\\S+\\.directed\\s*[=:]\\s*false");

  private Graphalytics() {}

  static boolean saysUndirected(Input edges, Options options) throws IOException {
    if (!edges.extension().equals("e")) {
      return false;
    }
    if (edges.file().isEmpty() && !options.undirected() && !options.ignoresDirection()) {
      edges.warn(
          "through a pipe the .properties file cannot be read, so the graph was taken as directed;"
              + " name the file, or say --undirected or --direction none");
    }
    try (Input properties = edges.openCompanion("properties")) {
      for (Lines lines = properties == null ? null : properties.lines();
          lines != null && lines.nextFilled(); ) {
        if (UNDIRECTED.matcher(lines.line().strip()).matches()) {
          return true;
        }
      }
      return false;
    }
  }

  /** Adds the vertices of the {@code .v} file, and returns whether there is one. */
  static boolean readVertices(Input edges, VertexTable vertices) throws IOException {
    try (Input list = edges.extension().equals("e") ? edges.openCompanion("v") : null) {
      if (list == null) {
        return false;
      }
      for (Lines lines = list.lines(); lines.nextFilled(); ) {
        if (!Rows.isComment(lines)) {
          vertices.of(lines.integer("the vertex id"));
        }
      }
      return true;
    }
  }
}
