package io.multiqueue.plugin;

/** What one solve tells the {@link QueueDesign} that is to make its queue. */
public interface QueueSettings {
  /** Returns how many threads will use the queue. */
  int threads();

  /** Returns where all random choices should come from, so that a run can be repeated. */
  long seed();

  /**
   * Returns the value of one of the design's {@linkplain QueueDesign#parameters parameters}.
   *
   * @throws IllegalArgumentException if the design has no parameter of this name
   */
  double parameter(String name);

  /**
   * Returns the distance that a key stands for. Keys order as distances do, which is all that most
   * queues need. But on a graph with real weights a key is the bits of a {@code double}, so a queue
   * that calculates with keys, as to find a bucket, must go through this method.
   */
  double distance(long key);
}
