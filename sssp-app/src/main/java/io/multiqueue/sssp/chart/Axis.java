package io.multiqueue.sssp.chart;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;

/** A labelled scale, for a direction or for colours. Instances are immutable. */
public final class Axis {
  /** How values are spread along an axis. */
  private enum Scale {
    LINEAR,
    LOG_2,
    LOG_10,
    LOG_FROM_ZERO
  }

  private final String label;
  private final Scale scale;
  private final boolean percent;
  private final double min;
  private final double max;
  private final List<String> categories;

  private Axis(
      String label, Scale scale, boolean percent, double min, double max, List<String> categories) {
    this.label = label;
    this.scale = scale;
    this.percent = percent;
    this.min = min;
    this.max = max;
    this.categories = List.copyOf(categories);
  }

  private Axis(String label, Scale scale) {
    this(label, scale, false, Double.NaN, Double.NaN, List.of());
  }

  /** Returns a linear axis. If it is vertical, it includes zero. */
  public static Axis linear(String label) {
    return new Axis(label, Scale.LINEAR);
  }

  /** Returns an axis with ticks at powers of ten. Values that are not positive are left out. */
  public static Axis log(String label) {
    return new Axis(label, Scale.LOG_10);
  }

  /** Returns an axis like {@link #log} with ticks at powers of two. */
  public static Axis log2(String label) {
    return new Axis(label, Scale.LOG_2);
  }

  /** Returns an axis with even ticks at 0, 1, 10, 100 and so on: linear to 1, then logarithmic. */
  public static Axis logFromZero(String label) {
    return new Axis(label, Scale.LOG_FROM_ZERO).range(0, Double.NaN);
  }

  /** Returns a horizontal axis whose names stand at 0, 1, 2 and so on. */
  public static Axis categories(String label, List<String> names) {
    return new Axis(label, Scale.LINEAR, false, -0.5, names.size() - 0.5, names);
  }

  /** Returns this axis for shares, which it shows as percentages: 0.01 as 1%. */
  public Axis percent() {
    return new Axis(label, scale, true, min, max, categories);
  }

  /** Returns this axis on a linear or a plain logarithmic scale, with ends that follow the data. */
  public Axis scaled(boolean logarithmic) {
    Scale other = !logarithmic ? Scale.LINEAR : scale == Scale.LOG_2 ? scale : Scale.LOG_10;
    return new Axis(label, other, percent, Double.NaN, Double.NaN, categories);
  }

  /** Returns this axis with fixed ends. An end that is NaN follows the data. */
  public Axis range(double min, double max) {
    return new Axis(label, scale, percent, min, max, categories);
  }

  Axis unnamed() {
    return new Axis("", scale, percent, min, max, categories);
  }

  String label() {
    return label;
  }

  boolean isLinear() {
    return scale == Scale.LINEAR;
  }

  /** Returns the positions of round values from a whole position up to the next. */
  List<Double> roundPositions(double whole) {
    if (scale == Scale.LOG_FROM_ZERO && whole < 1) {
      return whole < 0 ? List.of() : List.of(0.0, 0.5);
    }
    return scale == Scale.LOG_2
        ? List.of(whole)
        : List.of(whole, whole + Math.log10(2), whole + Math.log10(5));
  }

  /** Returns the fixed lower end, or NaN. */
  double min() {
    return min;
  }

  /** Returns the fixed upper end, or NaN. */
  double max() {
    return max;
  }

  /** Returns the names along the axis; none if it is numeric. */
  List<String> names() {
    return categories;
  }

  /** Returns what a reader must know of an unusual scale, or nothing. */
  List<String> remarks() {
    return scale == Scale.LOG_FROM_ZERO
        ? List.of(
            "The axis of "
                + label
                + " is linear up to "
                + tickLabel(1)
                + ", and logarithmic beyond.")
        : List.of();
  }

  String tickLabel(double position) {
    double value = valueAt(position);
    return text(value, scale == Scale.LOG_2 && value < 1 ? 3 : 9);
  }

  /** Returns a value as a reader is told it: rounded, or the name of its category. */
  String text(double value) {
    return datum(value) instanceof String name ? name : text(value, value >= 1e4 ? 7 : 4);
  }

  /** Returns the axis' name with a value. */
  String line(double value) {
    return label + ": " + text(value);
  }

  /** Returns a value as a table of data holds it. */
  Object datum(double value) {
    return categories.isEmpty() || Double.isNaN(value)
        ? value
        : categories.get((int) Math.round(value));
  }

  private String text(double value, int digits) {
    double shown = value / unit();
    if (!Double.isFinite(shown)) {
      return "none";
    }
    double size = Math.abs(shown);
    String pattern =
        size >= 0.99999e7 || (size > 0 && size < 0.99e-4) ? "0.###E0" : "#,##0.#########";
    String text =
        new DecimalFormat(pattern, DecimalFormatSymbols.getInstance(Locale.ROOT))
            .format(new BigDecimal(shown).round(new MathContext(digits)));
    return text.replace('E', 'e').replace('-', '−') + (percent ? "%" : "");
  }

  /** Returns the value that reads as 1. */
  private double unit() {
    return percent ? 0.01 : 1;
  }

  boolean shows(double value) {
    return Double.isFinite(value)
        && (isLinear() || value > 0 || (scale == Scale.LOG_FROM_ZERO && value == 0));
  }

  /** Returns whether a value can be shown, and lies within the fixed ends. */
  boolean holds(double value) {
    return shows(value) && !(value < min) && !(value > max);
  }

  /** Returns a coordinate in which this axis is linear. */
  double position(double value) {
    return switch (scale) {
      case LINEAR -> value;
      case LOG_2 -> StrictMath.log(value) / StrictMath.log(2);
      case LOG_10 -> StrictMath.log10(value);
      case LOG_FROM_ZERO -> value < unit() ? value / unit() : 1 + StrictMath.log10(value / unit());
    };
  }

  private double valueAt(double position) {
    return switch (scale) {
      case LINEAR -> position;
      case LOG_2 -> StrictMath.pow(2, position);
      case LOG_10 -> StrictMath.pow(10, position);
      case LOG_FROM_ZERO -> unit() * (position < 1 ? position : StrictMath.pow(10, position - 1));
    };
  }

  /** Returns how far along its fixed range a value lies, from 0 to 1. */
  double share(double value) {
    double share = (position(value) - position(min)) / (position(max) - position(min));
    return Math.max(0, Math.min(1, share));
  }

  /**
   * Returns this axis with its open ends fixed at round numbers outside the values that it can
   * show.
   */
  Axis covering(DoubleStream given) {
    DoubleSummaryStatistics values = given.filter(this::shows).summaryStatistics();
    double low = values.getCount() == 0 ? 0 : position(values.getMin());
    double high = values.getCount() == 0 ? 0 : position(values.getMax());
    double step = !isLinear() || low == high ? 1 : Math.pow(10, Math.floor(Math.log10(high - low)));
    double first = Math.floor(low / step + 1e-9);
    double last = Math.max(first + 1, Math.ceil(high / step - 1e-9));
    return range(
        Double.isNaN(min) ? valueAt(first * step) : min,
        Double.isNaN(max) ? valueAt(last * step) : max);
  }
}
