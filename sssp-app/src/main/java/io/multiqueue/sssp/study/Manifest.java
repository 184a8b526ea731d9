package io.multiqueue.sssp.study;

import com.google.gson.JsonElement;
import io.multiqueue.datasets.InputException;
import io.multiqueue.sssp.measure.Machine;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The content of study.json: what the rows beside it were made from.
 *
 * @param graphs those that have been loaded so far
 * @param machines each release and machine that has added rows
 */
public record Manifest(
    int schema, Plan settings, Shard shard, List<GraphFacts> graphs, List<Machine> machines) {
  static final String FILE = "study.json";

  /** The version of study.json, runs.csv and the maps together. */
  static final int SCHEMA = 1;

  /** The hash is the network's fingerprint, so it does not depend on how the file is packed. */
  public record GraphFacts(
      String name, String sha256, int vertices, int arcs, String readAs, List<String> sources) {
    public GraphFacts {
      Stream.of(name, sha256, readAs).forEach(Objects::requireNonNull);
      sources = List.copyOf(sources);
    }
  }

  public Manifest {
    settings.check();
    shard = Shard.parse(shard.toString());
    graphs = List.copyOf(graphs);
    machines = List.copyOf(machines);
  }

  static Manifest read(Path folder) throws IOException {
    return StoredJson.read(folder.resolve(FILE), Manifest.class);
  }

  Optional<GraphFacts> graph(String name) {
    return graphs.stream().filter(graph -> graph.name().equals(name)).findAny();
  }

  /** Returns this manifest with what {@code other} adds, unless that is of another study. */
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
    return new Manifest(SCHEMA, settings, shard, allGraphs, allMachines);
  }
}
