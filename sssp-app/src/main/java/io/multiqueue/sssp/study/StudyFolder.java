package io.multiqueue.sssp.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.DSYNC;
import static java.nio.file.StandardOpenOption.WRITE;

import io.multiqueue.datasets.InputException;
import io.multiqueue.datasets.io.OutputFile;
import io.multiqueue.sssp.design.Designs;
import io.multiqueue.sssp.measure.Machine;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The folder that one sweep writes, which may be killed at any moment.
 *
 * <p>The operating system holds the lock, and frees it when the process dies. Rows are appended and
 * synced one by one, so at worst the last is cut off; it is then dropped, and its run repeated.
 * Every other write replaces a whole file atomically.
 */
final class StudyFolder implements Closeable {
  static final String REPORT = "report.html";

  private final Path path;
  private final FileChannel lock;
  private Manifest manifest;
  private boolean isBeingExtended;
  private NavigableMap<Integer, RunRow> rows = new TreeMap<>();

  /** The header of runs.csv while a row of those columns can be appended, and otherwise null. */
  private @Nullable String appendableHeader;

  /** Locks the folder, and takes up the study in it if {@code plan} is that study or extends it. */
  StudyFolder(Path path, Plan plan, Designs designs, Shard shard) throws IOException {
    this.path = path;
    manifest = Manifest.begin(plan, plan.cases(designs), shard);
    if (Files.exists(path) && !Files.isDirectory(path)) {
      throw new InputException(path.toString(), "is a file; --out takes a folder");
    }
    lock = FileChannel.open(Files.createDirectories(path).resolve(".lock"), CREATE, WRITE);
    try {
      resume(designs);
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
      Manifest stored = Manifest.read(path);
      Manifest extended = Extension.of(stored, manifest.settings(), designs, path.toString());
      if (!stored.shard().equals(manifest.shard())) {
        throw new InputException(
            path.toString(), "holds shard " + stored.shard() + "; give each shard its own folder");
      }
      isBeingExtended = !extended.equals(stored);
      manifest = extended;
      rows = RunTable.read(path.resolve(RunTable.FILE), stored);
      return;
    }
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
    return manifest.runs();
  }

  synchronized boolean has(int run) {
    return rows.containsKey(run);
  }

  synchronized void add(RunRow row) throws IOException {
    rows.put(row.run(), row);
    String header = RunTable.header(row);
    boolean append = header.equals(appendableHeader);
    // If a write fails, no other worker may append to its fragment.
    appendableHeader = null;
    if (append) {
      Files.writeString(path.resolve(RunTable.FILE), RunTable.line(row), UTF_8, APPEND, DSYNC);
    }
    // Rewriting makes the header, drops a cut-off line, and shows whether the columns agree.
    if (append || rewrite().startsWith(header)) {
      appendableHeader = header;
    }
  }

  /** Writes all rows again, in the order of their runs. */
  synchronized String rewrite() throws IOException {
    String table = RunTable.text(rows.values());
    OutputFile.at(path.resolve(RunTable.FILE), List.of()).write(table);
    return table;
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }
}
