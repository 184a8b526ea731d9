package io.multiqueue.datasets.read.document;

import io.multiqueue.datasets.InputException;
import io.multiqueue.datasets.io.Input;
import io.multiqueue.datasets.io.Lines;
import io.multiqueue.datasets.read.Directions;
import io.multiqueue.datasets.read.Names;
import io.multiqueue.datasets.read.Options;
import io.multiqueue.datasets.read.Weights;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a document's edges carry, and which of it is the weight or the direction. */
final class EdgeAttributes {
  /** The text that yEd draws beside an edge. It often repeats one of the other attributes. */
  static final String YED_LABEL = "EdgeLabel";

  private static final int MAX_NAMES = 1000;

  /** Numbers that only say how to draw an edge. */
  private static final Pattern DRAWING =
      Pattern.compile(
          "penwidth|width|size|thickness|minlen|[rgba]|colou?r|alpha|opacity|(?:label)?fontsize|arrowsize|labelangle|labeldistance|zorder|curved|layer|same.*");

  private final Input input;
  private final Options options;
  private final Set<String> numeric = new HashSet<>();

  /** Of each name, whether its values are needed. */
  private final Map<String, Boolean> seen = new LinkedHashMap<>();

  EdgeAttributes(Input input, Options options) {
    this.input = input;
    this.options = options;
  }

  /** Notes an attribute of an edge, and returns whether its value must be kept. */
  boolean keeps(String name, String value) {
    Boolean needed = seen.get(name);
    if (needed == null) {
      needed = mayBeWeight(name) || Directions.isName(name, options);
      if (!needed && seen.size() >= MAX_NAMES) {
        return false;
      }
      seen.put(name, needed);
    }
    if (!numeric.contains(name) && Weights.isNumber(value)) {
      numeric.add(name);
    }
    return needed;
  }

  private boolean mayBeWeight(String name) {
    String wanted = options.weight();
    return wanted == null
        ? Names.usualWeight(List.of(name)) >= 0 || isMeasure(name)
        : !options.unweighted() && Names.find(List.of(name), wanted) >= 0;
  }

  private static boolean isMeasure(String name) {
    return Names.isMeasure(name) && !DRAWING.matcher(Names.plain(name)).matches();
  }

  List<String> names() {
    return List.copyOf(seen.keySet());
  }

  /**
   * Returns the name of the weight, or null where all weights are 1.
   *
   * @param isComplete tells whether every edge has a valid weight under a name
   */
  @Nullable String weight(Predicate<String> isComplete) throws InputException {
    List<String> names = names();
    String wanted = options.weight();
    if (options.unweighted()) {
      return null;
    } else if (wanted != null) {
      return Names.required(names, wanted, "no edge has the attribute ", input);
    }
    List<String> candidates = new ArrayList<>(names);
    candidates.removeIf(name -> !isMeasure(name) && (!numeric.contains(name) || isOther(name)));
    if (candidates.size() > 1) {
      candidates.remove(YED_LABEL);
    }
    int usual = Names.usualWeight(names);
    if (usual >= 0) {
      Names.warnOfOtherWeights(input, names.get(usual), candidates);
      return names.get(usual);
    } else if (candidates.size() == 1
        && isMeasure(candidates.get(0))
        && isComplete.test(candidates.get(0))) {
      return candidates.get(0);
    } else if (!candidates.isEmpty()) {
      input.warn(
          ("all weights are 1, although the edges have " + Names.listed(candidates))
              + ("; say --weight " + Names.asArgument(candidates.get(0)) + ", or --weight none"));
    }
    return null;
  }

  /** Warns of a number that may be the weight of the way back, as in pgRouting's tables. */
  void warnOfWayBack(@Nullable String weight) {
    for (String name : seen.keySet()) {
      if (numeric.contains(name)
          && Names.isWayBack(name)
          && isMeasure(name)
          && !name.equals(weight)) {
        input.warn(
            (Lines.shown(name) + " may be the weight of the way back, which was not added;")
                + " list that as an edge too, save the edges as CSV, or say --direction none");
        return;
      }
    }
  }

  /** Returns whether the numbers under a name are known to be something else than a weight. */
  private boolean isOther(String name) {
    return Names.isId(name)
        || Names.isTail(name)
        || Names.isHead(name)
        || Directions.isName(name, options)
        || DRAWING.matcher(Names.plain(name)).matches();
  }
}
