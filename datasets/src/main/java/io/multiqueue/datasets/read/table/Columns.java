package io.multiqueue.datasets.read.table;

import com.google.common.collect.Iterables;
import com.google.common.primitives.Ints;
import io.multiqueue.datasets.InputException;
import io.multiqueue.datasets.io.Input;
import io.multiqueue.datasets.io.Lines;
import io.multiqueue.datasets.read.Directions;
import io.multiqueue.datasets.read.Evidence;
import io.multiqueue.datasets.read.Names;
import io.multiqueue.datasets.read.Options;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Which columns hold an edge, counted from 0.
 *
 * @param weight -1 where all weights are 1
 * @param directions the columns that may say which way each edge leads
 * @param reverse the columns that give each direction a cost of its own, if there are any
 */
record Columns(
    int tail, int head, int weight, List<Integer> directions, @Nullable ReverseArcs reverse) {
  private static final Pattern GEPHI_TYPE = Pattern.compile("(?i)(un)?directed");

  static Columns of(
      Input input, Dialect dialect, Heading heading, WeightColumn weights, Options options)
      throws InputException {
    List<String> names = heading.names();
    String wanted = options.unweighted() ? null : options.weight();
    int weight = wanted != null ? chosen(input, heading, wanted, "--weight") : likelyWeight(names);
    String tailName = options.table().tailColumn();
    String headName = options.table().headColumn();
    int[] ends =
        tailName != null && headName != null
            ? new int[] {
              chosen(input, heading, tailName, "--columns"),
              chosen(input, heading, headName, "--columns")
            }
            : names.isEmpty() ? new int[] {0, 1} : ends(input, heading, weight, options);
    int tail = ends[0];
    int head = ends[1];
    if (tail == head || (wanted != null && (weight == tail || weight == head))) {
      throw input.fault("the source, the target and the weight need a column each");
    }
    boolean mayBeEdgeIds =
        tailName == null
            && tail == 0
            && (names.isEmpty() || !Names.isTail(names.get(0)))
            && ReadingWarnings.beginsWithEdgeIds(heading.rows());
    String edgeIds = "the first column may number the edges; if so, say --columns 2,3";
    if (options.unweighted()) {
      weight = -1;
    } else if (wanted == null) {
      weight = weights.beside(tail, head, options, mayBeEdgeIds ? "; " + edgeIds : "");
      if (weight >= 0 && !names.isEmpty()) {
        requireUnique(input, names, weight, "--weight");
      }
    }
    if (mayBeEdgeIds) {
      input.warn(
          "columns 1 and 2 were read as the ends, but " + edgeIds + ", and else --columns 1,2");
    } else if (tailName == null) {
      UnnamedEnds.refuseSplitIds(input, heading, dialect, weight);
      UnnamedEnds.warnIfUnlikely(input, heading, dialect, tail, head);
    }
    ReverseArcs reverse = ReverseArcs.of(input, heading, weight, options);
    List<Integer> directions = new ArrayList<>();
    if (reverse == null) {
      directions(input, heading, options).forEach(name -> directions.add(names.indexOf(name)));
      directions.removeAll(List.of(tail, head, weight));
    }
    return new Columns(tail, head, weight, directions, reverse);
  }

  /** Returns a column that its name keeps from being an end, or -1. */
  private static int likelyWeight(List<String> names) {
    int paired = ReverseArcs.pairedWeight(names);
    int usual = paired >= 0 ? paired : Evidence.usualWeight(names);
    return usual >= 0 ? usual : Iterables.indexOf(names, name -> Evidence.of(name).isFor());
  }

  private static List<String> directions(Input input, Heading heading, Options options)
      throws InputException {
    int type = Names.find(heading.names(), Directions.TYPE);
    boolean gephi =
        type >= 0
            && options.direction() == null
            && heading.rows().stream()
                .anyMatch(row -> GEPHI_TYPE.matcher(row.text(type)).matches());
    return gephi
        ? List.of(heading.names().get(type))
        : Directions.among(heading.names(), options, input);
  }

  private static int chosen(Input input, Heading heading, String wanted, String flag)
      throws InputException {
    List<String> names = heading.names();
    int column = Names.find(names, wanted);
    Integer number = Ints.tryParse(wanted);
    if (column < 0 && number != null && number >= 1 && number <= heading.width()) {
      return number - 1;
    }
    if (column < 0) {
      throw input.fault(
          ("no column " + Lines.shown(wanted))
              + (names.isEmpty()
                  ? "; there is no header, so give a number from 1 to " + heading.width()
                  : " among " + Names.listed(names)));
    }
    requireUnique(input, names, column, flag);
    return column;
  }

  private static void requireUnique(Input input, List<String> names, int column, String flag)
      throws InputException {
    if (Collections.frequency(names, names.get(column)) > 1) {
      throw input.fault(
          "two columns are called "
              + Lines.shown(names.get(column))
              + "; give "
              + flag
              + " a number");
    }
  }

  private static int[] ends(Input input, Heading heading, int weight, Options options)
      throws InputException {
    List<String> names = heading.names();
    UnnamedEnds.refuseNodes(input, names);
    int[] tails = where(names.size(), column -> Names.isTail(names.get(column)));
    int[] heads = where(names.size(), column -> Names.isHead(names.get(column)));
    if (tails.length == 1 && heads.length == 1) {
      return new int[] {tails[0], heads[0]};
    }
    int from = Names.find(names, "from");
    int to = Names.find(names, "to");
    if (Directions.goByFromAndTo(options)
        && from >= 0
        && to >= 0
        && nameTwoVertices(heading, Ints.concat(tails, heads))) {
      return new int[] {from, to};
    }
    int tail = Names.find(names, "source");
    int head = Names.find(names, "target");
    if (tail >= 0 && head >= 0) {
      requireUnique(input, names, tail, "--columns");
      requireUnique(input, names, head, "--columns");
      return new int[] {tail, head};
    }
    int[] others =
        where(
            names.size(),
            column ->
                column != weight
                    && !Names.isSerial(names.get(column))
                    && (column < 2 || !Directions.isName(names.get(column), options)));
    int[] named = Names.pairOfEnds(Arrays.stream(others).mapToObj(names::get).toList());
    // Beside two other columns, the pair may be something else than the ends.
    boolean pairComesFirst = Arrays.equals(named, new int[] {0, 1});
    if (pairComesFirst || others.length == 2 || (others.length == 3 && weight < 0)) {
      int[] pair =
          named.length > 0
              ? new int[] {others[named[0]], others[named[1]]}
              : Arrays.copyOf(others, 2);
      if (Arrays.stream(tails).allMatch(column -> column == pair[0])
          && Arrays.stream(heads).allMatch(column -> column == pair[1])) {
        return pair;
      }
    }
    throw input.fault(
        ("cannot tell which of " + Names.listed(names))
            + " are an edge's ends; name them with --columns FROM,TO");
  }

  /** Returns whether these columns only repeat each row's two ends. */
  private static boolean nameTwoVertices(Heading heading, int[] columns) {
    return heading.rows().stream()
        .allMatch(
            row ->
                Arrays.stream(columns).mapToObj(at -> Names.id(row.text(at))).distinct().count()
                    <= 2);
  }

  private static int[] where(int width, IntPredicate test) {
    return IntStream.range(0, width).filter(test).toArray();
  }
}
