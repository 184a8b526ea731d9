package io.multiqueue.datasets;

/** Hears how far a long task has come. It may be called often, and from any thread. */
@FunctionalInterface
public interface Progress {
  /** Ignores every update. */
  Progress NONE = (done, total) -> {};

  /** Says that {@code done} of {@code total} units are done; an unknown total is negative. */
  void update(long done, long total);
}
