package io.multiqueue.datasets.read;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * What the name of a column or attribute says about its being the weight, from the strongest
 * evidence for that to the strongest against. The word that counts is the last one before any
 * units, so {@code edge_length_m} and {@code data.length} are lengths, and {@code length_class} is
 * none.
 */
public enum Evidence {
  /** One of the usual names of a weight. */
  WEIGHT,
  /** Something else that adds up along a path, such as a time. */
  MEASURE,
  /** Nothing that we know. */
  NONE,
  /** Something that no one adds up, such as a speed, a capacity or a date. */
  AGAINST,
  /** An id, an end, a direction or degrees. */
  EXCLUDED;

  /** In the order of preference. */
  private static final List<String> USUAL =
      List.of("weight", "length", "cost", "distance", "dist", "len", "w");

  private static final Pattern UNIT =
      Pattern.compile(
          "in|[kcm]?m|(?:kilo)?met(?:re|er)s?|mi|miles?|ft|feet|m?s|secs?|seconds?|mins?|minutes?"
              + "|h|hrs?|hours?|eur|usd|gbp|deg|degrees?");

  /** Also within a longer word, since many names are written as one. */
  private static final Pattern ADDS_UP =
      Pattern.compile(
          ".*(?:weight|length|leng$|cost(?!cent)|dist(?!ri)|duration|traveltime|minutes|seconds"
              + "|(?<!opening)hours|met(?:re|er)s|miles|impedance|länge|kosten|longueur).*"
              + "|time(?:s|sec|min|h)?|km|mins?|secs?");

  private static final Pattern DOES_NOT_ADD_UP =
      Pattern.compile(
          ".*(?:speed|velocity|capacit|lanes|kph|mph$|kmh|volume|width|timestamp|unixtime|datetime).*"
              + "|max(?:weight|length|height)|cap|flow");

  /** Words that turn a length or a time into a limit or a date. */
  private static final Set<String> LIMITS = Set.of("max", "limit", "date", "year");

  /** Words that turn a time into a moment, as in {@code start_time}. */
  private static final Set<String> MOMENTS = Set.of("start", "end", "departure", "arrival");

  private static final Set<String> LABELS = Set.of("class", "type", "code", "category", "unit");

  private static final Pattern PLACE =
      Pattern.compile("(?:[xy]|lat|lon|lng|latitude|longitude|easting|northing)[12]?|[xy]?coord");
  private static final Pattern ANGLE = Pattern.compile("deg|degrees|bearing|heading|azimuth|angle");

  public static Evidence of(String name) {
    if (name.length() > Names.LONGEST) {
      return NONE;
    } else if (Names.isId(name) || Names.isTail(name) || Names.isHead(name) || Way.isName(name)) {
      return EXCLUDED;
    }
    String noun = noun(name);
    if (isQualified(name) && !isPlace(name)) {
      return AGAINST;
    } else if ((USUAL.contains(noun) && noun.length() > 1) || isPlainlyUsual(name)) {
      return WEIGHT;
    } else if (noun.equals("time")) {
      return MEASURE;
    } else if (LABELS.contains(noun) || DOES_NOT_ADD_UP.matcher(Names.plain(name)).matches()) {
      return AGAINST;
    } else if (ADDS_UP.matcher(Names.plain(name)).matches() || ADDS_UP.matcher(noun).matches()) {
      return MEASURE;
    }
    return isPlace(name) || isInDegrees(name) ? EXCLUDED : NONE;
  }

  /** Returns whether the name makes a limit, a rate or a moment of what would add up. */
  private static boolean isQualified(String name) {
    List<String> words = Names.words(Names.withoutBrackets(name));
    int per = words.indexOf("per");
    boolean isRate =
        per >= 0 && per + 1 < words.size() && UNIT.matcher(words.get(per + 1)).matches();
    boolean isMoment =
        !Collections.disjoint(words, MOMENTS)
            && words.stream()
                .allMatch(
                    word ->
                        MOMENTS.contains(word)
                            || word.equals("time")
                            || UNIT.matcher(word).matches());
    return isRate || isMoment || !Collections.disjoint(words, LIMITS);
  }

  /** Returns whether the name says that its number is a length of some kind. */
  public boolean isFor() {
    return this == WEIGHT || this == MEASURE;
  }

  /** Returns whether the name stands for a coordinate. */
  public static boolean isPlace(String name) {
    List<String> words = Names.words(name);
    // With a unit of time, lat is a latency.
    return words.stream().anyMatch(PLACE.asMatchPredicate())
        && Collections.disjoint(words, Set.of("s", "ms", "us", "ns"));
  }

  static boolean isInDegrees(String name) {
    List<String> words = Names.words(name);
    return !words.isEmpty()
        && (ANGLE.matcher(noun(name)).matches()
            || ANGLE.matcher(words.get(words.size() - 1)).matches());
  }

  /** Returns the place of the first of the usual names, as they stand, or -1. */
  public static int usualWeight(List<String> names) {
    List<String> plain = names.stream().map(Names::plain).toList();
    return USUAL.stream().mapToInt(plain::indexOf).filter(at -> at >= 0).findFirst().orElse(-1);
  }

  /** Returns whether the name is a usual one, with no more than a unit in brackets. */
  static boolean isPlainlyUsual(String name) {
    return USUAL.contains(Names.plain(name));
  }

  /** Orders the names with equal evidence: the lowest goes first. */
  static int rank(String name) {
    return isPlainlyUsual(name)
        ? USUAL.indexOf(Names.plain(name))
        : USUAL.size() + USUAL.indexOf(noun(name)) + 1;
  }

  private static String noun(String name) {
    List<String> words = Names.words(Names.withoutBrackets(name));
    int last = words.size() - 1;
    while (last > 0 && UNIT.matcher(words.get(last)).matches()) {
      last--;
    }
    return last < 0 ? "" : words.get(last);
  }
}
