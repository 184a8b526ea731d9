package io.multiqueue.datasets.read.table;

import com.google.common.collect.Iterables;
import io.multiqueue.datasets.InputException;
import io.multiqueue.datasets.Network;
import io.multiqueue.datasets.io.Input;
import io.multiqueue.datasets.io.Lines;
import io.multiqueue.datasets.read.Names;
import io.multiqueue.datasets.read.Options;
import java.io.IOException;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads pairs of vertices from a table: the first two columns, or those that a header names. */
public final class PairTable {
  private static final Pattern SOURCE =
      Pattern.compile("(?i)(source|src|s|from|origin|orig|o|start|u)([ _.-]?(id|node|vertex))?");
  private static final Pattern TARGET =
      Pattern.compile(
          "(?i)(target|tgt|t|to|destination|dest|dst|d|end|goal|v)([ _.-]?(id|node|vertex))?");

  private final Input input;
  private final Network network;
  private int sourceColumn;
  private int targetColumn = 1;

  private PairTable(Input input, Network network) {
    this.input = input;
    this.network = network;
  }

  /** Returns a source and a target for each row, one after the other. */
  public static int[] read(Input input, Network network) throws IOException {
    return new PairTable(input, network).read();
  }

  private int[] read() throws IOException {
    var byContent =
        new Options(
            false,
            null,
            null,
            new Options.Table((char) 0, (char) 0, null, null, null),
            false,
            false);
    Rows rows = Dialect.of(input, false, byContent).rows(input, input.lines());
    IntStream.Builder ends = IntStream.builder();
    boolean hasPairs = false;
    for (TableRow row = new TableRow(); rows.next(row); ) {
      if (row.isMarked() && vertex(row, sourceColumn).isEmpty()) {
        continue;
      }
      if (hasPairs || !takeAsHeader(row)) {
        hasPairs = true;
        ends.add(required(row, sourceColumn, "source")).add(required(row, targetColumn, "target"));
      }
    }
    return ends.build().toArray();
  }

  private boolean takeAsHeader(TableRow row) throws InputException {
    if (!row.isAllText() || (vertex(row, 0).isPresent() && vertex(row, 1).isPresent())) {
      return false;
    }
    int source = Iterables.indexOf(row.cells(), cell -> SOURCE.matcher(cell).matches());
    int target = Iterables.indexOf(row.cells(), cell -> TARGET.matcher(cell).matches());
    if (source >= 0 && target >= 0) {
      sourceColumn = source;
      targetColumn = target;
      return true;
    }
    if (network.vertexCount() == 0
        || !Decimals.looksNumeric(network.id(0))
        || !(row.text(0) + " " + row.text(1)).matches("\\D+|\\D+1 \\D+2")) {
      return false;
    }
    if (row.size() > 2 || source > 0 || target == 0) {
      throw input.fault(
          row.line(),
          "cannot tell the ends among "
              + Names.listed(row.cells())
              + "; call them source and target");
    }
    return true;
  }

  private OptionalInt vertex(TableRow row, int column) {
    OptionalInt asWritten = network.vertex(row.text(column));
    return asWritten.isPresent() ? asWritten : network.vertex(Names.id(row.text(column)));
  }

  private int required(TableRow row, int column, String role) throws InputException {
    OptionalInt vertex = vertex(row, column);
    if (vertex.isEmpty()) {
      throw input.fault(
          row.line(),
          row.text(column).isEmpty()
              ? "the " + role + " is missing"
              : "the graph has no vertex " + Lines.shown(row.text(column)));
    }
    return vertex.getAsInt();
  }
}
