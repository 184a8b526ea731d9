package io.multiqueue.sssp.cli;

import picocli.CommandLine.Option;

/** The {@code --time-limit} option. */
final class TimeLimitOption {
  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description =
          "End the command if one solve, or one process of a program, takes longer (default: no limit).")
  private double seconds = Double.POSITIVE_INFINITY;

  double seconds() {
    if (!(seconds > 0)) {
      throw new IllegalArgumentException("--time-limit must be above 0, not " + seconds);
    }
    return seconds;
  }
}
