package io.multiqueue.sssp.engine;

import io.multiqueue.datasets.Network;
import io.multiqueue.internal.Padded;
import org.jspecify.annotations.Nullable;

/** What one thread did in a solve, or the sum over all threads. */
public final class Counters extends Padded {
  /** A count that only some designs keep. */
  public enum Extra {
    LOCK_ATTEMPTS,
    EXACT_SCANS
  }

  long scans;
  long relaxations;
  long stalePops;
  long lockAttempts;

  /** All narrow labels ever scanned, or-ed together: a bound on the largest. */
  long labelBits;

  long exactScans;
  long rounds;
  long handoffs;
  long purges;
  long repeats;
  private @Nullable ScanLog scanLog;

  @SuppressWarnings("unused")
  private long loaded;

  /** Notes that a relaxed design has made a scan with this label in exact order. */
  public void countExactScan(long label, int arcs) {
    exactScans++;
    scans++;
    relaxations += arcs;
    labelBits |= label;
  }

  public void countStalePop() {
    stalePops++;
  }

  public void countHandoffs(int offers) {
    handoffs += offers;
  }

  /** Returns the scans for which a relaxed design fell back to exact order. */
  public long exactScans() {
    return exactScans;
  }

  /** Takes what was loaded only to have it in the cache, so that the JIT keeps the loads. */
  public void keepLoaded(long value) {
    loaded += value;
  }

  public long scans() {
    return scans;
  }

  /** Returns the arcs that were relaxed: those of each scanned vertex, once for each scan. */
  public long relaxations() {
    return relaxations;
  }

  public long stalePops() {
    return stalePops;
  }

  /** Returns the tries at a queue's lock. Each is a write to memory that threads share. */
  public long lockAttempts() {
    return lockAttempts;
  }

  /** Returns the successful writes of a label. Each makes one entry, which is deleted once. */
  public long labelWrites() {
    return scans + stalePops;
  }

  /** Returns the time that virtual threads took, in scans of one thread. */
  public long rounds() {
    return rounds;
  }

  /** Returns the entries that one virtual thread inserted and another deleted. */
  public long handoffs() {
    return handoffs;
  }

  /** Returns whether the queue was {@linkplain Hoard purged} of stale entries. */
  public boolean wasPurged() {
    return purges > 0;
  }

  /** Returns the scans of a search with a target that were not their vertex's first. */
  public long repeats() {
    return repeats;
  }

  /** Returns what a search with a target has scanned. */
  public ScanLog scanLog() {
    if (scanLog == null) {
      scanLog = new ScanLog();
    }
    return scanLog;
  }

  /**
   * Counts the repeats in the log, and lets go of it. The marks are a clear bit for each vertex.
   */
  public void closeScanLog(long[] marks) {
    repeats = scanLog().repeats(marks);
    scanLog = null;
  }

  /** Adds another thread's counters, or those of a later part of the solve. */
  public void add(Counters other) {
    scans += other.scans;
    relaxations += other.relaxations;
    stalePops += other.stalePops;
    lockAttempts += other.lockAttempts;
    labelBits |= other.labelBits;
    exactScans += other.exactScans;
    rounds += other.rounds;
    handoffs += other.handoffs;
    purges += other.purges;
    if (other.scanLog != null) {
      scanLog().addAll(other.scanLog);
    }
  }

  /** Returns whether an offer may have been dropped because it did not fit a narrow label. */
  public boolean outgrewNarrowLabels(Network network) {
    return labelBits + network.maxWeightBits() >= Integer.MAX_VALUE;
  }

  /** Returns the counts in a form that can pass between class loaders. */
  public long[] toArray() {
    return new long[] {
      scans, stalePops, lockAttempts, labelBits, exactScans, relaxations, purges, repeats
    };
  }

  /** Reads what {@link #toArray} gave. */
  public static Counters of(long[] counts) {
    Counters counters = new Counters();
    counters.scans = counts[0];
    counters.stalePops = counts[1];
    counters.lockAttempts = counts[2];
    counters.labelBits = counts[3];
    counters.exactScans = counts[4];
    counters.relaxations = counts[5];
    counters.purges = counts[6];
    counters.repeats = counts[7];
    return counters;
  }

  public static Counters sum(Counters[] threads) {
    Counters sum = new Counters();
    for (Counters thread : threads) {
      if (thread != null) {
        sum.add(thread);
      }
    }
    return sum;
  }
}
