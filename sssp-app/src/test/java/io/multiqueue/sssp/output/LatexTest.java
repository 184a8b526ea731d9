package io.multiqueue.sssp.output;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LatexTest {
  @Test
  void aWideTableIsSplitAndEachPartHasTheKeys() {
    List<String> values = IntStream.range(0, 12).mapToObj(i -> "0.000" + (10 + i)).toList();
    List<String> header = IntStream.range(0, 12).mapToObj(i -> "n" + i).toList();
    String latex =
        LatexTables.of(
            "t",
            List.of(
                Table.of(
                    List.of(
                        Lists.asList("c", header.toArray(String[]::new)),
                        Lists.asList("key", values.toArray(String[]::new))))));
    List<String> rows = latex.lines().filter(line -> line.startsWith("key & ")).toList();
    assertThat(rows).hasSizeGreaterThan(1);
    assertThat(String.join(" ", rows)).containsSubsequence(values);
  }

  @Test
  void aLongTableGoesOnWithItsHeaderAndHeading() {
    List<List<String>> rows = new ArrayList<>(List.of(List.of("n", "waste"), List.of("mbq")));
    IntStream.range(0, 100)
        .forEach(i -> rows.add(List.of("row" + i, Table.bounded("2", "1", "3"))));
    List<String> floats =
        Splitter.on("\\begin{table}")
            .splitToList(LatexTables.of("t", List.of(new Table("Means.", " Notes.", 1, rows))));
    assertThat(floats.subList(1, floats.size()))
        .hasSize(3)
        .allSatisfy(part -> assertThat(part).contains("n & waste", "mbq", "_{1}^{3}"));
    assertThat(String.join("", floats))
        .containsOnlyOnce("Notes.")
        .containsSubsequence(IntStream.range(0, 100).mapToObj(i -> "row" + i + " ").toList());
  }

  @Test
  void textStaysText() {
    assertThat(cell("#$%&_{}")).isEqualTo("\\#\\$\\%\\&\\_\\{\\}");
    assertThat(cell("\\it ~^"))
        .isEqualTo("\\textbackslash{}it \\textasciitilde{}\\textasciicircum{}");
    assertThat(cell("<|>\"")).isEqualTo("\\textless{}\\textbar{}\\textgreater{}\\texttt{\\char34}");
    assertThat(cell("[1]")).isEqualTo("{[}1]");
    assertThat(cell(" *")).isEqualTo(" {*}");
    assertThat(cell("a\n\nb")).isEqualTo("a  b");
    assertThat(cell("Zürich")).isEqualTo("Zürich");
  }

  @Test
  void formsNoLigatureThatChangesACharacter() {
    assertThat(cell("a---b,,c")).isEqualTo("a-\\kern0pt-\\kern0pt-b,\\kern0pt,c");
    assertThat(cell("!` ?` `` '' << >>")).doesNotContain("`", "'", "<", ">");
  }

  @Test
  void symbolsBecomeCommands() {
    assertThat(cell("Δ ≤ 2×3 ± 1–2"))
        .isEqualTo("$\\Delta$ $\\leq$ 2$\\times$3 $\\pm$ 1\\textendash{}2");
    assertThat(cell("αμπωΩ")).isEqualTo("$\\alpha$$\\mu$$\\pi$$\\omega$$\\Omega$");
  }

  private static String cell(String text) {
    return Latex.escape(text);
  }
}
