package io.multiqueue.sssp.output;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes tables for LaTeX that need no package, and fit one column of a two-column paper.
 *
 * <p>Cells are broken into lines before a table is split. One that is still too wide is split
 * between its columns of values, and each part repeats the keys. One that is too long goes on in
 * further floats.
 */
public final class LatexTables {
  /** What the standard article's page holds, with the caption and the header. */
  private static final int LINES_PER_PAGE = 38;

  private static final int LEAST_LINES = 10;
  private static final int LETTERS_PER_CAPTION_LINE = 40;

  /** Some rows of LaTeX, and the lines that they take. */
  private record Block(String text, int lines) {}

  private final Table table;
  private final double[] widths;
  private final double[] ends;

  private LatexTables(Table table) {
    this.table = table;
    ColumnWidths columns = new ColumnWidths(table);
    widths = columns.shared();
    ends = IntStream.range(0, widths.length).mapToDouble(columns::ends).toArray();
  }

  /** Returns floats whose labels end in {@code stem}, {@code stem}-2 and so on. */
  public static String of(String stem, List<Table> tables) {
    List<String> floats = new ArrayList<>();
    for (Table table : tables) {
      int most =
          Math.max(
              LEAST_LINES, LINES_PER_PAGE - table.caption().length() / LETTERS_PER_CAPTION_LINE);
      List<Block> tabulars =
          narrowParts(table).stream()
              .flatMap(part -> new LatexTables(part).tabulars(most).stream())
              .toList();
      for (int next = 0; next < tabulars.size(); ) {
        String caption = next == 0 ? table.caption() : table.title() + " Continued.";
        StringBuilder body = new StringBuilder();
        for (int lines = 0;
            next < tabulars.size() && (lines == 0 || lines + tabulars.get(next).lines <= most);
            next++) {
          body.append(tabulars.get(next).text);
          lines += tabulars.get(next).lines + 1;
        }
        floats.add(
            asFloat(
                Latex.paragraph(caption),
                floats.isEmpty() ? stem : stem + "-" + (floats.size() + 1),
                body));
      }
    }
    return Latex.FIND_FOLDER + String.join("\n", floats);
  }

  /** Deals the columns of values out evenly, to the fewest parts that fit. */
  private static List<Table> narrowParts(Table table) {
    List<Integer> values = IntStream.range(table.keys(), table.columns()).boxed().toList();
    for (int count = 1; count <= values.size(); count++) {
      List<Table> parts =
          Lists.partition(values, (values.size() + count - 1) / count).stream()
              .map(
                  some ->
                      table.select(
                          Stream.concat(IntStream.range(0, table.keys()).boxed(), some.stream())
                              .toList()))
              .toList();
      if (count == values.size() || parts.stream().allMatch(part -> new ColumnWidths(part).fit())) {
        return parts;
      }
    }
    return List.of(table);
  }

  /** Returns the table as tabulars of about equal length, up to about so many lines. */
  private List<Block> tabulars(int most) {
    Block header = row(table.rows().get(0), /* isHeader= */ true);
    List<List<String>> cells = table.rows().subList(1, table.rows().size());
    List<Block> rows =
        cells.stream()
            .map(
                row -> table.isHeading(row) ? heading(row.get(0)) : row(row, /* isHeader= */ false))
            .toList();
    int total = rows.stream().mapToInt(Block::lines).sum();
    double even = total / Math.ceil(total / (double) most);
    String alignment =
        IntStream.range(0, table.columns())
            .mapToObj(column -> table.isNumeric(column) ? "r" : "l")
            .collect(Collectors.joining());
    List<Block> tabulars = new ArrayList<>();
    String heading = "";
    for (int next = 0; next < rows.size(); ) {
      StringBuilder text =
          new StringBuilder(
              "\\begin{tabular}{@{}" + alignment + "@{}}\n\\hline\n" + header.text + "\\hline\n");
      text.append(table.isHeading(cells.get(next)) ? "" : heading);
      int lines = 0;
      for (boolean afterHeading = false;
          next < rows.size() && (lines < even || afterHeading);
          next++) {
        afterHeading = table.isHeading(cells.get(next));
        heading = afterHeading ? rows.get(next).text : heading;
        text.append(rows.get(next).text);
        lines += rows.get(next).lines;
      }
      tabulars.add(
          new Block(text + "\\hline\n\\end{tabular}\\par\\medskip\n", lines + header.lines));
    }
    return tabulars;
  }

  /** A cell of several lines goes on in the rows below. */
  private Block row(List<String> cells, boolean isHeader) {
    List<List<String>> broken =
        IntStream.range(0, cells.size())
            .mapToObj(
                column ->
                    isHeader || ends[column] == 0
                        ? lines(cells.get(column), widths[column])
                        : List.of(bounded(column, cells.get(column))))
            .toList();
    int lines = Math.max(1, broken.stream().mapToInt(List::size).max().orElse(0));
    String text =
        IntStream.range(0, lines)
            .mapToObj(
                line ->
                    broken.stream()
                        .map(cell -> line < cell.size() ? cell.get(line) : "")
                        .collect(Collectors.joining(" & ")))
            .collect(
                Collectors.joining(
                    " \\\\[-1.5pt]\n",
                    "",
                    Arrays.stream(ends).sum() > 0 ? " \\\\[2pt]\n" : " \\\\\n"));
    return new Block(text, lines);
  }

  /** All cells of the column leave the same room for the ends, so that the values align. */
  private String bounded(int column, String cell) {
    List<String> parts = table.parts(column, cell);
    return Latex.escape(parts.get(0))
        + "\\makebox["
        + (int) ends[column]
        + "pt][l]{"
        + (parts.size() == 1 ? "" : "$\\,_{" + parts.get(1) + "}^{" + parts.get(2) + "}$")
        + "}";
  }

  private Block heading(String heading) {
    // It stays within the columns. Italics can be wider than the upright letters that are measured.
    List<String> lines =
        lines(
            heading, 0.9 * (Arrays.stream(widths).sum() + ColumnWidths.GAP * (widths.length - 1)));
    return new Block(
        lines.stream()
            .map(
                line ->
                    "\\multicolumn{" + widths.length + "}{@{}l@{}}{\\itshape " + line + "} \\\\\n")
            .collect(Collectors.joining("", "\\noalign{\\vskip2pt}\n", "")),
        lines.size());
  }

  private static List<String> lines(String text, double width) {
    return Wrapping.lines(text, width + 1e-6, ColumnWidths::of).stream()
        .map(Latex::escape)
        .toList();
  }

  /**
   * Inside a float or a box of the user's own there can be no float, so there the caption is a
   * note.
   */
  private static String asFloat(String caption, String label, CharSequence tabular) {
    return """
      \\def\\ssspcaption{%s}%%
      \\ifinner\\def\\ssspend{\\par\\noindent{\\footnotesize\\ssspcaption\\par}}\\else
      \\begin{table}[tbp]\\caption{\\ssspcaption}\\label{tab:\\ssspfolder %s}\\medskip\\def\\ssspend{\\end{table}}\\fi
      {\\centering\\fontsize{8}{11}\\selectfont\\setlength{\\tabcolsep}{3pt}%%
      %s}\\ssspend
      """
        .formatted(caption, label, tabular);
  }
}
