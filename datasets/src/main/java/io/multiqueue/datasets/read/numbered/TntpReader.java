package io.multiqueue.datasets.read.numbered;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.primitives.Ints;
import com.google.common.primitives.Longs;
import io.multiqueue.datasets.InputException;
import io.multiqueue.datasets.Network;
import io.multiqueue.datasets.io.Input;
import io.multiqueue.datasets.io.Lines;
import io.multiqueue.datasets.read.Arcs;
import io.multiqueue.datasets.read.Names;
import io.multiqueue.datasets.read.Options;
import io.multiqueue.datasets.read.VertexTable;
import io.multiqueue.datasets.read.Weights;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;

/**
 * Reads the link tables of transport planners: metadata in angle brackets, then one link per row.
 */
public final class TntpReader {
  private static final Pattern METADATA = Pattern.compile("<([^>]*)>(.*)");

  /** What the columns mean, however a file's own header spells them. */
  private static final List<String> COLUMNS =
      List.of(
          "init_node",
          "term_node",
          "capacity",
          "length",
          "free_flow_time",
          "b",
          "power",
          "speed",
          "toll",
          "link_type");

  private static final Splitter CELLS =
      Splitter.on(CharMatcher.anyOf(" \t;\u00A0\032")).omitEmptyStrings();

  private final Input input;
  private final Options options;
  private final Lines lines;
  private final Map<String, String> metadata = new HashMap<>();
  private final Arcs arcs;

  /** Most files number their nodes from 1 without gaps, but not all do. */
  private final VertexTable vertices;

  private long largestId;

  public TntpReader(Input input, Options options) {
    this.input = input;
    this.options = options;
    lines = input.lines();
    arcs = new Arcs(0, false, options);
    vertices = new VertexTable(arcs);
  }

  public Network read() throws IOException {
    readMetadata();
    Header header =
        Header.check(
            input, lines::fault, count("NUMBER OF NODES"), count("NUMBER OF LINKS"), "links", 4);

    List<String> names = COLUMNS;
    int column = -1;
    while (lines.nextFilled()) {
      if (lines.initial() == '~') {
        names = column < 0 ? namesIn(lines.line(), names) : names;
      } else {
        column = column < 0 ? weightColumn(names) : column;
        addLink(column);
        header.checkSoFar(arcs.count());
      }
    }
    header.checkTotal(arcs.count());
    arcs.warnOfClosed(input);
    if (largestId <= header.vertices()) {
      LongStream.rangeClosed(1, header.vertices()).forEach(vertices::of);
    }
    if (vertices.count() > header.vertices()) {
      throw input.fault(header.vertices() + " nodes declared, " + vertices.count() + " found");
    }
    long firstThrough = metadata.containsKey("FIRST THRU NODE") ? count("FIRST THRU NODE") : 1;
    if (firstThrough > 1) {
      input.warn(
          ("the zones, vertices 1 to " + (firstThrough - 1) + ", are open to through traffic here,")
              + " so a distance may be shorter than in a traffic model");
    }
    return vertices.build("TNTP", "weights from " + Lines.shown(names.get(Math.max(0, column))));
  }

  private void readMetadata() throws IOException {
    while (lines.nextFilled()) {
      Matcher entry = METADATA.matcher(lines.line().strip());
      if (entry.matches()) {
        String key = entry.group(1).strip().toUpperCase(Locale.ROOT);
        if (key.equals("END OF METADATA")) {
          return;
        }
        metadata.put(key, CELLS.splitToStream(entry.group(2)).findFirst().orElse(""));
      } else if (lines.digits() >= 0) {
        break;
      }
    }
    throw input.fault("the line '<END OF METADATA>' is missing");
  }

  private long count(String key) throws InputException {
    String value = metadata.get(key);
    if (value == null) {
      throw input.fault(
          "the line '<" + key + ">' is missing; the network is in the file that ends in _net.tntp");
    }
    Long count = Longs.tryParse(value);
    if (count == null || count < 0) {
      throw input.fault("<" + key + "> is no count: " + Lines.shown(value));
    }
    return count;
  }

  /** A comment is the header if it begins with the two ends. Its names may hold spaces. */
  private static List<String> namesIn(String comment, List<String> otherwise) {
    String text = CharMatcher.anyOf("~; \t").trimFrom(comment);
    List<String> names =
        (text.contains("\t") ? Splitter.on('\t').trimResults().omitEmptyStrings() : CELLS)
            .splitToList(text);
    boolean header = names.size() > 2 && names.get(1).matches("(?i)term.?node|head|to|to.?node|b");
    return header ? names : otherwise;
  }

  private int weightColumn(List<String> names) throws InputException {
    String wanted = options.weight() == null || options.unweighted() ? "length" : options.weight();
    String name = wanted.equalsIgnoreCase("time") ? "free_flow_time" : wanted;
    int column = Names.find(names, name);
    if (column < 0) {
      column = names.stream().map(Names::plain).toList().indexOf(Names.plain(name));
    }
    if (column < 0) {
      Integer number = Ints.tryParse(name);
      column = number != null ? number - 1 : Names.find(COLUMNS, name);
    }
    if (column < 2 || column >= names.size()) {
      String choices = Names.listed(names.subList(2, names.size()));
      throw input.fault("no weight called " + Lines.shown(wanted) + " among " + choices);
    }
    return column;
  }

  private int vertex() throws InputException {
    long id = lines.integer("the node id");
    largestId = Math.max(largestId, id);
    return vertices.of(id);
  }

  private void addLink(int column) throws InputException {
    List<String> cells = CELLS.splitToList(lines.line());
    if (cells.size() <= column) {
      throw lines.fault("the weight is missing: the row has only " + cells.size() + " columns");
    }
    int tail = vertex();
    lines.expect("the head");
    int head = vertex();
    arcs.add(tail, head, options.unweighted() ? 1 : Weights.parse(cells.get(column), lines));
  }
}
