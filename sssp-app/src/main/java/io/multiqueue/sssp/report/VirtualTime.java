package io.multiqueue.sssp.report;

/** What every report says beside the figures of virtual threads. */
public final class VirtualTime {
  public static final String EXPLANATION =
      "The ideal speed-up is a bound, not a time: it takes a scan as one round, and sharing as free."
          + " Handoffs are the entries per scan that pass from one thread to another.";

  private VirtualTime() {}
}
