package io.multiqueue.datasets.read;

import io.multiqueue.datasets.InputException;
import io.multiqueue.datasets.io.Input;
import io.multiqueue.datasets.io.Lines;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Adds edges by the column or attribute that says which way each leads.
 *
 * <p>Some names have one meaning everywhere, and are followed. A column such as {@code oneway} is
 * followed only if the user names it, since many files that have it list both directions already.
 * If this file does not, it gets a warning.
 */
public final class Directions {
  private static final Set<String> ALWAYS_FOLLOWED = Set.of("directed", "isdirected");

  /** Gephi's column, which holds "Directed" or "Undirected". */
  public static final String TYPE = "type";

  private static final int VALUES_REMEMBERED = 64;

  private final Arcs arcs;
  private final String name;
  private final String plainName;
  private final boolean followed;
  private final Map<String, Way> known = new HashMap<>();

  /** Of the edges that may lead back too, but were added one way. */
  private final Symmetry twoWayEdges = new Symmetry();

  private @Nullable String twoWayValue;
  private @Nullable String backwardValue;

  public Directions(Arcs arcs, String name, Options options) {
    this.arcs = arcs;
    this.name = name;
    plainName = Names.plain(name);
    followed =
        options.direction() != null
            || ALWAYS_FOLLOWED.contains(plainName)
            || plainName.equals(TYPE);
  }

  /** Returns whether this name speaks of direction, by itself or because the user says so. */
  public static boolean isName(String name, Options options) {
    String wanted = options.direction();
    return Way.isName(name) || (wanted != null && Names.find(List.of(name), wanted) >= 0);
  }

  /** Returns the one name that is to be followed, or else all that speak of direction. */
  public static List<String> among(List<String> names, Options options, Input input)
      throws InputException {
    String wanted = options.direction();
    if (options.ignoresDirection()) {
      return List.of();
    } else if (wanted != null) {
      int found = Names.find(names, wanted);
      if (found < 0) {
        throw input.fault(
            ("--direction: the edges have nothing called " + Lines.shown(wanted))
                + (names.isEmpty() ? "" : "; they have " + Names.listed(names)));
      }
      return List.of(names.get(found));
    }
    return names.stream()
        .filter(name -> ALWAYS_FOLLOWED.contains(Names.plain(name)))
        .findFirst()
        .map(List::of)
        .orElseGet(() -> names.stream().filter(Way::isName).distinct().toList());
  }

  public String name() {
    return name;
  }

  public boolean areFollowed() {
    return followed;
  }

  /**
   * Adds an edge by following its value.
   *
   * @throws IllegalArgumentException with a message for the user, if the value is unknown
   */
  public void add(int tail, int head, long weight, String value) {
    Way way = wayOf(value);
    if (way == Way.BOTH) {
      arcs.addUndirected(tail, head, weight);
    } else if (way == Way.BACKWARD) {
      arcs.add(head, tail, weight);
    } else if (way == Way.FORWARD || plainName.equals(TYPE)) {
      arcs.add(tail, head, weight);
    } else {
      throw new IllegalArgumentException(
          (Lines.shown(value) + " under " + Lines.shown(name))
              + " is no direction; use yes, no or -1, or say --direction none");
    }
  }

  private Way wayOf(String value) {
    Way way = known.get(value);
    if (way == null) {
      way = Way.of(plainName, value);
      if (known.size() < VALUES_REMEMBERED) {
        known.put(value, way);
      }
    }
    return way;
  }

  /** Notes the value of an edge that was added from its tail to its head alone. */
  public void note(int tail, int head, String value) {
    Way way = wayOf(value);
    if (way == Way.BACKWARD) {
      backwardValue = value;
    } else if (way != Way.FORWARD) {
      twoWayValue = twoWayValue == null ? value : twoWayValue;
      twoWayEdges.add(tail, head, 0);
    }
  }

  /** Warns if the values, followed or understood otherwise, would have given other arcs. */
  public void warnOfOtherReading(Input input) {
    if (followed && Way.mayBeTruthValues(plainName, known.keySet())) {
      input.warn(
          ("under "
                  + Lines.shown(name)
                  + ", F was read as 'from the source' and T as 'to the source';")
              + " if they mean false and true, write those words, and else FT and TF");
    }
    String value = backwardValue != null || twoWayEdges.holds() ? backwardValue : twoWayValue;
    if (value != null && !arcs.leadBothWays()) {
      input.warn(
          (Lines.shown(name) + " may give a direction, as with " + Lines.shown(value))
              + ", but each edge was read from its source to its target only;"
              + (" say --direction "
                  + Names.asArgument(name)
                  + " to follow it, or --direction none"));
    }
  }
}
