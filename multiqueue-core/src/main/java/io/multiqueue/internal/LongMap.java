package io.multiqueue.internal;

/** A sequential map from longs to longs, by linear probing. It allocates only when it grows. */
public final class LongMap {
  /** What {@link #find} returns for a key that is not in the map. */
  public static final int ABSENT = -1;

  /** While it fits into a cache it is kept emptier, so that few probes are mispredicted. */
  private static final int SPARSE_SLOTS = 1 << 14;

  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

  private long[] keys = new long[64];
  private long[] values = new long[64];
  private boolean[] used = new boolean[64];
  private int size;

  /** Adds a key, or replaces its value. */
  public void put(long key, long value) {
    if ((keys.length < SPARSE_SLOTS ? 4 : 2) * (long) size >= keys.length) {
      grow();
    }
    int slot = slotFor(key);
    size += used[slot] ? 0 : 1;
    used[slot] = true;
    keys[slot] = key;
    values[slot] = value;
  }

  /** Returns the key's slot, which is valid until the next change, or {@link #ABSENT}. */
  public int find(long key) {
    int slot = slotFor(key);
    return used[slot] ? slot : ABSENT;
  }

  /** Returns the value in a slot that {@link #find} gave. */
  public long valueAt(int slot) {
    return values[slot];
  }

  /** Removes the key in a slot that {@link #find} gave, and returns its value. */
  public long removeAt(int slot) {
    long value = values[slot];
    int mask = keys.length - 1;
    int hole = slot;
    // A later key moves back into the hole unless that would put it before its home slot.
    for (int next = (hole + 1) & mask; used[next]; next = (next + 1) & mask) {
      if (((next - home(keys[next])) & mask) >= ((next - hole) & mask)) {
        keys[hole] = keys[next];
        values[hole] = values[next];
        hole = next;
      }
    }
    used[hole] = false;
    size--;
    return value;
  }

  private int home(long key) {
    return (int) ((key * GOLDEN_RATIO) >>> Long.numberOfLeadingZeros(keys.length - 1L));
  }

  private int slotFor(long key) {
    int slot = home(key);
    while (used[slot] && keys[slot] != key) {
      slot = (slot + 1) & (keys.length - 1);
    }
    return slot;
  }

  private void grow() {
    long[] oldKeys = keys;
    long[] oldValues = values;
    boolean[] oldUsed = used;
    int slots = Math.multiplyExact(2, oldKeys.length);
    keys = new long[slots];
    values = new long[slots];
    used = new boolean[slots];
    size = 0;
    for (int slot = 0; slot < oldKeys.length; slot++) {
      if (oldUsed[slot]) {
        put(oldKeys[slot], oldValues[slot]);
      }
    }
  }
}
