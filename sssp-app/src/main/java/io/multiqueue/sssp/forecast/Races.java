package io.multiqueue.sssp.forecast;

import io.multiqueue.datasets.Network;
import io.multiqueue.internal.Rng;
import io.multiqueue.sssp.engine.Labels;
import io.multiqueue.sssp.engine.PathTree;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.PriorityQueue;

/**
 * The core of the waste model. A label that is too high races against the right one: it is scanned
 * in vain if it is deleted before the right one arrives, and its scan starts further races. Each
 * race is drawn on its own, with no queue. Times are places of the exact run.
 */
final class Races {
  /** Bounds the depth of the recursion up the tree. */
  private static final int MAX_ANCESTORS = 512;

  /** The deletion of a bad label's entry, or its scan. */
  private record Event(double time, int vertex, long label, boolean isScan) {}

  private final ExactRun exact;
  private final Network network;
  private final Rivals rivals;
  private final Timetable timetable;
  private final Budget budget;

  private final PriorityQueue<Event> events =
      new PriorityQueue<>(Comparator.comparingDouble(Event::time));
  private final Map<Integer, Long> badLabels = new HashMap<>();
  private final Map<Integer, Double> finalScans = new HashMap<>();
  private double forgotten;
  private long world;
  private int wasted;
  private double timeQueued;

  Races(ExactRun exact, Rivals rivals, Timetable timetable, Budget budget) {
    this.exact = exact;
    this.rivals = rivals;
    this.timetable = timetable;
    this.budget = budget;
    network = exact.distances().network();
  }

  /**
   * Draws the wasted scans that follow from one arc's offer, made from its tail's final label. The
   * race is cut short if the budget falls to {@code reserve}.
   */
  int wastedScans(int tail, int arc, long draw, long reserve) {
    world = Rng.hash(draw);
    forgotten = exact.place(tail) - timetable.memory();
    wasted = 0;
    badLabels.clear();
    finalScans.clear();
    events.clear();
    offer(exact.distances().label(tail), arc, finalScan(tail, 0));

    while (!events.isEmpty() && budget.left() > reserve) {
      Event event = events.remove();
      int vertex = event.vertex();
      if (event.isScan()) {
        wasted++;
        for (int next = network.firstArc(vertex); next < network.firstArc(vertex + 1); next++) {
          offer(event.label(), next, event.time());
        }
      } else if (event.label() == badLabel(vertex)) {
        events.add(new Event(event.time() + timetable.hold(), vertex, event.label(), true));
      }
    }
    return wasted;
  }

  /** Returns how long the entries that wasted scans made were queued or held, over all races. */
  double timeQueued() {
    return timeQueued;
  }

  private void offer(long label, int arc, double time) {
    budget.spend(1);
    int head = network.head(arc);
    long offer = Labels.extend(network, label, arc);
    if (offer <= exact.distances().label(head)
        || offer >= badLabel(head)
        || head == exact.distances().source()) {
      return;
    }
    double corrected = finalScan(exact.tree().predecessor(head), 0);
    if (time >= corrected) {
      return;
    }
    double hidden =
        rivals.offer(head) < offer
            ? Math.min(corrected, finalScan(rivals.tail(head), 0))
            : corrected;
    if (time < hidden) {
      badLabels.put(head, offer);
      double deleted = deletion(exact.placeOfKey(offer), time, Rng.hash(offer) + head);
      // A stale entry is dropped at once, and so is not held.
      boolean scanned = deleted < hidden;
      timeQueued += wasted == 0 ? 0 : deleted - time + (scanned ? timetable.hold() : 0);
      if (scanned) {
        events.add(new Event(deleted, head, offer, false));
      }
    }
  }

  private long badLabel(int vertex) {
    return badLabels.getOrDefault(vertex, Labels.UNREACHED);
  }

  /**
   * Returns when a vertex is scanned with its final label: never before one of its predecessors is.
   */
  private double finalScan(int vertex, int depth) {
    Double known = finalScans.get(vertex);
    if (known != null) {
      return known;
    }
    int parent = exact.tree().predecessor(vertex);
    double inserted = 0;
    if (parent != PathTree.NONE) {
      boolean matters = depth < MAX_ANCESTORS && exact.place(parent) >= forgotten;
      inserted = matters ? finalScan(parent, depth + 1) : exact.place(parent);
      if (matters && rivals.isEquallyShort(vertex)) {
        inserted = Math.min(inserted, finalScan(rivals.tail(vertex), depth + 1));
      }
    }
    double time = deletion(exact.place(vertex), inserted, vertex) + timetable.hold();
    finalScans.put(vertex, time);
    return time;
  }

  /** The scans that this race has wasted push every later turn back. */
  private double deletion(double place, double inserted, long entry) {
    budget.spend(timetable.stepsPerLookUp());
    return timetable.deletion(place + timetable.timeOf(wasted), inserted, world, entry);
  }
}
