package io.multiqueue.sssp.chart;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import com.google.common.html.HtmlEscapers;
import io.multiqueue.sssp.output.Json;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;

/**
 * A report as one HTML file that needs no network and is forbidden to use one. Parts appear in the
 * order in which they are added. Every string is plain text, never markup.
 */
public final class Page {
  private static final String ECHARTS =
      "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";

  private final String title;
  private final StringBuilder body = new StringBuilder();
  private final List<Figure> figures = new ArrayList<>();

  /** Starts a page under the given heading. */
  public Page(String title) {
    this.title = title;
    body.append(element("h1", title));
  }

  /** Starts a section. */
  public Page section(String heading) {
    body.append(element("h2", heading));
    return this;
  }

  /** Adds a paragraph. */
  public Page paragraph(String text) {
    body.append(element("p", text));
    return this;
  }

  /** Adds sentences as a bulleted list, or nothing if there are none. */
  public Page findings(List<String> sentences) {
    if (!sentences.isEmpty()) {
      body.append("<ul>\n").append(elements("li", sentences)).append("</ul>\n");
    }
    return this;
  }

  /** Adds a table whose first row is its header. Columns after the first align to the right. */
  public Page table(List<List<String>> rows) {
    body.append("<div class=\"table\"><table>\n");
    for (int i = 0; i < rows.size(); i++) {
      body.append("<tr>").append(elements(i == 0 ? "th" : "td", rows.get(i))).append("</tr>\n");
    }
    body.append("</table></div>\n");
    return this;
  }

  /** Adds a chart as it is now. */
  public Page chart(Chart chart) {
    return chart(chart, "");
  }

  /** Adds a chart as it is now, with a caption that says how to read it. */
  public Page chart(Chart chart, String caption) {
    figures.add(chart.figure());
    body.append("<figure>\n<header>")
        .append(element("h3", chart.title()))
        .append("<button type=\"button\">Save as SVG</button></header>\n")
        .append("<div class=\"chart\" role=\"img\"></div>\n<script type=\"application/json\">")
        .append(Json.compact(chart.option()))
        .append("</script>\n")
        .append(caption.isEmpty() ? "" : element("figcaption", caption))
        .append("</figure>\n");
    return this;
  }

  /**
   * Writes each chart as SVG and PDF for print, and its data as CSV, under a name made from its
   * title. The folder is made if it is missing.
   *
   * @return the files, three for each chart, in the order of the page
   */
  public List<Path> writeFigures(Path folder) throws IOException {
    return FigureFiles.write(figures, folder);
  }

  /** Makes and checks a folder for figures now, so that a long run does not end in vain. */
  public static void prepareFolder(Path folder) throws IOException {
    FigureFiles.makeFolder(folder);
  }

  /** Returns the whole file, to be written as UTF-8. */
  public String html() {
    String library = resource(ECHARTS);
    String script = resource("charts.js");
    return String.format(
        """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; base-uri 'none'; \
      form-action 'none'; style-src 'unsafe-inline'; script-src %s %s">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      %s<style>
      %s</style>
      </head>
      <body>
      <main>
      %s<noscript><p>The charts need JavaScript.</p></noscript>
      </main>
      <script>%s</script>
      <script type="module">%s</script>
      </body>
      </html>
      """,
        permit(library),
        permit(script),
        element("title", title),
        resource("page.css"),
        body,
        library,
        script);
  }

  /**
   * Replaces what XML forbids, or what would break a label into lines, by spaces. ECharts keeps the
   * widths of texts in a plain object, which one particular key would corrupt.
   */
  static String printable(String text) {
    return text.equals("__proto__")
        ? text + " "
        : text.replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", " ");
  }

  private static String elements(String tag, List<String> texts) {
    return String.join("", texts.stream().map(text -> element(tag, text)).toList());
  }

  private static String element(String tag, String text) {
    return "<"
        + tag
        + ">"
        + HtmlEscapers.htmlEscaper().escape(printable(text))
        + "</"
        + tag
        + ">\n";
  }

  private static String permit(String script) {
    byte[] hash = Hashing.sha256().hashString(script, UTF_8).asBytes();
    return "'sha256-" + Base64.getEncoder().encodeToString(hash) + "'";
  }

  /** Line ends are made uniform because a browser does so before it checks a script's hash. */
  private static String resource(String name) {
    try (InputStream in = Page.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new IOException(name + " is missing from the class path");
      }
      return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
