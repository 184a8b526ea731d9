package io.multiqueue.datasets.format;

import io.multiqueue.datasets.InputException;
import io.multiqueue.datasets.io.Input;
import io.multiqueue.datasets.io.Lines;
import io.multiqueue.datasets.read.Options;
import io.multiqueue.datasets.read.numbered.MetisReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The part of {@link Detection} for the formats that have no header line of their own. */
final class Guess {
  private static final Pattern ROOT = Pattern.compile("<(?:\\w+:)?(\\w+)[\\s>/]");
  private static final Pattern XML_COMMENT = Pattern.compile("(?s)<!--.*?-->");
  private static final Pattern C_COMMENT =
      Pattern.compile("(?s)/\\*.*?\\*/|(?m:^\\s*(?://|#))[^\\n]*");
  private static final Pattern DOT =
      Pattern.compile(
          "(?i)\\s*(?:strict\\s+)?(?:di)?graph\\b\\s*(?:\"[^\"]*\"|[^\\s{]+)?\\s*(?://.*\\s*)?\\{");
  private static final Pattern GML =
      Pattern.compile("(?i)\\s*(?:\\w+\\s+(?:\"[^\"]*\"|\\S+)\\s+){0,9}graph\\s*\\[");
  private static final Pattern JSON = Pattern.compile("\\{\\s*[\"}]|\\[\\s*[\\[{]");
  private static final Pattern DIMACS_ARC = Pattern.compile("(?m)^a\\s+[0-9]+\\s+[0-9]+\\s+\\S+$");
  private static final Set<String> EDGE_LISTS =
      Set.of("el", "wel", "e", "edges", "edgelist", "csv", "tsv");

  private Guess() {}

  static GraphFormat of(Input input, Options options) throws IOException {
    StringBuilder start = new StringBuilder();
    for (Lines lines = input.preview(); lines.next(); ) {
      start.append(lines.line()).append('\n');
    }
    String text = start.toString().strip();
    UnsupportedFormats.refuse(input, text);
    String code = C_COMMENT.matcher(text).replaceAll(" ");
    if (text.startsWith("<")
        && (text.startsWith("<?") || text.startsWith("<!") || isMarkup(text))) {
      return byRoot(input, text);
    } else if (JSON.matcher(text).lookingAt()) {
      return GraphFormat.JSON;
    } else if (DOT.matcher(code).lookingAt()) {
      return GraphFormat.DOT;
    } else if (GML.matcher(code).lookingAt()) {
      return GraphFormat.GML;
    }
    return switch (input.extension()) {
      case "gr", "dimacs" -> GraphFormat.DIMACS;
      case "mtx" -> GraphFormat.MTX;
      case "metis", "graph" -> GraphFormat.METIS;
      case "graphml" -> GraphFormat.GRAPHML;
      case "gml" -> GraphFormat.GML;
      case "dot", "gv" -> GraphFormat.DOT;
      case "json" -> GraphFormat.JSON;
      case "osm" -> GraphFormat.OSM;
      case "pbf" -> GraphFormat.PBF;
      case "tntp" -> GraphFormat.TNTP;
      default ->
          EDGE_LISTS.contains(input.extension()) || options.table().givenFlag() != null
              ? GraphFormat.EDGES
              : byShape(input, text, options);
    };
  }

  /** An edge list may begin with an id in angle brackets, as RDF's do. */
  private static boolean isMarkup(String text) {
    return text.startsWith("<graphml")
        || text.startsWith("<osm>")
        || text.startsWith("<osm ")
        || text.contains("</")
        || text.contains("/>")
        || text.contains("=\"")
        || text.regionMatches(true, 0, "<html", 0, 5);
  }

  private static GraphFormat byRoot(Input input, String text) throws InputException {
    Matcher root = ROOT.matcher(XML_COMMENT.matcher(text).replaceAll(""));
    String name = root.find() ? root.group(1) : "";
    if (name.equals("osm") || name.equals("graphml")) {
      return name.equals("osm") ? GraphFormat.OSM : GraphFormat.GRAPHML;
    }
    if (name.matches("(?i)html|head|body|title|h1")
        || text.regionMatches(true, 0, "<!doctype html", 0, 14)) {
      throw input.fault("an HTML page, probably a failed download");
    }
    throw input.fault(
        "XML with the root " + Lines.shown(name) + "; expected GraphML or OpenStreetMap");
  }

  /** METIS and edge lists are both rows of numbers, but only an edge list's are of one length. */
  private static GraphFormat byShape(Input input, String text, Options options) throws IOException {
    if (text.lines()
            .allMatch(
                line ->
                    line.isBlank()
                        || line.equals("c")
                        || line.startsWith("c ")
                        || DIMACS_ARC.matcher(line).matches())
        && ((!input.isShort() && !text.isEmpty()) || DIMACS_ARC.matcher(text).find())) {
      return GraphFormat.DIMACS;
    }
    List<Integer> widths = new ArrayList<>();
    long[] header = new long[3];
    for (Lines lines = input.preview(); lines.next(); ) {
      int width = 0;
      for (; lines.nextField() && !(width == 0 && lines.initial() == '%'); width++) {
        if (lines.digits() < 0) {
          return GraphFormat.EDGES;
        } else if (widths.isEmpty() && width < header.length) {
          header[width] = lines.digits();
        }
      }
      if (width > 0) {
        widths.add(width);
      }
    }
    if (widths.size() < 2
        || widths.get(0) < 2
        || widths.get(0) > 4
        || widths.size() - 1 > header[0]
        || !Long.toString(header[2]).matches("[01]{1,3}")) {
      return GraphFormat.EDGES;
    }
    boolean even = widths.stream().distinct().count() == 1;
    if (!input.isShort()) {
      long odd = widths.stream().filter(width -> !width.equals(widths.get(1))).count();
      return odd > 2 ? GraphFormat.METIS : GraphFormat.EDGES;
    }
    if (even && MetisReader.accepts(input, options)) {
      throw input.fault("could be METIS or an edge list; say --graph-format metis or edges");
    }
    long numbers = widths.stream().skip(1).mapToLong(width -> width).sum();
    long neighbours = header[2] % 10 == 1 ? numbers / 2 : numbers;
    boolean addsUp = neighbours == 2 * header[1] || neighbours == header[1] || header[2] >= 10;
    // An edge list may have a line of counts above rows of one width.
    boolean counted =
        widths.stream().skip(1).distinct().count() == 1 && widths.size() - 1 == header[1];
    return !even && addsUp && (!counted || MetisReader.accepts(input, options))
        ? GraphFormat.METIS
        : GraphFormat.EDGES;
  }
}
