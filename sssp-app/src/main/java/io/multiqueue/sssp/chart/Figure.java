package io.multiqueue.sssp.chart;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.multiqueue.sssp.output.Latex;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;

/** A chart with what its reader must be told: how to read it, what it rests on, and its caveats. */
record Figure(Chart chart, String explanation) {
  /** Returns a caption that can stand alone, and so begins with the title. */
  String caption() {
    return Page.printable(chart.title() + ". " + captionBelowTitle()).strip();
  }

  /** Returns the caption for a picture that has its title. */
  String captionBelowTitle() {
    return (explanation.strip() + " " + String.join(" ", chart.remarks())).strip();
  }

  /** Returns the contents of the figure's files, by their names. */
  Map<String, byte[]> files(String stem, Drawing drawing) throws IOException {
    Map<String, byte[]> files = new LinkedHashMap<>();
    files.put(stem + ".svg", (Svg.PROLOGUE + Svg.of(drawing, stem)).getBytes(UTF_8));
    files.put(stem + ".pdf", Pdf.of(drawing));
    files.put(stem + ".csv", chart.csv().getBytes(UTF_8));
    files.put(stem + ".txt", (caption() + "\n").getBytes(UTF_8));
    files.put(stem + ".tex", Latex.figure(stem, caption()).getBytes(UTF_8));
    return files;
  }
}
