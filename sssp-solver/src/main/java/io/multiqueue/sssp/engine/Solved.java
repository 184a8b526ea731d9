package io.multiqueue.sssp.engine;

/** The answer to a {@link Query}. */
public sealed interface Solved permits Distances, Arrival {
  /** Returns whether every distance is the same, to the bit. */
  boolean sameAs(Solved other);
}
