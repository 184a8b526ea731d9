package io.multiqueue.datasets.read.table;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import io.multiqueue.datasets.io.Input;
import io.multiqueue.datasets.io.Lines;
import io.multiqueue.datasets.read.Options;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * How a table is written, judged by its first lines.
 *
 * @param delimiter the character between cells, or {@link #BLANKS}
 * @param quoted whether every row begins with a quote
 * @param comments the comments above the first row, without their marks
 */
record Dialect(char delimiter, boolean quoted, List<String> comments) {
  /** Any run of spaces and tabs, with no quoting. */
  static final char BLANKS = 0;

  private static final Pattern ONLY_NUMBERS = Pattern.compile("[-+0-9.eE\\s]+");
  private static final Pattern NUMBERS_IN_ONE_CELL = Pattern.compile("^[0-9]+ +[0-9]+\\s");

  /** With {@code delimited}, the user has said that blanks alone separate nothing. */
  static Dialect of(Input input, boolean delimited, Options options) throws IOException {
    List<String> comments = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    for (Lines preview = input.preview(); preview.nextFilled(); ) {
      if (!Rows.isComment(preview)) {
        text.append(preview.line().strip()).append('\n');
      } else if (text.isEmpty()) {
        comments.add(preview.line().strip().replaceFirst("^[#% ]+", ""));
      }
    }
    Delimiters sample = new Delimiters(text.toString());
    char given = options.table().delimiter();
    char delimiter = given != 0 ? given : sample.choose(delimited, input);
    boolean blanks =
        delimiter == ' '
            ? !sample.most(row -> row.contains("\""))
            : delimiter == '\t' && given == 0 && !delimited && tabsAreBlanks(sample.rows());
    boolean quoted = sample.rows().stream().allMatch(row -> row.startsWith("\""));
    return new Dialect(blanks ? BLANKS : delimiter, quoted, comments);
  }

  /** Lists of numbers often mix tabs with spaces. */
  private static boolean tabsAreBlanks(List<String> rows) {
    return rows.stream().allMatch(ONLY_NUMBERS.asMatchPredicate())
        || rows.stream().anyMatch(NUMBERS_IN_ONE_CELL.asPredicate());
  }

  /** Returns whether a comment says so in the words of SNAP or KONECT. */
  boolean saysUndirected() {
    return says("(?i)undirected graph\\b.*|sym \\w+");
  }

  /** Returns whether KONECT's comment says that the two columns number different things. */
  boolean saysBipartite() {
    return says("bip \\w+");
  }

  private boolean says(String regex) {
    return comments.stream().anyMatch(comment -> comment.strip().matches(regex));
  }

  /** Returns the names that a comment gives to so many columns, or else none. */
  List<String> commentedHeader(int width) {
    if (width == 4 && says("a?sym \\w+")) {
      return List.of("source", "target", "weight", "timestamp");
    }
    for (String comment : Lists.reverse(comments)) {
      String separator =
          delimiter != BLANKS
              ? Pattern.quote("" + delimiter)
              : comment.contains("\t") ? "\t+" : " +";
      // In "#,from,to" the mark is the first column's name.
      for (String line : List.of(comment.strip(), comment)) {
        List<String> cells = Splitter.onPattern(separator).trimResults().splitToList(line);
        if (cells.size() == width && (namesEnds(cells) || isMarkAlone(cells))) {
          return cells;
        }
      }
    }
    return List.of();
  }

  private static boolean namesEnds(List<String> cells) {
    return IntStream.range(1, cells.size())
        .anyMatch(at -> HeaderSearch.namesEnds(cells.subList(at - 1, at + 1)));
  }

  private boolean isMarkAlone(List<String> cells) {
    return delimiter != BLANKS
        && cells.get(0).isEmpty()
        && cells.size() > 2
        && cells.stream().skip(1).noneMatch(cell -> cell.isEmpty() || Decimals.looksNumeric(cell));
  }

  Rows rows(Input input, Lines lines) throws IOException {
    return delimiter == BLANKS ? new BlankRows(lines) : new DelimitedRows(input, lines, delimiter);
  }

  String formatName() {
    return delimiter == BLANKS || delimiter == ' '
        ? "edge list"
        : delimiter == '\t' ? "TSV" : "CSV";
  }
}
