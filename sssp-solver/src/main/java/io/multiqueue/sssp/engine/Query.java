package io.multiqueue.sssp.engine;

import java.util.Locale;

/**
 * What a solve is asked.
 *
 * @param target {@link #NO_TARGET} if all distances are wanted
 */
public record Query(Kind kind, int source, int target) {
  public static final int NO_TARGET = -1;

  /** The searches that users choose with {@code --search}. */
  public enum Kind {
    /** The distances to all vertices. */
    ALL,
    /** The distance to one, in the order of the labels. */
    TARGET,
    /** The same in the order of A*, with {@link StraightLines} for a bound. */
    ASTAR;

    /** Returns the name on the command line, in JSON and in CSV. */
    public String code() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public static Query from(int source) {
    return new Query(Kind.ALL, source, NO_TARGET);
  }

  public boolean hasTarget() {
    return kind != Kind.ALL;
  }

  /** Returns the same ends for another search. */
  public Query as(Kind other) {
    return new Query(other, source, target);
  }
}
