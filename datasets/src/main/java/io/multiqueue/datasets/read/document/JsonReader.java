package io.multiqueue.datasets.read.document;

import io.multiqueue.datasets.InputException;
import io.multiqueue.datasets.Network;
import io.multiqueue.datasets.io.Input;
import io.multiqueue.datasets.io.Lines;
import io.multiqueue.datasets.read.Names;
import io.multiqueue.datasets.read.Options;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;

/** Reads node-link JSON, as JGraphT, NetworkX, D3 and vis.js write it. */
public final class JsonReader {
  public static final String START = "\\{\\s*[\"}]|\\[\\s*[\\[{]";

  private static final Set<String> LISTS = Set.of("nodes", "edges", "links");

  private final Source source;
  private final JsonValues json;
  private final Document document;
  private final Set<String> lists = new HashSet<>();
  private boolean directed = true;
  private int nodes;

  private JsonReader(Input input, Options options) throws IOException {
    source = new Source(input);
    json = new JsonValues(source);
    document = new Document(input, options);
  }

  public static Network read(Input input, Options options) throws IOException {
    JsonReader reader = new JsonReader(input, options);
    reader.graph();
    if (reader.lists.contains("edges") == reader.lists.contains("links")) {
      throw input.fault(
          "expected either \"edges\" or \"links\" at the top level, beside \"nodes\"");
    }
    // The direction may be given after the edges.
    reader.document.edges().forEach(edge -> edge.directed = reader.directed);
    return reader.document.build("JSON", null);
  }

  private void graph() throws InputException {
    if (json.peek() != '{') {
      throw source.fault("expected an object with \"nodes\" and \"edges\"");
    }
    json.each('}', () -> member(json.key()));
    json.peek();
    if (!source.atEnd()) {
      throw source.fault("text after the closing brace; a file may hold only one graph");
    }
  }

  private void member(String key) throws InputException {
    if (LISTS.contains(key)) {
      if (!lists.add(key) || json.peek() != '[') {
        throw source.fault("\"" + key + "\" must be one list");
      }
      json.each(']', () -> element(key));
    } else if (key.equals("directed")) {
      String value = json.text();
      if (!value.equals("true") && !value.equals("false")) {
        throw source.fault("\"directed\" must be true or false");
      }
      directed = value.equals("true");
    } else {
      json.text();
    }
  }

  private void element(String list) throws InputException {
    if (json.peek() != '{') {
      throw source.atEnd()
          ? source.cutShort()
          : source.fault("each element of \"" + list + "\" must be an object");
    }
    int line = source.line();
    Map<String, String> members = json.members();
    if (list.equals("nodes")) {
      // D3 refers to nodes without ids by their place in the list.
      String id = members.getOrDefault("id", Integer.toString(nodes));
      nodes++;
      if (!document.vertex(id)) {
        throw source.fault(line, "a second node with the id " + Lines.shown(id));
      }
      members.forEach((name, value) -> document.vertexAttribute(id, name, value));
    } else {
      String tail = takeEnd(members, "source", Names::isTail, line);
      String head = takeEnd(members, "target", Names::isHead, line);
      document.edge(tail, head, true, line).attributes = document.kept(members);
    }
  }

  /** Without the usual name, one other name for that end will do, as in a table. */
  private String takeEnd(
      Map<String, String> members, String usual, Predicate<String> isEnd, int line)
      throws InputException {
    List<String> names =
        members.containsKey(usual)
            ? List.of(usual)
            : members.keySet().stream().filter(isEnd).toList();
    if (names.size() != 1) {
      throw source.fault(line, "the edge lacks its \"" + usual + "\"");
    }
    return Objects.requireNonNull(members.remove(names.get(0)));
  }
}
