package io.multiqueue.quality;

/**
 * The entries now in a queue, as a B-tree ordered by (key, value), with equal entries in the order
 * of their insertion. Every operation takes O(log size).
 *
 * <p>Each slot of a {@link RankBranch} stands for a subtree. Its size gives ranks. Its delay counts
 * for all entries below it, so an entry's delay is the sum along its path.
 */
final class RankTree {
  /** A part of the tree. */
  abstract static class Node {
    /** Returns its entries or subtrees. */
    abstract int slots();

    abstract boolean isFull();

    /** Returns the entries below it. */
    abstract int size();

    /** Returns a key that none below it exceeds; with {@link #lastValue}, an entry. */
    abstract long lastKey();

    abstract long lastValue();

    /** Adds an entry to a node that is not full. The delay is what those above it have added. */
    abstract void add(long key, long value, long delayAbove);

    /**
     * Removes an entry, adds one to the delay of each with a smaller key, and adds its figures to
     * the deletion's. It changes nothing and returns false if the entry is not here.
     */
    abstract boolean remove(long key, long value, Deletion deletion);

    /** Adds one to the delay of each entry with a smaller key, and returns how many there are. */
    abstract int overtake(long key);

    abstract void addToDelays(long delay);

    /** Moves its later half into a new node. */
    abstract Node split();

    /** Returns whether it and the node after it would be at most half full together. */
    abstract boolean canTake(Node next);

    /** Appends the node after it, from which this bound has separated it. */
    abstract void take(Node next, long boundKey, long boundValue);
  }

  /** The figures of one deletion. */
  static final class Deletion {
    int rank;
    long delay;
  }

  private Node root = new RankLeaf();
  private int size;

  int size() {
    return size;
  }

  void add(long key, long value) {
    if (root.isFull()) {
      root = new RankBranch(root);
    }
    root.add(key, value, 0);
    size++;
  }

  /** Removes an entry, and writes its figures into {@code deletion}. */
  void remove(long key, long value, Deletion deletion) {
    deletion.rank = 0;
    deletion.delay = 0;
    if (!root.remove(key, value, deletion)) {
      throw new IllegalStateException("(" + key + ", " + value + ") is not in the queue");
    }
    if (--size == 0 && root instanceof RankBranch) {
      root = new RankLeaf();
    }
    while (root instanceof RankBranch branch && branch.slots() == 1) {
      root = branch.dissolve();
    }
  }
}
