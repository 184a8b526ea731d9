package io.multiqueue.datasets.io;

import java.util.regex.Pattern;

/**
 * Keeps a spreadsheet from taking a text in a CSV cell for a formula.
 *
 * <p>A spreadsheet that splits at semicolons or tabs overlooks quotes that open behind a comma. It
 * then begins a new cell at each semicolon, tab or line break within the text, so those places are
 * guarded like the text's start. A place that has apostrophes already gets one more, which lets
 * {@link #remove} restore any text.
 */
public final class FormulaGuard {
  private static final Pattern FORMULA = Pattern.compile("(?s)(?!-[0-9]+$)'*[=+\\-@\t\r].*");

  private static final String AFTER_BREAK = "(?<=[;\t\r\n])";
  private static final String BEFORE_FORMULA = "(?=['\" ]*[=+\\-@])";
  private static final Pattern INNER_FORMULA = Pattern.compile(AFTER_BREAK + BEFORE_FORMULA);
  private static final Pattern INNER_GUARD = Pattern.compile(AFTER_BREAK + "'" + BEFORE_FORMULA);
  private static final Pattern UNGUARDED = Pattern.compile(AFTER_BREAK + "(?!')" + BEFORE_FORMULA);

  private FormulaGuard() {}

  /** Returns the text with an apostrophe wherever a formula could begin. */
  public static String add(String text) {
    String cell = INNER_FORMULA.matcher(text).replaceAll("'");
    return FORMULA.matcher(text).matches() ? "'" + cell : cell;
  }

  /**
   * Returns a stored cell with the guards that it lacks if it was written with only its start
   * guarded. It still stands for the same text.
   */
  public static String complete(String cell) {
    return UNGUARDED.matcher(cell).replaceAll("'");
  }

  /** Returns the text that a cell was written from. */
  public static String remove(String cell) {
    if (cell.indexOf('\'') < 0) {
      return cell;
    }
    String text = INNER_GUARD.matcher(cell).replaceAll("");
    return text.startsWith("'") && FORMULA.matcher(text).matches() ? text.substring(1) : text;
  }
}
