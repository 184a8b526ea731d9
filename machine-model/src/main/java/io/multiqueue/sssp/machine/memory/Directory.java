package io.multiqueue.sssp.machine.memory;

import java.util.Arrays;

/** Which cores hold each cache line. Lines are numbered from 1. */
final class Directory {
  private static final short SHARED = -1;

  private final Latencies latencies;
  private final int words;

  /** The core that has written each line since any other read it. */
  private short[] writers = {};

  /**
   * A set of cores for each line. One stays in it until another writes, even if its cache has
   * dropped the line.
   */
  private long[] holders = {};

  /**
   * For each line, the start and the end of the last period in which it was on the move without a
   * break.
   */
  private double[] moving = {};

  Directory(Latencies latencies, int cores) {
    this.latencies = latencies;
    words = (cores + 63) / 64;
  }

  int capacity() {
    return writers.length;
  }

  void reserve(int lines) {
    if (lines > writers.length) {
      int capacity = Math.max(lines, writers.length + writers.length / 2);
      writers = Arrays.copyOf(writers, capacity);
      moving = Arrays.copyOf(moving, 2 * capacity);
      holders = Arrays.copyOf(holders, Math.multiplyExact(capacity, words));
    }
  }

  boolean holds(int core, int line) {
    return (holders[line * words + (core >> 6)] >>> core & 1) != 0;
  }

  boolean mayWrite(int core, int line) {
    return writers[line] == core + 1;
  }

  /**
   * Gives a core a copy, and returns how long that takes from the nearest core that has one; 0 if
   * none has.
   */
  double share(int core, int line, double now) {
    double latency = latency(core, line, /* toFarthest= */ false);
    boolean dirty = writers[line] != SHARED;
    holders[line * words + (core >> 6)] |= 1L << core;
    writers[line] = SHARED;
    return latency > 0 ? latency + waitInTurn(line, now, latency, dirty) : 0;
  }

  /**
   * Takes a line from all other cores, and returns how long that takes from the farthest of them; 0
   * if none had it.
   */
  double take(int core, int line, double now) {
    holders[line * words + (core >> 6)] &= ~(1L << core);
    double latency = latency(core, line, /* toFarthest= */ true);
    leaveOnlyTo(core, line);
    return latency > 0 ? latency + waitInTurn(line, now, latency, true) : 0;
  }

  void leaveOnlyTo(int core, int line) {
    Arrays.fill(holders, line * words, (line + 1) * words, 0);
    holders[line * words + (core >> 6)] = 1L << core;
    writers[line] = (short) (core + 1);
  }

  /**
   * A line changes hands once at a time, and everyone else waits. Copies of a clean line go out
   * side by side.
   */
  private double waitInTurn(int line, double now, double latency, boolean changesHands) {
    double start = moving[2 * line];
    double end = moving[2 * line + 1];
    if (now + latency <= start) {
      return 0;
    }
    if (changesHands) {
      moving[2 * line] = now > end + latency ? now : start;
      moving[2 * line + 1] = Math.max(now, end) + latency;
    }
    return Math.max(0, end - now);
  }

  /**
   * Groups are runs of numbers. So the nearest holder is a neighbour in number, and the farthest
   * the first or the last.
   */
  private double latency(int core, int line, boolean toFarthest) {
    int below = -1;
    int above = -1;
    for (int word = 0; word < words; word++) {
      long all = holders[line * words + word];
      long lower = word < core >> 6 ? all : word == core >> 6 ? all & ((1L << core) - 1) : 0;
      long higher = all & ~lower;
      if (lower != 0 && (below < 0 || !toFarthest)) {
        below = 64 * word + (toFarthest ? first(lower) : last(lower));
      }
      if (higher != 0 && (above < 0 || toFarthest)) {
        above = 64 * word + (toFarthest ? last(higher) : first(higher));
      }
    }
    if (below < 0 || above < 0) {
      return below == above ? 0 : latencies.between(core, Math.max(below, above));
    }
    double down = latencies.between(core, below);
    double up = latencies.between(core, above);
    return toFarthest ? Math.max(down, up) : Math.min(down, up);
  }

  private static int first(long set) {
    return Long.numberOfTrailingZeros(set);
  }

  private static int last(long set) {
    return 63 - Long.numberOfLeadingZeros(set);
  }
}
