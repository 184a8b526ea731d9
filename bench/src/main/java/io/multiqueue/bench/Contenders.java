package io.multiqueue.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Starts each program on the same file and source, checks its answer, and returns its time. */
final class Contenders {
  private static final int WARMUP = 3;
  private static final int TRIALS = 9;

  /** One measurement in a process of its own, in milliseconds. */
  interface Contender {
    double measure() throws IOException, InterruptedException;
  }

  private final Path launcher;
  private final Path graph;
  private final long source;
  private final int threads;
  private final Program exact;

  Contenders(Path launcher, Path graph, long source, int threads)
      throws IOException, InterruptedException {
    this.launcher = launcher;
    this.graph = graph;
    this.source = source;
    this.threads = threads;
    exact = sssp("dijkstra", 1, "--format", "json");
  }

  /** Returns the median of warm solves, with these further options. */
  Contender ours(String engine, int p, Object... settings) {
    List<Object> options = new ArrayList<>(List.of(settings));
    options.addAll(
        List.of("--warmup", WARMUP, "--trials", TRIALS, "--solve-only", "--format", "json"));
    return () -> {
      Program run = sssp(engine, p, options.toArray());
      run.require("\"checksum\": \"", exact.number("\"checksum\": \""));
      return run.number("\"time_ms\":");
    };
  }

  Contender ourWholeProcess() {
    return () -> sssp("bucket", threads).wallMillis();
  }

  private Program sssp(String engine, int p, Object... more)
      throws IOException, InterruptedException {
    return Program.run(
        p,
        List.of(launcher, "--graph", graph, "--source", source, "--engine", engine, "--threads", p),
        more);
  }

  /** Wasp has the same flags and output. */
  Contender gap(Path gap, long delta) {
    return () -> {
      Program run = runGap(gap, delta, TRIALS, "-a");
      run.require("SSSP Tree reaches", exact.number("\"reached\":"));
      return 1000 * run.number("Trial Time:");
    };
  }

  Contender gapWholeProcess(Path gap, long delta) {
    return () -> runGap(gap, delta, 1).wallMillis();
  }

  /** Walks by factors of two from a first guess, until two steps each way bring no gain. */
  long bestDelta(Path gap) throws IOException, InterruptedException {
    long best = Long.highestOneBit((long) exact.number("\"max_distance\":") / 128 + 1);
    double least = fastestTrial(gap, best);
    long start = best;
    for (boolean up : new boolean[] {true, false}) {
      long delta = start;
      for (int misses = 0; misses < 2 && (up ? delta < 1 << 29 : delta > 1); misses++) {
        delta = up ? delta * 2 : delta / 2;
        double seconds = fastestTrial(gap, delta);
        if (seconds < least) {
          least = seconds;
          best = delta;
          misses = -1;
        }
      }
    }
    return best;
  }

  /** The fastest trial is the one that the machine's noise has touched least. */
  private double fastestTrial(Path gap, long delta) throws IOException, InterruptedException {
    return Collections.min(runGap(gap, delta, 2 * TRIALS).numbers("Trial Time:"));
  }

  private Program runGap(Path gap, long delta, int trials, Object... more)
      throws IOException, InterruptedException {
    return Program.run(
        threads, List.of(gap, "-f", graph, "-r", source - 1, "-d", delta, "-n", trials), more);
  }

  /** The authors' programs solve once per process, and always from vertex 1. */
  Contender authors(Path program, Object... options) {
    if (source != 1) {
      throw new IllegalArgumentException("the authors' programs can start only from vertex 1");
    }
    return () -> {
      Program run = Program.run(threads, List.of(program, graph), options);
      run.require("\"longest_distance\":", exact.number("\"max_distance\":"));
      return run.number("\"time_ns\":") / 1e6;
    };
  }
}
