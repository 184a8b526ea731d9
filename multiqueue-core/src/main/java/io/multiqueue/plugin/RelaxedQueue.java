package io.multiqueue.plugin;

import org.jspecify.annotations.Nullable;

/**
 * A priority queue of your own, as the {@code sssp} command drives it. It may delete in any order,
 * but must return each entry exactly once.
 *
 * <p>Each call names the thread that makes it, as a number from 0, so that a queue can keep state
 * for each thread. Calls with the same number never overlap. Virtual threads all run on one Java
 * thread, so a {@link ThreadLocal} would not tell them apart, and a call must never wait for
 * another.
 */
public interface RelaxedQueue {
  /**
   * An entry of the queue.
   *
   * @param key its priority: never negative, and a smaller key should leave sooner. Keys may
   *     repeat. {@link QueueSettings#distance} says which distance it stands for
   * @param value what the caller wants back with the key
   */
  record Entry(long key, long value) {}

  /** Inserts an entry. */
  void insert(int thread, long key, long value);

  /**
   * Deletes and returns an entry, or returns null. Null need not mean that the queue is empty: all
   * threads go on asking while an entry is missing, and one of them must get it in the end.
   */
  @Nullable Entry poll(int thread);
}
