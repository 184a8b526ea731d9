package io.multiqueue.datasets.read;

import com.google.common.primitives.Doubles;
import io.multiqueue.datasets.io.Input;
import io.multiqueue.datasets.io.Lines;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the weight among a table's columns or a document's attributes, where the user has not.
 *
 * <p>A name is {@link Evidence}. The best name for a weight wins, and only an equally good one is
 * worth a warning. Without such a name, the one number that no name speaks against is taken, and
 * otherwise all weights are 1. Both are announced. What cannot be a weight is passed over in
 * silence.
 */
public final class WeightChoice {
  /** Begins with a digit, but not like a date. */
  private static final Pattern AMOUNT =
      Pattern.compile("(?s)(?![0-9]{1,4}[-/.][0-9]{1,2}[-/.])(?:PT)?[-+.]?[0-9].*");

  private static final Pattern ZERO = Pattern.compile("0(?:[.,]0*)?(?:[eE][-+]?0+)?\\h?\\D{0,4}");

  /** Seconds or milliseconds from 1989 to 2039. */
  private static final long EARLIEST = 600_000_000;

  private static final long LATEST = 2_200_000_000L;

  /** A column or attribute. */
  public static final class Candidate {
    private final String name;
    private final boolean readable;
    private final boolean amounts;
    private final boolean zero;
    private Evidence evidence;

    /**
     * Judges the name and the values.
     *
     * @param values its value in each edge, or in the first ones; empty where an edge has none
     * @param readable whether the reader can take the values as weights
     */
    public Candidate(String name, List<String> values, boolean readable) {
      this.name = name;
      this.readable = readable;
      amounts = readable || values.stream().anyMatch(AMOUNT.asMatchPredicate());
      zero = !values.isEmpty() && values.stream().allMatch(WeightChoice::isZero);
      Evidence named = Evidence.of(name);
      boolean weak = named == Evidence.MEASURE || named == Evidence.NONE;
      boolean wayBack = named != Evidence.EXCLUDED && Names.isWayBack(name);
      evidence = wayBack || (weak && areDates(values)) ? Evidence.AGAINST : named;
    }

    public String name() {
      return name;
    }

    /** Returns whether only its zeros keep it from being a likely weight. */
    public boolean isNamedButZero() {
      return zero && (evidence.isFor() || evidence == Evidence.NONE);
    }

    /** A usual name is believed whatever stands under it, so that a bad value is refused. */
    private boolean isUsable() {
      return readable || Evidence.isPlainlyUsual(name);
    }
  }

  private WeightChoice() {}

  /** Returns the weight, or null where all weights are 1. */
  public static @Nullable Candidate among(List<Candidate> all, Input input) {
    // Coordinates and ends come in pairs. Alone, such a letter is any number, as in R's i, j, x.
    List<Candidate> letters = those(all, one -> one.name.strip().matches("(?i)[xyuv]"));
    if (letters.size() == 1) {
      letters.get(0).evidence = Evidence.NONE;
    }
    List<Candidate> ranked =
        all.stream()
            .filter(one -> one.isUsable() || one.amounts)
            .filter(one -> one.evidence != Evidence.EXCLUDED)
            .sorted(
                Comparator.comparing((Candidate one) -> one.evidence)
                    .thenComparingInt(one -> Evidence.rank(one.name)))
            .toList();
    List<Candidate> telling = those(ranked, one -> !one.zero && !Evidence.isInDegrees(one.name));
    Predicate<Candidate> named = one -> one.evidence.isFor() && one.isUsable();
    // Zeros and degrees are a weight only by their name, and if no other has such a name.
    boolean lastResort = telling.stream().noneMatch(one -> named.test(one) && one.amounts);
    Candidate best =
        (lastResort ? ranked : telling).stream().filter(named).findFirst().orElse(null);
    if (best == null) {
      return withoutName(those(telling, one -> one.readable || one.evidence.isFor()), input);
    }
    List<Candidate> better = ranked.subList(0, ranked.indexOf(best));
    List<Candidate> rivals =
        those(
            telling,
            one ->
                !one.name.equals(best.name)
                    && (better.contains(one)
                        || (lastResort && one.evidence.isFor())
                        || (one.readable && one.evidence == best.evidence)));
    warnOfRivals(input, best.name, rivals.stream().map(Candidate::name).toList());
    return best;
  }

  /** Names the others that could be the weight, if there are any. */
  public static void warnOfRivals(Input input, String chosen, List<String> rivals) {
    if (!rivals.isEmpty()) {
      input.warn(
          ("the weight is " + Lines.shown(chosen) + ", but " + Names.listed(rivals))
              + " could be it too; choose with --weight");
    }
  }

  private static @Nullable Candidate withoutName(List<Candidate> ranked, Input input) {
    if (ranked.isEmpty()) {
      return null;
    }
    Candidate first = ranked.get(0);
    String flags = "say --weight " + Names.asArgument(first.name) + ", or --weight none";
    if (!first.readable) {
      input.warn(
          "all weights are 1, because not every edge has a plain number under "
              + (Lines.shown(first.name) + "; mend that and " + flags));
    } else if (first.evidence == Evidence.NONE
        && those(ranked, one -> one.evidence == Evidence.NONE).size() == 1) {
      input.warn(
          "the weight is "
              + Lines.shown(first.name)
              + ", though its name does not say so; "
              + flags);
      return first;
    } else {
      input.warn("all weights are 1, although the edges have " + listed(ranked) + "; " + flags);
    }
    return null;
  }

  public static boolean isZero(String value) {
    return ZERO.matcher(value).matches();
  }

  /** Returns whether all values are likely to be Unix times. */
  public static boolean areDates(List<String> values) {
    return !values.isEmpty()
        && values.stream()
            .map(Doubles::tryParse)
            .allMatch(time -> time != null && (isDate(time) || isDate(time / 1000)));
  }

  private static boolean isDate(double seconds) {
    return seconds >= EARLIEST && seconds <= LATEST;
  }

  private static List<Candidate> those(List<Candidate> all, Predicate<Candidate> test) {
    return all.stream().filter(test).toList();
  }

  private static String listed(List<Candidate> some) {
    return Names.listed(some.stream().map(Candidate::name).toList());
  }
}
