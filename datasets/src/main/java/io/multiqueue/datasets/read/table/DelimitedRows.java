package io.multiqueue.datasets.read.table;

import com.google.common.base.CharMatcher;
import io.multiqueue.datasets.InputException;
import io.multiqueue.datasets.io.Input;
import io.multiqueue.datasets.io.Lines;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Rows by RFC 4180, with any delimiter. The parser is fed one line at a time. */
final class DelimitedRows extends Reader implements Rows {
  static final CharMatcher BLANK =
      CharMatcher.whitespace().or(CharMatcher.anyOf("\uFEFF\u200B\032"));

  private final Input input;
  private final Lines lines;
  private final char delimiter;

  private final CSVFormat format;
  private final Iterator<CSVRecord> records;
  private Reader unparsed = Reader.nullReader();
  private long rowLine;
  private boolean rowIsMarked;
  private long rowLength;

  DelimitedRows(Input input, Lines lines, char delimiter) throws IOException {
    this.input = input;
    this.lines = lines;
    this.delimiter = delimiter;

    format =
        CSVFormat.RFC4180.builder().setDelimiter(delimiter).setIgnoreSurroundingSpaces(true).get();
    records = format.parse(this).iterator();
  }

  @Override
  public boolean next(TableRow row) throws IOException {
    try {
      do {
        rowLength = 0;
        if (!records.hasNext()) {
          return false;
        }
        row.start(rowLine, rowIsMarked);
        for (String cell : records.next().values()) {
          row.add(BLANK.trimFrom(cell));
        }
      } while (row.size() == 0);
      return true;
    } catch (UncheckedIOException failure) {
      if (failure.getCause() instanceof InputException known) {
        throw known;
      }
      throw input.fault(rowLine, "a quote is not closed, or text follows it");
    }
  }

  @Override
  public int read(char[] into, int from, int length) throws IOException {
    int count = unparsed.read(into, from, length);
    return count < 0 && nextLine() ? unparsed.read(into, from, length) : count;
  }

  private boolean nextLine() throws IOException {
    do {
      if (!lines.next()) {
        return false;
      }
    } while (rowLength == 0 && (!lines.nextField() || isComment()));
    if (rowLength == 0) {
      rowLine = lines.number();
      rowIsMarked = Rows.isComment(lines);
    }
    String line = lines.line() + "\n";
    unparsed = new StringReader(line);
    rowLength += line.length();
    if (rowLength > Lines.MAX_LENGTH + 1) {
      throw input.fault(rowLine, "a quote is not closed");
    }
    if (line.length() > TableRow.MAX_COLUMNS
        && CharMatcher.is(delimiter).countIn(line) >= TableRow.MAX_COLUMNS) {
      throw Rows.tooManyColumns(lines);
    }
    return true;
  }

  /** A comment's stray quote must not reach the parser, which would run on into the next rows. */
  private boolean isComment() {
    if (!Rows.isComment(lines)) {
      return false;
    }
    String text = lines.line();
    return Rows.isSurelyComment(lines)
        || text.indexOf(delimiter) < 0
        || (text.contains("\"") && !parsesAlone(text));
  }

  private boolean parsesAlone(String text) {
    try (CSVParser parser = CSVParser.parse(text, format)) {
      return parser.getRecords().size() == 1;
    } catch (IOException | UncheckedIOException strayQuote) {
      return false;
    }
  }

  @Override
  public void close() {}
}
