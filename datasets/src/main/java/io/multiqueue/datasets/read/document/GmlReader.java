package io.multiqueue.datasets.read.document;

import io.multiqueue.datasets.InputException;
import io.multiqueue.datasets.Network;
import io.multiqueue.datasets.io.Input;
import io.multiqueue.datasets.io.Lines;
import io.multiqueue.datasets.read.Names;
import io.multiqueue.datasets.read.Options;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;
import org.jspecify.annotations.Nullable;

/** Reads GML: nested lists of keys and values. */
public final class GmlReader {
  public static final String START = "(?i)\\s*(?:\\w+\\s+(?:\"[^\"]*\"|\\S+)\\s+){0,9}graph\\s*\\[";

  private static final Pattern KEY = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_.-]*");
  private static final String GRAPH = "/graph";
  private static final String NODE = "/graph/node";
  private static final String EDGE = "/graph/edge";

  private final Source source;
  private final Document document;
  private boolean directed;
  private boolean hasGraph;

  private GmlReader(Input input, Options options) throws IOException {
    source = new Source(input);
    document = new Document(input, options);
  }

  public static Network read(Input input, Options options) throws IOException {
    GmlReader reader = new GmlReader(input, options);
    reader.list("");
    if (!reader.hasGraph) {
      throw input.fault("no 'graph [ ... ]' found");
    }
    // The direction may be given after the edges.
    reader.document.edges().forEach(edge -> edge.directed = reader.directed);
    return reader.document.build("GML", null);
  }

  /**
   * Reads keys and values up to the closing bracket, and returns them. A path is like
   * "/graph/edge".
   */
  private Map<String, String> list(String path) throws InputException {
    List<String> identifying =
        path.equals(NODE)
            ? List.of("id")
            : path.equals(EDGE) ? List.of("source", "target") : List.of();
    Map<String, String> ids = new HashMap<>();
    Map<String, String> attributes = new LinkedHashMap<>();
    int line = source.line();
    for (String key = key(); key != null; key = key()) {
      String keyword = key.toLowerCase(Locale.ROOT);
      source.skipBlanksAndComments();
      if (source.take("[")) {
        Map<String, String> inner = nested(path + "/" + keyword);
        if (path.startsWith(EDGE) && path.length() + key.length() <= Names.LONGEST) {
          String prefix = key + ".";
          inner.forEach((name, value) -> attributes.put(prefix + name, value));
        }
      } else if (identifying.contains(keyword)) {
        if (ids.put(keyword, value()) != null) {
          throw source.fault("a second '" + keyword + "'");
        }
      } else if (path.equals(GRAPH) && keyword.equals("directed")) {
        directed = flag(value());
      } else {
        attributes.put(key, value());
      }
    }
    if (path.equals(NODE)) {
      String id = required(ids, "node", "id");
      if (!document.vertex(id)) {
        throw source.fault("a second node with the id " + Lines.shown(id));
      }
      attributes.forEach((name, value) -> document.vertexAttribute(id, name, unescaped(value)));
    } else if (path.equals(EDGE)) {
      String tail = required(ids, "edge", "source");
      String head = required(ids, "edge", "target");
      document.edge(tail, head, directed, line).attributes = document.kept(attributes);
    }
    return attributes;
  }

  private Map<String, String> nested(String path) throws InputException {
    if (path.equals(GRAPH)) {
      if (hasGraph) {
        throw source.fault("a second graph; a file may hold only one");
      }
      hasGraph = true;
    }
    source.open();
    return list(path);
  }

  /** GML writes what is not ASCII as HTML does. */
  private static String unescaped(String text) {
    try {
      return text.indexOf('&') < 0 ? text : StringEscapeUtils.unescapeHtml4(text);
    } catch (IllegalArgumentException noCharacter) {
      return text;
    }
  }

  private String required(Map<String, String> ids, String element, String key)
      throws InputException {
    String id = ids.get(key);
    if (id == null) {
      throw source.fault("the " + element + " lacks its '" + key + "'");
    }
    return id;
  }

  private boolean flag(String value) throws InputException {
    if (!value.equals("0") && !value.equals("1")) {
      throw source.fault("'directed' is 0 or 1, not " + Lines.shown(value));
    }
    return value.equals("1");
  }

  /** Returns the next key, or null at the end of the list. */
  private @Nullable String key() throws InputException {
    source.skipBlanksAndComments();
    if (source.atEnd() && source.depth() > 0) {
      throw source.cutShort();
    } else if (source.atEnd()) {
      return null;
    } else if (source.take("]")) {
      source.close();
      return null;
    }
    String key = word();
    if (!KEY.matcher(key).matches()) {
      throw source.fault(
          "expected a key, found " + Lines.shown(key.isEmpty() ? "" + source.peek() : key));
    }
    return key;
  }

  private String value() throws InputException {
    if (!source.take("\"")) {
      String word = word();
      if (word.isEmpty()) {
        throw source.atEnd() ? source.cutShort() : source.fault("a value is missing");
      }
      return word;
    }
    StringBuilder text = new StringBuilder();
    for (char c = source.take(); c != '"'; c = source.take()) {
      // GML has no escapes, but JGraphT writes \" within a text. A path may end in a backslash.
      text.append(c == '\\' && source.isQuoteWithinLine() ? source.take() : c);
    }
    return text.toString();
  }

  private String word() throws InputException {
    return source.takeWhile(c -> !Source.isBlank(c) && c != '[' && c != ']' && c != '"');
  }
}
