package io.multiqueue.datasets.read.document;

import com.google.common.base.Throwables;
import io.multiqueue.datasets.InputException;
import io.multiqueue.datasets.Network;
import io.multiqueue.datasets.io.Input;
import io.multiqueue.datasets.io.Lines;
import io.multiqueue.datasets.read.Names;
import io.multiqueue.datasets.read.Options;
import java.io.IOException;
import java.io.StringReader;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jgrapht.nio.json.JSONEventDrivenImporter;
import org.jspecify.annotations.Nullable;

/**
 * Reads node-link JSON, as JGraphT, NetworkX and D3 write it, through JGraphT's importer. A first
 * look finds what the importer passes over: the direction, the name of the list of edges, elements
 * that are no objects, and text after the end.
 */
public final class JsonReader {
  public static final String START = "\\{\\s*[\"}]|\\[\\s*[\\[{]";

  /** How the importer's id for a node without one begins. */
  private static final String NO_ID = "Singleton_";

  private static final Pattern IMPORTER_LINE = Pattern.compile("line ([0-9]{1,9}):[0-9]+ ");

  private final Source source;
  private final Set<String> keys = new HashSet<>();
  private final StringBuilder plain = new StringBuilder();
  private String key = "";
  private boolean directed = true;
  private int nodes;
  private @Nullable String repeatedNode;

  private JsonReader(Input input) throws IOException {
    source = new Source(input);
  }

  public static Network read(Input input, Options options) throws IOException {
    JsonReader reader = new JsonReader(input);
    reader.survey();
    if (reader.keys.contains("edges") == reader.keys.contains("links")) {
      throw input.fault(
          "expected either \"edges\" or \"links\" at the top level, beside \"nodes\"");
    }
    Document document = new Document(input, options);
    try {
      reader.importer(document).importInput(new StringReader(reader.plain.toString()));
    } catch (RuntimeException failure) {
      throw explain(failure, input);
    }
    Network network = document.build("JSON", null);
    if (reader.repeatedNode != null) {
      throw input.fault("a second node with the id " + Lines.shown(reader.repeatedNode));
    }
    return network;
  }

  private static InputException explain(RuntimeException failure, Input input) {
    Throwable root = Throwables.getRootCause(failure);
    Matcher place = IMPORTER_LINE.matcher(String.valueOf(root.getMessage()));
    InputException fault =
        place.lookingAt()
            ? input.fault(Long.parseLong(place.group(1)), "not valid JSON")
            : input.fault(
                "not valid JSON"
                    + (root instanceof IllegalArgumentException ? ": " + root.getMessage() : ""));
    fault.initCause(failure);
    return fault;
  }

  private JSONEventDrivenImporter importer(Document document) {
    JSONEventDrivenImporter importer = new JSONEventDrivenImporter(false, true);
    importer.setEdgesCollectionName(keys.contains("links") ? "links" : "edges");
    importer.addVertexWithAttributesConsumer(
        (given, attributes) -> {
          // D3 refers to nodes without ids by their place in the list.
          String id = given.startsWith(NO_ID) && given.endsWith("_" + nodes) ? "" + nodes : given;
          nodes++;
          if (!document.vertex(id)) {
            repeatedNode = id;
          }
          attributes.forEach(
              (name, value) ->
                  document.vertexAttribute(id, name, String.valueOf(value.getValue())));
        });
    importer.addEdgeConsumer(edge -> document.edge(edge.getFirst(), edge.getSecond(), directed, 0));
    importer.addEdgeAttributeConsumer(
        (name, value) ->
            document.update(
                document.edges().get(document.edges().size() - 1),
                Map.of(name.getSecond(), String.valueOf(value.getValue()))));
    return importer;
  }

  private void survey() throws InputException {
    plain.append(source.takeWhile(Source::isBlank));
    if (source.peek() != '{') {
      throw source.fault("expected an object with \"nodes\" and \"edges\"");
    }
    do {
      int start = source.position();
      String word =
          isInList()
              ? ""
              : source.takeWhile(
                  c -> Character.isLetterOrDigit(c) || c == '.' || c == '-' || c == '+');
      if (word.isEmpty()) {
        token();
      }
      // As texts, 1e-05 and Python's NaN pass the importer.
      plain.append(word.isEmpty() ? source.since(start) : '"' + Names.id(word) + '"');
      plain.append(source.takeWhile(Source::isBlank));
    } while (source.depth() > 0);
    if (!source.atEnd()) {
      throw source.fault("text after the closing brace; a file may hold only one graph");
    }
  }

  private void token() throws InputException {
    char c = source.take();
    if (isInList() && "{,]".indexOf(c) < 0) {
      throw source.fault("each element of \"" + key + "\" must be an object");
    }
    if (c == '{' || c == '[') {
      source.open();
    } else if (c == '}' || c == ']') {
      source.close();
    } else if (c == '"') {
      String text = restOfString();
      source.takeWhile(Source::isBlank);
      if (source.depth() == 1 && source.take(":")) {
        member(text);
      }
    }
  }

  private boolean isInList() {
    return source.depth() == 2 && isList();
  }

  private boolean isList() {
    return key.equals("nodes") || key.equals("edges") || key.equals("links");
  }

  private void member(String name) throws InputException {
    key = name;
    source.takeWhile(Source::isBlank);
    if (isList() && (!keys.add(name) || source.peek() != '[')) {
      throw source.fault("\"" + name + "\" must be one list");
    }
    if (name.equals("directed")) {
      directed = source.take("true");
      if (!directed && !source.take("false")) {
        throw source.fault("\"directed\" must be true or false");
      }
    }
  }

  private String restOfString() throws InputException {
    StringBuilder text = new StringBuilder();
    for (char c = source.take(); c != '"'; c = source.take()) {
      text.append(c == '\\' ? source.take() : c);
    }
    return text.toString();
  }
}
