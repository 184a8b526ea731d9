package io.multiqueue.internal;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/**
 * A lock with a cached top key, which any thread may read without taking the lock. A change between
 * empty and not empty is a volatile write, and any other only a release; {@link Shards} says why.
 */
public abstract class TopLock extends TryLock {
  /** The top of an empty queue. */
  public static final long EMPTY = Long.MAX_VALUE;

  private static final VarHandle TOP = field(MethodHandles.lookup(), "top", long.class);

  private volatile long top = EMPTY;

  public final long top() {
    return top;
  }

  /** Publishes the least key of a queue that is not empty, whatever that key is. */
  protected final void publish(long key) {
    long shown = Math.min(key, EMPTY - 1);
    if ((long) TOP.get(this) == EMPTY) {
      top = shown;
    } else {
      TOP.setRelease(this, shown);
    }
  }

  protected final void publishEmpty() {
    if ((long) TOP.get(this) != EMPTY) {
      top = EMPTY;
    }
  }

  /** Returns whether each queue was empty at the moment when it was looked at. */
  public static boolean allEmpty(TopLock[] queues, int count) {
    for (int i = 0; i < count; i++) {
      if (queues[i].top != EMPTY) {
        return false;
      }
    }
    return true;
  }
}
