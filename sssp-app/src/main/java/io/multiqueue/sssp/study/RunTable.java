package io.multiqueue.sssp.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.Sets;
import com.google.common.io.ByteStreams;
import io.multiqueue.datasets.InputException;
import io.multiqueue.datasets.Progress;
import io.multiqueue.datasets.io.Input;
import io.multiqueue.sssp.output.Csv;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads and writes runs.csv. A last line without its newline was cut off, and does not count. */
final class RunTable {
  static final String FILE = "runs.csv";

  private RunTable() {}

  /**
   * Returns the rows in the order of their runs, which are those of the manifest; none if there is
   * no file.
   */
  static List<RunRow> read(Path file, Manifest manifest, List<PlannedRun> runs) throws IOException {
    long length = Files.exists(file) ? lengthOfWholeLines(file) : 0;
    if (length == 0) {
      return List.of();
    }
    var origin = new RowBlock.Origin(manifest.shard(), manifest.earlierCpu());
    RunRow[] byRun = new RunRow[runs.size()];
    InputStream whole = ByteStreams.limit(Files.newInputStream(file), length);
    try (Input input = Input.of(whole, file.toString(), null, Progress.NONE);
        CSVParser parser = CSVFormat.DEFAULT.parse(input.characters())) {
      try {
        RowBlock block = null;
        for (CSVRecord record : parser) {
          if (block == null) {
            block = new RowBlock(header(record), origin);
          } else if (!record.stream().allMatch(String::isBlank)) {
            RunRow row = row(block, record);
            StoredJson.checkSchema(row.text("schema"), file);
            if (row.run() < 1 || row.run() > runs.size() || byRun[row.run() - 1] != null) {
              throw new IllegalArgumentException("run " + row.run() + " is doubled or not planned");
            }
            row.check(runs.get(row.run() - 1).setting());
            byRun[row.run() - 1] = row;
          }
          if (block.isFull()) {
            block.pack();
            block = new RowBlock(block.header, origin);
          }
        }
      } catch (IllegalArgumentException | UncheckedIOException damage) {
        Throwable cause = damage instanceof UncheckedIOException io ? io.getCause() : damage;
        String why = String.valueOf(cause == null ? null : cause.getMessage());
        throw new InputException(file.toString(), parser.getCurrentLineNumber(), why);
      }
    }
    return Stream.of(byRun).filter(Objects::nonNull).toList();
  }

  private static Map<String, Integer> header(CSVRecord record) {
    if (!record.toList().contains("schema")) {
      throw new IllegalArgumentException("not the comma-separated header that sweep wrote");
    }
    return RowBlock.header(record.toList());
  }

  private static RunRow row(RowBlock block, CSVRecord record) {
    if (record.size() != block.header.size()) {
      throw new IllegalArgumentException(
          record.size() + " cells under " + block.header.size() + " columns");
    }
    return new RunRow(block, record.values());
  }

  /**
   * Returns the length up to the last line break that is not inside a quoted cell. That much must
   * be UTF-8.
   */
  private static long lengthOfWholeLines(Path file) throws IOException {
    long length = 0;
    boolean isUtf16 = false;
    try (InputStream in = Files.newInputStream(file)) {
      byte[] buffer = new byte[1 << 16];
      boolean quoted = false;
      long position = 0;
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        isUtf16 |= position == 0 && count > 1 && buffer[1] == 0;
        for (int i = 0; i < count; i++) {
          position++;
          quoted ^= buffer[i] == '"';
          length = (buffer[i] == '\n' || buffer[i] == '\r') && !quoted ? position : length;
        }
      }
    }
    if (length > 0 && (isUtf16 || !isUtf8(file, length))) {
      throw new InputException(
          file.toString(), "is not UTF-8 text, as sweep wrote it; use the original file");
    }
    return length;
  }

  private static boolean isUtf8(Path file, long length) throws IOException {
    try (Reader text =
        new InputStreamReader(
            ByteStreams.limit(Files.newInputStream(file), length), UTF_8.newDecoder())) {
      text.transferTo(Writer.nullWriter());
      return true;
    } catch (CharacterCodingException malformed) {
      return false;
    }
  }

  /** Returns the columns of some rows, which differ if they are from different releases. */
  static Set<String> columns(Collection<RunRow> rows) {
    Set<Set<String>> headers = Sets.newIdentityHashSet();
    Set<String> columns = new LinkedHashSet<>();
    for (RunRow row : rows) {
      if (headers.add(row.columns())) {
        columns.addAll(row.columns());
      }
    }
    return columns;
  }

  static byte[] line(RunRow row, Set<String> columns) {
    return Csv.verbatim(row.cells(columns)).getBytes(UTF_8);
  }

  /** Writes a whole table; with no rows, nothing. */
  static void write(Collection<RunRow> rows, OutputStream out) throws IOException {
    Set<String> columns = columns(rows);
    if (!rows.isEmpty()) {
      out.write(Csv.verbatim(columns).getBytes(UTF_8));
    }
    for (RunRow row : rows) {
      out.write(line(row, columns));
    }
  }
}
