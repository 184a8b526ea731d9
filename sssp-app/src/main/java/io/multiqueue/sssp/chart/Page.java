package io.multiqueue.sssp.chart;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import com.google.common.html.HtmlEscapers;
import com.google.common.io.Resources;
import io.multiqueue.sssp.output.Json;
import io.multiqueue.sssp.output.LatexTables;
import io.multiqueue.sssp.output.Table;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A report as one HTML file that needs no network and is forbidden to use one, and as the files
 * that a paper takes from it. Parts appear in the order in which they are added. Every string is
 * plain text, never markup.
 */
public final class Page {
  private static final Pattern OTHER_FORMAT =
      Pattern.compile(
          "(?is).*\\.(svgz?|pdf|png|jpe?g|gif|webp|bmp|tiff?|e?ps|pgf|tikz|tex|csv|tsv|jsonl?|xml|ya?ml|txt|md|xlsx?|docx?|pptx?|gr|mtx|gz|xz|bz2|zst|zip)");

  private final String title;

  /** The markup of each part. A chart is drawn only when it is asked for. */
  private final List<Supplier<String>> parts = new ArrayList<>();

  private final Map<String, Figure> figures = new LinkedHashMap<>();
  private final Map<String, Drawing> drawings = new HashMap<>();
  private final Map<String, byte[]> attachments = new LinkedHashMap<>();
  private final Set<String> stems = new HashSet<>();
  private boolean titled = true;

  /** Starts a page under the given heading. */
  public Page(String title) {
    this.title = title;
    add(element("h1", title));
  }

  /** Returns the value of {@code --html}, unless it promises another format. */
  public static String checkName(String file) {
    if (OTHER_FORMAT.matcher(file).matches()) {
      throw new IllegalArgumentException(
          "a page is written as HTML, but '"
              + file
              + "' names another format; --figures OUT writes the charts as SVG and PDF, and their data as CSV");
    }
    return file;
  }

  /** Starts a section. */
  public Page section(String heading) {
    return add(element("h2", heading));
  }

  /** Adds a paragraph. */
  public Page paragraph(String text) {
    return add(element("p", text));
  }

  /** Adds sentences as a bulleted list, or nothing if there are none. */
  public Page bullets(List<String> sentences) {
    return sentences.isEmpty()
        ? this
        : add(
            sentences.stream()
                .map(text -> element("li", text))
                .collect(Collectors.joining("", "<ul>\n", "</ul>\n")));
  }

  /** Adds a table with its caption. */
  public Page table(Table table) {
    StringBuilder html =
        new StringBuilder(
            table.caption().isEmpty() ? "" : element("p", " class=\"caption\"", table.caption()));
    html.append("<div class=\"table\"><table>\n");
    List<String> alignments =
        IntStream.range(0, table.columns())
            .mapToObj(column -> table.isNumeric(column) ? " class=\"number\"" : "")
            .toList();
    for (int i = 0; i < table.rows().size(); i++) {
      List<String> row = table.rows().get(i);
      html.append("<tr>");
      if (table.isHeading(row)) {
        html.append(element("th", " colspan=\"" + table.columns() + "\"", row.get(0)));
      } else {
        for (int column = 0; column < row.size(); column++) {
          html.append(
              i == 0
                  ? element("th", alignments.get(column), row.get(column))
                  : cell(alignments.get(column), table.parts(column, row.get(column))));
        }
      }
      html.append("</tr>\n");
    }
    return add(html.append("</table></div>\n").toString());
  }

  private static String cell(String attributes, List<String> parts) {
    String ends =
        parts.size() == 1
            ? ""
            : "<span class=\"ends\">"
                + element("sup", parts.get(2))
                + element("sub", parts.get(1))
                + "</span>";
    return "<td" + attributes + ">" + escape(parts.get(0)) + ends + "</td>\n";
  }

  /** Adds a chart, with the sentences that its caption has after the title. */
  public Page chart(Chart chart, String explanation) {
    String stem = freeStem(chart.name());
    Figure figure = new Figure(chart, explanation);
    figures.put(stem, figure);
    parts.add(() -> markup(stem, figure));
    return this;
  }

  /** Gives the files, and not the page, some tables as LaTeX and their data as CSV. */
  public Page attach(String name, List<Table> tables, String csv) {
    String stem = freeStem(name);
    attachments.put(stem + ".csv", csv.getBytes(UTF_8));
    attachments.put(stem + ".tex", LatexTables.of(stem, tables).getBytes(UTF_8));
    return this;
  }

  /** Leaves the titles out of the pictures. The captions keep them. */
  public Page withoutTitles() {
    titled = false;
    drawings.clear();
    return this;
  }

  private Page add(String markup) {
    parts.add(() -> markup);
    return this;
  }

  private String freeStem(String name) {
    String stem = FigureFolder.stem(name);
    for (int copy = 2; !stems.add(stem); copy++) {
      stem = FigureFolder.stem(name) + "-" + copy;
    }
    return stem;
  }

  private Drawing drawing(String stem, Figure figure) {
    return drawings.computeIfAbsent(
        stem, unused -> figure.chart().drawing(Typeface.shared(), titled));
  }

  private String markup(String stem, Figure figure) {
    Drawing drawing = drawing(stem, figure);
    return ("<figure data-name=\""
            + stem
            + "\">\n<div class=\"chart\">\n"
            + Svg.of(drawing, stem)
            + "</div>\n")
        + ("<script type=\"application/json\">" + Json.compact(drawing.tips()) + "</script>\n")
        + element("figcaption", titled ? figure.captionBelowTitle() : figure.caption())
        + "</figure>\n";
  }

  /** Returns the content of each file for print, by its name, in the order of the page. */
  Map<String, byte[]> files() throws IOException {
    Map<String, byte[]> files = new LinkedHashMap<>();
    for (Map.Entry<String, Figure> figure : figures.entrySet()) {
      files.putAll(
          figure.getValue().files(figure.getKey(), drawing(figure.getKey(), figure.getValue())));
    }
    files.putAll(attachments);
    return files;
  }

  /** Returns the whole file, to be written as UTF-8. */
  public String html() {
    String script = resource("charts.js");
    return String.format(
        """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; base-uri 'none'; \
        form-action 'none'; style-src 'unsafe-inline'; script-src 'sha256-%s'">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        %s<style>
        %s</style>
        </head>
        <body>
        <main>
        %s</main>
        <script type="module">%s</script>
        </body>
        </html>
        """,
        Base64.getEncoder().encodeToString(Hashing.sha256().hashString(script, UTF_8).asBytes()),
        element("title", title),
        resource("page.css"),
        parts.stream().map(Supplier::get).collect(Collectors.joining()),
        script);
  }

  /** Replaces what XML forbids, or what would break a label into lines, by spaces. */
  static String printable(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", " ");
  }

  private static String element(String tag, String text) {
    return element(tag, "", text);
  }

  private static String element(String tag, String attributes, String text) {
    return "<" + tag + attributes + ">" + escape(text) + "</" + tag + ">\n";
  }

  private static String escape(String text) {
    return HtmlEscapers.htmlEscaper().escape(printable(text));
  }

  /** Line ends are made uniform because a browser does so before it checks a script's hash. */
  private static String resource(String name) {
    try {
      return Resources.toString(Resources.getResource(Page.class, name), UTF_8)
          .replace("\r\n", "\n");
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
