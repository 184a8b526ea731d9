package io.multiqueue.sssp.study;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.primitives.Doubles;
import io.multiqueue.sssp.output.Numbers;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ColumnTest {
  @Test
  void everyKindOfColumnKeepsItsTextsAndNumbers() {
    Random random = new Random(23);
    List<IntFunction<String>> kinds =
        List.of(
            row -> "same",
            row -> Integer.toString(row % 256),
            row -> Integer.toString(row % 257),
            row -> row % 9 == 0 ? "" : Numbers.plain(random.nextDouble() / 1e5),
            row -> row == 700 ? "1.50" : Integer.toString(row),
            row -> row == 700 ? "-0" : Integer.toString(-row),
            row -> Long.toString(random.nextLong()),
            row -> "Zürich " + row);
    for (IntFunction<String> kind : kinds) {
      String[] cells = IntStream.range(0, 1000).mapToObj(kind).toArray(String[]::new);
      Column column = Column.of(cells);
      assertThat(IntStream.range(0, cells.length).mapToObj(column::text)).containsExactly(cells);
      Double number = Doubles.tryParse(cells[700]);
      if (number != null) {
        assertThat(column.number(700)).isEqualTo(number);
      }
    }
  }
}
