package io.multiqueue.datasets.read.document;

import com.google.common.base.CharMatcher;
import com.google.common.primitives.Ints;
import io.multiqueue.datasets.Network;
import io.multiqueue.datasets.io.Input;
import io.multiqueue.datasets.io.Lines;
import io.multiqueue.datasets.read.Names;
import io.multiqueue.datasets.read.Options;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads the edge lists of NetworkX, whose rows end in a dictionary: {@code 1 2 {'length': 4}}. Each
 * edge names its own attributes, so this is a document and not a table. Rows that begin with two
 * tuples are read here too, since a table would split those.
 */
public final class DictionaryListReader {
  /** A vertex may be a tuple, as in a grid. With a delimiter it may hold blanks. */
  private static final String END = "\\([^()]*+\\)|[^\\s{(]++";

  private static final String CELL = "\\([^()]*+\\)|(?:(?!\\1)[^{(])++";
  private static final Pattern BLANK_ROW =
      Pattern.compile("(?<tail>" + END + ")\\s++(?<head>" + END + ")(?:\\s++\\{(?<data>.*)})?");

  /** The delimiter is the mark before the dictionary, and the other marks may stand in an id. */
  private static final Pattern DELIMITED_ROW =
      Pattern.compile(
          "(?=[^{]*?([,;|\t]) *+\\{)"
              + ("(?<tail>" + CELL + ")\\1 *+(?<head>" + CELL + ")\\1 *+\\{(?<data>.*)}"));

  private static final Pattern TUPLE_ROW =
      Pattern.compile(
          "(?<tail>\\([^(),]++,[^()]*+\\))[ ,]++(?<head>\\([^(),]++,[^()]*+\\))(?:[ ,]++(?<data>[^\\s,;|{]++))?");

  private static final Pattern ENTRY =
      Pattern.compile("(?s)\\s*+['\"]([^'\"]*+)['\"]\\s*+:\\s*+(?:np\\.\\w++\\((.*)\\)|(.*))");

  private static final Pattern NO_TITLE = Pattern.compile("\\{|^[0-9]+[\\s,;|]+[0-9]");

  private DictionaryListReader() {}

  /** Returns whether most of the first rows have that form. */
  public static boolean fits(Input input) throws IOException {
    int lead = 0;
    for (Lines lines = input.preview(); lines.nextUncommented(); ) {
      String line = lines.line().strip();
      boolean tuples = line.startsWith("(") && TUPLE_ROW.matcher(line).matches();
      lead += tuples || (line.endsWith("}") && match(line) != null) ? 1 : -1;
    }
    return lead > 0;
  }

  public static Network read(Input input, Options options) throws IOException {
    Document document = new Document(input, options);
    for (Lines lines = input.lines(); lines.nextUncommented(); ) {
      String line = lines.line().strip();
      Matcher row = match(line);
      if (row != null) {
        Document.Edge edge =
            document.edge(
                id(row.group("tail")),
                id(row.group("head")),
                true,
                Ints.saturatedCast(lines.number()));
        String data = Objects.requireNonNullElse(row.group("data"), "");
        boolean bare = !data.isEmpty() && !line.endsWith("}");
        edge.attributes = document.kept(bare ? Map.of("weight", data) : entries("", data));
      } else if (!document.edges().isEmpty() || NO_TITLE.matcher(line).find()) {
        throw lines.fault(
            "expected a source, a target and a dictionary; ids that hold blanks need a delimiter, such as a comma");
      }
    }
    return document.build("NetworkX edge list", null);
  }

  private static @Nullable Matcher match(String line) {
    for (Pattern form : List.of(DELIMITED_ROW, BLANK_ROW, TUPLE_ROW)) {
      Matcher row = form.matcher(line);
      if (row.matches()) {
        return row;
      }
    }
    return null;
  }

  private static String id(String cell) {
    return Names.id(cell.strip());
  }

  /**
   * Splits at the commas that are outside all quotes and brackets. An inner entry gets a name such
   * as "data.length".
   */
  private static Map<String, String> entries(String prefix, String text) {
    Map<String, String> entries = new LinkedHashMap<>();
    int start = 0;
    int depth = 0;
    char quote = 0;
    for (int at = 0; at <= text.length(); at++) {
      char c = at < text.length() ? text.charAt(at) : ',';
      if (quote != 0) {
        at += c == '\\' ? 1 : 0;
        quote = c == quote ? 0 : quote;
      } else if (c == '\'' || c == '"') {
        quote = c;
      } else if (c == ',' && depth == 0) {
        Matcher entry = ENTRY.matcher(text).region(start, at);
        if (entry.matches()) {
          String value = Objects.requireNonNullElse(entry.group(2), entry.group(3));
          String name = prefix + entry.group(1);
          if (value.startsWith("{") && value.endsWith("}") && name.length() <= Names.LONGEST) {
            entries.putAll(entries(name + ".", value.substring(1, value.length() - 1)));
          } else {
            entries.put(name, CharMatcher.anyOf("'\" ").trimFrom(value));
          }
        }
        start = at + 1;
      } else {
        depth += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
      }
    }
    return entries;
  }
}
