package io.multiqueue.sssp.output;

import static java.util.Map.entry;

import com.google.common.base.Splitter;
import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes for LaTeX, in such a way that text stays text. */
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

  /**
   * Defines where the file was read from, so that pictures are found and the labels of two studies
   * differ.
   */
  static final String FIND_FOLDER =
      """
      \\providecommand{\\CurrentFilePath}{}%
      \\edef\\ssspfolder{\\if\\relax\\CurrentFilePath\\relax\\else\\CurrentFilePath/\\fi}%
      """;

  private static final int LONGEST_WORD = 16;

  private Latex() {}

  /** Returns a float that holds the picture {@code stem}.pdf. It needs the package graphicx. */
  public static String figure(String stem, String caption) {
    return FIND_FOLDER
        + """
        \\begin{figure}[tbp]
        \\includegraphics[width=\\linewidth]{\\ssspfolder %1$s.pdf}
        \\caption{%2$s}
        \\label{fig:\\ssspfolder %1$s}
        \\end{figure}
        """
            .formatted(stem, paragraph(caption));
  }

  /**
   * Returns running text for a narrow column. A long word, such as a file's name, may break
   * anywhere.
   */
  static String paragraph(String text) {
    return Splitter.on(' ')
        .splitToStream(Normalizer.normalize(text, Normalizer.Form.NFC))
        .map(word -> word.length() <= LONGEST_WORD ? escape(word) : breakable(word))
        .collect(Collectors.joining(" ", "\\emergencystretch=6em{}", ""));
  }

  private static String breakable(String word) {
    return word.codePoints()
        .mapToObj(character -> escape(Character.toString(character)))
        .collect(Collectors.joining("\\hskip0pt{}"));
  }

  static String escape(String text) {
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
