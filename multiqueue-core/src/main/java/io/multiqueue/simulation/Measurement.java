package io.multiqueue.simulation;

import io.multiqueue.quality.Histogram;
import java.util.List;
import java.util.Optional;

/** What one {@link Simulation} saw after its burn-in. */
public final class Measurement {
  /**
   * What was seen of one top element or token, and of the gap after it.
   *
   * @param index i, from 1 to n − 1
   * @param position the top element's rank, or the token's place relative to token ⌈n/2⌉
   * @param length the distance to number i + 1
   * @param correlation that of this gap with the next; NaN if there is none or one never changed
   */
  public record Gap(int index, Estimate position, Estimate length, Estimate correlation) {}

  private final long burnIn;
  private final Observations rankErrors;
  private final Observations delays;
  private final List<Gap> gaps;
  private final boolean longEnough;

  Measurement(
      long burnIn,
      Observations rankErrors,
      Observations delays,
      List<Gap> gaps,
      boolean longEnough) {
    this.burnIn = burnIn;
    this.rankErrors = rankErrors;
    this.delays = delays;
    this.gaps = List.copyOf(gaps);
    this.longEnough = longEnough;
  }

  /** Returns the number of deletions that were measured. */
  public long steps() {
    return rankErrors.histogram().total();
  }

  /** Returns the number of deletions before those. */
  public long burnIn() {
    return burnIn;
  }

  /**
   * Returns the mean rank error. Successive errors are correlated, so the interval comes from the
   * means of 32 consecutive batches. Trust it only if the run {@linkplain #isSettled is settled}.
   */
  public Estimate meanRankError() {
    return rankErrors.mean();
  }

  /** Returns all rank errors. */
  public Histogram rankErrors() {
    return rankErrors.histogram();
  }

  /** Returns the mean rank error of each batch in turn, which shows a drift. */
  public List<Double> batchMeans() {
    return rankErrors.batchMeans();
  }

  /** Returns the mean delay, which only the queue process has. */
  public Optional<Estimate> meanDelay() {
    return delays().map(unused -> delays.mean());
  }

  /**
   * Returns for each deleted element how many larger ones left before it; see {@link #meanDelay}.
   */
  public Optional<Histogram> delays() {
    return Optional.of(delays.histogram()).filter(all -> all.total() > 0);
  }

  /** Returns up to 64 evenly spread gaps, or none for the queue process, which hides its tops. */
  public List<Gap> gaps() {
    return gaps;
  }

  /**
   * Tells whether the run can stand for the long run: σ converges, the burn-in and each batch are
   * long against the time in which the process forgets its state, and neighbouring batches are not
   * plainly correlated.
   */
  public boolean isSettled() {
    return longEnough && !rankErrors.drifts();
  }
}
