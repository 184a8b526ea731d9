package io.multiqueue.sssp.study;

import io.multiqueue.datasets.InputException;
import io.multiqueue.sssp.design.Designs;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Decides what a sweep command means for a study that is already stored: resume it, or extend it.
 */
public final class Extension {
  /** The settings that all rows of a study have in common. */
  static final List<String> FIXED =
      List.of(
          "reading",
          "search",
          "machine",
          "core_speed",
          "virtual",
          "pin",
          "distinct",
          "warmup",
          "seed");

  private static final String HOW =
      "; to extend a study, repeat all that it has, and add to it; for a new one, choose another --out";

  private Extension() {}

  /**
   * Returns the stored study with all that {@code wanted} adds. Its runs keep their numbers.
   *
   * @throws InputException if {@code wanted} changes or leaves out anything
   */
  static Manifest of(Manifest stored, Plan wanted, Designs designs, String place)
      throws InputException {
    Plan before = stored.settings();
    requireGuests(before, designs, place);
    if (before.equals(wanted)) {
      return stored;
    }
    List<String> mayChange = keysThatAddAKind(stored, wanted);
    before.requireSame(
        wanted,
        key -> FIXED.contains(key) && !mayChange.contains(key),
        place,
        "; repeat the options that it has, or choose another --out");
    Map<String, Boolean> grows =
        Map.of(
            "graphs", wanted.graphs().containsAll(before.graphs()),
            "engines", wanted.engines().containsAll(before.engines()),
            "plugins", wanted.plugins().containsAll(before.plugins()),
            "sources", wanted.sources() >= before.sources(),
            "trials", wanted.trials() >= before.trials());
    before.requireSame(wanted, key -> !grows.getOrDefault(key, true), place, HOW);

    // Both plans are read as this release reads them, since an earlier one may have had other
    // cases.
    Set<Case> added = new LinkedHashSet<>(wanted.cases(designs));
    Set<Case> known = Set.copyOf(before.cases(designs));
    if (!added.containsAll(known)) {
      before.requireSame(
          wanted,
          key ->
              !grows.containsKey(key)
                  && !mayChange.contains(key)
                  && !before.valuesAreAmong(wanted, key),
          place,
          HOW);
      throw new InputException(place, "holds a study with other settings" + HOW);
    }
    added.removeAll(known);
    List<String> graphs =
        Stream.concat(before.graphs().stream(), wanted.graphs().stream()).toList();
    return stored.grownTo(wanted.withGraphs(graphs), List.copyOf(added));
  }

  /**
   * Refuses to go on without the plugins and programs of a stored plan, which only the user can
   * name.
   */
  public static void requireGuests(Plan stored, Designs designs, String place)
      throws InputException {
    for (String engine : stored.engines()) {
      if (!designs.names().contains(engine)) {
        throw new InputException(
            place,
            "holds a study with the engine "
                + engine
                + "; name its file again, with --plugin or --program");
      }
    }
  }

  /**
   * Modelled runs may join timed ones, and timed runs modelled ones. And where all runs are
   * simulated, nothing yet depends on whether the next are.
   */
  static List<String> keysThatAddAKind(Manifest stored, Plan wanted) {
    Plan before = stored.settings();
    if (before.machine() == null
        && wanted.machine() == null
        && !stored.hasTimedRuns()
        && wanted.virtual()) {
      return List.of("virtual");
    }
    if (wanted.machine() == null || wanted.virtual()) {
      return List.of();
    }
    if (before.machine() == null) {
      return before.virtual() ? List.of() : List.of("machine", "core_speed");
    }
    return before.virtual() ? List.of("virtual", "pin", "warmup") : List.of();
  }

  static boolean isSameStudy(Manifest stored, Plan wanted, Designs designs) {
    try {
      return of(stored, wanted, designs, "").extents().equals(stored.extents());
    } catch (InputException otherSettings) {
      return false;
    }
  }
}
