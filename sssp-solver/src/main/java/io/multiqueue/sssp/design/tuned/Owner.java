package io.multiqueue.sssp.design.tuned;

import io.multiqueue.sssp.engine.BucketQueue;
import io.multiqueue.sssp.engine.Counters;
import org.jspecify.annotations.Nullable;

/**
 * A worker that owns some of the vertices. It alone writes their labels, so it needs no
 * compare-and-set. An offer that would lower another owner's label goes by mail.
 */
final class Owner extends RelaxedWorker {
  /** An owner looks at another after so many entries, or buckets. */
  private static final int ENTRIES_PER_LOOK = 128;

  private static final int BUCKETS_PER_LOOK = 16;

  /** The more owners there are, the less even their work is, and the more lead they need. */
  private static final int LEAD_PER_OWNER = 8;

  private static final int MOST_LEAD = 32;

  private final int number;
  private final Territory territory;
  private final Counters counters;

  /** The most buckets by which it may be ahead of another. */
  private final int lead;

  /** Offers to regions that it does not know as its own. */
  private final long[] strays;

  private int strayWords;

  Owner(
      RelaxedPhase phase,
      Regions regions,
      int number,
      @Nullable BucketQueue inherited,
      Counters counters) {
    super(phase, number, inherited, counters);
    this.number = number;
    this.counters = counters;
    strays = new long[buckets.words() * scan.mostOffers()];
    lead = Math.min(MOST_LEAD, LEAD_PER_OWNER * phase.threadsWanted());
    territory = new Territory(phase.search, regions, number, peers, counters);
    if (territory.loadsArcs()) {
      scan.assumeCachedRegions();
    }
  }

  @Override
  boolean mustWait() {
    peers.lookIfDue(ENTRIES_PER_LOOK, BUCKETS_PER_LOOK);
    return peers.isTooFarAhead(lead);
  }

  @Override
  void receiveMail(long[] offers, int count) {
    counters.countHandoffs(count);
    receive(offers, count);
  }

  /**
   * Turns the offers that lower an own label into entries, in place, and posts those for others.
   */
  @Override
  public void receive(long[] offers, int count) {
    apply(offers, count);
    if (strayWords > 0) {
      apply(offers, routeStrays(offers));
    }
  }

  /** The loops leave all that is rare to {@link #routeStrays}, and so are compiled much sooner. */
  private void apply(long[] offers, int count) {
    if (labels.isNarrow()) {
      applyNarrow(offers, count);
    } else {
      applyWide(offers, count);
    }
  }

  /** Posts the strays, but for those that turn out to be its own: it returns how many it keeps. */
  private int routeStrays(long[] kept) {
    int words = buckets.words();
    int count = 0;
    for (int at = 0; at < strayWords; at += words) {
      long first = strays[at];
      long last = strays[at + words - 1];
      int owner = territory.ownerOf((int) last);
      if (owner == number) {
        kept[words * count] = first;
        kept[words * count++ + words - 1] = last;
      } else {
        send(owner, first, last);
      }
    }
    strayWords = 0;
    return count;
  }

  private void applyNarrow(long[] offers, int count) {
    int[] narrow = labels.narrow;
    int entries = 0;
    int newVertices = 0;
    for (int i = 0; i < count; i++) {
      long offer = offers[i];
      int vertex = (int) offer;
      if (!territory.isKnownAsOwn(vertex)) {
        strays[strayWords++] = offer;
        continue;
      }
      int known = narrow[vertex];
      int gain = (int) (offer >>> 32) - known;
      narrow[vertex] = known + (gain & (gain >> 31));
      offers[entries] = offer;
      entries += gain >>> 31;
      reached[newVertices] = vertex;
      newVertices += oneIfUnreached(known);
    }
    insert(offers, entries, newVertices);
  }

  private void applyWide(long[] offers, int count) {
    long[] wide = labels.wide;
    int entries = 0;
    int newVertices = 0;
    for (int i = 0; i < count; i++) {
      long offer = offers[2 * i];
      int vertex = (int) offers[2 * i + 1];
      if (!territory.isKnownAsOwn(vertex)) {
        strays[strayWords++] = offer;
        strays[strayWords++] = vertex;
        continue;
      }
      long known = wide[vertex];
      long gain = offer - known;
      wide[vertex] = known + (gain & (gain >> 63));
      offers[2 * entries] = offer;
      offers[2 * entries + 1] = vertex;
      entries += (int) (gain >>> 63);
      reached[newVertices] = vertex;
      newVertices += oneIfUnreached(known);
    }
    insert(offers, entries, newVertices);
  }
}
