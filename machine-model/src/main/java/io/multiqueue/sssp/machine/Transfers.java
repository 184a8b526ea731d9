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
}
