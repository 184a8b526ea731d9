package io.multiqueue.plugin;

import java.util.Map;

/**
 * Makes a {@link RelaxedQueue} known to {@code sssp --plugin JAR}. An implementation is a public
 * class with a public constructor that takes nothing. The jar names it in the file {@code
 * META-INF/services/io.multiqueue.plugin.QueueDesign}.
 */
public interface QueueDesign {
  /**
   * Returns the name for {@code --engine}: lower-case letters, digits and hyphens, a letter first.
   */
  String name();

  /**
   * Returns the queue's parameters with their defaults. A name such as {@code spread} becomes the
   * flag {@code --spread}, which takes a list in a sweep, and a key of the reports. Names consist
   * of lower-case letters, digits and underscores. If a default is an {@link Integer}, only whole
   * numbers are accepted.
   */
  default Map<String, Number> parameters() {
    return Map.of();
  }

  /** Returns whether real threads may share the queue. If not, it runs on virtual threads only. */
  default boolean isThreadSafe() {
    return false;
  }

  /**
   * Returns a new, empty queue for one solve. Several solves may run at once, so queues should
   * share no state.
   *
   * @throws IllegalArgumentException to refuse a value, with a message for the user
   */
  RelaxedQueue create(QueueSettings settings);
}
