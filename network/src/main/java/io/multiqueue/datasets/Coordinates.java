package io.multiqueue.datasets;

/** Where the vertices of a {@link Network} lie. */
public interface Coordinates {
  /** Returns the longitude of vertex {@code v}, or its place from left to right. */
  double x(int v);

  /** Returns the latitude of vertex {@code v}, or its place from bottom to top. */
  double y(int v);

  /** Returns whether these are degrees of longitude and latitude, and not points of a plane. */
  boolean geographic();
}
