package io.multiqueue.sssp.study;

import io.multiqueue.datasets.InputException;
import io.multiqueue.sssp.measure.WasteMap;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** A stored study, merged from the folders of its shards. */
public final class Study {
  private final NavigableMap<Integer, Row> rows = new TreeMap<>();
  private final Map<String, WasteMap> maps = new HashMap<>();
  private final Set<Shard> shards = new HashSet<>();
  private final List<Path> files = new ArrayList<>();
  private Manifest manifest;

  private Study(Manifest manifest) {
    this.manifest = manifest;
  }

  /** Reads folders, which may still be written to. A run that is in several counts once. */
  public static Study read(List<Path> folders) throws IOException {
    for (Path folder : folders) {
      if (!Files.isRegularFile(folder.resolve(Manifest.FILE))) {
        throw new InputException(
            folder.toString(), "is not a folder that sweep wrote: it has no " + Manifest.FILE);
      }
    }
    Study study = new Study(Manifest.read(folders.get(0)));

    for (Path folder : folders) {
      study.add(folder);
    }
    return study;
  }

  private void add(Path folder) throws IOException {
    Manifest theirs = Manifest.read(folder);
    Manifest merged = manifest.merge(theirs, folder.toString());
    if (!merged.numbersRunsLike(manifest)) {
      throw new InputException(
          folder.toString(),
          "numbers its runs in another way, because another release began it; report on it alone, or run it again with the release that began the others");
    }
    manifest = merged;
    shards.add(theirs.shard());
    RunTable.read(folder.resolve(RunTable.FILE), manifest).forEach(rows::putIfAbsent);
    files.add(folder.resolve(Manifest.FILE));
    files.add(folder.resolve(RunTable.FILE));
    List<String> graphs = manifest.settings().graphs();
    for (int graph = 0; graph < graphs.size(); graph++) {
      Path file = StudyFolder.mapFile(folder, graph);
      files.add(file);
      if (Files.exists(file) && !maps.containsKey(graphs.get(graph))) {
        maps.put(graphs.get(graph), StoredJson.read(file, WasteMap.class, SchemaOne::upgradeMap));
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
    return rows.values().stream().filter(row -> !row.verified()).count();
  }

  public Manifest manifest() {
    return manifest;
  }

  public Collection<Row> rows() {
    return rows.values();
  }

  public Optional<WasteMap> map(String graph) {
    return Optional.ofNullable(maps.get(graph));
  }

  public List<PlannedRun> missing() {
    return manifest.runs().stream().filter(r -> !rows.containsKey(r.number())).toList();
  }

  public Shard shardOf(PlannedRun run) {
    return Shard.of(run.number(), manifest.shard().count());
  }

  /** Returns whether the folder of a run's shard was among those read. */
  public boolean hasShardOf(PlannedRun run) {
    return shards.contains(shardOf(run));
  }
}
