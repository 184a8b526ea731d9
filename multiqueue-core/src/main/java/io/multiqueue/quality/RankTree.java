package io.multiqueue.quality;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The entries now in a queue, as a B-tree ordered by (key, value), with equal entries in the order
 * of their insertion. Every operation takes O(log size).
 *
 * <p>Each slot of a node stands for one entry or one subtree. Its size gives ranks. Its delay
 * counts for all entries below it, so an entry's delay is the sum along its path.
 */
final class RankTree {
  private static final int SLOTS = 32;
  private static final long NOT_FOUND = Long.MIN_VALUE;

  private Node root = new Node(false);
  private int size;

  int size() {
    return size;
  }

  void add(long key, long value) {
    if (root.used == SLOTS) {
      Node full = root;
      root = new Node(true);
      root.open(0);
      root.link(0, full, 0);
    }
    Node node = root;
    long delayAbove = 0;
    while (node.isInner()) {
      int slot = Math.min(node.firstAbove(key, value), node.used - 1);
      if (node.child(slot).used == SLOTS) {
        node.split(slot);
        slot += node.compare(slot, key, value) > 0 ? 0 : 1;
      }
      if (node.compare(slot, key, value) < 0) {
        node.setBound(slot, key, value);
      }
      node.sizes[slot]++;
      delayAbove += node.delays[slot];
      node = node.child(slot);
    }
    int slot = node.firstAbove(key, value);
    node.open(slot);
    node.setBound(slot, key, value);
    node.delays[slot] = -delayAbove;
    size++;
  }

  /** Removes an entry and returns its delay. */
  long remove(long key, long value) {
    long delay = remove(root, key, value);
    if (delay == NOT_FOUND) {
      throw new IllegalStateException("(" + key + ", " + value + ") is not in the queue");
    }
    if (--size == 0 && root.isInner()) {
      root = new Node(false);
    }
    while (root.isInner() && root.used == 1) {
      root.child(0).addToDelays(root.delays[0]);
      root = root.child(0);
    }
    return delay;
  }

  private static long remove(Node node, long key, long value) {
    int slot = 0;
    while (slot < node.used && node.compare(slot, key, value) < 0) {
      slot++;
    }
    if (!node.isInner()) {
      if (slot == node.used || node.compare(slot, key, value) != 0) {
        return NOT_FOUND;
      }
      long delay = node.delays[slot];
      node.close(slot);
      return delay;
    }
    for (; slot < node.used; slot++) {
      long below = remove(node.child(slot), key, value);
      if (below != NOT_FOUND) {
        long delay = below + node.delays[slot];
        node.shrink(slot);
        return delay;
      }
      if (node.compare(slot, key, value) != 0) {
        break;
      }
    }
    return NOT_FOUND;
  }

  /** Adds one to the delay of each entry with a smaller key, and returns how many there are. */
  int overtake(long key) {
    int smaller = 0;
    for (Node node = root; ; ) {
      int slot = 0;
      for (; slot < node.used && node.keys[slot] < key; slot++) {
        node.delays[slot]++;
        smaller += node.isInner() ? node.sizes[slot] : 1;
      }
      if (!node.isInner() || slot == node.used) {
        return smaller;
      }
      node = node.child(slot);
    }
  }

  /**
   * In an inner node, a slot's key and value are a bound: none below it is larger, and none below a
   * later slot smaller.
   */
  private static final class Node {
    final long[] keys = new long[SLOTS];
    final long[] values = new long[SLOTS];
    final long[] delays = new long[SLOTS];
    final int[] sizes;
    private final @Nullable Node[] children;
    int used;

    Node(boolean inner) {
      sizes = new int[inner ? SLOTS : 0];
      children = new Node[sizes.length];
    }

    boolean isInner() {
      return sizes.length > 0;
    }

    Node child(int slot) {
      return Objects.requireNonNull(children[slot]);
    }

    int compare(int slot, long key, long value) {
      return keys[slot] != key ? Long.compare(keys[slot], key) : Long.compare(values[slot], value);
    }

    int firstAbove(long key, long value) {
      int slot = 0;
      while (slot < used && keys[slot] < key) {
        slot++;
      }
      while (slot < used && keys[slot] == key && values[slot] <= value) {
        slot++;
      }
      return slot;
    }

    void setBound(int slot, long key, long value) {
      keys[slot] = key;
      values[slot] = value;
    }

    void link(int slot, Node child, long delay) {
      children[slot] = child;
      delays[slot] = delay;
      sizes[slot] = child.isInner() ? Arrays.stream(child.sizes, 0, child.used).sum() : child.used;
      setBound(slot, child.keys[child.used - 1], child.values[child.used - 1]);
    }

    void open(int slot) {
      copy(slot, this, slot + 1, used++ - slot);
    }

    void close(int slot) {
      copy(slot + 1, this, slot, --used - slot);
      if (isInner()) {
        children[used] = null;
      }
    }

    /** Moves the later half of a full child into a new one. */
    void split(int slot) {
      Node low = child(slot);
      Node high = new Node(low.isInner());
      low.copy(SLOTS / 2, high, 0, SLOTS / 2);
      low.used = SLOTS / 2;
      high.used = SLOTS / 2;
      Arrays.fill(low.children, low.children.length / 2, low.children.length, null);
      long key = keys[slot];
      long value = values[slot];
      open(slot + 1);
      link(slot + 1, high, delays[slot]);
      setBound(slot + 1, key, value);
      link(slot, low, delays[slot]);
    }

    /**
     * Notes that a child has lost an entry. Nearly empty nodes join, so memory follows the entries.
     */
    void shrink(int slot) {
      if (--sizes[slot] == 0) {
        close(slot);
      } else if (slot > 0 && child(slot - 1).used + child(slot).used <= SLOTS / 2) {
        join(slot - 1);
      } else if (slot + 1 < used && child(slot).used + child(slot + 1).used <= SLOTS / 2) {
        join(slot);
      }
    }

    private void join(int slot) {
      Node low = child(slot);
      Node high = child(slot + 1);
      // The last bound within a node may lag behind the node's own, which now separates the two.
      if (low.isInner()) {
        low.setBound(low.used - 1, keys[slot], values[slot]);
      }
      high.addToDelays(delays[slot + 1] - delays[slot]);
      high.copy(0, low, low.used, high.used);
      low.used += high.used;
      sizes[slot] += sizes[slot + 1];
      setBound(slot, keys[slot + 1], values[slot + 1]);
      close(slot + 1);
    }

    void addToDelays(long delay) {
      for (int slot = 0; slot < used; slot++) {
        delays[slot] += delay;
      }
    }

    private void copy(int from, Node target, int to, int count) {
      System.arraycopy(keys, from, target.keys, to, count);
      System.arraycopy(values, from, target.values, to, count);
      System.arraycopy(delays, from, target.delays, to, count);
      if (isInner()) {
        System.arraycopy(sizes, from, target.sizes, to, count);
        System.arraycopy(children, from, target.children, to, count);
      }
    }
  }
}
