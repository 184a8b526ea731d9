package io.multiqueue.sssp.engine;

import io.multiqueue.QueueObserver;
import io.multiqueue.internal.Padded;
import org.jspecify.annotations.Nullable;

/** A queue that threads use one entry at a time, each through its own handle. */
public interface EntryQueue {
  Handle handle(int thread);

  /** Returns whether an idle thread would find nothing. It changes nothing. */
  boolean isEmpty();

  /** Is called when all threads have ended, so that a queue can check itself. */
  default void finish() {}

  /** One thread's access to the queue. */
  interface Handle {
    void insert(long key, long value);

    /**
     * Deletes an entry, which {@link #key} and {@link #value} then give; false if it found none.
     */
    boolean poll();

    long key();

    long value();

    /**
     * After a poll that found nothing: returns whether all that this thread inserted is deleted.
     */
    default boolean mayIdle() {
      return true;
    }

    /** Returns its tries at a lock or a compare-and-set; 0 if it does not count them. */
    default long lockAttempts() {
      return 0;
    }
  }

  /** The part of a handle that keeps the entry deleted last, and tells the observer. */
  abstract class ObservedHandle extends Padded implements Handle {
    private final @Nullable QueueObserver observer;
    private long key;
    private long value;
    protected long lockAttempts;

    protected ObservedHandle(@Nullable QueueObserver observer) {
      this.observer = observer;
    }

    /** To be called before any other thread can delete the entry. */
    protected final void reportInserted(long newKey, long newValue) {
      if (observer != null) {
        observer.inserted(newKey, newValue);
      }
    }

    /** Makes an entry the result of the current poll, and returns true. */
    protected final boolean deliver(long deletedKey, long deletedValue) {
      key = deletedKey;
      value = deletedValue;
      if (observer != null) {
        observer.deleted(deletedKey, deletedValue);
      }
      return true;
    }

    @Override
    public final long key() {
      return key;
    }

    @Override
    public final long value() {
      return value;
    }

    @Override
    public final long lockAttempts() {
      return lockAttempts;
    }
  }
}
