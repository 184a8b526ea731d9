package io.multiqueue.sssp.output;

import static java.util.Map.entry;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Writes tables for LaTeX that need no package, and in which text stays text. */
public final class Latex {
  private static final Map<Character, String> TEXT =
      Map.ofEntries(
          entry('\\', "\\textbackslash{}"),
          entry('~', "\\textasciitilde{}"),
          entry('^', "\\textasciicircum{}"),
          entry('<', "\\textless{}"),
          entry('>', "\\textgreater{}"),
          entry('|', "\\textbar{}"),
          entry('"', "\\texttt{\\char34}"),
          entry('\'', "\\textquotesingle{}"),
          entry('`', "\\textasciigrave{}"),
          // At the start of a row, the line break before it would take these as its own.
          entry('[', "{[}"),
          entry('*', "{*}"),
          entry('–', "\\textendash{}"),
          entry('—', "\\textemdash{}"),
          entry('…', "\\dots{}"),
          entry('²', "\\textsuperscript{2}"),
          entry('³', "\\textsuperscript{3}"));

  private static final Map<Character, String> MATHS =
      Map.ofEntries(
          entry('±', "\\pm"),
          entry('×', "\\times"),
          entry('·', "\\cdot"),
          entry('−', "-"),
          entry('≤', "\\leq"),
          entry('≥', "\\geq"),
          entry('≠', "\\neq"),
          entry('≈', "\\approx"),
          entry('∞', "\\infty"),
          entry('√', "\\surd"),
          entry('→', "\\rightarrow"),
          entry('µ', "\\mu"));

  /** The Greek letters that TeX has a command for, and below those commands in the same order. */
  private static final String GREEK = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΥΦΨΩ";

  private static final List<String> GREEK_NAMES =
      List.of(
          ("alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho"
                  + " sigma tau upsilon varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma"
                  + " Upsilon Phi Psi Omega")
              .split(" "));

  private Latex() {}

  /**
   * Returns a {@code tabular} whose first row is its header. Columns after the first align to the
   * right, and a short row is filled with empty cells.
   */
  public static String table(List<List<String>> rows) {
    int columns = Math.max(1, rows.stream().mapToInt(List::size).max().orElse(0));
    StringBuilder table =
        new StringBuilder("\\begin{tabular}{l" + "r".repeat(columns - 1) + "}\n\\hline\n");
    for (int i = 0; i < rows.size(); i++) {
      List<String> cells = new ArrayList<>(rows.get(i).stream().map(Latex::escape).toList());
      while (cells.size() < columns) {
        cells.add("");
      }
      table.append(String.join(" & ", cells)).append(" \\\\\n");
      if (i == 0 || i == rows.size() - 1) {
        table.append("\\hline\n");
      }
    }
    return table.append("\\end{tabular}\n").toString();
  }

  private static String escape(String text) {
    String line =
        Normalizer.normalize(text, Normalizer.Form.NFC).replaceAll("[\\p{Cc}\\p{Cs}\\p{Z}]", " ");
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < line.length(); i++) {
      char character = line.charAt(i);
      if (i > 0 && character == line.charAt(i - 1) && (character == '-' || character == ',')) {
        escaped.append("\\kern0pt"); // Two would merge into a dash or a low quotation mark.
      }
      escaped.append(escape(character));
    }
    return escaped.toString();
  }

  private static String escape(char character) {
    if ("#$%&_{}".indexOf(character) >= 0) {
      return "\\" + character;
    }
    if (GREEK.indexOf(character) >= 0) {
      return "$\\" + GREEK_NAMES.get(GREEK.indexOf(character)) + "$";
    }
    String maths = MATHS.get(character);
    return maths != null
        ? "$" + maths + "$"
        : TEXT.getOrDefault(character, String.valueOf(character));
  }
}
