package io.multiqueue.sssp.program;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * A process, and all that it starts. None of them outlives this object, nor a signal to ours.
 *
 * <p>A process whose parent has died is nobody's descendant. So all of them inherit a mark in their
 * environment, by which Linux lets us find them.
 */
final class Child implements AutoCloseable {
  private static final String MARK = "SSSP_CALL";

  /** A process may start another while it is being ended. */
  private static final int MOST_SWEEPS = 50;

  private static final long SWEEP_PAUSE_NANOS = 10_000_000;

  private final String mark = UUID.randomUUID().toString();
  private final Thread killer = new Thread(this::kill);
  private final Process process;

  Child(ProcessBuilder builder) throws IOException {
    builder.environment().put(MARK, mark);
    synchronized (this) {
      Runtime.getRuntime().addShutdownHook(killer);
      try {
        process = builder.start();
      } catch (IOException failure) {
        removeHook(killer);
        throw failure;
      }
    }
    process.getOutputStream().close();
  }

  /** Returns the exit status, or nothing if it has not ended in time. */
  OptionalInt await(double seconds) throws InterruptedException {
    return process.waitFor((long) (seconds * 1e9), TimeUnit.NANOSECONDS)
        ? OptionalInt.of(process.exitValue())
        : OptionalInt.empty();
  }

  private synchronized void kill() {
    List<ProcessHandle> family = new ArrayList<>(process.descendants().toList());
    family.add(0, process.toHandle());
    family.forEach(ProcessHandle::destroyForcibly);
    for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
      List<ProcessHandle> left = ProcessHandle.allProcesses().filter(this::isMarked).toList();
      if (left.isEmpty() && !process.isAlive()) {
        return;
      }
      left.forEach(ProcessHandle::destroyForcibly);
      LockSupport.parkNanos(SWEEP_PAUSE_NANOS);
    }
  }

  private boolean isMarked(ProcessHandle other) {
    try {
      byte[] environment =
          Files.readAllBytes(Path.of("/proc", Long.toString(other.pid()), "environ"));
      return new String(environment, StandardCharsets.ISO_8859_1).contains(MARK + "=" + mark);
    } catch (IOException goneOrNotOurs) {
      return false;
    }
  }

  @Override
  public void close() {
    kill();
    removeHook(killer);
  }

  static void removeHook(Thread hook) {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException stopping) {
      // The hook is running, and does the same as its owner just did.
    }
  }
}
