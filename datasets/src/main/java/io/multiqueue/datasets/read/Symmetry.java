package io.multiqueue.datasets.read;

/**
 * Tells whether each arc of a list has its reverse in the list, without keeping them. An arc adds
 * its hash and takes off that of its reverse, so such a list leaves 0.
 */
public final class Symmetry {
  private long balance;

  public void add(int tail, int head, long weight) {
    balance += hash(tail, head, weight) - hash(head, tail, weight);
  }

  public boolean holds() {
    return balance == 0;
  }

  private static long hash(int tail, int head, long weight) {
    long bits = ((long) tail << 32 | head) * 0x9E3779B97F4A7C15L;
    bits = ((bits ^ (bits >>> 32)) + weight) * 0xBF58476D1CE4E5B9L;
    return (bits ^ (bits >>> 29)) * 0x94D049BB133111EBL;
  }
}
