package io.multiqueue.datasets.read;

import io.multiqueue.datasets.InputException;
import io.multiqueue.datasets.io.Input;
import io.multiqueue.datasets.io.Lines;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Adds edges by the column or attribute that says which way each leads.
 *
 * <p>Some names have one meaning everywhere, and are followed. A column such as {@code oneway} is
 * followed only if the user names it, since many files that have it list both directions already.
 * If this file does not, or calls a one-way street undirected, it gets a warning.
 */
public final class Directions {
  private static final Set<String> ALWAYS_FOLLOWED = Set.of("directed", "isdirected");

  /** Gephi's column, which holds "Directed" or "Undirected". */
  public static final String TYPE = "type";

  private static final int VALUES_REMEMBERED = 64;

  private final Arcs arcs;
  private final List<Column> columns;
  private final boolean followed;

  /** Takes the names that {@link #among} has chosen. */
  public Directions(Arcs arcs, List<String> names, Options options) {
    this.arcs = arcs;
    columns = names.stream().map(Column::new).toList();
    String first = names.isEmpty() ? "" : Names.plain(names.get(0));
    followed = options.direction() != null || ALWAYS_FOLLOWED.contains(first) || first.equals(TYPE);
  }

  /** Returns whether this name speaks of direction, by itself or because the user says so. */
  public static boolean isName(String name, Options options) {
    String wanted = options.direction();
    return Way.isName(name) || (wanted != null && Names.find(List.of(name), wanted) >= 0);
  }

  /**
   * Returns whether an edge's {@code from} and {@code to} go before its source and target. OSMnx
   * keeps a street's direction in them when it makes a graph undirected, and lists the ends in any
   * order.
   */
  public static boolean goByFromAndTo(Options options) {
    return options.direction() != null && !options.ignoresDirection();
  }

  /** Returns the one name that is to be followed, or else all that speak of direction. */
  public static List<String> among(List<String> names, Options options, Input input)
      throws InputException {
    String wanted = options.direction();
    if (options.ignoresDirection()) {
      return List.of();
    } else if (wanted != null) {
      return List.of(
          Names.required(names, wanted, "--direction: the edges have nothing called ", input));
    }
    return names.stream()
        .filter(name -> ALWAYS_FOLLOWED.contains(Names.plain(name)))
        .findFirst()
        .map(List::of)
        .orElseGet(() -> names.stream().filter(Way::isName).distinct().toList());
  }

  /**
   * Adds an edge as its values say, or else as it stands.
   *
   * @param directed whether it stands for one arc
   * @param values gives its value under each of the names, by their place, or null
   * @throws IllegalArgumentException with a message for the user, if a followed value is unknown
   */
  public void add(
      int tail, int head, long weight, boolean directed, IntFunction<@Nullable String> values) {
    Way way = directed ? Way.FORWARD : Way.BOTH;
    for (int at = 0; at < columns.size(); at++) {
      String value = values.apply(at);
      if (value != null && followed) {
        Way said = columns.get(at).follow(value);
        way = said == Way.UNSAID ? way : said;
      } else if (value != null) {
        columns.get(at).note(tail, head, directed, value);
      }
    }
    switch (way) {
      case BOTH -> arcs.addUndirected(tail, head, weight);
      case BACKWARD -> arcs.add(head, tail, weight);
      default -> arcs.add(tail, head, weight);
    }
  }

  /** Returns whether the values decide each edge's direction. */
  public boolean areFollowed() {
    return followed;
  }

  /** Warns if the values, followed or understood otherwise, would have given other arcs. */
  public void warnOfOtherReading(Input input) {
    for (Column column : columns) {
      String name = Lines.shown(column.name);
      if (followed && Way.mayBeTruthValues(column.plainName, column.known.keySet())) {
        input.warn(
            ("under " + name + ", F was read as 'from the source' and T as 'to the source';")
                + " if they mean false and true, write those words, and else FT and TF");
      }
      String value =
          column.backward != null || column.twoWayEdges.holds() ? column.backward : column.twoWay;
      String example = value != null ? value : column.oneWay;
      if (example != null && !column.angles && !arcs.leadBothWays()) {
        input.warn(
            (name + " may give a direction, as with " + Lines.shown(example) + ", but ")
                + (value != null
                    ? "each edge was read from its source to its target only"
                    : "the file calls such edges undirected")
                + ("; say --direction " + Names.asArgument(column.name))
                + " to follow it, or --direction none");
      }
    }
  }

  /** The values that have been seen under one name. */
  private static final class Column {
    final String name;
    final String plainName;
    final Map<String, Way> known = new HashMap<>();

    /** Of the edges that may lead back too, but were added one way. */
    final Symmetry twoWayEdges = new Symmetry();

    @Nullable String twoWay;
    @Nullable String backward;

    /** A value that gives one way to an edge that was added both ways. */
    @Nullable String oneWay;

    boolean angles;

    Column(String name) {
      this.name = name;
      plainName = Way.key(name);
    }

    Way follow(String value) {
      Way way = wayOf(value);
      if (way == Way.UNCLEAR && !plainName.equals(TYPE)) {
        throw new IllegalArgumentException(
            (Lines.shown(value) + " under " + Lines.shown(name))
                + " is no direction; use yes, no or -1, or say --direction none");
      }
      return way;
    }

    void note(int tail, int head, boolean directed, String value) {
      if (angles) {
        return;
      }
      Way way = wayOf(value);
      if (way == Way.UNCLEAR && Way.isAngle(plainName, value)) {
        angles = true;
      } else if (!directed) {
        oneWay = way == Way.FORWARD || way == Way.BACKWARD ? value : oneWay;
      } else if (way == Way.BACKWARD) {
        backward = value;
      } else if (way == Way.BOTH || way == Way.UNCLEAR) {
        twoWay = twoWay == null ? value : twoWay;
        twoWayEdges.add(tail, head, 0);
      }
    }

    private Way wayOf(String value) {
      return known.size() < VALUES_REMEMBERED || known.containsKey(value)
          ? known.computeIfAbsent(value, text -> Way.of(plainName, text))
          : Way.of(plainName, value);
    }
  }
}
