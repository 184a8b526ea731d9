package io.multiqueue.sssp.output;

import static org.assertj.core.api.Assertions.assertThat;

import io.multiqueue.datasets.io.FormulaGuard;
import java.io.IOException;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.junit.jupiter.api.Test;

class CsvTest {
  @Test
  void aFormulaBehindASemicolonIsQuotedAndGuarded() {
    assertThat(Csv.line(List.of("a;=2+2", -0.5, "a\tb", "", "-3", "#a")))
        .isEqualTo("\"a;'=2+2\",-0.5,\"a\tb\",,-3,\"#a\"\n");
  }

  @Property(tries = 2000, seed = "1")
  void textStaysTextWhereverASpreadsheetSplitsAndReadsBack(
      @ForAll
          @StringLength(max = 8)
          @Chars({'a', '=', '-', '@', '+', ';', ',', '\t', '\n', '\r', '\'', '"', ' '})
          String text)
      throws IOException {
    String line = Csv.line(List.of(1, text, 2));
    assertThat(line).doesNotContainPattern("(^1,\"?|[;\t\r\n][\" ]*)[=+@-]");
    try (CSVParser parser = CSVParser.parse(line, CSVFormat.DEFAULT)) {
      List<String> cells = parser.getRecords().get(0).toList();
      assertThat(cells).map(FormulaGuard::remove).containsExactly("1", text, "2");
      assertThat(Csv.verbatim(cells)).isEqualTo(line);
    }
  }

  @Test
  void aCellThatWasStoredWithoutAnInnerGuardKeepsItsTextAndGainsOne() {
    assertThat(FormulaGuard.remove("'=a;=2+2")).isEqualTo("=a;=2+2");
    assertThat(Csv.verbatim(List.of("'=a;=2+2"))).isEqualTo("\"'=a;'=2+2\"\n");
  }
}
