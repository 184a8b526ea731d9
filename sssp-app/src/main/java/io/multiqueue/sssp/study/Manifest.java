package io.multiqueue.sssp.study;

import com.google.gson.JsonElement;
import io.multiqueue.datasets.InputException;
import io.multiqueue.sssp.measure.Machine;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The content of study.json: what the rows beside it were made from.
 *
 * @param cases what the settings meant when the study began. They fix the runs' numbers for good
 * @param graphs those that have been loaded so far
 * @param machines each release and machine that has added rows
 */
public record Manifest(
    Plan settings, List<Case> cases, Shard shard, List<GraphFacts> graphs, List<Machine> machines) {
  static final String FILE = "study.json";

  /** The hash is the network's fingerprint, so it does not depend on how the file is packed. */
  public record GraphFacts(
      String name, String sha256, int vertices, int arcs, String readAs, List<String> sources) {
    public GraphFacts {
      Stream.of(name, sha256, readAs).forEach(Objects::requireNonNull);
      sources = List.copyOf(sources);
    }
  }

  public Manifest {
    cases = List.copyOf(cases);
    settings.checkSize(cases.size());
    shard = Shard.parse(shard.toString());
    graphs = List.copyOf(graphs);
    machines = List.copyOf(machines);
  }

  static Manifest read(Path folder) throws IOException {
    return StoredJson.read(folder.resolve(FILE), Manifest.class, SchemaOne::upgradeManifest);
  }

  /** Returns all runs. Stored rows depend on this order: graph, source, trial, case. */
  List<PlannedRun> runs() {
    List<PlannedRun> runs = new ArrayList<>();
    for (int graph = 0; graph < settings.graphs().size(); graph++) {
      for (int source = 0; source < settings.sources(); source++) {
        for (int trial = 1; trial <= settings.trials(); trial++) {
          for (Case one : cases) {
            runs.add(new PlannedRun(runs.size() + 1, graph, source, trial, one));
          }
        }
      }
    }
    return runs;
  }

  boolean numbersRunsLike(Manifest other) {
    return cases.size() == other.cases.size()
        && IntStream.range(0, cases.size())
            .allMatch(i -> cases.get(i).agreesWith(other.cases.get(i)));
  }

  /** Returns the case of the run with this number. */
  public Case caseOf(int run) {
    return cases.get((run - 1) % cases.size());
  }

  public Optional<GraphFacts> graph(String name) {
    return graphs.stream().filter(graph -> graph.name().equals(name)).findAny();
  }

  /** Returns a manifest that has only this one's study and shard, and one graph. */
  Manifest withOnly(GraphFacts graph) {
    return new Manifest(settings, cases, shard, List.of(graph), List.of());
  }

  /**
   * Returns this manifest with the cases of {@code other} and what it adds, unless that is of
   * another study.
   */
  Manifest merge(Manifest other, String place) throws InputException {
    Map<String, JsonElement> mine = StoredJson.fields(settings);
    for (Map.Entry<String, JsonElement> theirs : StoredJson.fields(other.settings).entrySet()) {
      if (!theirs.getValue().equals(mine.get(theirs.getKey()))) {
        throw new InputException(
            place,
            "holds a study with other settings: "
                + theirs.getKey()
                + " is "
                + theirs.getValue()
                + ", not "
                + mine.get(theirs.getKey()));
      }
    }
    for (GraphFacts theirs : other.graphs) {
      GraphFacts known = graph(theirs.name()).orElse(theirs);
      if (!known.sha256().equals(theirs.sha256()) || !known.sources().equals(theirs.sources())) {
        String what = known.sha256().equals(theirs.sha256()) ? "other sources in " : "another ";
        throw new InputException(place, "holds a study of " + what + theirs.name());
      }
    }
    List<GraphFacts> allGraphs =
        settings.graphs().stream()
            .flatMap(name -> other.graph(name).or(() -> graph(name)).stream())
            .toList();
    List<Machine> allMachines =
        Stream.concat(other.machines.stream(), machines.stream()).distinct().toList();
    return new Manifest(settings, other.cases, shard, allGraphs, allMachines);
  }
}
