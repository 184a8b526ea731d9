package io.multiqueue.sssp.design.tuned;

import io.multiqueue.sssp.engine.BucketQueue;
import io.multiqueue.sssp.engine.Counters;
import io.multiqueue.sssp.engine.Labels;
import org.jspecify.annotations.Nullable;

/**
 * A worker for a graph whose arcs lead anywhere, so that nearly every offer would be another
 * owner's. It lowers any label by compare-and-set, and keeps the entries that it makes. When it
 * finds a thread ahead of itself, it mails that one half of its next entries.
 */
final class Sharer extends RelaxedWorker {
  /** A sharer looks at another after so many entries, or buckets. */
  private static final int ENTRIES_PER_LOOK = 64;

  private static final int BUCKETS_PER_LOOK = 4;

  /** It waits for a thread that is behind by about so many batches. */
  private static final int LEAD_IN_BATCHES = 3;

  /** A shorter queue is not worth dividing. */
  private static final int LEAST_TO_SHARE = 8;

  /** The entries to be divided. Half of them fit into a ring. */
  private final long[] shared;

  Sharer(RelaxedPhase phase, int number, @Nullable BucketQueue inherited, Counters counters) {
    super(phase, number, inherited, counters);
    shared = new long[2 * Inbox.ringWords(phase.threadsWanted())];
  }

  @Override
  boolean mustWait() {
    if (peers.lookIfDue(ENTRIES_PER_LOOK, BUCKETS_PER_LOOK)) {
      shareWithLeaders();
    }
    return peers.isTooFarAhead(LEAD_IN_BATCHES * (peers.lastSpan() + 1));
  }

  /** A thread that is far behind finds one leader after the other. */
  private void shareWithLeaders() {
    while (queue.size() >= LEAST_TO_SHARE) {
      int leader = peers.findLeader(peers.lastSpan());
      if (leader == Peers.NOBODY) {
        return;
      }
      shareWith(leader);
    }
  }

  /** Every second entry before the other's first goes, so that both then stand level. */
  private void shareWith(int thread) {
    int words = buckets.words();
    long gap = Math.max(0, peers.firstBucketOf(thread) - queue.firstBucket() - 1);
    int taken = queue.take(shared, Math.min(shared.length / words, queue.size() / 2), gap);
    int kept = 0;
    for (int i = 0; i < taken; i++) {
      int at = words * i;
      if (i % 2 == 0) {
        send(thread, shared[at], shared[at + words - 1]);
      } else {
        shared[words * kept] = shared[at];
        shared[words * kept++ + words - 1] = shared[at + words - 1];
      }
    }
    queue.add(shared, kept);
  }

  @Override
  void receiveMail(long[] entries, int count) {
    queue.add(entries, count);
  }

  /** Turns the offers that lower a label into entries, in place. */
  @Override
  public void receive(long[] offers, int count) {
    if (labels.isNarrow()) {
      lowerNarrow(offers, count);
    } else {
      lowerWide(offers, count);
    }
  }

  private void lowerNarrow(long[] offers, int count) {
    int entries = 0;
    int newVertices = 0;
    for (int i = 0; i < count; i++) {
      long offer = offers[i];
      int label = (int) (offer >>> 32);
      int known = Labels.getAndLower(labels.narrow, (int) offer, label);
      offers[entries] = offer;
      entries += (label - known) >>> 31;
      reached[newVertices] = (int) offer;
      newVertices += oneIfUnreached(known);
    }
    insert(offers, entries, newVertices);
  }

  private void lowerWide(long[] offers, int count) {
    int entries = 0;
    int newVertices = 0;
    for (int i = 0; i < count; i++) {
      long label = offers[2 * i];
      int vertex = (int) offers[2 * i + 1];
      long known = Labels.getAndLower(labels.wide, vertex, label);
      offers[2 * entries] = label;
      offers[2 * entries + 1] = vertex;
      entries += (int) ((label - known) >>> 63);
      reached[newVertices] = vertex;
      newVertices += oneIfUnreached(known);
    }
    insert(offers, entries, newVertices);
  }
}
