package io.multiqueue.datasets.read.document;

import io.multiqueue.datasets.InputException;
import io.multiqueue.datasets.io.Input;
import io.multiqueue.datasets.io.Lines;
import io.multiqueue.datasets.read.Directions;
import io.multiqueue.datasets.read.Evidence;
import io.multiqueue.datasets.read.Names;
import io.multiqueue.datasets.read.Options;
import io.multiqueue.datasets.read.WeightChoice;
import io.multiqueue.datasets.read.WeightChoice.Candidate;
import io.multiqueue.datasets.read.Weights;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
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
          "penwidth|width|size|thickness|minlen|[rgba]|colou?r|alpha|opacity|(?:label)?fontsize|arrowsize|labelangle|labeldistance|zorder|curved|layer|same.*|(?:graphics|labelgraphics|style|viz|color|font)\\w*");

  private final Input input;
  private final Options options;
  private final Set<String> numeric = new HashSet<>();

  /** Which of an attribute's values are kept. */
  private enum Need {
    ALL,
    NUMBERS,
    NONE
  }

  private final Map<String, Need> seen = new LinkedHashMap<>();

  EdgeAttributes(Input input, Options options) {
    this.input = input;
    this.options = options;
  }

  /** Notes an attribute of an edge, and returns whether its value must be kept. */
  boolean keeps(String name, String value) {
    Need need = seen.get(name);
    if (need == null) {
      need = needOf(name);
      if (need != Need.ALL && seen.size() >= MAX_NAMES) {
        return false;
      }
      seen.put(name, need);
    }
    boolean number = isNumber(value);
    if (number) {
      numeric.add(name);
    }
    return need == Need.ALL || (need == Need.NUMBERS && number);
  }

  /** Returns whether the name alone makes an attribute a likely weight or direction. */
  boolean matters(String name) {
    return needOf(name) == Need.ALL;
  }

  private Need needOf(String name) {
    String wanted = options.weight();
    if (Directions.isName(name, options)
        || (Directions.goByFromAndTo(options) && (name.equals("from") || name.equals("to")))) {
      return Need.ALL;
    } else if (wanted != null) {
      return !options.unweighted() && Names.find(List.of(name), wanted) >= 0 ? Need.ALL : Need.NONE;
    }
    Evidence evidence = evidence(name);
    return evidence.isFor() ? Need.ALL : evidence == Evidence.EXCLUDED ? Need.NONE : Need.NUMBERS;
  }

  private static Evidence evidence(String name) {
    return DRAWING.matcher(Names.plain(name)).matches() ? Evidence.EXCLUDED : Evidence.of(name);
  }

  private static boolean isNumber(String value) {
    return Weights.isNumber(value) || Weights.isInfinite(value);
  }

  List<String> names() {
    return List.copyOf(seen.keySet());
  }

  /**
   * Returns the name of the weight, or null where all weights are 1.
   *
   * @param values gives what each edge has kept under a name, or an empty text
   */
  @Nullable String weight(Function<String, List<String>> values) throws InputException {
    List<String> names = names();
    String wanted = options.weight();
    if (options.unweighted()) {
      return null;
    } else if (wanted != null) {
      return Names.required(names, wanted, "no edge has the attribute ", input);
    }
    List<Candidate> candidates = new ArrayList<>();
    for (String name : names) {
      if (evidence(name) != Evidence.EXCLUDED
          && !Directions.isName(name, options)
          && (numeric.contains(name) || evidence(name).isFor())) {
        List<String> all = values.apply(name);
        boolean readable = all.stream().allMatch(text -> isNumber(text) && !text.startsWith("-"));
        candidates.add(new Candidate(name, all, readable));
      }
    }
    if (candidates.size() > 1) {
      candidates.removeIf(candidate -> candidate.name().equals(YED_LABEL));
    }
    Candidate chosen = WeightChoice.among(candidates, input);
    return chosen == null ? null : chosen.name();
  }

  /** Warns of a number that may be the weight of the way back, as in pgRouting's tables. */
  void warnOfWayBack(@Nullable String weight) {
    for (String name : seen.keySet()) {
      if (numeric.contains(name)
          && Names.isWayBack(name)
          && evidence(name).isFor()
          && !name.equals(weight)) {
        input.warn(
            (Lines.shown(name) + " may be the weight of the way back, which was not added;")
                + " list that as an edge too, save the edges as CSV, or say --direction none");
        return;
      }
    }
  }
}
