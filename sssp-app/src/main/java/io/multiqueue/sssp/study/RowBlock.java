package io.multiqueue.sssp.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Some rows of one table. They are kept as they were read until the block is packed into {@link
 * Column}s.
 */
final class RowBlock {
  static final int SIZE = 4096;

  /**
   * The folder that rows are from.
   *
   * @param earlierCpu where its timed rows ran that do not say so themselves
   */
  record Origin(Shard shard, @Nullable String earlierCpu) {}

  /** Each column's position, in their order. */
  final Map<String, Integer> header;

  final Origin origin;
  private final List<String[]> loose = new ArrayList<>();
  private Column[] packed = {};

  RowBlock(Map<String, Integer> header, Origin origin) {
    this.header = header;
    this.origin = origin;
  }

  static Map<String, Integer> header(Collection<String> columns) {
    Map<String, Integer> header = new LinkedHashMap<>();
    for (String column : columns) {
      if (header.put(column, header.size()) != null) {
        throw new IllegalArgumentException("the column " + column + " stands twice");
      }
    }
    return header;
  }

  /** Returns the new row's index. */
  int add(String[] cells) {
    loose.add(cells);
    return loose.size() - 1;
  }

  boolean isFull() {
    return loose.size() == SIZE;
  }

  void pack() {
    packed = new Column[header.size()];
    Arrays.setAll(
        packed, column -> Column.of(loose.stream().map(row -> row[column]).toArray(String[]::new)));
    loose.clear();
  }

  String text(int row, int column) {
    return loose.isEmpty() ? packed[column].text(row) : loose.get(row)[column];
  }

  double number(int row, int column) {
    return loose.isEmpty() ? packed[column].number(row) : Column.parse(loose.get(row)[column]);
  }
}
