package io.multiqueue.datasets.read.table;

import io.multiqueue.datasets.InputException;
import io.multiqueue.datasets.Network;
import io.multiqueue.datasets.io.Input;
import io.multiqueue.datasets.io.Lines;
import io.multiqueue.datasets.read.Arcs;
import io.multiqueue.datasets.read.Directions;
import io.multiqueue.datasets.read.Options;
import io.multiqueue.datasets.read.Symmetry;
import io.multiqueue.datasets.read.VertexTable;
import io.multiqueue.datasets.read.Weights;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads one edge per row: edge lists with or without a header, CSV and TSV. */
public final class TableReader {
  private final Input input;
  private final Dialect dialect;
  private final Heading heading;
  private final WeightColumn weightColumn;
  private final Columns columns;
  private final Decimals decimals;
  private final IdCells ids;
  private final Arcs arcs;
  private final VertexTable vertices;

  private final Directions directions;

  /** The line of a title that calls the graph undirected, or 0, and the rows below it. */
  private final long undirectedTitle;

  private final Symmetry belowTitle = new Symmetry();
  private int listedVertices = -1;

  /** With {@code delimited}, blanks alone separate no cells. */
  public TableReader(Input input, boolean delimited, Options options) throws IOException {
    this.input = input;
    Options.Table layout = options.table();
    dialect = Dialect.of(input, delimited, options);
    if (dialect.saysBipartite()) {
      throw input.fault("a bipartite list, whose two columns use the same ids for other vertices");
    }
    heading = Heading.of(input, dialect, layout);
    if (layout.tailColumn() == null) {
      ReadingWarnings.refuseAdjacencyList(input, heading);
      ReadingWarnings.refuseMatrix(input, heading);
    }
    if (layout.header() == null && heading.lastLine() == 0 && heading.names().isEmpty()) {
      ReadingWarnings.warnOfNumberedHeader(input, heading.rows(), dialect);
    }
    weightColumn = new WeightColumn(input, heading);
    columns = Columns.of(input, dialect, heading, weightColumn, options);
    decimals = new Decimals(input, layout.decimalMark(), dialect.delimiter());
    ids = new IdCells(input, dialect, heading, heading.isNumeric(columns.tail()));
    arcs =
        new Arcs(
            0, dialect.saysUndirected() || Graphalytics.saysUndirected(input, options), options);
    vertices = new VertexTable(arcs);
    List<String> names = columns.directions().stream().map(heading.names()::get).toList();
    directions = new Directions(arcs, names, options);
    boolean settled = arcs.leadBothWays() || directions.areFollowed() || columns.reverse() != null;
    undirectedTitle = settled ? 0 : ReadingWarnings.undirectedTitle(input, heading);
  }

  public Network read() throws IOException {
    if (Graphalytics.readVertices(input, vertices)) {
      listedVertices = vertices.count();
    }
    MarkedRows marked = new MarkedRows(input, dialect, heading, columns);
    Rows rows = dialect.rows(input, input.lines());
    long edges = 0;
    TableRow lastEdge = new TableRow();
    for (TableRow row = new TableRow(); rows.next(row); ) {
      if (row.line() > heading.lastLine()
          && (row.isMarked() ? marked.isRow(row) : !repeatsHeader(row))) {
        add(row);
        edges++;
        TableRow spare = lastEdge;
        lastEdge = row;
        row = spare;
      }
    }
    ReadingWarnings.warnOfTotal(input, lastEdge, columns);
    if (vertices.count() == 0) {
      throw input.fault("no edges found below the header; if that is an edge, say --no-header");
    }
    if (heading.counts() != null) {
      heading.counts().check(input, vertices.count(), edges);
    }
    directions.warnOfOtherReading(input);
    arcs.warnOfClosed(input);
    if (!belowTitle.holds()) {
      input.warn(
          ("line " + undirectedTitle + " calls the graph undirected, but each row was read as")
              + " one arc; say --undirected, or --direction none");
    }
    decimals.finish();
    vertices.requireOneSpelling(input);
    if (input.extension().equals("el") || input.extension().equals("wel")) {
      // GAP numbers the vertices from 0, whether or not they have an edge.
      vertices.fillGaps(Math.min(Network.MAX_VERTICES / 2, 4 * arcs.count() + 1024));
    }
    return vertices.build(listedVertices < 0 ? dialect.formatName() : "Graphalytics", weights());
  }

  private boolean repeatsHeader(TableRow row) {
    List<String> names = heading.names();
    return row.number(0) < 0
        && !names.isEmpty()
        && row.text(0).equals(names.get(0))
        && row.cells().equals(names);
  }

  private void add(TableRow row) throws InputException {
    checkWidth(row);
    weightColumn.watch(row);
    int tail = vertex(row, columns.tail(), "the source");
    int head = vertex(row, columns.head(), "the target");
    ReverseArcs reverse = columns.reverse();
    if (reverse != null) {
      if (reverse.leadsForward(row)) {
        arcs.add(tail, head, weight(row, columns.weight(), reverse.cost()));
      }
      if (reverse.leadsBack(row)) {
        arcs.add(head, tail, weight(row, reverse.weight(), reverse.reverseCost()));
      }
      return;
    }
    long weight = weight(row, columns.weight());
    try {
      directions.add(tail, head, weight, true, at -> row.text(columns.directions().get(at)));
    } catch (IllegalArgumentException unknownValue) {
      throw input.fault(row.line(), String.valueOf(unknownValue.getMessage()));
    }
    if (undirectedTitle > 0) {
      belowTitle.add(tail, head, 0);
    }
  }

  private long weight(TableRow row, int column, int cost) throws InputException {
    return ReverseArcs.isInfinite(row, cost) ? Weights.CLOSED : weight(row, column);
  }

  private long weight(TableRow row, int column) throws InputException {
    return column < 0 ? 1 : decimals.parse(row, column);
  }

  /** A row of another width has lost a cell or gained one, so its cells may have moved. */
  private void checkWidth(TableRow row) throws InputException {
    if (!row.fits(heading.width())) {
      throw input.fault(
          row.line(),
          (row.size() + (row.size() == 1 ? " column, but " : " columns, but "))
              + (heading.names().isEmpty() ? "line " + heading.rows().get(0).line() : "the header")
              + (" has " + heading.width() + remedyForWidth(row)));
    }
  }

  private String remedyForWidth(TableRow row) {
    List<TableRow> rows = heading.rows();
    if (dialect.delimiter() == Dialect.BLANKS && !(row.isNumeric(0) && row.isNumeric(1))) {
      return "; " + UnnamedEnds.SPLIT_IDS;
    }
    boolean onlyTheFirst =
        heading.lastLine() == 0 && rows.stream().skip(1).allMatch(other -> other.fits(row.size()));
    return onlyTheFirst ? "; if line " + rows.get(0).line() + " is no edge, --header skips it" : "";
  }

  private int vertex(TableRow row, int column, String role) throws InputException {
    long number = row.number(column);
    int v = number >= 0 ? vertices.of(number) : vertices.of(ids.of(row, column, role));
    if (listedVertices >= 0 && v >= listedVertices) {
      throw input.fault(
          row.line(), "vertex " + Lines.shown(row.text(column)) + " is not in the .v file");
    }
    return v;
  }

  private @Nullable String weights() {
    ReverseArcs reverse = columns.reverse();
    if (columns.weight() < 0) {
      return null;
    } else if (reverse != null && reverse.weight() != columns.weight()) {
      return "weights from columns " + name(columns.weight()) + " and " + name(reverse.weight());
    }
    return "weights from column " + name(columns.weight());
  }

  private String name(int column) {
    return heading.names().isEmpty() ? "" + (column + 1) : Lines.shown(heading.names().get(column));
  }
}
