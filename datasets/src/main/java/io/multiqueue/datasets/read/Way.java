package io.multiqueue.datasets.read;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Which way an edge leads, as a column such as {@code oneway} says it. */
enum Way {
  FORWARD,
  BACKWARD,
  BOTH,
  /** An empty value or a point of the compass, which leaves the edge as it stands. */
  UNSAID,
  /** A value that we do not know. */
  UNCLEAR;

  private static final Pattern ONE_WAY_NAME =
      Pattern.compile(
          "(?:is|car)?(?:oneway(?:car|motorcar|vehicle|street|road|flag|yn)?|directed)");
  private static final Pattern TWO_WAY_NAME =
      Pattern.compile("(?:is)?(?:twoway|bothways|bidir|bidirectional|bidirected|undirected)");
  private static final Pattern CODE_NAME =
      Pattern.compile(
          "(?:travel|traffic|traf|flow)?(?:dir|direction|directionality)(?:flag|travel)?");

  private static final Pattern YES = Pattern.compile("t|(?i:1|true|yes|y)");
  private static final Pattern NO = Pattern.compile("f|(?i:0|false|no|n)");
  private static final Pattern FORWARD_WORD =
      Pattern.compile("F|->|(?i:1|ft|ab|forwards?|with|in.?direction|directed|one.?way)");
  private static final Pattern BACKWARD_WORD =
      Pattern.compile(
          "T|<-|(?i:-1|tf|ba|back|backwards?|reversed?|against|in.?opposite.?direction)");
  private static final Pattern BOTH_WORD =
      Pattern.compile(
          "<->|(?i:0|b|both(?:.?directions|.?ways)?|bidirectional|two.?way|undirected|mutual|none)");

  /** osm2pgrouting's words and codes for a road that is not marked as one-way. */
  private static final Pattern NOT_ONE_WAY = Pattern.compile("(?i)|2|unknown");

  /** A heading on the compass says nothing of the way back. */
  private static final Pattern COMPASS =
      Pattern.compile("(?i)[nsew]{1,2}b?|(?:north|south|east|west|in|out).*");

  /** Returns whether a column or attribute of this name is about direction. */
  static boolean isName(String name) {
    return isKey(key(name));
  }

  /** Returns the {@linkplain Names#plain plain} name, without a prefix that hides its meaning. */
  static String key(String name) {
    String plain = Names.plain(name);
    return isKey(plain) || !isKey(Names.withoutPrefix(name)) ? plain : Names.withoutPrefix(name);
  }

  private static boolean isKey(String plain) {
    return matches(ONE_WAY_NAME, plain)
        || matches(TWO_WAY_NAME, plain)
        || matches(CODE_NAME, plain);
  }

  /** Reads a value under a name's {@link #key}. */
  static Way of(String name, String written) {
    String value = Names.id(written);
    boolean directed = name.endsWith("directed");
    if (name.contains("oneway") && matches(NOT_ONE_WAY, value)) {
      // As in OpenStreetMap, a road that is not marked as one-way has two.
      return BOTH;
    } else if (value.isEmpty()) {
      return UNSAID;
    }
    String flag = directed ? value.toLowerCase(Locale.ROOT) : value;
    if (!matches(CODE_NAME, name) && (matches(YES, flag) || matches(NO, flag))) {
      return matches(YES, flag) == matches(TWO_WAY_NAME, name) ? BOTH : FORWARD;
    } else if (matches(BOTH_WORD, value)) {
      return BOTH;
    } else if (matches(BACKWARD_WORD, value)) {
      // In GMNS, dir_flag only says in which order a link's geometry is written.
      return name.equals("dirflag") ? FORWARD : BACKWARD;
    }
    return matches(FORWARD_WORD, value) ? FORWARD : matches(COMPASS, value) ? UNSAID : UNCLEAR;
  }

  /** Returns whether a value is a number that no code for a way would be, such as 90 degrees. */
  static boolean isAngle(String name, String value) {
    String number = value.replace("°", "").replace(',', '.');
    return matches(CODE_NAME, name)
        && Weights.isNumber(number)
        && !Names.id(number).matches("-?[0-9]");
  }

  /** Returns whether values that were read as ways are as likely to be true and false. */
  static boolean mayBeTruthValues(String name, Set<String> values) {
    return !name.endsWith("directed")
        && !matches(CODE_NAME, name)
        && (values.contains("T") || values.contains("F"))
        && Set.of("T", "F", "").containsAll(values);
  }

  private static boolean matches(Pattern pattern, String text) {
    return pattern.matcher(text).matches();
  }
}
