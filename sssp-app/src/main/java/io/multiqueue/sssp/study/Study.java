package io.multiqueue.sssp.study;

import io.multiqueue.datasets.InputException;
import io.multiqueue.sssp.engine.ThreadKind;
import io.multiqueue.sssp.measure.WasteMap;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A stored study, merged from the folders of its shards. */
public final class Study {
  /** Stands between the CPUs of a folder whose rows do not say on which of them they ran. */
  public static final String ONE_OF_SEVERAL = " or ";

  private final @Nullable RunRow[] byRun;
  private List<RunRow> rows = List.of();
  private final Map<String, WasteMap> maps = new HashMap<>();
  private final Set<Integer> runsWithRivals = new HashSet<>();
  private final Set<Shard> shards = new HashSet<>();
  private final List<Path> files = new ArrayList<>();
  private final Manifest manifest;
  private final List<PlannedRun> runs;
  private final String machine;
  private final boolean isOneShard;
  private boolean isDealtInTwoWays;

  private Study(Manifest manifest, List<PlannedRun> runs, boolean isOneShard) {
    this.manifest = manifest;
    this.isOneShard = isOneShard;
    this.runs = runs;
    machine = "machine " + manifest.settings().modelledMachine();
    byRun = new RunRow[runs.size()];
  }

  /** Returns the study of one folder whose rows have just been read. */
  static Study of(Path folder, Manifest manifest, List<PlannedRun> runs, List<RunRow> rows)
      throws IOException {
    Study study = new Study(manifest, runs, manifest.shard().count() > 1);
    study.add(folder, manifest, rows);
    study.rows = rows;
    return study;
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
            merged.runs(),
            given.size() == 1 && manifests.containsKey(given.get(0)) && merged.shard().count() > 1);
    for (Map.Entry<Path, Manifest> shard : manifests.entrySet()) {
      Manifest own = shard.getValue();
      study.add(
          shard.getKey(),
          own,
          RunTable.read(
              shard.getKey().resolve(RunTable.FILE), own, study.runs.subList(0, own.runCount())));
    }
    study.rows = Stream.of(study.byRun).filter(Objects::nonNull).toList();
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

  private void add(Path folder, Manifest own, List<RunRow> ownRows) throws IOException {
    shards.add(own.shard());
    isDealtInTwoWays |= own.dealsByTrial() != manifest.dealsByTrial() && own.hasTimedRuns();
    for (RunRow row : ownRows) {
      RunRow earlier = byRun[row.run() - 1];
      if (earlier == null) {
        byRun[row.run() - 1] = row;
      } else if (!earlier.sameAs(row)) {
        runsWithRivals.add(row.run());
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

  /** Writes all rows as one runs.csv. */
  public void writeCsv(OutputStream out) throws IOException {
    RunTable.write(rows, out);
  }

  /**
   * Returns a test for the timed rows of those sources and trials whose settings ran in different
   * shards or on different nodes. Their times may differ by the node, and not by the setting.
   */
  public Predicate<RunRow> timedApart() {
    @Nullable RunRow[] witnesses = new RunRow[runs.size() + 1];
    BitSet rounds = new BitSet();
    for (RunRow row : rows) {
      PlannedRun run = runs.get(row.run() - 1);
      RunRow other = witnesses[run.round()];
      if (!run.setting().threadKind().isTimed()) {
        continue;
      }
      boolean bothNamed = other != null && !other.node().isEmpty() && !row.node().isEmpty();
      if (other != null
          && (!other.shard().equals(row.shard())
              || (bothNamed && !other.node().equals(row.node())))) {
        rounds.set(run.round());
      }
      witnesses[run.round()] = other == null || other.node().isEmpty() ? row : other;
    }
    return row -> caseOf(row).threadKind().isTimed() && rounds.get(runs.get(row.run() - 1).round());
  }

  /** Returns whether its shards disagree on whose runs are whose, so that some are nobody's. */
  public boolean isDealtInTwoWays() {
    return isDealtInTwoWays;
  }

  /** Returns how many runs gave other distances than exact Dijkstra. */
  public long wrongRuns() {
    return rows.stream().filter(RunRow::isWrong).count();
  }

  /** Returns for how many runs a later folder has a different row, which does not count. */
  public int runsWithRivals() {
    return runsWithRivals.size();
  }

  public Manifest manifest() {
    return manifest;
  }

  public List<RunRow> rows() {
    return rows;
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
    ThreadKind kind = caseOf(row).threadKind();
    return kind.isModelled() ? machine : kind.isTimed() ? row.cpu() : "";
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
        .filter(run -> byRun[run.number() - 1] == null && (!isOneShard || hasShardOf(run)))
        .toList();
  }

  public Shard shardOf(PlannedRun run) {
    return manifest.shardOf(run);
  }

  /** Returns whether the folder of a run's shard was among those read. */
  public boolean hasShardOf(PlannedRun run) {
    return shards.contains(shardOf(run));
  }
}
