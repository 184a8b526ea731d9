package io.multiqueue.datasets.read.numbered;

import io.multiqueue.datasets.InputException;
import io.multiqueue.datasets.Network;
import io.multiqueue.datasets.io.Input;
import io.multiqueue.datasets.io.Lines;
import io.multiqueue.datasets.read.Arcs;
import io.multiqueue.datasets.read.Options;
import io.multiqueue.datasets.read.Weights;
import java.io.IOException;

/** Reads a sparse square matrix: the entry in row i and column j is an arc from i to j. */
public final class MatrixMarketReader {
  /** Some collections write a single percent sign. */
  public static final String FIRST_WORD = "%%matrixmarket|%matrixmarket";

  private static final String BANNER = "%%MatrixMarket matrix coordinate FIELD SYMMETRY";

  private final Options options;
  private final int values;
  private final boolean symmetric;
  private final Header header;

  private MatrixMarketReader(Input input, Lines lines, Options options) throws IOException {

    this.options = options;
    do {
      if (!lines.nextFilled() || lines.digits() >= 0) {
        throw input.fault("the line '" + BANNER + "' is missing");
      }
    } while (!lines.isOneOf(FIRST_WORD));
    word(lines, "matrix");
    if (word(lines, "coordinate", "array").equals("array")) {
      throw lines.fault(
          "a dense array; a graph needs the coordinate format, which scipy.io.mmwrite gives for a sparse matrix");
    }
    String field =
        word(lines, "real", "double", "integer", "unsigned-integer", "pattern", "complex");
    String symmetry = word(lines, "general", "symmetric", "skew-symmetric", "hermitian");
    if (!options.unweighted() && (field.equals("complex") || symmetry.equals("skew-symmetric"))) {
      throw lines.fault(
          "a complex or skew-symmetric matrix holds no lengths; --weight none reads its pattern");
    }
    values = field.equals("pattern") ? 0 : field.equals("complex") ? 2 : 1;
    symmetric = !symmetry.equals("general");
    header = size(input, lines);
  }

  public static Network read(Input input, Options options) throws IOException {
    options.requireUnnamedWeight(input);
    Lines lines = input.lines();
    MatrixMarketReader reader = new MatrixMarketReader(input, lines, options);
    Arcs arcs = new Arcs(reader.header.vertices(), reader.symmetric, options);
    reader.header.readEntries(lines, reader::parse, arcs);
    return arcs.build("Matrix Market", reader.values == 0 ? null : "entries as weights")
        .withIdsFrom(1);
  }

  private static String word(Lines line, String... allowed) throws InputException {
    line.expect("part of '" + BANNER + "'");
    for (String word : allowed) {
      if (line.is(word)) {
        return word;
      }
    }
    throw line.fault("expected " + String.join(" or ", allowed) + ", found " + line.shown());
  }

  private static Header size(Input input, Lines lines) throws IOException {
    if (!lines.nextUncommented()) {
      throw input.fault("the line 'ROWS COLUMNS ENTRIES' is missing");
    }
    lines.rewind();
    long rows = Header.count(lines, "the number of rows");
    long columns = Header.count(lines, "the number of columns");
    long entries = Header.count(lines, "the number of entries");
    lines.expectEnd();
    if (rows != columns) {
      throw lines.fault(rows + " rows and " + columns + " columns; a graph's matrix is square");
    }
    return Header.check(input, lines::fault, rows, entries, "entries", 4);
  }

  private Arcs parse(Lines block) throws IOException {
    Arcs part = new Arcs(header.vertices(), symmetric, options);
    while (block.nextUncommented()) {
      addEntry(block, part);
    }
    return part;
  }

  private void addEntry(Lines line, Arcs part) throws InputException {
    int tail = header.vertex(line);
    line.expect("the column");
    int head = header.vertex(line);
    for (int i = 0; i < values; i++) {
      line.expect("the weight");
    }
    part.add(tail, head, values == 0 || options.unweighted() ? 1 : Weights.of(line));
    line.expectEnd();
  }
}
