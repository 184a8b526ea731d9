package io.multiqueue.datasets.registry;

import io.multiqueue.datasets.InputException;
import io.multiqueue.datasets.Network;
import io.multiqueue.datasets.io.Binary;
import io.multiqueue.datasets.io.Input;
import io.multiqueue.datasets.io.Lines;
import io.multiqueue.datasets.read.Options;
import io.multiqueue.datasets.read.numbered.MetisReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells a file's format by its first 64 KB and, only where those leave it open, by its name. */
public final class FormatDetection {
  // Not compiled here, since most files are known before any of them is needed.
  private static final String XML_COMMENT = "(?s)<!--.*?-->";
  private static final String C_COMMENT = "(?s)/\\*.*?\\*/|(?m:^\\s*(?://|#))[^\\n]*";
  private static final String ROOT = "<(?:\\w+:)?(\\w+)[\\s>/]";
  private static final String EDGE_ROW =
      "\\s*+(?:[#%].*|[\\w.\"-]++(?:[\\s,;|]++[\\w.\"+-]++){1,9}\\s*+)?";
  private static final String DIMACS_ARC = "(?m)^a\\s+[0-9]+\\s+[0-9]+\\s+\\S+$";

  private FormatDetection() {}

  /** Reads the input. If only its name chose a format that then fails, the message says so. */
  public static Network read(Input input, Options options) throws IOException {
    Format format = byContent(input);
    if (format != null) {
      return format.read(input, options);
    }
    String text = start(input);
    for (Format named : Format.values()) {
      if (named.endings.contains(input.extension())) {
        return readByName(named, input, text, options);
      }
    }
    format = options.table().givenFlag() != null ? Format.EDGES : byShape(input, text, options);
    return format.read(input, options);
  }

  private static Network readByName(Format format, Input input, String text, Options options)
      throws IOException {
    try {
      return format.read(input, options);
    } catch (InputException refusal) {
      if (format == Format.EDGES
          || !text.lines().skip(1).allMatch(Pattern.compile(EDGE_ROW).asMatchPredicate())) {
        throw refusal;
      }
      String cause = String.valueOf(refusal.getMessage()).substring(input.name().length() + 2);
      throw input.fault(
          cause + "; if it is an edge list despite its name, say --graph-format edges");
    }
  }

  private static String start(Input input) throws IOException {
    StringBuilder start = new StringBuilder();
    for (Lines lines = input.preview(); lines.next(); ) {
      start.append(lines.line()).append('\n');
    }
    return start.toString().strip();
  }

  private static @Nullable Format byContent(Input input) throws IOException {
    Binary binary = input.binary();
    if (binary != null) {
      return Format.valueOf(binary.name());
    }

    for (Format format : Format.values()) {
      if (format.signature.hasHeaderIn(input)) {
        return format;
      }
    }
    String text = start(input);
    UnsupportedFormats.refuse(input, text);
    if (text.startsWith("<") && isMarkup(text)) {
      return byRoot(input, text);
    }
    String code = text.replaceAll(C_COMMENT, " ");
    for (Format format : Format.values()) {
      if (format.signature.begins(code)) {
        return format;
      }
    }
    return null;
  }

  /** An edge list may begin with an id in angle brackets, as RDF's do. */
  private static boolean isMarkup(String text) {
    return Pattern.compile("^<(?:[?!]|graphml|osm[> ]|(?i:html))|</|/>|=\"").matcher(text).find();
  }

  private static Format byRoot(Input input, String text) throws InputException {
    Matcher root = Pattern.compile(ROOT).matcher(text.replaceAll(XML_COMMENT, ""));
    String name = root.find() ? root.group(1) : "";
    for (Format format : Format.values()) {
      if (format.signature.begins("<" + name + ">")) {
        return format;
      }
    }
    if (name.matches("(?i)html|head|body|title|h1")
        || text.regionMatches(true, 0, "<!doctype html", 0, 14)) {
      throw input.fault("an HTML page, probably a failed download");
    }
    UnsupportedFormats.refuseRoot(input, name);
    throw input.fault(
        "XML with the root " + Lines.shown(name) + "; expected GraphML, MATSim or OpenStreetMap");
  }

  /** METIS and edge lists are both rows of numbers, but only an edge list's are of one length. */
  private static Format byShape(Input input, String text, Options options) throws IOException {
    Pattern arc = Pattern.compile(DIMACS_ARC);
    if (text.lines()
            .allMatch(
                line ->
                    line.isBlank() || (line + " ").startsWith("c ") || arc.matcher(line).matches())
        && ((!input.isShort() && !text.isEmpty()) || arc.matcher(text).find())) {
      return Format.DIMACS;
    }
    List<Integer> widths = new ArrayList<>();
    long[] header = new long[3];
    for (Lines lines = input.preview(); lines.next(); ) {
      int width = 0;
      for (; lines.nextField() && !(width == 0 && lines.initial() == '%'); width++) {
        if (lines.digits() < 0) {
          return Format.EDGES;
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
      return Format.EDGES;
    }
    boolean even = widths.stream().distinct().count() == 1;
    if (!input.isShort()) {
      long odd = widths.stream().filter(width -> !width.equals(widths.get(1))).count();
      return odd > 2 ? Format.METIS : Format.EDGES;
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
        ? Format.METIS
        : Format.EDGES;
  }
}
