package io.multiqueue.sssp.host;

import io.multiqueue.sssp.engine.Solver;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * Holds each thread of a solver on a core of its own, until it is closed. The caller is the first
 * of them, and must be the one to close it. Either all threads are pinned or none is.
 */
public final class Pinning implements AutoCloseable {
  /** Leaves all threads where they are. */
  public static final Pinning NONE = new Pinning(null, List.of());

  private final @Nullable Solver solver;
  private final List<Integer> allowed;

  private Pinning(@Nullable Solver solver, List<Integer> allowed) {
    this.solver = solver;
    this.allowed = allowed;
  }

  /**
   * Pins the threads of the next solves with so many threads. Where that cannot be done it returns
   * {@link #NONE}, and {@link #obstacle} gives the cause.
   */
  public static Pinning of(Solver solver, int threads) throws InterruptedException {
    try {
      List<Integer> allowed = Affinity.get();
      List<Integer> cpus = choose(allowed, threads);
      Pinning pinning = new Pinning(solver, allowed);
      boolean pinned = false;
      try {
        pinned = pinEach(solver, cpus);
      } finally {
        if (!pinned) {
          pinning.close();
        }
      }
      return pinned ? pinning : NONE;
    } catch (HostException obstacle) {
      return NONE;
    }
  }

  /** Returns why so many threads cannot be pinned. It tries each core with the calling thread. */
  public static Optional<String> obstacle(int threads) {
    try {
      List<Integer> allowed = Affinity.get();
      List<Integer> cpus = choose(allowed, threads);
      try {
        for (int cpu : cpus) {
          Affinity.set(List.of(cpu));
        }
      } finally {
        release(allowed);
      }
      return Optional.empty();
    } catch (HostException obstacle) {
      return Optional.of(obstacle.reason());
    }
  }

  public boolean isPinned() {
    return solver != null;
  }

  /** Frees the caller, and ends the other threads. Their successors inherit the caller's cores. */
  @Override
  public void close() {
    if (solver != null) {
      solver.close();
      release(allowed);
    }
  }

  private static List<Integer> choose(List<Integer> allowed, int threads) throws HostException {
    if (threads > allowed.size()) {
      throw new HostException(
          threads + " threads need a core each, and this process may use " + allowed.size());
    }
    return CoreOrder.of(allowed).all().subList(0, threads);
  }

  private static boolean pinEach(Solver solver, List<Integer> cpus) throws InterruptedException {
    AtomicBoolean all = new AtomicBoolean(true);
    solver.onEachThread(
        cpus.size(),
        number -> {
          try {
            Affinity.set(List.of(cpus.get(number)));
          } catch (HostException refusal) {
            all.set(false);
          }
        });
    return all.get();
  }

  private static void release(List<Integer> allowed) {
    try {
      Affinity.set(allowed);
    } catch (HostException ignored) {
      // Either the system refuses all such calls, so that the thread never moved, or it has taken
      // all these cores from the process, and has then given the thread others.
    }
  }
}
