package io.multiqueue.internal;

/**
 * Puts 128 bytes before a subclass's fields, so that two objects written by different threads never
 * share a cache line, nor the pair of lines that processors fetch together.
 */
@SuppressWarnings("unused")
public abstract class Padded {
  /** The same distance in longs, for the two ends of an array. */
  public static final int ARRAY_PADDING = 16;

  // The int plugs the gap behind the object header, where the JVM would put a subclass's field.
  private int gap;
  private long p00, p01, p02, p03, p04, p05, p06, p07, p08, p09, p10, p11, p12, p13, p14;
}
