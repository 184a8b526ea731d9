package io.multiqueue.datasets.read.table;

import com.google.common.base.CharMatcher;
import com.google.common.primitives.Longs;
import io.multiqueue.datasets.InputException;
import io.multiqueue.datasets.io.FormulaGuard;
import io.multiqueue.datasets.io.Input;
import io.multiqueue.datasets.io.Lines;
import io.multiqueue.datasets.read.Names;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Turns a table's cells into ids. Any text could be an id, so it looks for the signs of a mishap.
 */
final class IdCells {
  static final Pattern SPREADSHEET_ERROR =
      Pattern.compile("#(?:N/A|DIV/0!|NAME\\?|NULL!|NUM!|REF!|VALUE!)");

  /** What programs write for a gap in a column of numbers. */
  private static final Pattern GAP = Pattern.compile("(?i)na|n/a|nan|inf|null|none|\\\\N|[-?]");

  /** A spreadsheet shows a long number so, and saves what it shows. So does C's {@code %g}. */
  private static final Pattern ROUNDED = Pattern.compile("[0-9](?:[.,][0-9]+)?[Ee]\\+[0-9]+");

  private static final Pattern SEVERAL_NUMBERS = Pattern.compile("[0-9]+[\\s,;][0-9\\s,;]*");

  /** Such as the wide digits of an East Asian keyboard, which would make a second vertex. */
  private static final Pattern OTHER_DIGITS = Pattern.compile("\\p{Nd}*[\\p{Nd}&&[^0-9]]\\p{Nd}*");

  private final Input input;
  private final boolean blankSeparated;
  private final boolean headerless;
  private final boolean numeric;

  IdCells(Input input, Dialect dialect, Heading heading, boolean numeric) {
    this.input = input;
    this.blankSeparated = dialect.delimiter() == Dialect.BLANKS;
    this.headerless = heading.names().isEmpty();
    this.numeric = numeric;
  }

  /** Returns the id in a cell. Its role is "the source" or "the target". */
  String of(TableRow row, int column, String role) throws InputException {
    String cell = row.text(column);
    if (Longs.tryParse(cell) != null) {
      return cell;
    }
    String id = Names.id(cell);
    String fault = faultOf(id, role);
    if (fault != null) {
      throw input.fault(row.line(), fault);
    }
    return FormulaGuard.remove(id);
  }

  private @Nullable String faultOf(String id, String role) {
    if (id.isEmpty()) {
      return role + " is missing";
    } else if (SPREADSHEET_ERROR.matcher(id).matches() || (numeric && GAP.matcher(id).matches())) {
      return role + " is missing: " + Lines.shown(id);
    } else if (id.indexOf('\uFFFD') >= 0) {
      return Lines.NOT_UTF_8;
    } else if (CharMatcher.javaIsoControl().matchesAnyOf(id)) {
      return role + " holds a control character: " + Lines.shown(id);
    } else if (ROUNDED.matcher(id).matches()) {
      return "a spreadsheet has rounded the id " + Lines.shown(id) + "; save ids as text";
    } else if (numeric && id.length() <= 20 && OTHER_DIGITS.matcher(id).matches()) {
      return role + " " + Lines.shown(id) + " is written in other digits than 0 to 9";
    } else if ((headerless || numeric) && SEVERAL_NUMBERS.matcher(id).matches()) {
      return role
          + " "
          + Lines.shown(id)
          + " is not one id; separators are mixed or thousands grouped";
    } else if (blankSeparated && (id.startsWith("#") || id.startsWith("%"))) {
      return "the id " + Lines.shown(id) + " would begin a comment; use CSV with a header";
    }
    return null;
  }
}
