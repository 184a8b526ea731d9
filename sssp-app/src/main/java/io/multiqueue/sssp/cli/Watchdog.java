package io.multiqueue.sssp.cli;

import com.google.common.base.Throwables;
import com.google.common.collect.Multiset;
import com.google.common.collect.TreeMultiset;
import io.multiqueue.sssp.engine.Pulse;
import io.multiqueue.sssp.output.Numbers;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Runs work on another thread, and gives it up if one of its solves passes the time limit, or if a
 * plugin's queue no longer advances. Java cannot stop such threads, so they are left to the end of
 * the process.
 *
 * <p>Time is counted in looks, so that a suspended process or a long collection counts as little.
 */
final class Watchdog<T> {
  /** A queue that has done no operation for so long hangs, unless the time limit is higher. */
  static final double PATIENCE_SECONDS = 15;

  private static final long MILLIS_PER_LOOK = 100;

  /** Work that may hang. */
  interface Work<T> {
    T run() throws IOException, InterruptedException;
  }

  /** What has been seen of one solve. */
  private record Seen(long beats, double seconds, double silentSeconds) {}

  private final double limitSeconds;
  private final double patienceSeconds;
  private final ThreadGroup threads = new ThreadGroup("sssp");
  private Map<Pulse, Seen> seen = Map.of();
  private volatile @Nullable T result;
  private volatile @Nullable Throwable failure;

  Watchdog(double limitSeconds, double patienceSeconds) {
    this.limitSeconds = limitSeconds;
    this.patienceSeconds = patienceSeconds;
  }

  /** Runs work, under watch if there is a limit or a plugin. */
  static <T> T run(double limitSeconds, boolean hasPlugins, Work<T> work)
      throws IOException, InterruptedException {
    boolean hasLimit = Double.isFinite(limitSeconds);
    return hasLimit || hasPlugins
        ? new Watchdog<T>(limitSeconds, Math.max(PATIENCE_SECONDS, hasLimit ? limitSeconds : 0))
            .watch(work)
        : work.run();
  }

  T watch(Work<T> work) throws IOException, InterruptedException {
    Thread worker = new Thread(threads, () -> carryOut(work), "sssp-command");
    worker.setDaemon(true);
    worker.start();
    try {
      for (worker.join(MILLIS_PER_LOOK); worker.isAlive(); worker.join(MILLIS_PER_LOOK)) {
        look();
      }
    } finally {
      worker.interrupt();
    }
    Throwable thrown = failure;
    if (thrown != null) {
      Throwables.throwIfInstanceOf(thrown, IOException.class);
      Throwables.throwIfInstanceOf(thrown, InterruptedException.class);
      Throwables.throwIfUnchecked(thrown);
    }
    return Objects.requireNonNull(result);
  }

  private void carryOut(Work<T> work) {
    try {
      result = work.run();
    } catch (Throwable thrown) {
      failure = thrown;
    }
  }

  private void look() throws IOException {
    double step = MILLIS_PER_LOOK / 1e3;
    Map<Pulse, Seen> now = new HashMap<>();
    for (Pulse pulse : Pulse.running()) {
      if (!threads.equals(pulse.owner().getThreadGroup())) {
        continue;
      }
      long beats = pulse.beats();
      Seen before = seen.get(pulse);
      Seen latest =
          before == null
              ? new Seen(beats, 0, 0)
              : new Seen(
                  beats,
                  before.seconds + step,
                  beats == before.beats ? before.silentSeconds + step : 0);
      if (latest.seconds >= limitSeconds) {
        throw stop(
            pulse, " was stopped at the time limit of " + Numbers.plain(limitSeconds) + " s", "");
      }
      if (pulse.runsUsersCode() && latest.silentSeconds >= patienceSeconds) {
        throw stop(
            pulse,
            " has not advanced for " + Numbers.plain(patienceSeconds) + " s",
            "; a higher --time-limit waits longer");
      }
      now.put(pulse, latest);
    }
    seen = now;
  }

  private IOException stop(Pulse pulse, String why, String advice) {
    Multiset<String> places = TreeMultiset.create();
    Thread.getAllStackTraces()
        .forEach(
            (thread, stack) -> {
              if (pulse.runsUsersCode() && threads.equals(thread.getThreadGroup())) {
                String state = thread.getState() == Thread.State.RUNNABLE ? "running" : "waiting";
                usersFrame(stack).ifPresent(frame -> places.add(state + " in " + frame));
              }
            });
    String where =
        places.entrySet().stream()
            .map(place -> Numbers.counted(place.getCount(), "thread") + " " + place.getElement())
            .collect(Collectors.joining(", "));
    return new IOException(pulse.subject() + why + (where.isEmpty() ? "" : ": " + where) + advice);
  }

  /**
   * Returns the innermost frame that is neither the JDK's nor the model's, if a plugin was called
   * on the way to it.
   */
  private static Optional<String> usersFrame(StackTraceElement[] stack) {
    StackTraceElement innermost = null;
    for (StackTraceElement frame : stack) {
      String type = frame.getClassName();
      if (type.matches("io\\.multiqueue\\.sssp\\.design\\.(AuditedQueue|Plugin).*")) {
        return Optional.ofNullable(innermost)
            .map(
                at ->
                    at.getClassName()
                        + "."
                        + at.getMethodName()
                        + " ("
                        + at.getFileName()
                        + ":"
                        + at.getLineNumber()
                        + ")");
      }
      if (innermost == null
          && !type.matches("(java|jdk|sun|copied|io\\.multiqueue\\.sssp\\.machine)\\..*")) {
        innermost = frame;
      }
    }
    return Optional.empty();
  }
}
