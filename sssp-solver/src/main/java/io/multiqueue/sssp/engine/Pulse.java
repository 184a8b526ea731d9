package io.multiqueue.sssp.engine;

import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLongArray;

/**
 * The signs of life of one solve, for a thread that watches it. A thread's pulse lasts from {@link
 * #start} to {@link #close}.
 */
public final class Pulse implements AutoCloseable {
  private static final Map<Thread, Pulse> RUNNING = new ConcurrentHashMap<>();

  /** Counts what one thread gets done in a user's queue. */
  public static final class Beats {
    /** The count is in the middle, on a cache line of its own. */
    private static final int AT = 8;

    private final AtomicLongArray padded = new AtomicLongArray(2 * AT);

    /** Only its own thread may call it. */
    public void beat() {
      padded.setOpaque(AT, padded.getPlain(AT) + 1);
    }
  }

  private final String subject;
  private final boolean runsUsersCode;
  private final Thread owner = Thread.currentThread();
  private final Queue<Beats> threads = new ConcurrentLinkedQueue<>();

  private Pulse(String subject, boolean runsUsersCode) {
    this.subject = subject;
    this.runsUsersCode = runsUsersCode;
  }

  /** Starts the caller's pulse. The subject is what a message calls it, as in "engine smq". */
  public static Pulse start(String subject, boolean runsUsersCode) {
    Pulse pulse = new Pulse(subject, runsUsersCode);
    RUNNING.put(pulse.owner, pulse);
    return pulse;
  }

  /** Returns a new counter that adds to the caller's pulse, if it has one. */
  public static Beats newBeats() {
    Beats beats = new Beats();
    Pulse pulse = RUNNING.get(Thread.currentThread());
    if (pulse != null) {
      pulse.threads.add(beats);
    }
    return beats;
  }

  public static List<Pulse> running() {
    return List.copyOf(RUNNING.values());
  }

  public String subject() {
    return subject;
  }

  /** Only then does it beat. */
  public boolean runsUsersCode() {
    return runsUsersCode;
  }

  public Thread owner() {
    return owner;
  }

  public long beats() {
    return threads.stream().mapToLong(beats -> beats.padded.getOpaque(Beats.AT)).sum();
  }

  @Override
  public void close() {
    RUNNING.remove(owner, this);
  }
}
