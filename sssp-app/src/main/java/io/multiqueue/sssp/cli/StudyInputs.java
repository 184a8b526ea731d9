package io.multiqueue.sssp.cli;

import io.multiqueue.datasets.InputException;
import io.multiqueue.datasets.Network;
import io.multiqueue.sssp.engine.Query;
import io.multiqueue.sssp.measure.Workshop;
import io.multiqueue.sssp.study.Inputs;
import io.multiqueue.sssp.study.Manifest;
import io.multiqueue.sssp.study.Plan;
import io.multiqueue.sssp.study.Sources;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Loads a study's graphs with their queries, as a command line or a stored study names them. */
final class StudyInputs {
  /** A graph with its queries. */
  record Loaded(Workshop workshop, List<Query> queries) {}

  /** What to load for each name, in their order; null for the generated default. */
  private final Map<String, @Nullable String> graphs = new LinkedHashMap<>();

  private final GraphOptions reading;
  private final QueryOptions search;
  private final @Nullable String sources;
  private final long seed;

  /**
   * The sources that a stored study lists for its graphs, where it does not say how they were
   * given.
   */
  private final Map<String, List<String>> listedSources = new HashMap<>();

  /** Graphs go by the names of their files, unless two have the same. */
  StudyInputs(
      List<String> given,
      GraphOptions reading,
      QueryOptions search,
      @Nullable String sources,
      long seed) {
    this.reading = reading;
    this.search = search;
    this.sources = sources;
    this.seed = seed;
    boolean namesDiffer =
        given.stream().map(GraphOptions::name).distinct().count() == Set.copyOf(given).size();
    given.forEach(graph -> graphs.put(namesDiffer ? GraphOptions.name(graph) : graph, graph));
    if (given.isEmpty()) {
      graphs.put(GraphOptions.name(null), null);
    }
  }

  /**
   * Returns the inputs of a stored study. A graph that is not where it was is looked for by its
   * name.
   */
  static StudyInputs of(Manifest stored, Path folder) throws InputException {
    Plan plan = stored.settings();
    Inputs inputs =
        Objects.requireNonNullElse(
            stored.inputs(),
            new Inputs(Map.of(), null, Integer.toString(plan.sources()), null, null, false));
    var restored =
        new StudyInputs(
            List.of(),
            GraphOptions.of(plan.reading(), inputs.coordinates()),
            QueryOptions.of(plan.searchKind(), inputs),
            inputs.sources(),
            plan.seed());
    restored.graphs.clear();
    for (String name : plan.graphs()) {
      String was = inputs.graphs().getOrDefault(name, name);
      String graph =
          name.equals(GraphOptions.name(null)) ? null : GraphOptions.isKnown(was) ? was : name;
      if (graph != null && !GraphOptions.isKnown(graph)) {
        throw new InputException(
            folder.toString(),
            "its graph "
                + was
                + " is not to be found; go to the folder that has it, or repeat the whole command");
      }
      restored.graphs.put(name, graph);
    }
    if (plan.searchKind() == Query.Kind.ALL) {
      stored.graphs().stream()
          .filter(facts -> facts.sources().size() == plan.sources())
          .forEach(facts -> restored.listedSources.put(facts.name(), facts.sources()));
    }
    return restored;
  }

  List<String> names() {
    return List.copyOf(graphs.keySet());
  }

  /** Returns how many queries each graph has, as far as that shows before one is loaded. */
  int expectedQueries() {
    return search
        .count()
        .orElse(sources != null && Sources.isCount(sources) ? Integer.parseInt(sources) : 1);
  }

  void requirePresent() throws InputException {
    for (String graph : graphs.values()) {
      if (graph != null) {
        GraphOptions.requirePresent(graph);
      }
    }
  }

  Loaded load(String name, DesignOptions engines, PrintWriter err)
      throws IOException, InterruptedException {
    String graph = graphs.get(name);
    Network network = reading.load(graph, /* wantCoordinates= */ true, err);
    engines.checkPrograms(network);
    Workshop workshop = new Workshop(network);
    return new Loaded(
        workshop,
        search.on(workshop, GraphOptions.name(graph), () -> sources(name, network), seed, err));
  }

  private int[] sources(String name, Network network) throws IOException {
    List<String> listed = listedSources.getOrDefault(name, List.of());
    int[] known = listed.stream().map(network::vertex).flatMapToInt(OptionalInt::stream).toArray();
    return !listed.isEmpty() && known.length == listed.size()
        ? known
        : Sources.of(
            Objects.requireNonNullElse(sources, "1"),
            network,
            GraphOptions.name(graphs.get(name)),
            seed);
  }

  /** Returns what the study is to store. */
  Inputs stored() {
    Map<String, String> files = new LinkedHashMap<>();
    graphs.forEach(
        (name, graph) -> {
          if (graph != null) {
            files.put(
                name,
                Files.isRegularFile(Path.of(graph))
                    ? Path.of(graph).toAbsolutePath().toString()
                    : graph);
          }
        });
    return search.stored(files, reading.coordinatesFile(), absolute(sources));
  }

  /** Returns a count as it is, and a file's name as an absolute path. */
  static @Nullable String absolute(@Nullable String countOrFile) {
    return countOrFile == null || Sources.isCount(countOrFile)
        ? countOrFile
        : Path.of(countOrFile).toAbsolutePath().toString();
  }
}
