package io.multiqueue.sssp.cli;

import io.multiqueue.plugin.QueueDesign;
import io.multiqueue.plugin.QueueSettings;
import io.multiqueue.plugin.RelaxedQueue;
import io.multiqueue.plugin.RelaxedQueue.Entry;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.TreeMap;
import java.util.concurrent.PriorityBlockingQueue;
import java.util.concurrent.locks.LockSupport;

/** Queues as users might write them, sound and faulty. */
public final class SamplePlugins {
  private SamplePlugins() {}

  /** An exact queue under one lock, which does wrong in the way that its parameter says. */
  public static class Heap implements QueueDesign {
    static final int LOSES = 1;
    static final int DOUBLES = 2;
    static final int NEVER_REMOVES = 3;
    static final int ALTERS_A_KEY = 4;
    static final int INVENTS_A_VALUE = 5;
    static final int THROWS = 6;
    static final int OFTEN_FINDS_NOTHING = 7;
    static final int SERVES_THE_LAST_THREAD_ONLY = 8;
    static final int HANGS = 9;
    static final int CRAWLS = 10;

    @Override
    public String name() {
      return "heap";
    }

    @Override
    public Map<String, Number> parameters() {
      return Map.of("quirk", 0);
    }

    @Override
    public boolean isThreadSafe() {
      return true;
    }

    @Override
    public RelaxedQueue create(QueueSettings settings) {
      int quirk = (int) settings.parameter("quirk");
      if (quirk < 0) {
        throw new IllegalArgumentException("a quirk is not negative");
      }
      return new RelaxedQueue() {
        private final Queue<Entry> heap = new PriorityQueue<>(Comparator.comparingLong(Entry::key));
        private int insertions;
        private int polls;

        @Override
        public synchronized void insert(int thread, long key, long value) {
          if (quirk == CRAWLS && insertions < 10) {
            LockSupport.parkNanos(100_000_000);
          }
          switch (++insertions == 500 ? quirk : 0) {
            case LOSES -> {}
            case HANGS -> hang();
            case DOUBLES -> heap.addAll(Collections.nCopies(2, new Entry(key, value)));
            case ALTERS_A_KEY -> heap.add(new Entry(key + 1, value));
            case INVENTS_A_VALUE -> heap.add(new Entry(key, 1L << 40));
            case THROWS -> throw new UnsupportedOperationException("not written yet");
            default -> heap.add(new Entry(key, value));
          }
        }

        @Override
        public synchronized Entry poll(int thread) {
          if ((quirk == OFTEN_FINDS_NOTHING && ++polls % 101 != 0)
              || (quirk == SERVES_THE_LAST_THREAD_ONLY && thread != settings.threads() - 1)) {
            return null;
          }
          return quirk == NEVER_REMOVES ? heap.peek() : heap.poll();
        }
      };
    }
  }

  /** Unlike a real deadlock it ends on an interrupt, so that no thread outlives its test. */
  private static void hang() {
    while (!Thread.currentThread().isInterrupted()) {
      LockSupport.park();
    }
  }

  /** The same, but not for real threads. */
  public static final class Unsafe extends Heap {
    @Override
    public boolean isThreadSafe() {
      return false;
    }
  }

  /** A queue whose memory is inside the JDK's concurrent code. */
  public static final class Blocking extends Heap {
    @Override
    public RelaxedQueue create(QueueSettings settings) {
      Queue<RelaxedQueue.Entry> heap =
          new PriorityBlockingQueue<>(1, Comparator.comparingLong(RelaxedQueue.Entry::key));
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

  /** Orders its entries only by buckets of width 2,000. */
  public static final class Coarse implements QueueDesign {
    @Override
    public String name() {
      return "coarse";
    }

    @Override
    public RelaxedQueue create(QueueSettings settings) {
      TreeMap<Long, Queue<RelaxedQueue.Entry>> buckets = new TreeMap<>();
      return new RelaxedQueue() {
        @Override
        public void insert(int thread, long key, long value) {
          buckets
              .computeIfAbsent((long) (settings.distance(key) / 2000), unused -> new ArrayDeque<>())
              .add(new Entry(key, value));
        }

        @Override
        public Entry poll(int thread) {
          buckets.values().removeIf(Queue::isEmpty);
          return buckets.isEmpty() ? null : buckets.firstEntry().getValue().poll();
        }
      };
    }
  }

  public static final class TakenName extends Heap {
    @Override
    public String name() {
      return "bucket";
    }
  }

  public static final class MarkupName extends Heap {
    @Override
    public String name() {
      return "<b>";
    }
  }

  public static final class TakenFlag extends Heap {
    @Override
    public Map<String, Number> parameters() {
      return Map.of("html", 1);
    }
  }

  public static final class TakenKey extends Heap {
    @Override
    public Map<String, Number> parameters() {
      return Map.of("waste", 1);
    }
  }
}
