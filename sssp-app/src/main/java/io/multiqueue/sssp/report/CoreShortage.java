package io.multiqueue.sssp.report;

import io.multiqueue.sssp.measure.Machine;

/**
 * The warning that real threads had no core of their own.
 *
 * @param threads the fewest of which that is true
 * @param orMore whether a figure has other counts of real threads too
 */
public record CoreShortage(int threads, boolean orMore, String processor) {
  /** Returns the line that stays in a picture. */
  public String footnote() {
    return fact() + ": threads took turns.";
  }

  /** Returns the sentence of a caption. */
  public String caveat() {
    return " " + fact() + ", so they measure the scheduler.";
  }

  private String fact() {
    return "Runs with "
        + threads
        + (orMore ? " or more" : "")
        + " threads had "
        + Machine.coresOf(processor);
  }
}
