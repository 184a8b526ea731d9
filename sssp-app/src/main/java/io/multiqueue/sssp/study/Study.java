package io.multiqueue.sssp.study;

import io.multiqueue.datasets.InputException;
import io.multiqueue.sssp.engine.ThreadKind;
import io.multiqueue.sssp.measure.WasteMap;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A stored study, merged from the folders of its shards. */
public final class Study {
  /** Stands between the CPUs of a folder whose rows do not say on which of them they ran. */
  public static final String ONE_OF_SEVERAL = " or ";

  private final NavigableMap<Integer, RunRow> rows = new TreeMap<>();
  private final Map<Integer, String> cpus = new HashMap<>();
  private final Map<String, WasteMap> maps = new HashMap<>();
  private final Set<Integer> runsWithRivals = new HashSet<>();
  private final Set<Shard> shards = new HashSet<>();
  private final List<Path> files = new ArrayList<>();
  private final Manifest manifest;
  private final List<PlannedRun> runs;
  private final boolean isOneShard;

  private Study(Manifest manifest, boolean isOneShard) {
    this.manifest = manifest;
    this.isOneShard = isOneShard;
    runs = manifest.runs();
  }

  /**
   * Reads folders, which may still be written to. Each is one that sweep wrote, or has such folders
   * in it. A run that is in several counts once.
   */
  public static Study read(List<Path> given) throws IOException {
    Map<Path, Manifest> manifests = new LinkedHashMap<>();
    for (Path path : given) {
      List<Path> folders = Manifest.isIn(path) ? List.of(path) : foldersIn(path);
      if (folders.isEmpty()) {
        throw new InputException(
            path.toString(),
            "is not a folder that sweep wrote: it has no "
                + Manifest.FILE
                + ", nor has any folder in it");
      }
      for (Path folder : folders) {
        manifests.put(folder, Manifest.read(folder));
      }
    }
    Manifest merged = manifests.values().iterator().next();
    for (Map.Entry<Path, Manifest> shard : manifests.entrySet()) {
      merged = merged.merge(shard.getValue(), shard.getKey().toString());
    }
    Study study =
        new Study(
            merged,
            given.size() == 1 && manifests.containsKey(given.get(0)) && merged.shard().count() > 1);
    for (Map.Entry<Path, Manifest> shard : manifests.entrySet()) {
      study.add(shard.getKey(), shard.getValue());
    }
    return study;
  }

  /** Returns the folders in {@code parent} that sweep wrote. */
  static List<Path> foldersIn(Path parent) throws IOException {
    if (!Files.isDirectory(parent)) {
      return List.of();
    }
    try (Stream<Path> children = Files.list(parent)) {
      return children.filter(Manifest::isIn).sorted().toList();
    }
  }

  private void add(Path folder, Manifest own) throws IOException {
    shards.add(own.shard());
    for (RunRow row : RunTable.read(folder.resolve(RunTable.FILE), own).values()) {
      RunRow earlier = rows.putIfAbsent(row.run(), row);
      if (earlier != null && !earlier.equals(row)) {
        runsWithRivals.add(row.run());
      }
      if (earlier == null && caseOf(row).threadKind().isTimed()) {
        String named = row.cells().containsKey("cpu") ? row.text("cpu") : "";
        cpus.put(
            row.run(),
            named.isBlank() ? Objects.requireNonNullElse(own.earlierCpu(), "unknown CPU") : named);
      }
    }
    files.add(folder.resolve(Manifest.FILE));
    files.add(folder.resolve(RunTable.FILE));
    List<String> graphs = manifest.settings().graphs();
    for (int graph = 0; graph < graphs.size(); graph++) {
      Path file = StudyFolder.mapFile(folder, graph);
      files.add(file);
      if (Files.exists(file) && !maps.containsKey(graphs.get(graph))) {
        maps.put(
            graphs.get(graph),
            StoredJson.read(file, WasteMap.class, List.of(SchemaOne::upgradeMap)));
      }
    }
  }

  /** Returns the files that the study was read from. */
  public List<Path> files() {
    return files;
  }

  /** Returns all rows as one runs.csv. */
  public String csv() {
    return RunTable.text(rows.values());
  }

  /** Returns how many runs gave other distances than exact Dijkstra. */
  public long wrongRuns() {
    return rows.values().stream().filter(RunRow::isWrong).count();
  }

  /** Returns for how many runs a later folder has a different row, which does not count. */
  public int runsWithRivals() {
    return runsWithRivals.size();
  }

  public Manifest manifest() {
    return manifest;
  }

  public Collection<RunRow> rows() {
    return rows.values();
  }

  /**
   * Returns what a row is a run of. A queue that the model could not follow ran on plain virtual
   * threads.
   */
  public Case caseOf(RunRow row) {
    Case planned = runs.get(row.run() - 1).setting();
    return planned.threadKind().isModelled() && row.whyNotModelled().isPresent()
        ? new Case(planned.engine(), ThreadKind.VIRTUAL, planned.threads(), planned.parameters())
        : planned;
  }

  /**
   * Returns the processor that a timed row ran on, or the machine of a modelled one. A simulated
   * row has none, which is empty.
   */
  public String cpuOf(RunRow row) {
    return caseOf(row).threadKind().isModelled()
        ? "machine " + manifest.settings().modelledMachine()
        : cpus.getOrDefault(row.run(), "");
  }

  public Optional<WasteMap> map(String graph) {
    return Optional.ofNullable(maps.get(graph));
  }

  /**
   * Returns the shard, if only its own folder was asked for. The others then do not count as
   * missing.
   */
  public Optional<Shard> onlyShard() {
    return isOneShard ? Optional.of(manifest.shard()) : Optional.empty();
  }

  public List<PlannedRun> missing() {
    return runs.stream()
        .filter(run -> !rows.containsKey(run.number()) && (!isOneShard || hasShardOf(run)))
        .toList();
  }

  public Shard shardOf(PlannedRun run) {
    return Shard.of(run.number(), manifest.shard().count());
  }

  /** Returns whether the folder of a run's shard was among those read. */
  public boolean hasShardOf(PlannedRun run) {
    return shards.contains(shardOf(run));
  }
}
