package io.multiqueue.sssp.host;

import com.google.common.math.Quantiles;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicIntegerArray;

/**
 * Two pinned threads that pass a flag back and forth, as in nviennot/core-to-core-latency. Both
 * wait by compare-and-set alone: a spinning read would first share the line and then take it, which
 * is two transfers for each pass.
 */
final class PingPong implements AutoCloseable {
  /** A sample is far shorter than a time slice, so the scheduler spoils few of them. */
  private static final int ROUND_TRIPS = 100;

  private static final int SAMPLES = 101;

  /** A line's address decides which part of the chip keeps track of it, so samples take turns. */
  private static final int FLAGS = 32;

  /** In ints. Processors fetch lines in pairs, and some have lines of 128 bytes. */
  private static final int SPACING = 64;

  private static final int PING = 0;
  private static final int PONG = 1;
  private static final int PATIENCE_SECONDS = 10;

  private final AtomicIntegerArray flags = new AtomicIntegerArray((FLAGS + 2) * SPACING);
  private final ExecutorService pinger = newThread();
  private final ExecutorService ponger = newThread();
  private volatile boolean closed;

  /** Returns the median time in ns in which a line moves between two CPUs. */
  double latency(int one, int other) throws HostException, InterruptedException {
    pin(pinger, one);
    pin(ponger, other);
    Future<double[]> answers = ponger.submit(() -> samples(PONG, PING));
    double[] nanos = await(pinger.submit(() -> samples(PING, PONG)));
    await(answers);
    return Quantiles.median().compute(nanos);
  }

  @Override
  public void close() {
    closed = true;
    pinger.shutdown();
    ponger.shutdown();
  }

  private double[] samples(int mine, int theirs) {
    double[] nanos = new double[SAMPLES];
    for (int sample = 0; sample < SAMPLES; sample++) {
      int flag = (1 + sample % FLAGS) * SPACING;
      long start = System.nanoTime();
      pass(flag, mine, theirs);
      nanos[sample] = (double) (System.nanoTime() - start) / (2 * ROUND_TRIPS);
    }
    return nanos;
  }

  private void pass(int flag, int mine, int theirs) {
    for (int passes = 0; passes < ROUND_TRIPS && !closed; ) {
      if (flags.compareAndSet(flag, mine, theirs)) {
        passes++;
      }
    }
  }

  private static void pin(ExecutorService thread, int cpu)
      throws HostException, InterruptedException {
    await(
        thread.submit(
            () -> {
              Affinity.set(List.of(cpu));
              return cpu;
            }));
  }

  private static <T> T await(Future<T> result) throws HostException, InterruptedException {
    try {
      return result.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (TimeoutException late) {
      throw new HostException("it is too busy to run two threads at the same time", late);
    } catch (ExecutionException failure) {
      if (failure.getCause() instanceof HostException refusal) {
        throw refusal;
      }
      throw new IllegalStateException(failure);
    }
  }

  private static ExecutorService newThread() {
    return Executors.newSingleThreadExecutor(
        new ThreadFactoryBuilder().setNameFormat("sssp-ping-pong").setDaemon(true).build());
  }
}
