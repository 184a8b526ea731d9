package io.multiqueue.sssp.chart;

import io.multiqueue.sssp.output.Fields;
import java.math.BigDecimal;
import java.math.MathContext;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * A labelled scale, for a direction or for colours. Instances are immutable.
 *
 * <p>ECharts' own logarithmic axis rounds small ticks to zero. So it is given exponents on a linear
 * axis, and {@code charts.js} turns them back into values for labels and tooltips.
 */
public final class Axis {
  private static final int LINEAR = 0;

  private final String label;
  private final int base;
  private final boolean fromZero;
  private final boolean percent;
  private final double min;
  private final double max;

  private Axis(String label, int base, boolean fromZero, boolean percent, double min, double max) {
    this.label = label;
    this.base = base;
    this.fromZero = fromZero;
    this.percent = percent;
    this.min = min;
    this.max = max;
  }

  /** Returns a linear axis. If it is vertical, it includes zero. */
  public static Axis linear(String label) {
    return new Axis(label, LINEAR, false, false, Double.NaN, Double.NaN);
  }

  /** Returns an axis with ticks at powers of ten. Values that are not positive are left out. */
  public static Axis log(String label) {
    return new Axis(label, 10, false, false, Double.NaN, Double.NaN);
  }

  /** Returns an axis like {@link #log} with ticks at powers of two. */
  public static Axis log2(String label) {
    return new Axis(label, 2, false, false, Double.NaN, Double.NaN);
  }

  /** Returns an axis with even ticks at 0, 1, 10, 100 and so on: linear to 1, then logarithmic. */
  public static Axis logFromZero(String label) {
    return new Axis(label, 10, true, false, 0, Double.NaN);
  }

  /** Returns this axis for shares, which it shows as percentages: 0.01 as 1%. */
  public Axis percent() {
    return new Axis(label, base, fromZero, true, min, max);
  }

  /** Returns this axis with fixed ends. An end that is NaN follows the data. */
  public Axis range(double min, double max) {
    return new Axis(label, base, fromZero, percent, min, max);
  }

  String label() {
    return label;
  }

  boolean isLinear() {
    return base == LINEAR;
  }

  /** Returns whether positions are plain logarithms to base 10. */
  boolean isDecimalLog() {
    return base == 10 && !fromZero;
  }

  /** Returns the fixed lower end, or NaN. */
  double min() {
    return min;
  }

  /** Returns the fixed upper end, or NaN. */
  double max() {
    return max;
  }

  /** Returns a tick's label, as {@code charts.js} writes it. */
  String tickLabel(double position) {
    double value = valueAt(position) * (percent ? 100 : 1);
    BigDecimal number =
        new BigDecimal(value).round(new MathContext(base == 2 && value < 1 ? 3 : 9));
    number = number.stripTrailingZeros();
    double size = Math.abs(value);
    String pattern =
        size >= 0.99999e7 || (size > 0 && size < 0.99e-4) ? "0.###E0" : "#,##0.#########";
    String text =
        new DecimalFormat(pattern, DecimalFormatSymbols.getInstance(Locale.ROOT)).format(number);
    return text.replace('E', 'e').replace('-', '−') + (percent ? "%" : "");
  }

  boolean shows(double value) {
    return Double.isFinite(value) && (base == LINEAR || value > 0 || (fromZero && value == 0));
  }

  /** Returns a coordinate in which this axis is linear. */
  double position(double value) {
    if (fromZero) {
      return value < 1 ? value : 1 + Math.log10(value);
    }
    return base == LINEAR ? value : Math.log(value) / Math.log(base);
  }

  /** Returns what the page holds for a value: its position, or ECharts' mark for none. */
  Object coordinate(double value) {
    return shows(value) ? Chart.compact(position(value)) : "-";
  }

  private double valueAt(double position) {
    if (fromZero) {
      return position < 1 ? position : Math.pow(base, position - 1);
    }
    return base == LINEAR ? position : Math.pow(base, position);
  }

  /** Returns how far along its fixed range a value lies, from 0 to 1. */
  double share(double value) {
    double share = (position(value) - position(min)) / (position(max) - position(min));
    return Math.max(0, Math.min(1, share));
  }

  /** Returns this axis with its open ends fixed at round numbers outside the given values. */
  Axis covering(DoubleSummaryStatistics values) {
    double low = values.getCount() == 0 ? 0 : position(values.getMin());
    double high = values.getCount() == 0 ? 0 : position(values.getMax());
    double step =
        base != LINEAR || low == high ? 1 : Math.pow(10, Math.floor(Math.log10(high - low)));
    double first = Math.floor(low / step + 1e-9);
    double last = Math.max(first + 1, Math.ceil(high / step - 1e-9));
    return range(
        Double.isNaN(min) ? valueAt(first * step) : min,
        Double.isNaN(max) ? valueAt(last * step) : max);
  }

  /** Lets a logarithmic axis end at whole powers around the values. */
  Fields option(DoubleSummaryStatistics values) {
    return (base == LINEAR ? this : covering(values)).option();
  }

  Fields option() {
    Fields option = common(label).put("type", "value").put("percent", percent);
    if (base != LINEAR) {
      option.put("base", base).put("fromZero", fromZero).put("minInterval", 1);
    }
    return option
        .put("min", Double.isNaN(min) ? null : coordinate(min))
        .put("max", Double.isNaN(max) ? null : coordinate(max));
  }

  static Fields categories(String label, List<String> names) {
    return common(label)
        .put("type", "category")
        .put("data", IntStream.range(0, names.size()).mapToObj(Integer::toString).toList())
        .put("texts", names.stream().map(Page::printable).toList())
        .put("splitLine", new Fields().put("show", false));
  }

  private static Fields common(String label) {
    Fields ink = new Fields().put("color", Colours.INK);
    return new Fields()
        .put("name", Page.printable(label))
        .put("nameLocation", "middle")
        .put("nameTextStyle", new Fields().put("fontSize", 14))
        .put("axisLine", new Fields().put("show", true).put("onZero", false).put("lineStyle", ink))
        .put("axisTick", new Fields().put("show", true))
        .put("splitLine", new Fields().put("lineStyle", new Fields().put("color", Colours.GRID)));
  }
}
