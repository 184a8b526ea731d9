package io.multiqueue.sssp.machine;

/**
 * The cache lines that moved between cores.
 *
 * @param other those of barriers, termination and the threads' other bookkeeping
 */
public record Transfers(long labels, long queue, long other) {
  public long total() {
    return labels + queue + other;
  }

  public Transfers plus(Transfers more) {
    return new Transfers(labels + more.labels, queue + more.queue, other + more.other);
  }

  /** Returns the mean of so many solves, of which these are the sums. */
  public Transfers over(int solves) {
    return new Transfers(labels / solves, queue / solves, other / solves);
  }
}
