package io.multiqueue.sssp.engine;

import io.multiqueue.QueueObserver;
import io.multiqueue.datasets.Network;
import org.jspecify.annotations.Nullable;

/**
 * One solve's input, with all labels but the source's still unreached.
 *
 * @param query in the numbers of this network
 * @param lines the bound of A*; null for any other search
 * @param sampledWidth the {@link BucketWidth} of the network, which takes longer than a short
 *     search
 * @param settings with a value for each of the design's parameters
 * @param labels wide, unless the design takes narrow ones
 * @param observer must hear each operation of the queue. A value is a vertex.
 */
public record Search(
    Network network,
    Query query,
    @Nullable StraightLines lines,
    double sampledWidth,
    Settings settings,
    LabelArray labels,
    @Nullable QueueObserver observer,
    Threads threads) {
  public int source() {
    return query.source();
  }

  public Aim newAim() {
    return Aim.of(query, network, labels, lines);
  }

  /** Returns buckets of this width, for entries in the layout that goes with the labels. */
  public Buckets buckets(double width) {
    if (labels.isNarrow()) {
      return Buckets.packed(width);
    }
    return network.hasRealWeights() ? Buckets.ofReals(width) : Buckets.ofIntegers(width);
  }

  /** Runs a team on the threads that the settings ask for. */
  public Counters run(Team team) throws InterruptedException {
    return threads.run(team);
  }
}
