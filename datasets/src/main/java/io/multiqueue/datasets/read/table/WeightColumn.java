package io.multiqueue.datasets.read.table;

import io.multiqueue.datasets.InputException;
import io.multiqueue.datasets.io.Input;
import io.multiqueue.datasets.io.Lines;
import io.multiqueue.datasets.read.Directions;
import io.multiqueue.datasets.read.Names;
import io.multiqueue.datasets.read.Options;
import io.multiqueue.datasets.read.WeightChoice;
import io.multiqueue.datasets.read.WeightChoice.Candidate;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds a table's weight: by {@link WeightChoice} under a header, and else by its place. */
final class WeightColumn {
  /** What R and pandas call a column that has no name. */
  private static final Pattern PLACEHOLDER = Pattern.compile("(?:V|column )[0-9]+");

  private final Input input;
  private final Heading heading;

  /** Columns with a weight's name that were passed over for the zeros in their first rows. */
  private final List<Integer> zeros = new ArrayList<>();

  WeightColumn(Input input, Heading heading) {
    this.input = input;
    this.heading = heading;
  }

  /**
   * Returns the column, or -1 where all weights are 1.
   *
   * @param hint is added to a refusal
   */
  int beside(int tail, int head, Options options, String hint) throws InputException {
    List<String> names = heading.names();
    List<Integer> others =
        IntStream.range(0, heading.width())
            .filter(
                at ->
                    at != tail && at != head && (names.isEmpty() || !Names.isSerial(names.get(at))))
            .boxed()
            .toList();
    boolean named =
        !names.isEmpty()
            && !others.stream().map(names::get).allMatch(PLACEHOLDER.asMatchPredicate());
    return named ? byName(others, options) : byPlace(others, hint);
  }

  private int byName(List<Integer> others, Options options) {
    List<String> names = heading.names();
    // A pair such as cost and reverse_cost says more than one name can, unless that is "weight".
    int paired = ReverseArcs.pairedWeight(names);
    if (others.contains(paired)) {
      List<String> rivals =
          others.stream()
              .filter(at -> at != paired && Names.plain(names.get(at)).equals("weight"))
              .filter(heading::hasDigits)
              .map(names::get)
              .toList();
      WeightChoice.warnOfRivals(input, names.get(paired), rivals);
      return paired;
    }
    List<Integer> columns =
        others.stream().filter(at -> !Directions.isName(names.get(at), options)).toList();
    List<Candidate> candidates =
        columns.stream()
            .map(at -> new Candidate(names.get(at), heading.values(at), heading.hasDigits(at)))
            .toList();
    Candidate chosen = WeightChoice.among(candidates, input);
    for (int at = 0; at < candidates.size(); at++) {
      if (candidates.get(at).isNamedButZero() && !candidates.get(at).equals(chosen)) {
        zeros.add(columns.get(at));
      }
    }
    return chosen == null ? -1 : columns.get(candidates.indexOf(chosen));
  }

  /** The one other column of numbers is the weight. Among several, the user must choose. */
  private int byPlace(List<Integer> others, String hint) throws InputException {
    // A first column that counts the rows is no weight, once the user has passed over it.
    boolean serial = !heading.rows().isEmpty() && ReadingWarnings.countsRows(heading.rows());
    List<Integer> numbers =
        others.stream()
            .filter(
                at ->
                    !(serial && at == 0)
                        && ((heading.width() == 3 && heading.names().isEmpty())
                            || heading.hasDigits(at)))
            .toList();
    if (numbers.size() > 1) {
      throw input.fault(
          ("the columns " + Names.listed(numbers.stream().map(at -> "" + (at + 1)).toList()))
              + (" could each be the weight; choose one with --weight, or say --weight none"
                  + hint));
    }
    int column = numbers.isEmpty() ? -1 : numbers.get(0);
    if (column >= 0 && WeightChoice.areDates(heading.values(column))) {
      input.warn(
          ("column " + (column + 1) + " was read as the weight, but seems to hold dates;")
              + (" say --weight none, or --weight " + (column + 1)));
    }
    return column;
  }

  /** Warns if a row shows that a column of zeros has other values after all. */
  void watch(TableRow row) {
    for (int at = zeros.size() - 1; at >= 0; at--) {
      int column = zeros.get(at);
      if (row.number(column) != 0
          && row.isNumeric(column)
          && !WeightChoice.isZero(row.text(column))) {
        zeros.remove(at);
        input.warn(
            (Lines.shown(heading.names().get(column)) + " was passed over for its zeros, but line ")
                + (row.line() + " has another value; choose with --weight"));
      }
    }
  }
}
