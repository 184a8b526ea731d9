package io.multiqueue.sssp.machine.memory;

/**
 * One core's clock and cache.
 *
 * <p>A core runs ahead of a load that misses, and so starts further loads early. The model lets
 * misses overlap if they come from one place in the code, as in a loop over a batch, within a
 * window of steps, and with no wrong branch or atomic operation between them. It never lets those
 * from different places, since one usually gives the other's address. A line that follows the
 * place's last one is prefetched.
 */
public final class Core {
  private static final int SITES = 256;

  final int number;

  /** The time that work takes, over that of a current server's core. */
  private final double slowness;

  long steps;

  /** All time but that of the steps, and two parts of it. */
  private double stalled;

  private double transferring;
  private double waited;

  /** When the stores that wait for a line will be through. */
  private double storesDone;

  /** The line in each place of the cache. */
  private final int[] lines = new int[Prices.OWN_LINES];

  /** The outcomes of its last branches. */
  private int history;

  /**
   * For each place in the code: the line that it last missed, and its last miss that overlapped no
   * other.
   */
  private final int[] lastLine = new int[SITES];

  private final long[] leaderStep = new long[SITES];
  private final double[] leaderLatency = new double[SITES];

  /** No miss overlaps one from before this step. */
  private long barrier;

  /** The wait of the last atomic operation, until a miss has overlapped it; and its step. */
  private double atomicWait;

  private long atomicStep;

  Core(int number, double speed) {
    this.number = number;
    slowness = 1 / speed;
  }

  public double now() {
    return stalled + (double) steps * Prices.STEP * slowness;
  }

  /** Returns the time spent waiting for lines from other cores. */
  public double transferring() {
    return transferring;
  }

  /** Returns the time spent neither on that, nor waiting for other threads. */
  public double working() {
    return now() - transferring - waited;
  }

  public void waitUntil(double time) {
    double nanos = Math.max(0, time - now());
    stalled += nanos;
    waited += nanos;
    if (nanos > 0) {
      drain();
    }
  }

  /**
   * Counts as waiting all that the core did since {@link #working} and {@link #transferring} gave
   * these values.
   */
  public void bookAsWaiting(double earlierWorking, double earlierTransferring) {
    transferring = earlierTransferring;
    waited = now() - earlierWorking - earlierTransferring;
  }

  void work(double nanos) {
    stalled += nanos * slowness;
  }

  void transfer(double nanos) {
    stalled += nanos;
    transferring += nanos;
  }

  /** Puts a line into the cache, and returns whether it was there. */
  boolean fetch(int line) {
    int place = (line + (line >>> 14) * 5021) & (Prices.OWN_LINES - 1);
    boolean present = lines[place] == line;
    lines[place] = line;
    return present;
  }

  /** Returns how much of a load's latency the core waits for. */
  double exposed(double latency, int line, int site) {
    int place = Site.hash(site) & (SITES - 1);
    boolean prefetched = line == lastLine[place] + 1;
    lastLine[place] = line;
    boolean independent = (site & Site.CHAINED) == 0;
    if (independent && prefetched) {
      return latency / Prices.OVERLAP;
    }
    if (independent
        && leaderStep[place] > barrier
        && (double) (steps - leaderStep[place]) < Prices.WINDOW) {
      double longer = latency - leaderLatency[place];
      leaderLatency[place] += Math.max(0, longer);
      return Math.max(longer, latency / Prices.OVERLAP);
    }
    leaderStep[place] = steps;
    leaderLatency[place] = latency;
    return afterAtomic(latency);
  }

  /** While an atomic operation waits for its line, the core already asks for the next one. */
  private double afterAtomic(double latency) {
    double hidden = steps - atomicStep < Prices.WINDOW ? atomicWait : 0;
    atomicWait = 0;
    return Math.max(latency - hidden, latency / Prices.OVERLAP);
  }

  void transferAtomically(double latency) {
    double exposed = afterAtomic(latency);
    transfer(exposed);
    atomicWait = exposed;
    atomicStep = steps;
  }

  /** A store does not wait for its line, but only so many can be under way. */
  void storeRemotely(double latency) {
    storesDone = Math.max(storesDone, now() + latency);
    transfer(latency / Prices.OVERLAP);
  }

  /** Returns when other cores see all that this one has written. */
  double whenVisible() {
    return Math.max(now(), storesDone);
  }

  void fence() {
    transfer(whenVisible() - now());
    work(Prices.ATOMIC);
    endOverlap();
  }

  /** Nothing that was under way before a wrong branch or a wait overlaps what follows. */
  private void drain() {
    endOverlap();
    atomicWait = 0;
  }

  void endOverlap() {
    barrier = steps;
  }

  void branch(BranchPredictor predictor, int site, boolean jumps) {
    if (!predictor.foresees(site, history, jumps)) {
      work(Prices.WRONG_BRANCH);
      drain();
    }
    history = history << 1 | (jumps ? 1 : 0);
  }
}
