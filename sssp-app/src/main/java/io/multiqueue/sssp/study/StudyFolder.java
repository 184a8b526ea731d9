package io.multiqueue.sssp.study;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import io.multiqueue.datasets.InputException;
import io.multiqueue.sssp.design.Designs;
import io.multiqueue.sssp.measure.Machine;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;

/**
 * The folder that one sweep writes, which may be killed at any moment.
 *
 * <p>The operating system holds the lock, and frees it when the process dies. Rows are appended to
 * a {@link RunLog}. Every other write replaces a whole file atomically.
 */
final class StudyFolder implements Closeable {
  static final String REPORT = "report.html";

  private final Path path;
  private final FileChannel lock;
  private Manifest manifest;
  private boolean isBeingExtended;
  private List<PlannedRun> runs = List.of();

  /** The runs that had a row at the start, by number. */
  private final BitSet stored = new BitSet();

  private final RunLog log;

  /** Locks the folder, and takes up the study in it if {@code plan} is that study or extends it. */
  StudyFolder(Path path, Plan plan, Inputs inputs, Designs designs, Shard shard)
      throws IOException {
    this.path = path;
    manifest = Manifest.begin(plan, plan.cases(designs), shard);
    log =
        new RunLog(
            path.resolve(RunTable.FILE),
            () -> RunTable.read(path.resolve(RunTable.FILE), manifest, runs));
    if (Files.exists(path) && !Files.isDirectory(path)) {
      throw new InputException(path.toString(), "is a file; --out takes a folder");
    }
    lock = FileChannel.open(Files.createDirectories(path).resolve(".lock"), CREATE, WRITE);
    try {
      resume(designs);
      manifest = manifest.with(inputs);
    } catch (IOException | RuntimeException refusal) {
      lock.close();
      throw refusal;
    }
  }

  private void resume(Designs designs) throws IOException {
    if (!tryLock()) {
      throw new InputException(path.toString(), "another sweep is writing to this folder");
    }
    if (Files.exists(path.resolve(Manifest.FILE))) {
      Manifest earlier = Manifest.read(path);
      Manifest extended = Extension.of(earlier, manifest.settings(), designs, path.toString());
      if (!earlier.shard().equals(manifest.shard())) {
        throw new InputException(
            path.toString(), "holds shard " + earlier.shard() + "; give each shard its own folder");
      }
      isBeingExtended = !extended.equals(earlier);
      manifest = extended;
      runs = extended.runs();
      RunTable.read(path.resolve(RunTable.FILE), earlier, runs.subList(0, earlier.runCount()))
          .forEach(row -> stored.set(row.run()));
      return;
    }
    // A shard that is begun late must deal the runs as the others of its study did.
    if (Neighbours.of(path, manifest.shard()).stream()
        .anyMatch(
            other ->
                !other.dealsByTrial()
                    && Extension.isSameStudy(other, manifest.settings(), designs))) {
      manifest = manifest.dealingByRun();
    }
    runs = manifest.runs();
    for (String name : List.of(RunTable.FILE, REPORT)) {
      if (Files.exists(path.resolve(name))) {
        throw new InputException(
            path.toString(),
            "holds a " + name + " but no " + Manifest.FILE + "; choose another folder");
      }
    }
  }

  private boolean tryLock() throws IOException {
    try {
      return lock.tryLock() != null;
    } catch (OverlappingFileLockException heldByThisProcess) {
      return false;
    }
  }

  static Path mapFile(Path folder, int graph) {
    return folder.resolve("map-" + (graph + 1) + ".json");
  }

  /** Returns whether the study will be larger than the stored one, once a graph is admitted. */
  boolean isBeingExtended() {
    return isBeingExtended;
  }

  /** Refuses a graph as {@link #admit} would, and stores nothing. */
  void check(Manifest.GraphFacts graph) throws InputException {
    manifest.with(List.of(graph), List.of(), path.toString());
  }

  /** Records a graph before its first row, or refuses it if the study had another by that name. */
  void admit(Manifest.GraphFacts graph) throws IOException {
    manifest = manifest.with(List.of(graph), List.of(Machine.current()), path.toString());
    StoredJson.write(path.resolve(Manifest.FILE), manifest, true);
  }

  /** Returns the study's graphs, in the order in which they were added. */
  List<String> graphs() {
    return manifest.settings().graphs();
  }

  /** Returns the study's runs, under the numbers that they got when they were planned. */
  List<PlannedRun> runs() {
    return runs;
  }

  /** Returns the runs of this shard that had no row at the start. */
  List<PlannedRun> pending() {
    return runs.stream()
        .filter(run -> manifest.shardOf(run).equals(manifest.shard()) && !stored.get(run.number()))
        .toList();
  }

  void add(RunRow row) throws IOException {
    log.add(row);
  }

  /** Sorts the rows, and returns the study as it now stands. */
  Study finish() throws IOException {
    return Study.of(path, manifest, runs, log.rewrite(List.of()));
  }

  @Override
  public void close() throws IOException {
    try (lock) {
      log.close();
    }
  }
}
