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
  // Bounds on the cost of one race, reached only far outside the forecast's range.
  private static final int MAX_ANCESTORS = 512;
  private static final int MAX_SPREAD = 1 << 14;

  /** The deletion of a bad label's entry, or its scan. */
  private record Event(double time, int vertex, long label, boolean isScan) {}

  private final ExactRun exact;
  private final Network network;
  private final Rivals rivals;
  private final Clock clock;

  private final PriorityQueue<Event> events =
      new PriorityQueue<>(Comparator.comparingDouble(Event::time));
  private final Map<Integer, Long> badLabels = new HashMap<>();
  private final Map<Integer, Double> finalScans = new HashMap<>();
  private double forgotten;
  private long world;
  private int wasted;

  Races(ExactRun exact, Rivals rivals, Clock clock) {
    this.exact = exact;
    this.rivals = rivals;
    this.clock = clock;
    network = exact.distances().network();
  }

  /** Draws the wasted scans that follow from one arc's offer, made from its tail's final label. */
  int wastedScans(int tail, int arc, long draw) {
    world = Rng.hash(draw);
    forgotten = exact.place(tail) - clock.memory();
    wasted = 0;
    badLabels.clear();
    finalScans.clear();
    events.clear();
    offer(exact.distances().label(tail), arc, finalScan(tail, 0));

    while (!events.isEmpty() && wasted < MAX_SPREAD) {
      Event event = events.remove();
      int vertex = event.vertex();
      if (event.isScan()) {
        wasted++;
        for (int next = network.firstArc(vertex); next < network.firstArc(vertex + 1); next++) {
          offer(event.label(), next, event.time());
        }
      } else if (event.label() == badLabel(vertex)) {
        events.add(new Event(event.time() + clock.hold(), vertex, event.label(), true));
      }
    }
    return wasted;
  }

  private void offer(long label, int arc, double time) {
    int head = network.head(arc);
    long offer = Labels.extend(network, label, arc);
    if (offer <= exact.distances().label(head)
        || offer >= badLabel(head)
        || head == exact.distances().source()) {
      return;
    }
    double corrected = finalScan(exact.tree().predecessor(head), 0);
    if (time < corrected) {
      badLabels.put(head, offer);
      double deleted = deletion(exact.placeOfKey(offer), time, Rng.hash(offer) + head);
      if (deleted < corrected
          && !(rivals.offer(head) < offer && finalScan(rivals.tail(head), 0) < deleted)) {
        events.add(new Event(deleted, head, offer, false));
      }
    }
  }

  private long badLabel(int vertex) {
    return badLabels.getOrDefault(vertex, Labels.UNREACHED);
  }

  /** Returns when a vertex is scanned with its final label: never before its predecessor is. */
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
    }
    double time = deletion(exact.place(vertex), inserted, vertex) + clock.hold();
    finalScans.put(vertex, time);
    return time;
  }

  /** The scans that this race has wasted push every later turn back. */
  private double deletion(double place, double inserted, long entry) {
    return clock.deletion(place + clock.timeOf(wasted), inserted, world, entry);
  }
}
