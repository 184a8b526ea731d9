package io.multiqueue.sssp.chart;

import io.multiqueue.sssp.output.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Bars of one length, each split into its parts' shares. The wholes may differ a hundredfold, so
 * they stand beside the names.
 */
public final class SplitBars extends Chart {
  private static final double THICKNESS = 8;
  private static final double LEFT = 6;

  private record Bar(String name, String setting, List<Double> amounts) {
    double total() {
      return amounts.stream().mapToDouble(amount -> amount).sum();
    }
  }

  private final String whole;
  private final List<String> parts;
  private final List<Bar> bars = new ArrayList<>();

  SplitBars(String title, String whole, List<String> parts) {
    super(title);
    this.whole = whole;
    this.parts = List.copyOf(parts);
  }

  /** Adds a bar below the others, with an amount for each part. */
  public SplitBars bar(String name, String setting, List<Double> amounts) {
    bars.add(new Bar(name, setting, List.copyOf(amounts)));
    return this;
  }

  @Override
  void draw(Drawing drawing) {
    double width = Frame.RIGHT - LEFT;
    for (Bar bar : bars) {
      for (String line : drawing.wrap(bar.name(), width)) {
        drawing.text(
            line,
            new Point(LEFT, drawing.grow(Drawing.LINE_HEIGHT) + Drawing.LINE_HEIGHT / 2),
            Drawing.Anchor.START);
      }
      double top = drawing.grow(THICKNESS + 3);
      double left = LEFT;
      for (int part = 0; part < parts.size(); part++) {
        double share = bar.amounts().get(part) / bar.total();
        Box box = new Box(left, top, share * width, THICKNESS);
        String colour = colour(part);
        drawing.group(
            parts.get(part), /* isLegend= */ false, () -> drawing.fill(box.corners(), colour, 1));
        drawing.tip(
            parts.get(part),
            box.at(0.5, 0.5),
            Math.max(THICKNESS, box.width() / 2),
            List.of(bar.setting(), parts.get(part) + ": " + Numbers.percent(share)));
        left = box.right();
      }
    }
    Axis shares = Axis.linear("share of the " + whole).percent().range(0, 1);
    Frame.drawBelow(drawing, Ruler.fixed(shares), new Box(LEFT, drawing.height(), width, 0));
    Legend.draw(
        drawing,
        IntStream.range(0, parts.size())
            .mapToObj(
                part ->
                    new Legend.Entry(
                        parts.get(part),
                        at -> drawing.fill(Box.around(at, 14, 6).corners(), colour(part), 1)))
            .toList());
  }

  /** Each part is paler than the one before, so that they differ in grey too. */
  private String colour(int part) {
    return Colours.viridis(0.1 + 0.85 * part / Math.max(1, parts.size() - 1));
  }

  @Override
  String csv() {
    StringBuilder csv = new StringBuilder(csvLine("setting", "part", "amount", "share"));
    for (Bar bar : bars) {
      for (int part = 0; part < parts.size(); part++) {
        double amount = bar.amounts().get(part);
        csv.append(csvLine(bar.setting(), parts.get(part), amount, amount / bar.total()));
      }
    }
    return csv.toString();
  }
}
