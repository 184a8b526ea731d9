package io.multiqueue.sssp.engine;

import java.util.List;

/**
 * A number that a design takes. Designs that mean the same share one parameter, and so one flag.
 *
 * @param key its name in JSON and CSV; with hyphens for underscores, its flag
 * @param least the lowest value that a user may give
 * @param most the highest
 * @param help what it does, for {@code --help}
 */
public record Parameter(String key, Kind kind, double least, double most, String help) {
  /** The values that a parameter can have. A switch is 0 or 1. */
  public enum Kind {
    WHOLE,
    REAL,
    SWITCH
  }

  /** A parameter with the value that a design gives it if the user does not. */
  public record Default(Parameter parameter, double value) {}

  /** The default of a parameter whose value is chosen once the graph is known. */
  public static final double BY_GRAPH = 0;

  public static final int MAX_QUEUES = 1 << 20;

  public static final Parameter CHOICES =
      new Parameter("choices", Kind.REAL, 1, Double.MAX_VALUE, "Queues compared per deletion");
  public static final Parameter QUEUES = whole("queues", MAX_QUEUES, "Internal queues");
  public static final Parameter DISTINCT =
      new Parameter("distinct", Kind.SWITCH, 0, 1, "Whether the compared queues all differ");
  public static final Parameter STICKINESS =
      whole("stickiness", Integer.MAX_VALUE, "Operations for which a thread keeps its queues");
  public static final Parameter DELTA =
      new Parameter(
          "delta",
          Kind.REAL,
          Double.MIN_VALUE,
          Double.MAX_VALUE,
          "Width of a bucket, in the unit of the weights");
  public static final Parameter BATCH =
      whole("batch", 4096, "Most entries that a thread takes at once");

  public static final Parameter REGION =
      whole(
          "region",
          1 << 30,
          "Consecutive vertices that have one owner, rounded down to a power of two");
  public static final Parameter RENUMBER =
      new Parameter(
          "renumber",
          Kind.SWITCH,
          0,
          1,
          "1 to solve on a copy of the graph that is numbered in compact regions, 0 not to. The default is 1, but 0 for a single cold solve");

  /** The parameters whose value in a run may depend on the graph. */
  public static final List<String> CHOSEN_BY_GRAPH = List.of(DELTA.key, REGION.key, RENUMBER.key);

  /** Returns a parameter that takes whole numbers from 1. */
  public static Parameter whole(String key, int most, String help) {
    return new Parameter(key, Kind.WHOLE, 1, most, help);
  }

  public Default byDefault(double value) {
    return new Default(this, value);
  }

  public String flag() {
    return "--" + key.replace('_', '-');
  }

  /** Returns what sentences call the parameter with this key. */
  public static String nameOf(String key) {
    return key.equals(CHOICES.key) ? "c" : key.equals(QUEUES.key) ? "n" : key.replace('_', ' ');
  }

  /** Returns a user's value, or refuses it. */
  public double check(double value) {
    if (!(value >= least && value <= most) || (kind != Kind.REAL && value != Math.rint(value))) {
      throw new IllegalArgumentException(
          nameOf(key) + " must be " + range() + ", not " + plain(value));
    }
    return value;
  }

  private String range() {
    if (kind != Kind.REAL) {
      return "a whole number from " + plain(least) + " to " + plain(most);
    }
    String from =
        least == Double.MIN_VALUE
            ? " above 0"
            : least == -Double.MAX_VALUE ? "" : " from " + plain(least);
    return "a finite number" + from + (most == Double.MAX_VALUE ? "" : " to " + plain(most));
  }

  private static String plain(double value) {
    return value == (long) value ? Long.toString((long) value) : Double.toString(value);
  }

  /** Returns a value in the type that JSON shows it in. */
  public Object typed(double value) {
    return switch (kind) {
      case WHOLE -> Integer.valueOf((int) value);
      case REAL -> Double.valueOf(value);
      case SWITCH -> Boolean.valueOf(value != 0);
    };
  }
}
