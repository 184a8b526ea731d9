package io.multiqueue.datasets.read.osm;

import com.google.common.primitives.ImmutableLongArray;
import io.multiqueue.datasets.Network;
import io.multiqueue.datasets.read.Arcs;
import io.multiqueue.datasets.read.Options;
import io.multiqueue.datasets.read.Points;
import io.multiqueue.datasets.read.Weights;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;

/** Collects the roads in a first pass, and the positions of only their nodes in a second. */
final class Roads {
  /** The units of a degree in which OpenStreetMap stores a position. */
  static final double UNITS_PER_DEGREE = 1e7;

  private static final double EARTH_RADIUS_METRES = 6_371_008.8;
  private static final int UNKNOWN = Integer.MIN_VALUE;

  private record Way(ImmutableLongArray nodes, CarRoad road) {}

  private final List<Way> ways = new ArrayList<>();
  private boolean secondPass;

  /** The nodes of the roads, ascending, and their positions. */
  private long[] nodes = {};

  private int[] latitudes = {};
  private int[] longitudes = {};

  /** The place of the first node above the one last seen; files are usually sorted. */
  private int cursor;

  /** Returns whether this pass takes positions; if not, it takes ways. */
  boolean wantsPositions() {
    return secondPass;
  }

  void way(long[] wayNodes, Map<String, String> tags) {
    CarRoad road = CarRoad.of(tags);
    if (road != null && wayNodes.length > 1) {
      ways.add(new Way(ImmutableLongArray.copyOf(wayNodes), road));
    }
  }

  /** Ends the first pass, and returns whether it found a road. */
  boolean startSecondPass() {
    long[] all = ways.stream().flatMapToLong(way -> way.nodes().stream()).toArray();
    Arrays.sort(all);
    int count = 0;
    for (long node : all) {
      if (count == 0 || node != all[count - 1]) {
        all[count++] = node;
      }
    }
    nodes = Arrays.copyOf(all, count);
    latitudes = new int[count];
    longitudes = new int[count];
    Arrays.fill(latitudes, UNKNOWN);
    secondPass = true;
    return count > 0;
  }

  /** Takes a position in whole units, and returns whether it lies on the globe. */
  boolean position(long node, double latitude, double longitude) {
    if (Math.abs(latitude) > 90 * UNITS_PER_DEGREE
        || Math.abs(longitude) > 180 * UNITS_PER_DEGREE) {
      return false;
    }
    if (cursor > 0
        && nodes[cursor - 1] < node
        && (cursor == nodes.length || node < nodes[cursor])) {
      return true;
    }
    int at = Arrays.binarySearch(nodes, node);
    cursor = at >= 0 ? at + 1 : ~at;
    if (at >= 0) {
      latitudes[at] = (int) latitude;
      longitudes[at] = (int) longitude;
    }
    return true;
  }

  /** Returns the network of all segments whose two nodes are in the file. */
  Network build(String format, boolean time, Options options) {
    BitSet used = new BitSet(nodes.length);
    forEachSegment(
        (from, to, road) -> {
          used.set(from);
          used.set(to);
        });
    long[] ids = new long[used.cardinality()];
    int[] vertexOf = new int[nodes.length];
    Points points = new Points(ids.length, true);
    for (int at = used.nextSetBit(0), v = 0; at >= 0; at = used.nextSetBit(at + 1), v++) {
      vertexOf[at] = v;
      ids[v] = nodes[at];
      points.set(v, longitudes[at] / UNITS_PER_DEGREE, latitudes[at] / UNITS_PER_DEGREE);
    }
    Arcs arcs = new Arcs(ids.length, false, options);
    forEachSegment(
        (from, to, road) -> {
          int u = vertexOf[from];
          int v = vertexOf[to];
          double metres = metres(points, u, v);
          if (road.forward() > 0) {
            arcs.add(u, v, Weights.of(time ? 3.6 * metres / road.forward() : metres));
          }
          if (road.backward() > 0 && !(options.undirected() && road.forward() > 0)) {
            arcs.add(v, u, Weights.of(time ? 3.6 * metres / road.backward() : metres));
          }
        });
    ways.clear();
    return arcs.build(
            format + " roads for cars", time ? "travel times in seconds" : "lengths in metres")
        .withIds(ids)
        .withCoordinates(points);
  }

  private interface SegmentAction {
    void accept(int from, int to, CarRoad road);
  }

  /** A way that leaves the extract is cut there, and not joined across the gap. */
  private void forEachSegment(SegmentAction action) {
    for (Way way : ways) {
      int from = Arrays.binarySearch(nodes, way.nodes().get(0));
      for (int i = 1; i < way.nodes().length(); i++) {
        int to = Arrays.binarySearch(nodes, way.nodes().get(i));
        if (from != to && latitudes[from] != UNKNOWN && latitudes[to] != UNKNOWN) {
          action.accept(from, to, way.road());
        }
        from = to;
      }
    }
  }

  /** The haversine formula, in strict arithmetic so that every machine gets the same bits. */
  private static double metres(Points points, int u, int v) {
    double north = StrictMath.sin(Math.toRadians(points.y(v) - points.y(u)) / 2);
    double east = StrictMath.sin(Math.toRadians(points.x(v) - points.x(u)) / 2);
    double shrink =
        StrictMath.cos(Math.toRadians(points.y(u))) * StrictMath.cos(Math.toRadians(points.y(v)));
    double chord = Math.sqrt(north * north + shrink * east * east);
    return 2 * EARTH_RADIUS_METRES * StrictMath.asin(Math.min(1, chord));
  }
}
