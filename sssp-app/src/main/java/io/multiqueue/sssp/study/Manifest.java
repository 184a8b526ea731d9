package io.multiqueue.sssp.study;

import io.multiqueue.datasets.InputException;
import io.multiqueue.sssp.measure.Machine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The content of study.json: what the rows beside it were made from.
 *
 * @param cases what the settings meant when each was added
 * @param extents the study's size at first and after each extension. With the cases they fix the
 *     runs' numbers for good
 * @param graphs those that have been loaded so far
 * @param machines each release and machine that has added rows
 * @param earlierCpu where the timed rows ran that are from before each row said so itself
 * @param dealsByTrial whether a shard gets all timed runs of a trial. Studies up to schema 3 deal
 *     run by run
 * @param inputs null for a study that no release since schema 4 has run
 */
public record Manifest(
    Plan settings,
    List<Case> cases,
    List<Extent> extents,
    Shard shard,
    List<GraphFacts> graphs,
    List<Machine> machines,
    @Nullable String earlierCpu,
    boolean dealsByTrial,
    @Nullable Inputs inputs) {
  static final String FILE = "study.json";

  /**
   * What a study knows of a graph.
   *
   * @param sha256 the network's fingerprint, which does not depend on how the file is packed
   * @param coordinates their hash, if the runs depend on them
   */
  public record GraphFacts(
      String name,
      String sha256,
      int vertices,
      int arcs,
      String readAs,
      List<String> sources,
      @Nullable String coordinates) {
    public GraphFacts {
      Stream.of(name, sha256, readAs).forEach(Objects::requireNonNull);
      sources = List.copyOf(sources);
    }

    /**
     * Returns whichever of the two has more sources, if they are of one graph and otherwise agree.
     */
    private GraphFacts merge(GraphFacts other, String place) throws InputException {
      int shared = Math.min(sources.size(), other.sources.size());
      if (!sha256.equals(other.sha256)) {
        throw new InputException(place, "holds a study of another " + name);
      }
      if (coordinates != null
          && other.coordinates != null
          && !coordinates.equals(other.coordinates)) {
        throw new InputException(place, "holds a study of " + name + " with other coordinates");
      }
      if (!sources.subList(0, shared).equals(other.sources.subList(0, shared))) {
        throw new InputException(place, "holds a study of other sources or pairs in " + name);
      }
      return new GraphFacts(
          name,
          sha256,
          vertices,
          arcs,
          readAs,
          other.sources.size() > shared ? other.sources : sources,
          coordinates == null ? other.coordinates : coordinates);
    }
  }

  public Manifest {
    cases = List.copyOf(cases);
    settings.checkSize(cases.size());
    extents = List.copyOf(extents);
    Extent last = Extent.NOTHING;
    for (Extent extent : extents) {
      if (!extent.contains(last)) {
        throw new IllegalArgumentException("the extents do not grow");
      }
      last = extent;
    }
    if (!last.equals(Extent.of(settings, cases.size()))) {
      throw new IllegalArgumentException("the last extent does not match the settings");
    }
    shard = Shard.parse(shard.toString());
    graphs = List.copyOf(graphs);
    machines = List.copyOf(machines);
  }

  /** Returns what stands among a graph's sources for a search with a target. */
  static String pair(String source, String target) {
    return source + " -> " + target;
  }

  static Manifest begin(Plan plan, List<Case> cases, Shard shard) {
    return new Manifest(
        plan,
        cases,
        List.of(Extent.of(plan, cases.size())),
        shard,
        List.of(),
        List.of(),
        null,
        true,
        null);
  }

  public static boolean isIn(Path folder) {
    return Files.isRegularFile(folder.resolve(FILE));
  }

  public static Manifest read(Path folder) throws IOException {
    return StoredJson.read(
        folder.resolve(FILE),
        Manifest.class,
        List.of(SchemaOne::upgradeManifest, SchemaTwo::upgradeManifest));
  }

  /** Returns all runs. Stored rows depend on this order. */
  List<PlannedRun> runs() {
    return Extent.runs(extents, cases);
  }

  int runCount() {
    return Extent.of(settings, cases.size()).rounds() * cases.size();
  }

  /** Times depend on the node, so those that are compared go to one shard. Nothing else does. */
  Shard shardOf(PlannedRun run) {
    boolean byRound = dealsByTrial && run.setting().threadKind().isTimed();
    return byRound
        ? Shard.ofRound(run.round(), shard.count())
        : Shard.of(run.number(), shard.count());
  }

  Manifest dealingByRun() {
    return new Manifest(
        settings, cases, extents, shard, graphs, machines, earlierCpu, false, inputs);
  }

  Manifest with(Inputs latest) {
    return new Manifest(
        settings, cases, extents, shard, graphs, machines, earlierCpu, dealsByTrial, latest);
  }

  boolean hasTimedRuns() {
    return cases.stream().anyMatch(one -> one.threadKind().isTimed());
  }

  public Optional<GraphFacts> graph(String name) {
    return graphs.stream().filter(graph -> graph.name().equals(name)).findAny();
  }

  /** Returns this study with a plan that has all its values, and perhaps more. */
  Manifest grownTo(Plan plan, List<Case> addedCases) {
    List<Case> all = Stream.concat(cases.stream(), addedCases.stream()).toList();
    List<Extent> sizes =
        Stream.concat(extents.stream(), Stream.of(Extent.of(plan, all.size()))).distinct().toList();
    return new Manifest(
        sizes.equals(extents) ? settings : plan,
        all,
        sizes,
        shard,
        graphs,
        machines,
        earlierCpu,
        dealsByTrial,
        inputs);
  }

  /** Returns this manifest with more graphs and machines, unless a graph is not the study's. */
  Manifest with(List<GraphFacts> moreGraphs, List<Machine> moreMachines, String place)
      throws InputException {
    Map<String, GraphFacts> known = new HashMap<>();
    graphs.forEach(graph -> known.put(graph.name(), graph));
    for (GraphFacts graph : moreGraphs) {
      known.put(graph.name(), known.getOrDefault(graph.name(), graph).merge(graph, place));
    }
    return new Manifest(
        settings,
        cases,
        extents,
        shard,
        settings.graphs().stream()
            .flatMap(name -> Optional.ofNullable(known.get(name)).stream())
            .toList(),
        Stream.concat(machines.stream(), moreMachines.stream()).distinct().toList(),
        earlierCpu,
        dealsByTrial,
        inputs);
  }

  /**
   * Returns the manifest of two shards together. One may have been extended further than the other.
   */
  Manifest merge(Manifest other, String place) throws InputException {
    boolean equallyFar = extents.size() == other.extents.size();
    Manifest further = other.extents.size() > extents.size() ? other : this;
    Manifest behind = other.extents.size() > extents.size() ? this : other;
    List<String> mayChange = Extension.keysThatAddAKind(behind, further.settings);
    other.settings.requireSame(
        settings,
        key -> equallyFar || (Extension.FIXED.contains(key) && !mayChange.contains(key)),
        place,
        "");
    if (!further.continues(this) || !further.continues(other)) {
      throw new InputException(
          place,
          "numbers its runs in another way, because it has other settings, was extended in other steps, or was begun by another release; report on it alone");
    }
    return further.with(graphs, machines, place).with(other.graphs, other.machines, place);
  }

  private boolean continues(Manifest earlier) {
    return Collections.indexOfSubList(extents, earlier.extents) == 0
        && Collections.indexOfSubList(settings.graphs(), earlier.settings.graphs()) == 0
        && settings.plugins().containsAll(earlier.settings.plugins())
        && IntStream.range(0, earlier.cases.size())
            .allMatch(i -> cases.get(i).agreesWith(earlier.cases.get(i)));
  }
}
