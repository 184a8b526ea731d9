package io.multiqueue.sssp.study;

import com.google.common.base.Utf8;
import io.multiqueue.datasets.InputException;
import io.multiqueue.datasets.Progress;
import io.multiqueue.datasets.io.Input;
import io.multiqueue.sssp.output.Csv;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads and writes runs.csv. A last line without its newline was cut off, and does not count. */
final class RunTable {
  static final String FILE = "runs.csv";

  private RunTable() {}

  /** Returns the rows by run number; none if there is no file. */
  static NavigableMap<Integer, RunRow> read(Path file, Manifest manifest) throws IOException {
    List<PlannedRun> runs = manifest.runs();
    NavigableMap<Integer, RunRow> rows = new TreeMap<>();
    byte[] bytes = Files.exists(file) ? Files.readAllBytes(file) : new byte[0];
    int length = wholeLines(bytes);
    if (!Utf8.isWellFormed(bytes, 0, length) || (length > 1 && bytes[1] == 0)) {
      throw new InputException(
          file.toString(), "is not UTF-8 text, as sweep wrote it; use the original file");
    }
    if (length == 0) {
      return rows;
    }
    var whole = new ByteArrayInputStream(bytes, 0, length);
    try (Input input = Input.of(whole, file.toString(), null, Progress.NONE);
        CSVParser parser = CSVFormat.DEFAULT.parse(input.characters())) {
      List<String> header = new ArrayList<>();
      try {
        for (CSVRecord record : parser) {
          if (header.isEmpty()) {
            header.addAll(record.toList());
            if (!header.contains("schema")) {
              throw new IllegalArgumentException("not the comma-separated header that sweep wrote");
            }
          } else if (!String.join("", record).isBlank()) {
            RunRow row = row(header, record);
            StoredJson.checkSchema(row.text("schema"), file);
            if (row.run() < 1 || row.run() > runs.size() || rows.put(row.run(), row) != null) {
              throw new IllegalArgumentException("run " + row.run() + " is doubled or not planned");
            }
            row.check(runs.get(row.run() - 1).setting());
          }
        }
      } catch (IllegalArgumentException | UncheckedIOException damage) {
        Throwable cause = damage instanceof UncheckedIOException io ? io.getCause() : damage;
        String why = String.valueOf(cause == null ? null : cause.getMessage());
        throw new InputException(file.toString(), parser.getCurrentLineNumber(), why);
      }
    }
    return rows;
  }

  private static RunRow row(List<String> header, CSVRecord record) {
    if (record.size() != header.size()) {
      throw new IllegalArgumentException(
          record.size() + " cells under " + header.size() + " columns");
    }
    Map<String, String> cells = new LinkedHashMap<>();
    for (int i = 0; i < header.size(); i++) {
      cells.put(header.get(i), record.get(i));
    }
    return new RunRow(cells);
  }

  /** Returns the length up to the last line break that is not inside a quoted cell. */
  static int wholeLines(byte[] bytes) {
    int length = 0;
    boolean quoted = false;
    for (int i = 0; i < bytes.length; i++) {
      quoted ^= bytes[i] == '"';
      length = (bytes[i] == '\n' || bytes[i] == '\r') && !quoted ? i + 1 : length;
    }
    return length;
  }

  static String header(RunRow row) {
    return Csv.verbatim(row.cells().keySet());
  }

  static String line(RunRow row) {
    return Csv.verbatim(row.cells().values());
  }

  /** Returns a whole table. Rows from different releases may have different columns. */
  static String text(Collection<RunRow> rows) {
    return rows.isEmpty() ? "" : Csv.tableOfCells(rows.stream().map(RunRow::cells).toList());
  }
}
