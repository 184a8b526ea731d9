package io.multiqueue.internal;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;

/** A spin lock to inherit from, so that it shares a cache line with the fields that it guards. */
public abstract class TryLock extends Padded {
  static final int SPINS = 32;
  static final int YIELDS = 64;

  private static final long NAP_NANOS = 50_000;
  private static final VarHandle LOCKED = field(MethodHandles.lookup(), "locked", int.class);

  @SuppressWarnings("unused")
  private volatile int locked;

  /** Lets threads that have waited long try again one at a time, however many they are. */
  private final ReentrantLock turnstile = new ReentrantLock(/* fair= */ true);

  /** Returns the handle of a field of the class that made {@code lookup}. */
  protected static VarHandle field(MethodHandles.Lookup lookup, String name, Class<?> type) {
    try {
      return lookup.findVarHandle(lookup.lookupClass(), name, type);
    } catch (ReflectiveOperationException e) {
      throw new ExceptionInInitializerError(e);
    }
  }

  public final boolean tryLock() {
    return locked == 0 && LOCKED.compareAndSet(this, 0, 1);
  }

  /**
   * Tries a lock that is probably free and in another core's cache. Reading it first would move its
   * cache line twice: once to be read, and once to be written.
   */
  public final boolean tryLockUnseen() {
    return LOCKED.compareAndSet(this, 0, 1);
  }

  public final void lock() {
    for (int failures = 0; !tryLock(); failures++) {
      backOff(failures);
    }
  }

  public final void unlock() {
    LOCKED.setRelease(this, 0);
  }

  /**
   * Waits after a failed attempt. Many failures mean that the holder needs this thread's core, and
   * very many that it is blocked. Yielding is then not enough: virtual threads that only yield can
   * keep the holder from ever being resumed.
   */
  public final void backOff(int failures) {
    if (failures < SPINS + YIELDS) {
      spinOrYield(failures);
    } else {
      napInTurn();
    }
  }

  /** Does the same, but waits for its turn only so long, or until an interrupt, which stays set. */
  final void backOffInterruptibly(int failures, long nanos) {
    try {
      if (failures < SPINS + YIELDS) {
        spinOrYield(failures);
      } else if (turnstile.tryLock(nanos, TimeUnit.NANOSECONDS)) {
        napAndPassTheTurn();
      }
    } catch (InterruptedException interrupt) {
      Thread.currentThread().interrupt();
    }
  }

  /** Waits for a thread that is known to be running, or ready to. */
  @SuppressWarnings("ThreadPriorityCheck") // Yielding helps speed; nothing depends on it.
  public static void spinOrYield(int failures) {
    if (failures < SPINS) {
      Thread.onSpinWait();
    } else {
      Thread.yield();
    }
  }

  /** An interrupt would cut every nap short, so it is set aside meanwhile. */
  private void napInTurn() {
    boolean interrupted = Thread.interrupted();
    turnstile.lock();
    napAndPassTheTurn();
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private void napAndPassTheTurn() {
    try {
      LockSupport.parkNanos(NAP_NANOS);
    } finally {
      turnstile.unlock();
    }
  }
}
