package io.multiqueue.sssp.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class LatexTest {
  @Test
  void writesAHeaderAndFillsShortRows() {
    assertThat(Latex.table(List.of(List.of("graph", "waste"), List.of("NY", "1.5%"), List.of("x"))))
        .isEqualTo(
            """
            \\begin{tabular}{lr}
            \\hline
            graph & waste \\\\
            \\hline
            NY & 1.5\\% \\\\
            x &  \\\\
            \\hline
            \\end{tabular}
            """);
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
    return Latex.table(List.of(List.of(text)))
        .lines()
        .toList()
        .get(2)
        .replaceFirst(" \\\\\\\\$", "");
  }
}
