package io.multiqueue.quality;

import io.multiqueue.internal.LongHeap;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An inner node of a {@link RankTree}. A slot's key and value are a bound: no entry below it is
 * larger, and none below a later slot smaller.
 */
final class RankBranch extends RankTree.Node {
  /** With so many, the frontier of most road networks fits below one branch. */
  private static final int SLOTS = 256;

  private final long[] keys = new long[SLOTS];
  private final long[] values = new long[SLOTS];
  private final long[] delays = new long[SLOTS];
  private final int[] sizes = new int[SLOTS];
  private final RankTree.@Nullable Node[] children = new RankTree.Node[SLOTS];
  private int used;

  private RankBranch() {}

  RankBranch(RankTree.Node onlyChild) {
    used = 1;
    link(0, onlyChild, 0);
  }

  /** Returns its only child, which can then stand in its place. */
  RankTree.Node dissolve() {
    child(0).addToDelays(delays[0]);
    return child(0);
  }

  @Override
  int slots() {
    return used;
  }

  @Override
  boolean isFull() {
    return used == SLOTS;
  }

  @Override
  int size() {
    return Arrays.stream(sizes, 0, used).sum();
  }

  @Override
  long lastKey() {
    return keys[used - 1];
  }

  @Override
  long lastValue() {
    return values[used - 1];
  }

  @Override
  void add(long key, long value, long delayAbove) {
    int slot = slotFor(key, value);
    if (child(slot).isFull()) {
      splitChild(slot);
      slot += compare(slot, key, value) > 0 ? 0 : 1;
    }
    if (compare(slot, key, value) < 0) {
      setBound(slot, key, value);
    }
    sizes[slot]++;
    child(slot).add(key, value, delayAbove + delays[slot]);
  }

  /** Returns the first slot whose bound is above an entry, or else the last. */
  private int slotFor(long key, long value) {
    int slot = 0;
    // The search has no branch on the keys, which would be mispredicted half of the time.
    for (int left = used; left > 1; left -= left >> 1) {
      slot += (left >> 1) & (int) LongHeap.lessMask(keys[slot + (left >> 1) - 1], key);
    }
    while (slot < used - 1 && compare(slot, key, value) <= 0) {
      slot++;
    }
    return slot;
  }

  @Override
  boolean remove(long key, long value, RankTree.Deletion deletion) {
    int firstTie = firstFrom(key);
    for (int slot = firstTie; slot < used; slot++) {
      int order = compare(slot, key, value);
      if (order >= 0 && child(slot).remove(key, value, deletion)) {
        deletion.delay += delays[slot];
        // A later child has no smaller key, so the first that may hold ties is still to be passed.
        deletion.rank +=
            overtakeSlots(firstTie) + (slot > firstTie ? child(firstTie).overtake(key) : 0);
        shrink(slot);
        return true;
      }
      if (order > 0) {
        break;
      }
    }
    return false;
  }

  @Override
  int overtake(long key) {
    int slot = firstFrom(key);
    return overtakeSlots(slot) + (slot < used ? child(slot).overtake(key) : 0);
  }

  private int firstFrom(long key) {
    int slot = 0;
    while (slot < used && keys[slot] < key) {
      slot++;
    }
    return slot;
  }

  private int overtakeSlots(int count) {
    int entries = 0;
    for (int slot = 0; slot < count; slot++) {
      delays[slot]++;
      entries += sizes[slot];
    }
    return entries;
  }

  @Override
  void addToDelays(long delay) {
    for (int slot = 0; slot < used; slot++) {
      delays[slot] += delay;
    }
  }

  @Override
  RankBranch split() {
    RankBranch later = new RankBranch();
    used = SLOTS / 2;
    later.used = SLOTS / 2;
    copy(used, later, 0, later.used);
    Arrays.fill(children, used, SLOTS, null);
    return later;
  }

  @Override
  boolean canTake(RankTree.Node next) {
    return used + next.slots() <= SLOTS / 2;
  }

  @Override
  void take(RankTree.Node next, long boundKey, long boundValue) {
    RankBranch later = (RankBranch) next;
    // The last bound within a node may lag behind the node's own, which now separates the two.
    setBound(used - 1, boundKey, boundValue);
    later.copy(0, this, used, later.used);
    used += later.used;
  }

  private void splitChild(int slot) {
    RankTree.Node later = child(slot).split();
    copy(slot, this, slot + 1, used++ - slot);
    children[slot + 1] = later;
    sizes[slot + 1] = later.size();
    link(slot, child(slot), delays[slot]);
  }

  /**
   * Notes that a child has lost an entry. Nearly empty nodes join, so memory follows the entries.
   */
  private void shrink(int slot) {
    if (--sizes[slot] == 0) {
      close(slot);
    } else if (slot > 0 && child(slot - 1).canTake(child(slot))) {
      join(slot - 1);
    } else if (slot + 1 < used && child(slot).canTake(child(slot + 1))) {
      join(slot);
    }
  }

  private void join(int slot) {
    child(slot + 1).addToDelays(delays[slot + 1] - delays[slot]);
    child(slot).take(child(slot + 1), keys[slot], values[slot]);
    sizes[slot] += sizes[slot + 1];
    setBound(slot, keys[slot + 1], values[slot + 1]);
    close(slot + 1);
  }

  private void link(int slot, RankTree.Node child, long delay) {
    children[slot] = child;
    delays[slot] = delay;
    sizes[slot] = child.size();
    setBound(slot, child.lastKey(), child.lastValue());
  }

  private void close(int slot) {
    copy(slot + 1, this, slot, --used - slot);
    children[used] = null;
  }

  private RankTree.Node child(int slot) {
    return Objects.requireNonNull(children[slot]);
  }

  private int compare(int slot, long key, long value) {
    return keys[slot] != key ? Long.compare(keys[slot], key) : Long.compare(values[slot], value);
  }

  private void setBound(int slot, long key, long value) {
    keys[slot] = key;
    values[slot] = value;
  }

  private void copy(int from, RankBranch target, int to, int count) {
    System.arraycopy(keys, from, target.keys, to, count);
    System.arraycopy(values, from, target.values, to, count);
    System.arraycopy(delays, from, target.delays, to, count);
    System.arraycopy(sizes, from, target.sizes, to, count);
    System.arraycopy(children, from, target.children, to, count);
  }
}
