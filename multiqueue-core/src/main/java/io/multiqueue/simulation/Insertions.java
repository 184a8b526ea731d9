package io.multiqueue.simulation;

/**
 * What is inserted between deletions. The paper conjectures that no pattern does worse than {@link
 * #NONE}. In each of the others, a {@linkplain Simulation#insertionRate share} of the deletions,
 * chosen at random, is followed by such an insertion.
 */
public enum Insertions {
  /** Only keys above all others, which is the same as having inserted them at the start. */
  NONE,
  /** A uniformly random key between the deleted one and the largest. */
  RANDOM,
  /** A key about n places after the deleted one, as in a shortest-path search. */
  NEARBY,
  /** The deleted key again. */
  SAME,
  /** A key below all others. */
  SMALLEST,
  /** Keys below all others, saved up and inserted 8n at a time. */
  BURSTS
}
