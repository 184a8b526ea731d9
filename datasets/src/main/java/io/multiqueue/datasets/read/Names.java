package io.multiqueue.datasets.read;

import io.multiqueue.datasets.InputException;
import io.multiqueue.datasets.io.Input;
import io.multiqueue.datasets.io.Lines;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What people call vertices, and the columns and attributes of an edge. */
public final class Names {
  /** A longer name means nothing to us, and no pattern is tried on it. */
  public static final int LONGEST = 100;

  private static final String FILLER = "(?:node|vertex|id|name)*";
  private static final String TAIL_WORDS = "source|src|from|tail|start|origin|u";
  private static final String HEAD_WORDS = "target|tgt|dst|dest|destination|to|head|end|v";
  private static final Pattern TAIL = end(TAIL_WORDS, "f|a|i|init", "1|a");
  private static final Pattern HEAD = end(HEAD_WORDS, "t|b|j|term", "2|b");
  private static final Pattern BETWEEN_WORDS =
      Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})");

  private static final int MOST_NAMES_AROUND_PAIR = 4;

  /** Things that begin and end too, but are no vertices. */
  private static final Set<String> NO_PLACES =
      Set.of("time", "date", "year", "x", "y", "lat", "lon");

  /** What a road has for each direction, and no one would add up along a path. */
  private static final Pattern NO_COST = Pattern.compile(".*(?:lanes|capacity|speed).*");

  private static final Pattern WAY_BACK =
      Pattern.compile("(?i)(?:.*[^a-z])?(?:reverse|rev|backward|back|ba)(?:[^a-z].*)?");

  /** ArcGIS's "to-from", which stands for much else unless a measure goes with it. */
  private static final Pattern TO_FROM = Pattern.compile("(?i)tf[^a-z].*|.*[^a-z]tf");

  private static final Pattern UNIT = Pattern.compile("(?<=\\w)\\s*[(\\[][^()\\[\\]]*[)\\]]$");
  private static final Pattern PREFIX =
      Pattern.compile("(?i)^(?:.*[.:])?(?:(?:edge|link|road|street|osm|attr)[ _-]?)?");
  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");

  /** Three zeros may be thousands. */
  private static final Pattern WHOLE_AS_REAL = Pattern.compile("-?[0-9]+[.,](?:00?|0{4,20})");

  /** As R, NumPy and spreadsheets write a number, and as Java does. */
  private static final Pattern WITH_EXPONENT =
      Pattern.compile("-?[0-9](?:\\.[0-9]{1,20})?[eE]\\+[01][0-9]|-?[1-9]\\.[0-9]{1,16}E1?[0-9]");

  /** R uses an exponent only for a round number. More digits than this come from rounding. */
  private static final int MOST_DIGITS_OF_ROUND_ID = 4;

  private static final Pattern SERIAL =
      Pattern.compile("|id|index|key|no|unnamed0|(?:edge|link|object|osm|f|g|ogcf)id");
  private static final Pattern ENDS_IN_ID = Pattern.compile(".*(?:[_ .](?i:id)|[a-z]I[dD])");

  private Names() {}

  private static Pattern end(String words, String prefixes, String suffixes) {
    return Pattern.compile(
        (FILLER + "(?:" + words + ")" + FILLER)
            + ("|(?:" + prefixes + ")node(?:id)?")
            + ("|(?:node|vertex|id)+(?:" + suffixes + ")"));
  }

  /** Returns a name without case, punctuation and a unit in brackets: "length" for "Length (m)". */
  public static String plain(String name) {
    if (name.length() > LONGEST) {
      return name;
    }
    return loose(withoutBrackets(name));
  }

  static String withoutBrackets(String name) {
    return name.length() > LONGEST ? name : UNIT.matcher(name).replaceFirst("");
  }

  /** Returns the {@link #plain} name without a prefix, as in "tags.oneway" or "edge_oneway". */
  static String withoutPrefix(String name) {
    return plain(name.length() > LONGEST ? name : PREFIX.matcher(name).replaceFirst(""));
  }

  /** Returns whether the name stands for where an edge starts. */
  public static boolean isTail(String name) {
    return name.length() <= LONGEST && TAIL.matcher(plain(name)).matches();
  }

  /** Returns whether the name stands for where an edge ends. */
  public static boolean isHead(String name) {
    return name.length() <= LONGEST && HEAD.matcher(plain(name)).matches();
  }

  /**
   * Returns the places of two names such as from_city and to_city, or none. In a wide table they
   * must come first, since further back a pair such as from_level and to_level might pass for the
   * ends.
   */
  public static int[] pairOfEnds(List<String> names) {
    int searched = names.size() <= MOST_NAMES_AROUND_PAIR ? names.size() : 2;
    for (int tail = 0; tail < searched; tail++) {
      for (int head = 0; head < searched; head++) {
        if (areEnds(names.get(tail), names.get(head))) {
          return new int[] {tail, head};
        }
      }
    }
    return new int[0];
  }

  /** Returns whether two names differ only in the word for an end, as from_city and to_city do. */
  private static boolean areEnds(String tail, String head) {
    List<String> first = words(tail);
    List<String> second = words(head);
    if (first.size() != second.size()) {
      return false;
    }
    int[] differing =
        IntStream.range(0, first.size())
            .filter(at -> !first.get(at).equals(second.get(at)))
            .toArray();
    return differing.length == 1
        && Collections.disjoint(first, NO_PLACES)
        && first.get(differing[0]).matches(TAIL_WORDS)
        && second.get(differing[0]).matches(HEAD_WORDS);
  }

  static List<String> words(String name) {
    return BETWEEN_WORDS
        .splitAsStream(name)
        .filter(word -> !word.isEmpty())
        .map(word -> word.toLowerCase(Locale.ROOT))
        .toList();
  }

  /** Returns whether the name speaks of the way back, as {@code time_ba} does. */
  public static boolean isWayBack(String name) {
    return name.length() <= LONGEST
        && (WAY_BACK.matcher(name).matches()
            || (TO_FROM.matcher(name).matches() && Evidence.of(name).isFor()))
        && !NO_COST.matcher(plain(name)).matches()
        && !isId(name);
  }

  /** Returns whether the name stands for an edge's own number, such as a data frame's index. */
  public static boolean isSerial(String name) {
    return SERIAL.matcher(plain(name)).matches();
  }

  /** Returns whether the numbers under this name only identify something. */
  public static boolean isId(String name) {
    return isSerial(name) || (name.length() <= LONGEST && ENDS_IN_ID.matcher(name).matches());
  }

  /** Returns the place of the name that the user typed, or -1. An exact match comes first. */
  public static int find(List<String> names, String wanted) {
    int exact = names.indexOf(wanted);
    return exact >= 0 ? exact : names.stream().map(Names::loose).toList().indexOf(loose(wanted));
  }

  /** Returns the name that the user typed. If there is none, the message begins with the cause. */
  public static String required(List<String> names, String wanted, String cause, Input input)
      throws InputException {
    int found = find(names, wanted);
    if (found < 0) {
      throw input.fault(
          cause + Lines.shown(wanted) + (names.isEmpty() ? "" : "; they have " + listed(names)));
    }
    return names.get(found);
  }

  /** Keeps the unit, so that "length (km)" never finds "length (m)". */
  private static String loose(String name) {
    return PUNCTUATION.matcher(name).replaceAll("").toLowerCase(Locale.ROOT);
  }

  /**
   * Returns the id that a cell stands for. What looks alike is made alike. So 7.0, as data frames
   * write a column with gaps, is 7, and R's 1e+05 is 100000.
   */
  public static String id(String cell) {
    if (cell.endsWith("0") && WHOLE_AS_REAL.matcher(cell).matches()) {
      return cell.substring(0, cell.replace(',', '.').indexOf('.'));
    }
    if (cell.length() > 4 && WITH_EXPONENT.matcher(cell).matches()) {
      BigDecimal number = new BigDecimal(cell);
      // A spreadsheet's 1E+11 may have lost digits, R's 1e+11 and Java's 1.0E11 have not.
      boolean exact =
          number.scale() >= 0
              || (cell.contains("e") && number.precision() <= MOST_DIGITS_OF_ROUND_ID)
              || !cell.contains("+");
      if (exact && number.stripTrailingZeros().scale() <= 0) {
        return number.toBigInteger().toString();
      }
    }
    return Normalizer.normalize(cell.replace('\u00A0', ' '), Normalizer.Form.NFC);
  }

  /** Returns a name as it would be typed after a flag. */
  public static String asArgument(String name) {
    return name.matches("\\w{1,40}") ? name : Lines.shown(name);
  }

  /** Returns the first few names, for a message. */
  public static String listed(Collection<String> names) {
    String first = names.stream().limit(12).map(Lines::shown).collect(Collectors.joining(", "));
    return names.size() > 12 ? first + ", ..." : first;
  }
}
