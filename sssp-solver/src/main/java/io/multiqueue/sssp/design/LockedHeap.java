package io.multiqueue.sssp.design;

import io.multiqueue.QueueObserver;
import io.multiqueue.internal.LongHeap;
import io.multiqueue.internal.TopLock;
import io.multiqueue.sssp.engine.EntryDesign;
import io.multiqueue.sssp.engine.EntryQueue;
import io.multiqueue.sssp.engine.Settings;
import io.multiqueue.theory.ChoiceRule;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One heap under one lock. Its rank error is 0, so all its waste comes from the entries that
 * threads hold while others go on. It is what the paper's queue becomes for n = 1.
 */
final class LockedHeap implements EntryDesign {
  @Override
  public String name() {
    return "exact";
  }

  @Override
  public Optional<ChoiceRule> paperRule(Settings settings) {
    return Optional.of(ChoiceRule.bestOf(2, 1));
  }

  @Override
  public EntryQueue newQueue(Settings settings, @Nullable QueueObserver observer) {
    return new Shared(observer);
  }

  private static final class Shared extends TopLock implements EntryQueue {
    private final LongHeap heap = new LongHeap();
    private final @Nullable QueueObserver observer;

    Shared(@Nullable QueueObserver observer) {
      this.observer = observer;
    }

    @Override
    public EntryQueue.Handle handle(int thread) {
      return new Access(this);
    }

    @Override
    public boolean isEmpty() {
      return top() == EMPTY;
    }

    void publishAndUnlock() {
      if (heap.size() == 0) {
        publishEmpty();
      } else {
        publish(heap.topKey());
      }
      unlock();
    }
  }

  private static final class Access extends EntryQueue.ObservedHandle {
    private final Shared queue;
    private long lockAttempts;

    Access(Shared queue) {
      super(queue.observer);
      this.queue = queue;
    }

    @Override
    public void insert(long key, long value) {
      lock();
      try {
        queue.heap.push(key, value);
        reportInserted(key, value);
      } finally {
        queue.publishAndUnlock();
      }
    }

    @Override
    public boolean poll() {
      if (queue.isEmpty()) {
        return false;
      }
      lock();
      try {
        if (queue.heap.size() == 0) {
          return false;
        }
        long key = queue.heap.topKey();
        long value = queue.heap.topValue();
        queue.heap.pop();
        return deliver(key, value);
      } finally {
        queue.publishAndUnlock();
      }
    }

    private void lock() {
      for (int failures = 0; !queue.tryLock(); failures++) {
        lockAttempts++;
        queue.backOff(failures);
      }
      lockAttempts++;
    }

    @Override
    public long lockAttempts() {
      return lockAttempts;
    }
  }
}
