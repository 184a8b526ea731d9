package io.multiqueue.sssp.engine;

import io.multiqueue.datasets.Network;
import io.multiqueue.internal.Padded;
import java.util.Arrays;

/** One thread of a search on an {@link EntryQueue}. It holds one entry at a time. */
final class EntryWorker extends Padded implements Worker {
  private final Network network;
  private final Aim aim;
  private final long[] labels;
  private final EntryQueue.Handle queue;
  private final Hoard.Share share;
  private final Counters counters;
  private long key;
  private long label;
  private int vertex;

  EntryWorker(Search search, EntryQueue.Handle queue, Hoard hoard, Counters counters) {
    share = hoard.new Share();
    network = search.network();
    aim = search.newAim();
    labels = search.labels().wide;
    this.queue = queue;
    this.counters = counters;
  }

  @Override
  public int take() {
    if (share.isPurgeDue()) {
      purge();
    }
    if (pollLive()) {
      return 1;
    }
    return queue.mayIdle() ? IDLE : WAITING;
  }

  private boolean pollLive() {
    while (queue.poll()) {
      share.count(-1);
      key = queue.key();
      vertex = (int) queue.value();
      label = aim.labelOf(key, vertex);
      if (label != Aim.STALE && key < aim.limit()) {
        return true;
      }
      counters.stalePops++;
    }
    return false;
  }

  private void purge() {
    long[] live = {};
    int words = 0;
    while (pollLive()) {
      if (words == live.length) {
        live = Arrays.copyOf(live, Math.multiplyExact(2, words + 1));
      }
      live[words++] = key;
      live[words++] = vertex;
    }
    share.count(words / 2);
    share.purged();
    counters.purges++;
    for (int at = 0; at < words; at += 2) {
      queue.insert(live[at], live[at + 1]);
    }
  }

  @Override
  public void scan() {
    counters.scans++;
    aim.scans(vertex, counters);
    int first = network.firstArc(vertex);
    int end = network.firstArc(vertex + 1);
    counters.relaxations += end - first;
    for (int arc = first; arc < end; arc++) {
      int head = network.head(arc);
      long offer = Labels.extend(network, label, arc);
      if (offer < Labels.getAndLower(labels, head, offer)) {
        queue.insert(aim.key(offer, head), head);
        share.count(1);
      }
    }
  }

  @Override
  public void rest() {
    counters.lockAttempts = queue.lockAttempts();
  }
}
