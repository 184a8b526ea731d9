package io.multiqueue.sssp.machine.programs;

import io.multiqueue.internal.Padded;
import io.multiqueue.sssp.engine.Counters;
import io.multiqueue.sssp.engine.Design;
import io.multiqueue.sssp.engine.Search;
import io.multiqueue.sssp.engine.Team;
import io.multiqueue.sssp.engine.Worker;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;

/**
 * Designs that solve nothing. Each thread does one thing again and again, as often as the seed
 * says, and the threads take turns.
 */
public final class TinyPrograms {
  private TinyPrograms() {}

  private abstract static class Program extends Design {
    Program() {
      super("tiny", null);
    }

    /** Makes the shared state, and returns what the thread of a number does to it. */
    abstract IntConsumer operation(int turns);

    @Override
    public Counters solve(Search search) throws InterruptedException {
      int turns = (int) search.settings().seed();
      int threads = search.settings().threads();
      IntConsumer operation = operation(turns);
      AtomicInteger started = new AtomicInteger();
      return search.run(
          new Team() {
            @Override
            public Worker worker(int number, Counters counters) {
              started.incrementAndGet();
              return new Turns(turns, () -> operation.accept(number));
            }

            @Override
            public boolean hasWork() {
              return started.get() < threads;
            }
          });
    }
  }

  private static final class Turns extends Padded implements Worker {
    private final Runnable operation;
    private int left;

    Turns(int turns, Runnable operation) {
      left = turns;
      this.operation = operation;
    }

    @Override
    public int take() {
      return left-- > 0 ? 1 : IDLE;
    }

    @Override
    public void scan() {
      operation.run();
      LockSupport.parkNanos(1_000_000);
    }
  }

  public static final class AtomicCounter extends Program {
    @Override
    IntConsumer operation(int turns) {
      AtomicLongArray counter = new AtomicLongArray(32);
      return thread -> counter.incrementAndGet(16);
    }
  }

  public static final class PlainCounter extends Program {
    @Override
    IntConsumer operation(int turns) {
      long[] counter = new long[32];
      return thread -> counter[16]++;
    }
  }

  public static final class FalseSharing extends Program {
    @Override
    IntConsumer operation(int turns) {
      int[] slots = new int[64];
      return thread -> slots[32 + thread] = 1;
    }
  }

  public static final class PaddedSlots extends Program {
    @Override
    IntConsumer operation(int turns) {
      int[] slots = new int[128];
      return thread -> slots[32 + 16 * thread] = 1;
    }
  }

  /** The table has a line for each turn, and each turn reads all of them. */
  public static final class ReadOnlyTable extends Program {
    @Override
    IntConsumer operation(int turns) {
      long[] table = new long[8 * (turns + 2)];
      return thread -> {
        long sum = 0;
        for (int line = 1; line <= turns; line++) {
          sum += table[8 * line];
        }
        if (sum != 0) {
          throw new IllegalStateException();
        }
      };
    }
  }
}
