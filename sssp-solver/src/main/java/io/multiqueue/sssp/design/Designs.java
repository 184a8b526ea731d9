package io.multiqueue.sssp.design;

import io.multiqueue.datasets.InputException;
import io.multiqueue.plugin.QueueDesign;
import io.multiqueue.sssp.design.tuned.TunedBuckets;
import io.multiqueue.sssp.engine.Design;
import io.multiqueue.sssp.engine.Parameter;
import io.multiqueue.sssp.engine.Pulse;
import io.multiqueue.sssp.engine.ThreadKind;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The designs that a command can run: ours, and the user's plugins and programs. */
public final class Designs {
  /** Exact and sequential: what the others are verified and timed against. */
  public static final Design BASELINE = new Dijkstra();

  /** The MultiQueue that Walzer and Williams analyse. */
  public static final Design PAPER = new PaperQueue("multiqueue", /* onlyKind= */ null);

  /** The same, always on virtual threads. */
  public static final Design SIMULATED = new PaperQueue("simulated", ThreadKind.VIRTUAL);

  /** The fastest way to the distances. */
  public static final Design TUNED = new TunedBuckets();

  /** The list that a new design joins. Reports show designs in this order. */
  public static final Designs BUILT_IN =
      new Designs(
          List.of(
              BASELINE,
              PAPER,
              TUNED,
              SIMULATED,
              new JGraphTDijkstra(),
              new LockedHeap(),
              new MultiBucketQueue(),
              new StealingMultiQueue(),
              new DeltaStepping(),
              new SprayList(),
              new KLsm()));

  /** Stands for the baseline and every parallel design, each once. */
  private static final String ALL = "all";

  private final List<Design> designs;

  private Designs(List<Design> designs) {
    this.designs = List.copyOf(designs);
  }

  /** Returns these designs and those in a plugin's jar. */
  @SuppressWarnings("try") // The pulse only has to last.
  public Designs with(Path jar) throws InputException {
    Designs more = this;
    try (Pulse unused = Pulse.start("loading " + jar, /* runsUsersCode= */ true)) {
      PluginJar loaded = PluginJar.load(jar);
      for (QueueDesign plugin : loaded.designs()) {
        more = more.with(PluginDesign.of(plugin, loaded, more.parameters()), jar.toString());
      }
    }
    return more;
  }

  /** Returns these designs and one more, which comes from the file {@code place}. */
  public Designs with(Design guest, String place) throws InputException {
    if (guest.name().equals(ALL) || names().contains(guest.name())) {
      throw new InputException(place, "the engine name '" + guest.name() + "' is taken");
    }
    List<Design> all = new ArrayList<>(designs);
    all.add(guest);
    return new Designs(all);
  }

  /**
   * Returns a plugin as a design on its own, for one that {@link #with(Path)} has accepted before.
   */
  public static Design of(QueueDesign plugin) {
    return new PluginDesign(plugin, "", List.of());
  }

  public List<Design> all() {
    return designs;
  }

  /** Returns the engines that the user has brought. */
  public List<Design> guests() {
    return designs.subList(BUILT_IN.designs.size(), designs.size());
  }

  /** Returns the designs that a solve runs if the user names none. */
  public List<Design> byDefault() {
    return Stream.concat(Stream.of(BASELINE, PAPER, TUNED), guests().stream()).toList();
  }

  /** Returns those that such a solve also runs on virtual threads, if threads exceed cores. */
  public List<Design> alsoVirtual() {
    return List.of(SIMULATED, TUNED);
  }

  /** Returns what reports call the engine of this name. */
  public static String shownName(String engine) {
    return engine.equals(SIMULATED.name()) ? PAPER.name() : engine;
  }

  public List<String> names() {
    return designs.stream().map(Design::name).toList();
  }

  /** Returns each parameter that some design takes, once. */
  public List<Parameter> parameters() {
    Map<String, Parameter> byKey = new LinkedHashMap<>();
    for (Design design : designs) {
      for (Parameter parameter : design.parameters()) {
        byKey.putIfAbsent(parameter.key(), parameter);
      }
    }
    return List.copyOf(byKey.values());
  }

  /** Returns the design of this name, in any case. */
  public Design named(String name) {
    for (Design design : designs) {
      if (design.name().equalsIgnoreCase(name)) {
        return design;
      }
    }
    throw new IllegalArgumentException(
        "no engine is called '"
            + name
            + "'"
            + Spelling.suggestion(name, names()).map(guess -> guess + " There").orElse("; there")
            + " are "
            + String.join(", ", names()));
  }

  /** Returns the designs that a user's list names, each once. */
  public List<Design> named(List<String> names) {
    Set<Design> chosen = new LinkedHashSet<>();
    for (String name : names) {
      if (name.equalsIgnoreCase(ALL)) {
        chosen.add(BASELINE);
        chosen.addAll(parallel());
      } else {
        chosen.add(named(name));
      }
    }
    return List.copyOf(chosen);
  }

  /** Returns the designs in which threads share a queue, each under one name. */
  public List<Design> parallel() {
    return designs.stream()
        .filter(
            design -> design.threadKind(ThreadKind.REAL).isParallel() && !design.equals(SIMULATED))
        .toList();
  }
}
