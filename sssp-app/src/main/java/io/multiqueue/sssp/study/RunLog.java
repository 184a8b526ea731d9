package io.multiqueue.sssp.study;

import io.multiqueue.datasets.io.OutputFile;
import java.io.Closeable;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The runs.csv that a sweep adds to. It holds no row in memory.
 *
 * <p>Each row goes to the system at once, so a killed process cuts off the last at worst. The file
 * is forced to the disk about once a second, so a machine that fails may lose so many more. Those
 * runs are then repeated.
 */
final class RunLog implements Closeable {
  private static final long NANOS_PER_FORCE = 1_000_000_000;

  /** Reads the rows that the file has. */
  interface Rows {
    List<RunRow> read() throws IOException;
  }

  private final Path file;
  private final Rows rows;
  private Set<String> columns = Set.of();

  /** Open while the file is known to end in a whole line of those columns. */
  private @Nullable FileOutputStream end;

  private long forcedAt;

  RunLog(Path file, Rows rows) {
    this.file = file;
    this.rows = rows;
  }

  synchronized void add(RunRow row) throws IOException {
    FileOutputStream open = end;
    if (open == null || !columns.containsAll(row.columns())) {
      // Rewriting makes the header, and drops a line that was cut off.
      rewrite(List.of(row));
      end = new FileOutputStream(file.toFile(), /* append= */ true);
      return;
    }
    // If a write fails, no other worker may append to its fragment.
    end = null;
    try {
      open.write(RunTable.line(row, columns));
      if (System.nanoTime() - forcedAt > NANOS_PER_FORCE) {
        open.getFD().sync();
        forcedAt = System.nanoTime();
      }
    } catch (IOException failure) {
      open.close();
      throw OutputFile.naming(file, failure);
    }
    end = open;
  }

  /** Writes all rows and some more in the order of their runs, and returns them. */
  synchronized List<RunRow> rewrite(List<RunRow> more) throws IOException {
    close();
    List<RunRow> all = new ArrayList<>(rows.read());
    all.addAll(more);
    all.sort(Comparator.comparingInt(RunRow::run));
    OutputFile.at(file, List.of()).write(out -> RunTable.write(all, out));
    columns = RunTable.columns(all);
    return all;
  }

  @Override
  public synchronized void close() throws IOException {
    FileOutputStream open = end;
    end = null;
    if (open != null) {
      open.close();
    }
  }
}
