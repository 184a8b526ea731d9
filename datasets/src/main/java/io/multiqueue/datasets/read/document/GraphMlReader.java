package io.multiqueue.datasets.read.document;

import io.multiqueue.datasets.InputException;
import io.multiqueue.datasets.Network;
import io.multiqueue.datasets.io.Input;
import io.multiqueue.datasets.io.Lines;
import io.multiqueue.datasets.read.Names;
import io.multiqueue.datasets.read.Options;
import io.multiqueue.datasets.read.Weights;
import io.multiqueue.datasets.read.Xml;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Reads GraphML. Graphs that are nested in a node or an edge become part of the whole. */
public final class GraphMlReader {
  private static final Set<String> ELEMENTS = Set.of("graphml", "key", "graph", "node", "edge");

  private final Input input;
  private final Xml xml;
  private final Document document;

  /** The name of each key. NetworkX declares a name twice if its values are of two types. */
  private final Map<String, String> keyNames = new HashMap<>();

  // By name, the values that apply where an element gives none.
  private final Map<String, String> nodeDefaults = new LinkedHashMap<>();
  private final Map<String, String> edgeDefaults = new LinkedHashMap<>();

  private boolean hasGraph;

  private GraphMlReader(Input input, Options options) throws IOException {
    this.input = input;
    xml = new Xml(input, "graphml");
    document = new Document(input, options);
  }

  public static Network read(Input input, Options options) throws IOException {
    GraphMlReader reader = new GraphMlReader(input, options);
    reader.children("graphml", true);
    reader.xml.next();
    return reader.document.build("GraphML", null);
  }

  /** Reads up to the current element's end tag, and returns its data by name. */
  private Map<String, String> children(String parent, boolean directed) throws IOException {
    Map<String, String> data = new LinkedHashMap<>();
    while (xml.next() && xml.isStart()) {
      String name = xml.name();
      if (name.equals("hyperedge") || name.equals("locator")) {
        throw xml.fault("<" + name + "> is not supported");
      } else if (name.equals("data")) {
        data(parent, data);
      } else if (name.equals("default") && parent.equals("key")) {
        data.put(name, content());
      } else if (!ELEMENTS.contains(name)) {
        content();
      } else if (!mayHold(parent, name)) {
        throw xml.fault("<" + name + "> within <" + parent + ">");
      } else if (name.equals("key")) {
        key();
      } else if (name.equals("graph")) {
        graph(parent);
      } else if (name.equals("node")) {
        node(directed);
      } else {
        edge(directed);
      }
    }
    return data;
  }

  private static boolean mayHold(String parent, String child) {
    return switch (parent) {
      case "graphml" -> child.equals("key") || child.equals("graph");
      case "graph" -> child.equals("node") || child.equals("edge");
      default -> !parent.equals("key") && child.equals("graph");
    };
  }

  private void key() throws IOException {
    String id = xml.required("id");
    String unnamed =
        "edgegraphics".equals(xml.attribute("yfiles.type")) ? EdgeAttributes.YED_LABEL : id;
    String name = Objects.requireNonNullElse(xml.attribute("attr.name"), unnamed);
    String domain = Objects.requireNonNullElse(xml.attribute("for"), "all");
    keyNames.put(id, name);
    String byDefault = children("key", true).get("default");
    if (byDefault != null && (domain.equals("node") || domain.equals("all"))) {
      nodeDefaults.put(name, byDefault);
    }
    if (byDefault != null && (domain.equals("edge") || domain.equals("all"))) {
      String other = edgeDefaults.put(name, byDefault);
      if (other != null && differ(other, byDefault) && Weights.isNumber(other)) {
        String both = Names.listed(List.of(other, byDefault));
        input.warn(
            "two keys called "
                + Lines.shown(name)
                + " have the defaults "
                + both
                + "; the last one counts");
      }
    }
  }

  private static boolean differ(String one, String other) {
    return (Weights.isNumber(one) && Weights.isNumber(other))
        ? Double.parseDouble(one) != Double.parseDouble(other)
        : !one.equals(other);
  }

  private void graph(String parent) throws IOException {
    if (hasGraph && parent.equals("graphml")) {
      throw xml.fault("a second graph; a file may hold only one");
    }
    hasGraph = true;
    children("graph", flag("edgedefault", "directed", "undirected", true));
  }

  private void node(boolean directed) throws IOException {
    String id = xml.required("id");
    if (!document.vertex(id)) {
      throw xml.fault("a second node with the id " + Lines.shown(id));
    }
    withDefaults(nodeDefaults, children("node", directed))
        .forEach((name, value) -> document.vertexAttribute(id, name, value));
  }

  private void edge(boolean byDefault) throws IOException {
    Document.Edge edge =
        document.edge(
            xml.required("source"),
            xml.required("target"),
            flag("directed", "true", "false", byDefault),
            xml.line());
    edge.attributes = document.kept(withDefaults(edgeDefaults, children("edge", byDefault)));
  }

  private static Map<String, String> withDefaults(
      Map<String, String> defaults, Map<String, String> data) {
    defaults.forEach(data::putIfAbsent);
    return data;
  }

  private boolean flag(String attribute, String yes, String no, boolean byDefault)
      throws InputException {
    String value = xml.attribute(attribute);
    if (value == null) {
      return byDefault;
    }
    if (!List.of(yes, no, "1", "0").contains(value)) {
      throw xml.fault(
          "'" + attribute + "' is " + yes + " or " + no + ", not " + Lines.shown(value));
    }
    return value.equals(yes) || value.equals("1");
  }

  private void data(String parent, Map<String, String> data) throws IOException {
    String key = xml.required("key");
    String name = keyNames.get(key);
    if (name == null && parent.equals("edge")) {
      throw xml.fault("no <key> above declares " + Lines.shown(key));
    }
    String value = content();
    if (name == null) {
      return;
    }
    String other = data.put(name, value);
    if (other != null && parent.equals("edge") && differ(other, value) && document.matters(name)) {
      throw xml.fault("the edge has two values for " + Lines.shown(name));
    }
    if (name.equals("crs") && value.equalsIgnoreCase("epsg:4326")) {
      document.useDegrees();
    }
  }

  /** Moves to the current element's end tag, and returns its text or its first label by yEd. */
  private String content() throws IOException {
    int depth = xml.depth();
    String label = "";
    boolean inLabel = false;
    while (xml.next() && xml.depth() > depth) {
      label = inLabel && label.isEmpty() ? xml.textBefore() : label;
      inLabel = xml.isStart() && xml.name().equals(EdgeAttributes.YED_LABEL);
    }
    return label.isEmpty() ? xml.textBefore() : label;
  }
}
