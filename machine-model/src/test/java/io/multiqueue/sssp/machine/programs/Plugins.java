package io.multiqueue.sssp.machine.programs;

import io.multiqueue.plugin.QueueDesign;
import io.multiqueue.plugin.QueueSettings;
import io.multiqueue.plugin.RelaxedQueue;
import io.multiqueue.plugin.RelaxedQueue.Entry;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.PriorityBlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Queues as users write them. */
public final class Plugins {
  private static final Comparator<Entry> ORDER =
      Comparator.comparingLong(Entry::key).thenComparingLong(Entry::value);

  private Plugins() {}

  private abstract static class Plugin implements QueueDesign {
    @Override
    public String name() {
      return "mine";
    }

    @Override
    public boolean isThreadSafe() {
      return true;
    }
  }

  public static final class Synchronized extends Plugin {
    @Override
    public RelaxedQueue create(QueueSettings settings) {
      PriorityQueue<Entry> heap = new PriorityQueue<>(ORDER);
      return new RelaxedQueue() {
        @Override
        public synchronized void insert(int thread, long key, long value) {
          heap.add(new Entry(key, value));
        }

        @Override
        public synchronized Entry poll(int thread) {
          return heap.poll();
        }
      };
    }
  }

  public static final class Locked extends Plugin {
    @Override
    public RelaxedQueue create(QueueSettings settings) {
      Queue<Entry> heap = new PriorityQueue<>(ORDER);
      Lock lock = new ReentrantLock();
      return new RelaxedQueue() {
        @Override
        public void insert(int thread, long key, long value) {
          lock.lock();
          try {
            heap.add(new Entry(key, value));
          } finally {
            lock.unlock();
          }
        }

        @Override
        public Entry poll(int thread) {
          while (!lock.tryLock()) {
            Thread.onSpinWait();
          }
          try {
            return heap.poll();
          } finally {
            lock.unlock();
          }
        }
      };
    }
  }

  public static final class SkipList extends Plugin {
    @Override
    public RelaxedQueue create(QueueSettings settings) {
      NavigableSet<Entry> entries = new ConcurrentSkipListSet<>(ORDER);
      return new RelaxedQueue() {
        @Override
        public void insert(int thread, long key, long value) {
          entries.add(new Entry(key, value));
        }

        @Override
        public Entry poll(int thread) {
          return entries.pollFirst();
        }
      };
    }
  }

  public static final class ByReference extends Plugin {
    @Override
    public RelaxedQueue create(QueueSettings settings) {
      PriorityBlockingQueue<Entry> heap = new PriorityBlockingQueue<>(1, ORDER);
      Consumer<Entry> add = heap::add;
      Supplier<Entry> poll = heap::poll;
      return new RelaxedQueue() {
        @Override
        public void insert(int thread, long key, long value) {
          add.accept(new Entry(key, value));
        }

        @Override
        public Entry poll(int thread) {
          return poll.get();
        }
      };
    }
  }

  /** Takes its turn by a ticket, and walks a list on the way. */
  public static final class Ticketed extends Plugin {
    @Override
    public RelaxedQueue create(QueueSettings settings) {
      List<Queue<Entry>> heaps = new ArrayList<>(List.of(new PriorityQueue<>(ORDER)));
      AtomicInteger next = new AtomicInteger();
      AtomicInteger serving = new AtomicInteger();
      return new RelaxedQueue() {
        private int enter() {
          int ticket = next.getAndIncrement();
          while (serving.get() != ticket) {
            Thread.onSpinWait();
          }
          return ticket;
        }

        @Override
        public void insert(int thread, long key, long value) {
          int ticket = enter();
          for (Queue<Entry> heap : heaps) {
            heap.add(new Entry(key, value));
          }
          serving.set(ticket + 1);
        }

        @Override
        public Entry poll(int thread) {
          int ticket = enter();
          Entry least = heaps.get(0).poll();
          serving.set(ticket + 1);
          return least;
        }
      };
    }
  }

  /** Reaches the JDK's methods through an interface of its own. */
  public static final class Inheriting extends Plugin {
    interface Heap<E> {
      boolean add(E entry);

      E poll();
    }

    @SuppressWarnings("serial")
    static final class Blocking<E> extends PriorityBlockingQueue<E> implements Heap<E> {
      Blocking(Comparator<E> order) {
        super(1, order);
      }
    }

    @Override
    public RelaxedQueue create(QueueSettings settings) {
      Heap<Entry> heap = new Blocking<>(ORDER);
      return new RelaxedQueue() {
        @Override
        public void insert(int thread, long key, long value) {
          heap.add(new Entry(key, value));
        }

        @Override
        public Entry poll(int thread) {
          return heap.poll();
        }
      };
    }
  }
}
