package io.multiqueue.sssp;

/**
 * Decides whether a search for a far target makes a copy of the graph. That slows this query, and
 * pays only if others follow before the graph changes. So the first one does not, and each copy
 * that is never used again makes the next wait longer.
 */
final class CopyPolicy {
  private static final int PATIENCE_GROWTH = 4;

  private long farTargetsWithoutCopy;
  private long patience = 1;

  synchronized boolean shouldCopyForFarTarget() {
    if (farTargetsWithoutCopy++ < patience) {
      return false;
    }
    farTargetsWithoutCopy = 0;
    patience *= PATIENCE_GROWTH;
    return true;
  }

  synchronized void noteReuse() {
    patience = 1;
  }
}
