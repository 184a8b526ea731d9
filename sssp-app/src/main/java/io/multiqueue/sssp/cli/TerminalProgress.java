package io.multiqueue.sssp.cli;

import io.multiqueue.datasets.Progress;
import java.io.PrintWriter;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * One line of progress and time left, drawn once a task has lasted a moment and wiped when it ends.
 * Java cannot tell whether standard error is a terminal, so the launcher says so in a property.
 *
 * <p>Ctrl-C, or a signal to terminate, wipes the line too, and prints what the command has left
 * with {@link #onInterrupt}.
 */
final class TerminalProgress implements Progress, AutoCloseable {
  private static final long REDRAW_NANOS = TimeUnit.MILLISECONDS.toNanos(250);

  /** Guards all drawing and the static fields, which the shutdown hook shares with the command. */
  private static final Object SCREEN = new Object();

  private static final Set<TerminalProgress> DRAWN = new HashSet<>();
  private static @Nullable Runnable farewell;
  private static boolean hooked;
  private static boolean stopping;

  private final boolean terminal = Boolean.getBoolean("sssp.terminal");
  private final PrintWriter err;
  private final String task;
  private final long start = System.nanoTime();
  private long drawnAt = start;
  private int width;

  TerminalProgress(PrintWriter err, String task) {
    this.err = err;
    this.task = task;
  }

  /**
   * Has this line printed if the process is stopped before the command ends, on a terminal or not.
   * A later call replaces it.
   */
  static void onInterrupt(PrintWriter err, String line) {
    synchronized (SCREEN) {
      farewell =
          () -> {
            err.println(line.replaceAll("\\p{Cntrl}+", " "));
            err.flush();
          };
      hook();
    }
  }

  /** Withdraws that line, since the hook also runs at an ordinary exit. */
  static void commandEnded() {
    synchronized (SCREEN) {
      farewell = null;
    }
  }

  /** Waits until there is something to do at the end, so that a short run pays nothing. */
  private static void hook() {
    if (!hooked) {
      hooked = true;
      try {
        Runtime.getRuntime().addShutdownHook(new Thread(TerminalProgress::stop));
      } catch (IllegalStateException alreadyStopping) {
        stop();
      }
    }
  }

  private static void stop() {
    synchronized (SCREEN) {
      // The command's threads run on until the hooks end, and must not draw again.
      stopping = true;
      List.copyOf(DRAWN).forEach(TerminalProgress::close);
      if (farewell != null) {
        farewell.run();
      }
    }
  }

  @Override
  public void update(long done, long total) {
    if (terminal) {
      synchronized (SCREEN) {
        redraw(done, total);
      }
    }
  }

  private void redraw(long done, long total) {
    long now = System.nanoTime();
    if (now - drawnAt < REDRAW_NANOS) {
      return;
    }
    hook();
    if (stopping) {
      return;
    }
    DRAWN.add(this);
    drawnAt = now;
    double seconds = (now - start) / 1e9;
    if (total <= 0 || done <= 0) {
      draw(task + ": " + duration(seconds));
    } else {
      double share = Math.min(1, (double) done / total);
      draw(
          task
              + ": "
              + (int) (100 * share)
              + "%, "
              + duration(seconds / share - seconds)
              + " left");
    }
  }

  private static String duration(double seconds) {
    return seconds < 120 ? (long) Math.ceil(seconds) + " s" : Math.round(seconds / 60) + " min";
  }

  private void draw(String line) {
    err.print("\r" + line + " ".repeat(Math.max(0, width - line.length())) + "\r");
    err.flush();
    width = line.length();
  }

  @Override
  public void close() {
    synchronized (SCREEN) {
      if (DRAWN.remove(this)) {
        draw("");
      }
    }
  }
}
