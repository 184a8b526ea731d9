package io.multiqueue.datasets.read.document;

import com.google.common.collect.Lists;
import io.multiqueue.datasets.InputException;
import io.multiqueue.datasets.Network;
import io.multiqueue.datasets.io.Input;
import io.multiqueue.datasets.io.Lines;
import io.multiqueue.datasets.read.Arcs;
import io.multiqueue.datasets.read.Directions;
import io.multiqueue.datasets.read.Names;
import io.multiqueue.datasets.read.Options;
import io.multiqueue.datasets.read.Points;
import io.multiqueue.datasets.read.VertexTable;
import io.multiqueue.datasets.read.Weights;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The vertices and edges of a document, with their attributes, until all are known. */
final class Document {
  private static final Set<String> PLACES = Set.of("x", "y", "lon", "lat");

  /** An edge, and those of its attributes that may be its weight or direction. */
  static final class Edge {
    final String tail;
    final String head;
    final int line;
    boolean directed;
    Map<String, String> attributes = Map.of();

    Edge(String tail, String head, boolean directed, int line) {
      this.tail = tail;
      this.head = head;
      this.directed = directed;
      this.line = line;
    }
  }

  private final Input input;
  private final Options options;
  private final Arcs arcs;
  private final VertexTable vertices;
  private final List<Edge> edges = new ArrayList<>();
  private final EdgeAttributes attributes;
  private final Map<String, Map<Integer, Double>> places = new HashMap<>();
  private final Map<Integer, String> labels = new HashMap<>();
  private boolean degrees;
  private boolean undecoded;

  Document(Input input, Options options) {
    this.input = input;
    this.options = options;
    arcs = new Arcs(0, false, options);
    vertices = new VertexTable(arcs);
    attributes = new EdgeAttributes(input, options);
  }

  /** Adds a vertex, and returns whether it is new. */
  boolean vertex(String id) {
    int before = vertices.count();
    undecoded |= id.indexOf('\uFFFD') >= 0;
    return vertices.of(id) == before;
  }

  void vertexAttribute(String id, String name, String value) {
    if (PLACES.contains(name)
        && Weights.isNumber(value)
        && Double.isFinite(Double.parseDouble(value))) {
      places
          .computeIfAbsent(name, axis -> new HashMap<>())
          .put(vertices.of(id), Double.valueOf(value));
    } else if (name.equals("label")) {
      labels.put(vertices.of(id), value);
    } else if (name.equals("name")) {
      labels.putIfAbsent(vertices.of(id), value);
    }
  }

  /** Says that the attributes x and y are degrees. */
  void useDegrees() {
    degrees = true;
  }

  /** Adds an edge. Its line is 0 where that is not known. */
  Edge edge(String tail, String head, boolean directed, int line) {
    undecoded |= tail.indexOf('\uFFFD') >= 0 || head.indexOf('\uFFFD') >= 0;
    Edge edge = new Edge(tail, head, directed, line);
    edges.add(edge);
    return edge;
  }

  List<Edge> edges() {
    return edges;
  }

  /** Notes the attributes of an edge, and returns those that it must keep. */
  Map<String, String> kept(Map<String, String> all) {
    Map<String, String> needed = new HashMap<>();
    all.forEach(
        (name, value) -> {
          if (attributes.keeps(name, value.strip())) {
            needed.put(name, value.strip());
          }
        });
    return Map.copyOf(needed);
  }

  /** Returns whether an edge's attribute is a likely weight or direction. */
  boolean matters(String name) {
    return attributes.matters(name);
  }

  /** Adds attributes to an edge, in place of any of the same name. */
  void update(Edge edge, Map<String, String> more) {
    Map<String, String> all = new HashMap<>(edge.attributes);
    all.keySet().removeAll(more.keySet());
    all.putAll(kept(more));
    edge.attributes = Map.copyOf(all);
  }

  /**
   * Builds the network. If any vertex was declared, all must have been.
   *
   * @param defaultsToOne an attribute that the format defines as 1 where an edge lacks it, or null
   */
  Network build(String format, @Nullable String defaultsToOne) throws InputException {
    if (undecoded) {
      throw input.fault(Lines.NOT_UTF_8);
    }
    String weight =
        attributes.weight(
            name -> Lists.transform(edges, edge -> edge.attributes.getOrDefault(name, "")));
    if (options.direction() == null && !options.undirected()) {
      attributes.warnOfWayBack(weight);
    }
    addArcs(weight, weight != null && weight.equals(defaultsToOne));
    if (vertices.count() == 0) {
      throw input.fault("the graph has no vertices");
    }

    Network network =
        vertices.build(format, weight == null ? null : "weights from " + Lines.shown(weight));
    if (weight == null && !attributes.names().isEmpty() && !options.unweighted()) {
      String hint = " (--weight can choose " + Names.listed(attributes.names()) + ")";
      network = network.withDescription(network.description() + hint);
    }
    return labelled(
        places.containsKey("lon")
            ? placed(network, "lon", "lat", true)
            : placed(network, "x", "y", degrees));
  }

  private void addArcs(@Nullable String weight, boolean optional) throws InputException {
    List<String> names = Directions.among(attributes.names(), options, input);
    Directions directions = new Directions(arcs, names, options);
    int declared = vertices.count();
    for (Edge edge : edges) {
      int tail = vertices.of(edge.tail);
      int head = vertices.of(edge.head);
      if (declared > 0 && Math.max(tail, head) >= declared) {
        throw fault(
            edge, "no node has the id " + Lines.shown(tail >= declared ? edge.tail : edge.head));
      }
      try {
        long value = weight == null ? 1 : weightOf(edge, weight, optional);
        boolean turned = isTurned(edge);
        directions.add(
            turned ? head : tail,
            turned ? tail : head,
            value,
            edge.directed,
            at -> edge.attributes.get(names.get(at)));
      } catch (NumberFormatException badWeight) {
        throw fault(edge, badWeight.getMessage() + Weights.WAY_OUT);
      } catch (IllegalArgumentException badValue) {
        throw fault(edge, String.valueOf(badValue.getMessage()));
      }
    }
    directions.warnOfOtherReading(input);
    arcs.warnOfClosed(input);
  }

  private boolean isTurned(Edge edge) {
    return Directions.goByFromAndTo(options)
        && edge.head.equals(Names.id(edge.attributes.getOrDefault("from", "")))
        && edge.tail.equals(Names.id(edge.attributes.getOrDefault("to", "")));
  }

  private long weightOf(Edge edge, String name, boolean optional) throws InputException {
    String text = edge.attributes.get(name);
    if (optional && (text == null || text.isEmpty())) {
      return 1;
    } else if (text == null) {
      throw fault(
          edge,
          "it lacks the attribute "
              + Lines.shown(name)
              + ", which is the weight"
              + Weights.WAY_OUT);
    }
    return Weights.parse(text);
  }

  private Network placed(Network network, String east, String north, boolean geographic) {
    Map<Integer, Double> x = places.getOrDefault(east, Map.of());
    Map<Integer, Double> y = places.getOrDefault(north, Map.of());
    if (Math.min(x.size(), y.size()) < network.vertexCount()) {
      return network;
    }
    Points points = new Points(network.vertexCount(), geographic);
    x.forEach(
        (v, value) -> points.set(vertices.placeIn(network, v), value, y.getOrDefault(v, 0.0)));
    return network.withCoordinates(points);
  }

  private Network labelled(Network network) {
    if (labels.isEmpty()) {
      return network;
    }
    List<String> all = new ArrayList<>(Collections.nCopies(network.vertexCount(), ""));
    labels.forEach((v, label) -> all.set(vertices.placeIn(network, v), label));
    return network.withLabels(all);
  }

  private InputException fault(Edge edge, String cause) {
    String text =
        "the edge from " + Lines.shown(edge.tail) + " to " + Lines.shown(edge.head) + ": " + cause;
    return edge.line > 0 ? input.fault(edge.line, text) : input.fault(text);
  }
}
