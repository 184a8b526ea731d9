package io.multiqueue.sssp.design;

import io.multiqueue.QueueObserver;
import io.multiqueue.internal.LongHeap;
import io.multiqueue.internal.Rng;
import io.multiqueue.sssp.engine.EntryDesign;
import io.multiqueue.sssp.engine.EntryQueue;
import io.multiqueue.sssp.engine.Parameter;
import io.multiqueue.sssp.engine.Settings;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * The Stealing Multi-Queue (Postnikova, Koval, Nadiradze and Alistarh, 2022): each thread has a
 * heap that only it uses, and shows a batch of its least entries in a buffer that any thread may
 * steal.
 *
 * <p>A thread inserts into its own heap. It deletes from the batch that it stole last, while that
 * lasts. Otherwise, with the steal probability, it compares its buffer with that of one random
 * thread, and steals the other if its first key is smaller. Otherwise it deletes its own least
 * entry, and if it has none it tries to steal.
 *
 * <p>The authors' buffer is a fixed array with a version number. Ours is a new array each time, so
 * that one compare-and-set of the reference takes it. The volatile write of that reference
 * publishes the entries. The order of deletions is the same.
 */
final class StealingMultiQueue implements EntryDesign {
  static final Parameter STEAL_PROBABILITY =
      new Parameter(
          "steal_probability",
          Parameter.Kind.REAL,
          0,
          1,
          "Chance that a deletion compares with another thread's queue");

  @Override
  public String name() {
    return "smq";
  }

  @Override
  public List<Parameter.Default> defaults(int threads) {
    return List.of(Parameter.BATCH.byDefault(4), STEAL_PROBABILITY.byDefault(0.125));
  }

  @Override
  public EntryQueue newQueue(Settings settings, @Nullable QueueObserver observer) {
    return new Shared(settings, observer);
  }

  private static final class Shared implements EntryQueue {
    /** The distance between two buffers' slots, which keeps them on different cache lines. */
    private static final int SPACING = 32;

    final Settings settings;
    final @Nullable QueueObserver observer;

    /**
     * Each buffer has keys and values in turn, the least key first. It is null once it is taken.
     */
    private final AtomicReferenceArray<long @Nullable []> buffers;

    Shared(Settings settings, @Nullable QueueObserver observer) {
      this.settings = settings;
      this.observer = observer;
      buffers = new AtomicReferenceArray<>(SPACING * (settings.threads() + 1));
    }

    long @Nullable [] buffer(int thread) {
      return buffers.get(SPACING * (thread + 1));
    }

    void show(int thread, long[] buffer) {
      buffers.set(SPACING * (thread + 1), buffer);
    }

    boolean tryTake(int thread, long[] buffer) {
      return buffers.compareAndSet(SPACING * (thread + 1), buffer, null);
    }

    @Override
    public EntryQueue.Handle handle(int thread) {
      return new Access(this, thread);
    }

    @Override
    public boolean isEmpty() {
      for (int thread = 0; thread < settings.threads(); thread++) {
        if (buffer(thread) != null) {
          return false;
        }
      }
      return true;
    }
  }

  private static final class Access extends EntryQueue.ObservedHandle {
    private final Shared shared;
    private final int thread;
    private final int threads;
    private final int batchSize;
    private final double stealProbability;
    private final Rng random;
    private final LongHeap heap = new LongHeap();
    private long[] stolen = {};
    private int nextStolen;
    private long takeAttempts;

    Access(Shared shared, int thread) {
      super(shared.observer);
      this.shared = shared;
      this.thread = thread;
      threads = shared.settings.threads();
      batchSize = shared.settings.whole(Parameter.BATCH);
      stealProbability = shared.settings.value(STEAL_PROBABILITY);
      random = new Rng(shared.settings.seed(), thread);
    }

    @Override
    public void insert(long key, long value) {
      reportInserted(key, value);
      heap.push(key, value);
      refillBuffer();
    }

    @Override
    public boolean poll() {
      if (nextStolen < stolen.length) {
        refillBuffer();
        return deliverStolen();
      }
      if (random.nextDouble() < stealProbability && trySteal()) {
        return deliverStolen();
      }
      return pollOwn() || (trySteal() && deliverStolen());
    }

    private boolean deliverStolen() {
      nextStolen += 2;
      return deliver(stolen[nextStolen - 2], stolen[nextStolen - 1]);
    }

    /**
     * The least entry may be in the buffer. The rest of the buffer then goes back into the heap.
     */
    private boolean pollOwn() {
      long[] buffer = shared.buffer(thread);
      if (buffer != null
          && (heap.size() == 0 || buffer[0] < heap.topKey())
          && tryTake(thread, buffer)) {
        boolean heapWasEmpty = heap.size() == 0;
        for (int at = 2; at < buffer.length; at += 2) {
          heap.push(buffer[at], buffer[at + 1]);
        }
        if (!heapWasEmpty) {
          refillBuffer();
        }
        return deliver(buffer[0], buffer[1]);
      }
      if (heap.size() == 0) {
        return false;
      }
      long key = heap.topKey();
      long value = heap.topValue();
      heap.pop();
      refillBuffer();
      return deliver(key, value);
    }

    private boolean trySteal() {
      if (threads == 1) {
        return false;
      }
      long[] own = refillBuffer();
      while (true) {
        int victim = (thread + 1 + random.nextInt(threads - 1)) % threads;
        long[] theirs = shared.buffer(victim);
        if (theirs == null || (own != null && own[0] <= theirs[0])) {
          return false;
        }
        if (tryTake(victim, theirs)) {
          stolen = theirs;
          nextStolen = 0;
          return true;
        }
      }
    }

    /**
     * Fills this thread's buffer if it was taken, and returns it; null if there is nothing to show.
     */
    private long @Nullable [] refillBuffer() {
      long[] buffer = shared.buffer(thread);
      if (buffer == null && heap.size() > 0) {
        buffer = new long[2 * Math.min(batchSize, heap.size())];
        for (int at = 0; at < buffer.length; at += 2) {
          buffer[at] = heap.topKey();
          buffer[at + 1] = heap.topValue();
          heap.pop();
        }
        shared.show(thread, buffer);
      }
      return buffer;
    }

    private boolean tryTake(int owner, long[] buffer) {
      takeAttempts++;
      return shared.tryTake(owner, buffer);
    }

    @Override
    public long lockAttempts() {
      return takeAttempts;
    }
  }
}
