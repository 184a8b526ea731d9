package io.multiqueue.simulation;

import static io.multiqueue.simulation.Estimate.BATCHES;

import io.multiqueue.LongMultiQueue;
import io.multiqueue.internal.Rng;
import io.multiqueue.theory.ChoiceDistribution;
import io.multiqueue.theory.ChoiceRule;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The settings of a seeded run of one of the paper's processes, for up to 65,536 queues.
 *
 * <pre>{@code
 * Estimate error = Simulation.queue(ChoiceRule.bestOf(2, 32)).seed(7).run().meanRankError();
 * }</pre>
 *
 * <p>Stickiness, threads and insertions explore questions that the paper leaves open; its theorems
 * do not cover such runs. Each method throws {@link IllegalArgumentException} for a value outside
 * its range or a setting that the process lacks. An instance is for one thread.
 */
public final class Simulation {
  /** The most queues that a simulation takes. */
  public static final int MAX_QUEUES = 1 << 16;

  /** The {@linkplain #insertionRate insertion rate} unless another is set. */
  public static final double DEFAULT_INSERTION_RATE = 0.5;

  private static final long MAX_STEPS = 1_000_000_000_000L;
  private static final int MAX_STICKY_QUEUES = 1 << 20;
  private static final int MAX_THREADS = 1 << 20;
  private static final int STEPS_PER_REPORT = 1 << 12;

  /** The queue's two handles have the streams before this one. */
  private static final int STREAM = 2;

  private final ChoiceDistribution sigma;
  private final @Nullable ChoiceRule rule;
  private final boolean jumps;
  private long steps = -1;
  private long burnIn = -1;
  private long seed = 1;
  private int stickiness = 1;
  private int threads = 1;
  private Insertions insertions = Insertions.NONE;
  private double insertionRate = DEFAULT_INSERTION_RATE;

  private Simulation(ChoiceDistribution sigma, @Nullable ChoiceRule rule, boolean jumps) {
    RunLength.checkQueues(sigma);
    this.sigma = sigma;
    this.rule = rule;
    this.jumps = jumps;
  }

  /** Deletes from a real {@link LongMultiQueue} that never runs dry: the setting of Theorem 1. */
  public static Simulation queue(ChoiceRule rule) {
    return new Simulation(ChoiceDistribution.of(rule), rule, false);
  }

  /** Runs the Markov chain of balls and dots of Theorem 5, in O(n) per step. */
  public static Simulation chain(ChoiceDistribution sigma) {
    return new Simulation(sigma, null, false);
  }

  /**
   * Runs the exponential-jump process of Theorem 4, in O(n) per step. It does not reveal rank
   * errors, so each is drawn from its distribution given the tokens' positions.
   */
  public static Simulation jump(ChoiceDistribution sigma) {
    return new Simulation(sigma, null, true);
  }

  /**
   * Sets the deletions to measure, from 32 to 10<sup>12</sup>. The default aims at an interval of
   * ±1% within some tens of seconds.
   */
  public Simulation steps(long steps) {
    this.steps = check("steps", steps, BATCHES, MAX_STEPS);
    return this;
  }

  /** Sets the deletions to discard first, up to 10<sup>12</sup>. The default suits σ. */
  public Simulation burnIn(long steps) {
    burnIn = check("the burn-in", steps, 0, MAX_STEPS);
    return this;
  }

  /** Sets the seed; the default is 1. */
  public Simulation seed(long seed) {
    this.seed = seed;
    return this;
  }

  /**
   * Sets the {@linkplain LongMultiQueue.Builder#stickiness stickiness} of the queue process, up to
   * 2<sup>20</sup>/n. One handle inserts and another deletes, and both are sticky.
   */
  public Simulation stickiness(int operations) {
    require(operations == 1 || rule != null, "stickiness needs the queue process");
    stickiness = (int) check("stickiness", operations, 1, MAX_STICKY_QUEUES / sigma.queues());
    return this;
  }

  /**
   * Makes the comparisons of the chain process stale. Each of up to 2<sup>20</sup> virtual threads
   * has chosen a queue; in each step a random one deletes that queue's present top and chooses
   * anew. The default, 1, is the paper's chain.
   */
  public Simulation threads(int threads) {
    require(threads == 1 || (rule == null && !jumps), "stale comparisons need the chain process");
    this.threads = (int) check("threads", threads, 1, MAX_THREADS);
    return this;
  }

  /** Mixes insertions into the queue process; the default is none. */
  public Simulation insertions(Insertions pattern) {
    require(pattern == Insertions.NONE || rule != null, "insertions need the queue process");
    insertions = Objects.requireNonNull(pattern);
    return this;
  }

  /**
   * Sets the probability that an {@linkplain #insertions insertion} follows a deletion, above 0 and
   * below 1. At 1 the inserted keys would replace all that is deleted, and the run would never work
   * through the keys that were dealt at the start.
   */
  public Simulation insertionRate(double rate) {
    require(rate > 0 && rate < 1, "the insertion rate must be above 0 and below 1, not " + rate);
    insertionRate = rate;
    return this;
  }

  /** Runs the process. It gives up if a rank error passes 2<sup>24</sup>. */
  public Measurement run() {
    return run(share -> {});
  }

  /** Runs the process like {@link #run()}, and often tells {@code progress} the share done. */
  public Measurement run(DoubleConsumer progress) {
    int n = sigma.queues();
    RunLength length = new RunLength(sigma, slowdown(), costOfStep());
    long discarded = burnIn < 0 ? length.burnIn() : burnIn;
    long measured = steps < 0 ? length.steps() : steps;
    Deletions process = start();
    Observations errors = new Observations();
    Observations delays = new Observations();
    GapWatch watch = new GapWatch(n);
    MemoryCheck memory = insertions == Insertions.NONE ? null : new MemoryCheck(measured);
    long done = 0;
    for (int batch = -1; batch < BATCHES; batch++) {
      long end = discarded + measured * (batch + 1) / BATCHES;
      for (int untilLook = 0; done < end; done++) {
        long error = checkError(process.next(), done);
        if (done % STEPS_PER_REPORT == 0) {
          progress.accept((double) done / (double) (discarded + measured));
        }
        if (batch < 0) {
          continue;
        }
        errors.add(batch, error);
        if (memory != null) {
          memory.add(error);
        }
        if (process instanceof Deletions.WithDelay keys) {
          delays.add(batch, keys.delay());
        } else if (--untilLook < 0 && process instanceof Deletions.WithTops tops) {
          watch.look(batch, tops);
          untilLook = n / 2;
        }
      }
    }
    boolean longEnough =
        length.suffices(discarded, measured) && (memory == null || memory.passes());
    return new Measurement(discarded, errors, delays, watch.gaps(), longEnough);
  }

  /**
   * Returns how many times as long as the paper's process this one may take to forget its state.
   */
  private double slowdown() {
    double slowdown = stickiness * (1 + (threads - 1.0) / sigma.queues());
    if (insertions == Insertions.NONE) {
      return slowdown;
    }
    // The inserted keys in a queue form a backlog, a random walk that is pulled back by 1 - rate.
    double backlog = (1 - DEFAULT_INSERTION_RATE) / (1 - insertionRate);
    double betweenBursts =
        insertions == Insertions.BURSTS ? DEFAULT_INSERTION_RATE / insertionRate : 1;
    return slowdown * Math.max(backlog * backlog, Math.max(1, betweenBursts));
  }

  private double costOfStep() {
    if (rule == null) {
      return sigma.queues();
    }
    double draws = Math.min(rule.choices(), 64.0 * rule.queues());
    return 5 * draws + rule.queues() / 16.0 + (insertions == Insertions.NONE ? 0 : 2000);
  }

  Deletions start() {
    Rng random = new Rng(seed, STREAM);
    if (rule == null) {
      return jumps ? new Jumps(sigma, random) : new Chain(sigma, threads, random);
    }
    LongMultiQueue.Builder queue = LongMultiQueue.builder(rule).stickiness(stickiness).seed(seed);
    return insertions == Insertions.NONE
        ? new QueueDeletions(queue.build(), stickiness)
        : new MixedOperations(queue, stickiness, insertions, insertionRate, random);
  }

  private static long checkError(long error, long step) {
    if (error > RunLength.MAX_ERROR) {
      throw new IllegalArgumentException(
          "the rank error passed the limit of "
              + RunLength.MAX_ERROR
              + " after "
              + step
              + " steps; simulate fewer");
    }
    return error;
  }

  private static long check(String what, long value, long least, long most) {
    require(
        value >= least && value <= most,
        what + " must be from " + least + " to " + most + ", not " + value);
    return value;
  }

  private static void require(boolean condition, String fault) {
    if (!condition) {
      throw new IllegalArgumentException(fault);
    }
  }
}
