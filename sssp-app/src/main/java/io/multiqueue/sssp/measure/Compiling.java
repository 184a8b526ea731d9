package io.multiqueue.sssp.measure;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.LongSupplier;

/**
 * Tells whether the JVM was still compiling during the latest solves. Until it is done they run
 * unfinished code, and the compiler takes a core from them.
 */
final class Compiling {
  /** A compilation counts only once it has ended, so this must outlast a long one. */
  private static final double WINDOW_MILLIS = 500;

  /** The compiler never stops altogether. */
  private static final double QUIET_SHARE = 0.2;

  private final LongSupplier compiledMillis;

  /** The readings after each solve, by the time of all solves until then. */
  private final NavigableMap<Double, Long> compiledAt = new TreeMap<>();

  /** Takes the source of the time that has gone into compiling so far. */
  Compiling(LongSupplier compiledMillis) {
    this.compiledMillis = compiledMillis;
    compiledAt.put(0.0, compiledMillis.getAsLong());
  }

  static Compiling inThisJvm() {
    CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
    boolean tells = compiler != null && compiler.isCompilationTimeMonitoringSupported();
    return new Compiling(tells ? compiler::getTotalCompilationTime : () -> 0);
  }

  /** Hears of a solve that has just ended. */
  void solved(double millis) {
    compiledAt.put(solvedMillis() + millis, compiledMillis.getAsLong());
  }

  /** Returns the time of all solves that it has heard of. */
  double solvedMillis() {
    return compiledAt.lastKey();
  }

  boolean hasEnded() {
    Map.Entry<Double, Long> now = compiledAt.lastEntry();
    Map.Entry<Double, Long> then = compiledAt.floorEntry(Math.max(0, now.getKey() - WINDOW_MILLIS));
    return (double) (now.getValue() - then.getValue())
        <= QUIET_SHARE * (now.getKey() - then.getKey());
  }
}
