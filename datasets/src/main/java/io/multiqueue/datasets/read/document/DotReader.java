package io.multiqueue.datasets.read.document;

import io.multiqueue.datasets.InputException;
import io.multiqueue.datasets.Network;
import io.multiqueue.datasets.io.Input;
import io.multiqueue.datasets.read.Options;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads DOT as Graphviz does. JGraphT's importer loses named subgraphs and misplaces defaults. */
public final class DotReader {
  public static final String START =
      "(?i)\\s*(?:strict\\s+)?(?:di)?graph\\b\\s*(?:\"[^\"]*\"|[^\\s{]+)?\\s*(?://.*\\s*)?\\{";

  /** What an edge takes in the document and in the network that is built from it. */
  private static final int BYTES_PER_EDGE = 80;

  /** The graph or a subgraph. One that is opened again keeps its nodes and defaults. */
  private static final class Scope {
    final @Nullable Scope parent;
    final Map<String, Scope> subgraphs = new HashMap<>();
    final Map<String, String> edgeDefaults = new LinkedHashMap<>();
    final Set<String> nodes = new LinkedHashSet<>();

    Scope(@Nullable Scope parent) {
      this.parent = parent;
    }

    Map<String, String> allEdgeDefaults() {
      Map<String, String> all = parent == null ? new LinkedHashMap<>() : parent.allEdgeDefaults();
      all.putAll(edgeDefaults);
      return all;
    }
  }

  private final DotTokens tokens;
  private final Document document;

  /**
   * The edges that a later statement can name again: all in a strict graph, else those with a key.
   */
  private final Map<List<String>, Document.Edge> repeatable = new HashMap<>();

  private boolean directed;
  private boolean strict;

  /** Counts repeated edges too, since each costs time. */
  private long edgesNamed;

  private DotReader(Input input, Options options) throws IOException {
    tokens = new DotTokens(new Source(input));
    document = new Document(input, options);
  }

  public static Network read(Input input, Options options) throws IOException {
    DotReader reader = new DotReader(input, options);
    reader.graph();
    return reader.document.build("DOT", "weight");
  }

  private void graph() throws InputException {
    strict = tokens.take("strict");
    directed = tokens.take("digraph");
    if (!directed && !tokens.take("graph")) {
      throw tokens.fault("no 'graph { ... }' or 'digraph { ... }' found");
    }
    if (tokens.isId()) {
      tokens.id();
    }
    body(new Scope(null));
    if (!tokens.atEnd()) {
      throw tokens.fault("text after the graph's closing brace; a file may hold only one graph");
    }
  }

  private void body(Scope scope) throws InputException {
    tokens.expect("{");
    while (!tokens.take("}")) {
      if (tokens.take("edge")) {
        scope.edgeDefaults.putAll(attributes());
      } else if (tokens.take("node") || tokens.take("graph")) {
        attributes();
      } else if (!tokens.take(";")) {
        statement(scope);
      }
    }
  }

  /** Reads {@code a = b}, or nodes and subgraphs with edges between them. */
  private void statement(Scope scope) throws InputException {
    int line = tokens.line();
    List<Collection<String>> ends = new ArrayList<>();
    if (tokens.isId()) {
      String first = tokens.id();
      if (tokens.take("=")) {
        tokens.id();
        return;
      }
      ends.add(nodes(first, scope));
    } else {
      ends.add(subgraph(scope));
    }
    while (tokens.take(directed ? "->" : "--")) {
      ends.add(tokens.isId() ? nodes(tokens.id(), scope) : subgraph(scope));
    }
    if (tokens.is(directed ? "--" : "->")) {
      throw tokens.fault(
          directed
              ? "'--' in a digraph, whose edges are '->'"
              : "'->' in a graph, whose edges are '--'");
    }
    Map<String, String> given = attributes();
    for (int i = 1; i < ends.size(); i++) {
      edges(ends.get(i - 1), ends.get(i), scope, given, line);
    }
  }

  private List<String> nodes(String first, Scope scope) throws InputException {
    List<String> nodes = new ArrayList<>(List.of(first));
    while (tokens.is(":") || tokens.is(",")) {
      boolean port = tokens.take(":");
      tokens.take(",");
      String id = tokens.id();
      if (!port) {
        nodes.add(id);
      }
    }
    nodes.forEach(document::vertex);
    for (Scope holder = scope; holder.parent != null; holder = holder.parent) {
      holder.nodes.addAll(nodes);
    }
    return nodes;
  }

  private Set<String> subgraph(Scope parent) throws InputException {
    Scope scope =
        tokens.take("subgraph") && tokens.isId()
            ? parent.subgraphs.computeIfAbsent(tokens.id(), name -> new Scope(parent))
            : new Scope(parent);
    body(scope);
    return scope.nodes;
  }

  private Map<String, String> attributes() throws InputException {
    Map<String, String> all = new LinkedHashMap<>();
    while (tokens.take("[")) {
      while (!tokens.take("]")) {
        String name = tokens.id();
        all.put(name, tokens.take("=") ? tokens.id() : "true");
        if (!tokens.take(",")) {
          tokens.take(";");
        }
      }
    }
    return all;
  }

  /** Defaults apply only to a new edge. One that is named again takes only what is given there. */
  private void edges(
      Collection<String> tails,
      Collection<String> heads,
      Scope scope,
      Map<String, String> given,
      int line)
      throws InputException {
    requireRoom((long) tails.size() * heads.size());
    Map<String, String> all = scope.allEdgeDefaults();
    all.putAll(given);
    // Graphviz writes an empty value to take a default back.
    all.values().removeIf(String::isBlank);
    Map<String, String> kept = document.kept(all);
    String key = strict ? "" : given.get("key");
    for (String tail : tails) {
      for (String head : heads) {
        boolean inOrder = directed || tail.compareTo(head) <= 0;
        List<String> name =
            key == null ? null : inOrder ? List.of(tail, head, key) : List.of(head, tail, key);
        Document.Edge known = name == null ? null : repeatable.get(name);
        if (known != null) {
          document.update(known, given);
        } else {
          Document.Edge edge = document.edge(tail, head, directed, line);
          edge.attributes = kept;
          if (name != null) {
            repeatable.put(name, edge);
          }
        }
      }
    }
  }

  /** An edge between two subgraphs stands for one from each node to each. */
  private void requireRoom(long more) throws InputException {
    edgesNamed += more;
    long needed = edgesNamed * BYTES_PER_EDGE * (strict ? 2 : 1);
    long heap = Runtime.getRuntime().maxMemory();
    if (needed > heap || edgesNamed > Network.MAX_ARCS / 2) {
      throw tokens.fault(
          ("too little memory: the graph has " + edgesNamed + " edges by here, which need about ")
              + ((needed >> 20) + " MB, and the Java heap has " + (heap >> 20) + " MB;")
              + " SSSP_OPTS=-Xmx sets its limit");
    }
  }
}
