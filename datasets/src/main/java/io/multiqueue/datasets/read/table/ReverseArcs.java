package io.multiqueue.datasets.read.table;

import com.google.common.collect.Iterables;
import io.multiqueue.datasets.io.Input;
import io.multiqueue.datasets.io.Lines;
import io.multiqueue.datasets.read.Evidence;
import io.multiqueue.datasets.read.Names;
import io.multiqueue.datasets.read.Options;
import io.multiqueue.datasets.read.Weights;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The columns of a table in which one row holds both directions of a road, as pgRouting's {@code
 * cost} and {@code reverse_cost} do. A negative cost closes its direction. So does a word such as
 * "Forbidden", where the two columns say who may pass, as those of osm4routing do.
 *
 * @param weight the column with the weight of the way back, or -1 where all weights are 1
 * @param byWords whether the two columns hold words in place of costs
 */
record ReverseArcs(int cost, int reverseCost, int weight, boolean byWords) {
  /** Columns of words or truth values that open or close the way back. */
  private static final Pattern ACCESS_BACK =
      Pattern.compile("(?:car|vehicle|access|open|allowed)?backward");

  private static final Pattern BARRED = Pattern.compile("(?i)forbidden|closed|no|false|n|f");

  private static final Pattern NEGATIVE =
      Pattern.compile("-[0.,]*[1-9][0-9.,]*(?:[eE][-+]?[0-9]+)?");

  /** Returns the column that is the weight for having a reverse, or -1. */
  static int pairedWeight(List<String> names) {
    int usual = Evidence.usualWeight(names);
    int paired = firstWithReverse(names);
    return paired >= 0 && (usual < 0 || Names.plain(names.get(paired)).equals("cost"))
        ? paired
        : -1;
  }

  /** Returns null if each row is one direction. */
  static @Nullable ReverseArcs of(Input input, Heading heading, int weight, Options options) {
    List<String> names = heading.names();
    String wanted = options.direction();
    if (names.isEmpty()) {
      return null;
    } else if (wanted != null) {
      int named = options.ignoresDirection() ? -1 : Names.find(names, wanted);
      if (named >= 0 && isAccess(heading, named)) {
        return new ReverseArcs(forwardOf(names, named), named, weight, true);
      }
      boolean isCost =
          named >= 0 && (Names.isWayBack(names.get(named)) || named == reverseOf(names, weight));
      return isCost ? new ReverseArcs(weight, named, weight < 0 ? -1 : named, false) : null;
    }
    int cost = reverseOf(names, weight) >= 0 ? weight : firstWithReverse(names);
    int reverse = reverseOf(names, cost);
    if (reverse < 0 || reverse == weight) {
      warnOfHint(input, heading, weight, options);
      return null;
    }
    if (weight >= 0
        && weight != cost
        && heading.rows().stream().anyMatch(row -> differ(row, cost, reverse))) {
      input.warn(
          (Lines.shown(names.get(reverse)) + " differs from " + Lines.shown(names.get(cost)))
              + (", but both directions got the weight " + Lines.shown(names.get(weight)))
              + ("; --weight " + Names.asArgument(names.get(cost)) + " follows it"));
    }
    return new ReverseArcs(cost, reverse, cost == weight ? reverse : weight, false);
  }

  private static int firstWithReverse(List<String> names) {
    int cost = Names.find(names, "cost");
    return reverseOf(names, cost) >= 0
        ? cost
        : IntStream.range(0, Math.min(names.size(), 1000))
            .filter(at -> isCost(names.get(at)) && reverseOf(names, at) >= 0)
            .findFirst()
            .orElse(-1);
  }

  /** A road has other things for each direction too, such as lanes and names. */
  private static boolean isCost(String name) {
    return Evidence.of(name).isFor() || Names.plain(name).endsWith("time");
  }

  private static int reverseOf(List<String> names, int column) {
    String name = column < 0 ? "" : Names.plain(names.get(column));
    if (name.isEmpty()
        || Names.isId(names.get(column))
        || Names.isTail(name)
        || Names.isHead(name)) {
      return -1;
    }
    Set<String> forms = new HashSet<>(List.of("reverse" + name, name + "reverse", "rev" + name));
    if (name.equals("cost")) {
      // A shapefile cuts names off after ten characters.
      forms.addAll(List.of("rcost", "reverseco"));
    }
    return Iterables.indexOf(names, other -> forms.contains(Names.plain(other)));
  }

  private static boolean isAccess(Heading heading, int column) {
    return Names.plain(heading.names().get(column)).endsWith("backward")
        && !heading.hasDigits(column);
  }

  private static int forwardOf(List<String> names, int backward) {
    return Names.find(
        names, names.get(backward).toLowerCase(Locale.ROOT).replace("backward", "forward"));
  }

  private static boolean differ(TableRow row, int cost, int reverse) {
    return isOpen(row, cost) && isOpen(row, reverse) && !row.text(cost).equals(row.text(reverse));
  }

  private static void warnOfHint(Input input, Heading heading, int weight, Options options) {
    if (options.undirected()) {
      return;
    }
    List<String> names = heading.names();
    for (int at = 0; at < names.size(); at++) {
      String name = names.get(at);
      if (at != weight && Names.isWayBack(name) && heading.isNumeric(at)) {
        input.warn(
            (Lines.shown(name) + " may be the weight of the way back, which was not added;")
                + (" say --direction "
                    + Names.asArgument(name)
                    + " to add it, or --direction none"));
        return;
      } else if (ACCESS_BACK.matcher(Names.plain(name)).matches() && isAccess(heading, at)) {
        String closing =
            heading.values(at).stream()
                .filter(BARRED.asMatchPredicate())
                .findFirst()
                .map(word -> ", and " + Lines.shown(word) + " closed nothing")
                .orElse("");
        input.warn(
            (Lines.shown(name) + " may open the way back, which was not added" + closing)
                + ("; say --direction "
                    + Names.asArgument(name)
                    + " to follow it, or --direction none"));
        return;
      }
    }
  }

  boolean leadsForward(TableRow row) {
    return cost < 0 || leads(row, cost);
  }

  boolean leadsBack(TableRow row) {
    return leads(row, reverseCost);
  }

  private boolean leads(TableRow row, int column) {
    return byWords ? !BARRED.matcher(row.text(column)).matches() : isOpen(row, column);
  }

  /** An infinite cost closes its direction, whichever column is the weight. */
  static boolean isInfinite(TableRow row, int column) {
    return column >= 0 && row.number(column) < 0 && Weights.isInfinite(row.text(column));
  }

  private static boolean isOpen(TableRow row, int column) {
    return row.number(column) >= 0 || !NEGATIVE.matcher(row.text(column)).matches();
  }
}
