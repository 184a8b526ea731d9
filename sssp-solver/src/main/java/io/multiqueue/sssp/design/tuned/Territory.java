package io.multiqueue.sssp.design.tuned;

import io.multiqueue.datasets.Network;
import io.multiqueue.sssp.engine.Counters;
import io.multiqueue.sssp.engine.LabelArray;
import io.multiqueue.sssp.engine.Search;

/**
 * What one owner knows of the {@link Regions}. It asks about each only once, finds an owner for
 * those that have none, and loads its own into its cache as it comes to them.
 */
final class Territory {
  private static final int VERTICES_PER_LINE = 16;
  private static final int ARCS_PER_LINE = 8;

  /** A larger region would leave the cache again before most of it is scanned. */
  private static final int MOST_CACHED_BITS = 12;

  private final Network network;
  private final LabelArray labels;
  private final Regions regions;
  private final Peers peers;
  private final Counters counters;
  private final int number;
  private final int bits;
  private final boolean loadsLabels;
  private final boolean loadsArcs;

  /** Each region's owner plus one; 0 until it is needed. */
  private final char[] known;

  Territory(Search search, Regions regions, int number, Peers peers, Counters counters) {
    this.number = number;
    this.peers = peers;
    this.counters = counters;
    network = search.network();
    labels = search.labels();
    this.regions = regions;
    bits = regions.bits;
    known = new char[regions.count()];
    loadsLabels = bits <= MOST_CACHED_BITS;
    loadsArcs = loadsLabels && search.settings().asksForRenumbering();
  }

  /** Returns whether a region's arcs are in the cache by the time that they are scanned. */
  boolean loadsArcs() {
    return loadsArcs;
  }

  boolean isKnownAsOwn(int vertex) {
    return known[vertex >>> bits] == number + 1;
  }

  int ownerOf(int vertex) {
    int region = vertex >>> bits;
    return known[region] == 0 ? discover(region) : known[region] - 1;
  }

  private int discover(int region) {
    int owner = regions.ownerOf(region);
    if (owner == Peers.NOBODY) {
      owner = regions.assign(region, peers.chooseOwner());
    }
    known[region] = (char) (owner + 1);
    if (owner == number) {
      peers.countOwnRegion();
      int from = region << bits;
      load(from, from + Math.min(1 << bits, network.vertexCount() - from));
    }
    return owner;
  }

  /** Memory delivers a compact region in a row much faster than its vertices one by one. */
  private void load(int from, int end) {
    if (loadsLabels) {
      labels.moveToOwnCache(from, end);
    }
    if (loadsArcs) {
      long loaded = 0;
      for (int vertex = from; vertex < end; vertex += VERTICES_PER_LINE) {
        loaded += network.firstArc(vertex);
      }
      for (long arc = network.firstArc(from), endArc = network.firstArc(end);
          arc < endArc;
          arc += ARCS_PER_LINE) {
        loaded += network.weightBits((int) arc);
      }
      counters.keepLoaded(loaded);
    }
  }
}
