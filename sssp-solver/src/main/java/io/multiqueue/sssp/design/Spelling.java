package io.multiqueue.sssp.design;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Guesses which name a mistyped word was meant to be. */
public final class Spelling {
  private static final int SHORTEST_PREFIX = 3;

  private Spelling() {}

  /** Returns "; did you mean 'NAME'?" for the nearest name, or nothing if none is near. */
  public static Optional<String> suggestion(String typed, Collection<String> names) {
    String word = bare(typed);
    int allowed = word.length() < 3 ? 0 : word.length() < 6 ? 1 : 2;
    Comparator<String> nearest = Comparator.comparingInt(name -> edits(word, bare(name)));
    return names.stream()
        .filter(
            name ->
                edits(word, bare(name)) <= allowed
                    || (word.length() >= SHORTEST_PREFIX && bare(name).startsWith(word)))
        .min(nearest)
        .map(name -> "; did you mean '" + name + "'?");
  }

  private static String bare(String word) {
    return word.replaceFirst("^-+", "").toLowerCase(Locale.ROOT);
  }

  /**
   * Counts the letters to add, drop, replace or swap with a neighbour to turn one word into the
   * other.
   */
  private static int edits(String from, String to) {
    int[][] cost = new int[from.length() + 1][to.length() + 1];
    for (int i = 0; i <= from.length(); i++) {
      for (int j = 0; j <= to.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
        if (i > 1
            && j > 1
            && from.charAt(i - 1) == to.charAt(j - 2)
            && from.charAt(i - 2) == to.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[from.length()][to.length()];
  }
}
