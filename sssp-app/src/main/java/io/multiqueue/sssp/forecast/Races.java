package io.multiqueue.sssp.forecast;

import io.multiqueue.datasets.Network;
import io.multiqueue.internal.LongHeap;
import io.multiqueue.internal.Rng;
import io.multiqueue.sssp.engine.Labels;
import java.util.ArrayList;
import java.util.List;

/**
 * The core of the waste model. A label that is too high races against the right one: it is scanned
 * in vain if it is deleted before a better one arrives, and its scan starts further races. All
 * races of a part of the run are played together, because they hide each other's labels.
 *
 * <p>No queue holds the entries. Each gets its time of deletion from a {@link Timetable} when it is
 * made, whatever the others do. Times are places of the exact run.
 */
final class Races {
  /** A piece is given up once its waste is this many times what its timetable can account for. */
  private static final int RUNAWAY = 4;

  private static final int PLACES_READ_PER_STEP = 16;

  private record Entry(int vertex, long label) {}

  private final ExactRun exact;
  private final Network network;
  private final Periods periods;
  private final List<Timetable> timetables;
  private final Budget budget;
  private final Rng random;
  private final int phase;
  private final double end;

  private final Offers offers;
  private final List<Entry> entries = new ArrayList<>();

  /** By the bits of its time, twice an entry's index; plus 1 for its scan, 0 for its deletion. */
  private final LongHeap events = new LongHeap();

  private int period;
  private double now;

  /**
   * Begins with the queue and the labels that the exact run had at {@code start}.
   *
   * @param timetables one for each stratum
   * @param end the place beyond which nothing will be played
   */
  Races(
      ExactRun exact,
      Periods periods,
      List<Timetable> timetables,
      int start,
      int end,
      Rng random,
      Budget budget) {
    this.exact = exact;
    this.periods = periods;
    this.timetables = timetables;
    this.random = random;
    this.budget = budget;
    offers = new Offers(start, end);
    this.end = timeOf(end);
    network = exact.distances().network();
    phase = random.nextInt(Integer.MAX_VALUE);
    period = periods.at(start);
    now = start;

    double reach = end + periods.strata().get(periods.stratum(period)).longestLead();
    int ahead = 0;
    for (int missing = exact.length(start); missing > 0 && start + ahead < reach; ahead++) {
      if (exact.isQueued(start, ahead)) {
        missing--;
        offer(exact.vertex(start + ahead), exact.key(start + ahead));
      }
    }
    budget.spend(ahead / PLACES_READ_PER_STEP);
  }

  /** The end of the exact run stands for the end of the relaxed one, which may come later. */
  private double timeOf(int place) {
    return place < exact.deletions() ? place : Double.POSITIVE_INFINITY;
  }

  /**
   * Plays on up to a place, and counts what happens on the way.
   *
   * <p>Timetables that assume far too little waste let it grow without bound, since here a wasted
   * scan delays nothing. The play then stops early, and has found enough to correct them.
   *
   * @return whether it got there
   */
  boolean playUntil(int place, RaceCounts counts) {
    double from = now;
    double until = timeOf(place);
    long wastedBefore = counts.wastedScans;
    while (events.size() > 0 && Double.longBitsToDouble(events.topKey()) < until) {
      playNextEvent(counts);
      if (hasRunAway(counts.wastedScans - wastedBefore, now - from)) {
        counts.places += Math.max(1, Math.min(now, place) - from);
        return false;
      }
    }
    counts.places += place - from;
    now = place;
    return true;
  }

  private boolean hasRunAway(long wastedScans, double elapsed) {
    int stratum = periods.stratum(period);
    double burst = 16 + periods.strata().get(stratum).longestLead();
    return wastedScans > RUNAWAY * (1 + timetables.get(stratum).waste()) * (elapsed + burst);
  }

  private void playNextEvent(RaceCounts counts) {
    now = Double.longBitsToDouble(events.topKey());
    long event = events.topValue();
    events.pop();
    while (now >= periods.end(period)) {
      period++;
    }
    Entry entry = entries.get((int) (event / 2));
    boolean isDeletion = event % 2 == 0;
    if (isDeletion && entry.label() > offers.best(exact.place(entry.vertex()))) {
      return;
    }
    double hold = timetables.get(periods.stratum(period)).hold();
    if (isDeletion && hold > 0) {
      schedule(now + hold, event + 1);
    } else {
      scan(entry, hold, counts);
    }
  }

  private void scan(Entry entry, double hold, RaceCounts counts) {
    int vertex = entry.vertex();
    boolean wasted = entry.label() > exact.distances().label(vertex);
    double longestStay = periods.strata().get(periods.stratum(period)).longestLead();
    budget.spend(network.firstArc(vertex + 1) - network.firstArc(vertex));
    for (int arc = network.firstArc(vertex); arc < network.firstArc(vertex + 1); arc++) {
      double deleted = offer(network.head(arc), Labels.extend(network, entry.label(), arc));
      if (wasted && !Double.isNaN(deleted)) {
        counts.extraStay += Math.min(deleted - now, longestStay) + hold;
      }
    }
    counts.wastedScans += wasted ? 1 : 0;
  }

  /** Returns when the new entry will be deleted, or NaN if the label is no improvement. */
  private double offer(int vertex, long label) {
    if (!offers.improve(exact.place(vertex), label)) {
      return Double.NaN;
    }
    boolean isFinal = label == exact.distances().label(vertex);
    double deleted = deletion(isFinal ? exact.place(vertex) : placeOfBadLabel(vertex, label));
    if (deleted < end) {
      schedule(deleted, 2L * entries.size());
      entries.add(new Entry(vertex, label));
    }
    return deleted;
  }

  /**
   * A bad label wins by passing an entry that is late. A timetable counts that entry among those
   * that must go first, so we take its place off.
   */
  private double placeOfBadLabel(int vertex, long label) {
    return exact.placeOfLabel(vertex, label) - 1;
  }

  /**
   * An entry is exposed to each period's draws for as long as it stays. So one that lies far ahead
   * may be taken while the queue is still short, long before its place.
   */
  private double deletion(double place) {
    int lot = random.nextInt(Integer.MAX_VALUE);
    double from = now;
    for (int later = period; from < end; later++) {
      Timetable timetable = timetables.get(periods.stratum(later));
      budget.spend(timetable.stepsPerLookUp());
      double deleted = timetable.deletion(place, from, periods.end(later), phase, lot);
      if (deleted < periods.end(later)) {
        return deleted;
      }
      from = periods.end(later);
    }
    return Math.max(place, from);
  }

  /** The bits of times that are not negative have the order of the times. */
  private void schedule(double time, long event) {
    events.push(Double.doubleToLongBits(time), event);
  }
}
