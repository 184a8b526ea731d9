package io.multiqueue.sssp.machine.memory;

import org.jspecify.annotations.Nullable;

/**
 * Gives objects addresses. As in a JVM, what one core makes in a row lies side by side, and apart
 * from what others make.
 */
final class Addresses {
  static final long UNKNOWN = 0;

  private static final int BUFFER_BYTES = 4096;

  /**
   * An open table by identity. An IdentityHashMap would box each address, in the model's hottest
   * loop.
   */
  private @Nullable Object[] objects = new Object[1 << 10];

  private long[] addresses = new long[objects.length];
  private int count;
  private long end = BUFFER_BYTES;

  /** For each core, the free part of its buffer. */
  private final long[] next;

  private final long[] limits;

  Addresses(int cores) {
    next = new long[cores];
    limits = new long[cores];
  }

  long end() {
    return end;
  }

  long of(Object object) {
    return addresses[slotOf(object)];
  }

  long assign(Object object, long bytes, int core) {
    if (next[core] + bytes > limits[core]) {
      next[core] = end;
      end += (bytes + BUFFER_BYTES - 1) / BUFFER_BYTES * BUFFER_BYTES;
      limits[core] = end;
    }
    if (++count > objects.length / 2) {
      grow();
    }
    put(object, next[core]);
    next[core] += bytes;
    return next[core] - bytes;
  }

  private int slotOf(Object object) {
    @Nullable Object[] table = objects;
    int slot = System.identityHashCode(object) & (table.length - 1);
    while (table[slot] != object && table[slot] != null) {
      slot = (slot + 1) & (table.length - 1);
    }
    return slot;
  }

  private void put(Object object, long address) {
    int slot = slotOf(object);
    objects[slot] = object;
    addresses[slot] = address;
  }

  private void grow() {
    @Nullable Object[] oldObjects = objects;
    long[] oldAddresses = addresses;
    objects = new Object[Math.multiplyExact(2, oldObjects.length)];
    addresses = new long[objects.length];
    for (int slot = 0; slot < oldObjects.length; slot++) {
      Object object = oldObjects[slot];
      if (object != null) {
        put(object, oldAddresses[slot]);
      }
    }
  }
}
