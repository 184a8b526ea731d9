package io.multiqueue.datasets.read.table;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import io.multiqueue.datasets.io.Input;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the character between a table's cells. A row such as {@code 1,2,4,car;bus} holds several
 * that could be it, so each is tried on the first rows, and the one that makes the best table wins.
 */
final class Delimiters {
  /** In the order of preference, where nothing else decides. */
  private static final List<Character> CANDIDATES = List.of('\t', ';', '|', ',', ' ');

  private static final int ROWS_JUDGED = 200;
  private static final Pattern QUOTED = Pattern.compile("(?<![^\\s;|,])(?:\"[^\"]*\")++");
  private static final Pattern SEPARATING = Pattern.compile("[\\s;|,]");

  /** A comma before a space is prose, as in "Paris, France". */
  private static final Pattern MARK = Pattern.compile("[\t;|]|,(?! )");

  private static final Pattern NUMBER = Pattern.compile("[-+]?[0-9.,]*[0-9](?:[eE][-+]?[0-9]+)?");

  /**
   * The table that one delimiter makes.
   *
   * @param named whether a header of the rows' width names both ends of an edge
   * @param likeness how much the rows begin like edges
   * @param even whether all rows from the first of the usual width on have that width
   */
  private record Reading(char delimiter, boolean named, int likeness, boolean even) {}

  private final List<String> rows;

  /** Takes the text of the first rows, in which a quoted cell may span lines. */
  Delimiters(String text) {
    rows =
        QUOTED
            .matcher(text)
            .replaceAll(
                cell -> Matcher.quoteReplacement(SEPARATING.matcher(cell.group()).replaceAll("_")))
            .lines()
            .toList();
  }

  /** Returns the rows, with no delimiter or line break left within quotes. */
  List<String> rows() {
    return rows;
  }

  /** Returns a space for runs of blanks. With {@code delimited}, blanks are no candidate. */
  char choose(boolean delimited, Input input) {
    List<Reading> readings = new ArrayList<>();
    boolean tabs = most(row -> row.contains("\t"));
    for (char candidate : CANDIDATES) {
      if (most(row -> row.indexOf(candidate) >= 0) && !(candidate == ' ' && (tabs || delimited))) {
        readings.add(reading(candidate));
      }
    }
    if (readings.isEmpty()) {
      return delimited ? ',' : ' ';
    }
    readings.sort(
        Comparator.comparing(Reading::named)
            .thenComparing(Reading::likeness)
            .thenComparing(Reading::even)
            .reversed());
    Reading best = readings.get(0);
    if (readings.size() > 1 && isRival(readings.get(1), best)) {
      input.warn(
          ("cells were split at " + shown(best.delimiter()) + ", but ")
              + (shown(readings.get(1).delimiter()) + " would do too; choose with --delimiter"));
    }
    return best.delimiter();
  }

  private static boolean isRival(Reading other, Reading best) {
    return other.even()
        && !best.named()
        && other.delimiter() != ' '
        && other.likeness() >= best.likeness();
  }

  private static String shown(char delimiter) {
    return delimiter == '\t' ? "tabs" : delimiter == ' ' ? "blanks" : "'" + delimiter + "'";
  }

  /** In a very short file the title may outnumber the rows, so the last line counts thrice. */
  boolean most(Predicate<String> test) {
    return !rows.isEmpty()
        && 2 * (rows.stream().filter(test).count() + (test.test(rows.get(rows.size() - 1)) ? 2 : 0))
            >= rows.size() + 2;
  }

  private Reading reading(char delimiter) {
    Splitter splitter =
        (delimiter == ' ' ? Splitter.on(' ').omitEmptyStrings() : Splitter.on(delimiter))
            .trimResults(CharMatcher.anyOf(" \t\""));
    List<List<String>> table = rows.stream().limit(ROWS_JUDGED).map(splitter::splitToList).toList();
    int width = table.get(table.size() - 1).size();
    List<List<String>> body = table.stream().dropWhile(cells -> cells.size() != width).toList();
    List<String> first = body.get(0);
    return new Reading(
        delimiter,
        HeaderSearch.namesEnds(first),
        table.stream().mapToInt(Delimiters::likeness).sum(),
        body.stream().allMatch(cells -> cells.size() == width));
  }

  /** Counts the numbers where an edge has them, less the cells that hold another delimiter. */
  private static int likeness(List<String> cells) {
    boolean numberedEnds = cells.size() > 1 && isNumber(cells.get(0)) && isNumber(cells.get(1));
    boolean weight = cells.size() > 2 && isNumber(cells.get(2));
    long marked =
        cells.stream()
            .limit(3)
            .filter(cell -> !isNumber(cell) && MARK.matcher(cell).find())
            .count();
    return (numberedEnds ? 2 : 0) + (weight ? 1 : 0) - (int) marked;
  }

  private static boolean isNumber(String cell) {
    return cell.length() < 100 && NUMBER.matcher(cell).matches();
  }
}
