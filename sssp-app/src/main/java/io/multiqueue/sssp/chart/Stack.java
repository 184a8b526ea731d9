package io.multiqueue.sssp.chart;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Charts one above the other, with the x axis of the first and one legend. */
final class Stack extends Chart {
  private static final double PANEL_HEIGHT = 88;

  private static final double GAP = 4;

  private final List<XyChart> panels;

  Stack(String title, List<XyChart> panels) {
    super(title);
    this.panels = List.copyOf(panels);
  }

  @Override
  void draw(Drawing drawing) {
    List<XyPlot> plots = panels.stream().map(XyChart::plot).toList();
    if (plots.stream().anyMatch(XyPlot::dashesHaveAMeaning)) {
      plots = plots.stream().map(XyPlot::besideDashedLines).toList();
    }
    double left =
        plots.stream()
            .mapToDouble(plot -> plot.roomForAxis(drawing, PANEL_HEIGHT))
            .max()
            .orElseThrow();
    Ruler named = plots.get(0).xRuler();
    Ruler unnamed = new Ruler(named.axis().unnamed(), named.low(), named.high());
    Map<String, Legend.Entry> legend = new LinkedHashMap<>();
    for (int i = 0; i < plots.size(); i++) {
      drawing.grow(i == 0 ? 0 : GAP);
      Ruler across = i + 1 < plots.size() ? unnamed : named;
      for (Legend.Entry entry :
          plots.get(i).drawFrame(drawing, across, left, PANEL_HEIGHT).legend()) {
        legend.putIfAbsent(entry.name(), entry);
      }
    }
    Legend.draw(drawing, List.copyOf(legend.values()));
  }

  @Override
  List<String> remarks() {
    return panels.stream().flatMap(panel -> panel.remarks().stream()).distinct().toList();
  }

  /** The column of the y axis tells the panels apart. */
  @Override
  String csv() {
    StringBuilder csv = new StringBuilder();
    for (XyChart panel : panels) {
      String own = panel.csv();
      csv.append(csv.isEmpty() ? own : own.substring(own.indexOf('\n') + 1));
    }
    return csv.toString();
  }
}
