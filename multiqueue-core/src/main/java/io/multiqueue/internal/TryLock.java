package io.multiqueue.internal;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/** A spin lock to inherit from, so that it shares a cache line with the fields that it guards. */
public abstract class TryLock extends Padded {
  private static final int SPINS = 32;
  private static final int YIELDS = 64;

  /** Naps grow by this factor, so that thousands of waiters leave the holder its core. */
  private static final double NAP_GROWTH = 1.25;

  private static final double LONGEST_NAP_MILLIS = 1000;
  private static final VarHandle LOCKED;

  static {
    try {
      LOCKED = MethodHandles.lookup().findVarHandle(TryLock.class, "locked", int.class);
    } catch (ReflectiveOperationException e) {
      throw new ExceptionInInitializerError(e);
    }
  }

  @SuppressWarnings("unused")
  private volatile int locked;

  protected TryLock() {}

  public final boolean tryLock() {
    return locked == 0 && LOCKED.compareAndSet(this, 0, 1);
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
  public static void backOff(int failures) {
    if (failures < SPINS + YIELDS) {
      spinOrYield(failures);
    } else {
      nap((long) Math.min(LONGEST_NAP_MILLIS, Math.pow(NAP_GROWTH, failures - SPINS - YIELDS)));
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

  /** Sleeps, and keeps any interrupt. Parking could use up a permit that the caller counts on. */
  private static void nap(long millis) {
    boolean interrupted = Thread.interrupted();
    try {
      Thread.sleep(millis);
    } catch (InterruptedException interrupt) {
      interrupted = true;
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
