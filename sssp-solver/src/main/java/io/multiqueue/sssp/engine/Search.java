package io.multiqueue.sssp.engine;

import io.multiqueue.QueueObserver;
import io.multiqueue.datasets.Network;
import org.jspecify.annotations.Nullable;

/** One solve's input, with all labels but the source's still unreached. */
public final class Search {
  private final Network network;
  private final int source;
  private final Settings settings;
  private final LabelArray labels;
  private final @Nullable QueueObserver observer;
  private final Threads threads;

  Search(
      Network network,
      int source,
      Settings settings,
      LabelArray labels,
      @Nullable QueueObserver observer,
      Threads threads) {
    this.network = network;
    this.source = source;
    this.settings = settings;
    this.labels = labels;
    this.observer = observer;
    this.threads = threads;
  }

  public Network network() {
    return network;
  }

  public int source() {
    return source;
  }

  /** Returns the settings, with a value for each of the design's parameters. */
  public Settings settings() {
    return settings;
  }

  /** Returns who must hear each operation of the queue. A key is a label, and a value a vertex. */
  public @Nullable QueueObserver observer() {
    return observer;
  }

  /** Returns the {@link Labels} of a design that takes no narrow ones. */
  public long[] wideLabels() {
    return labels.wide;
  }

  public LabelArray labels() {
    return labels;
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
