package io.multiqueue.datasets.read.osm;

import com.google.common.collect.Iterables;
import com.google.protobuf.ByteString;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One block of nodes and ways in OpenStreetMap PBF. */
final class PbfBlock {
  private static final int NANODEGREES_PER_UNIT = 100;

  /** What osmium stores for a node whose position it does not know. */
  private static final int NO_POSITION = Integer.MAX_VALUE;

  // The fields of the format's PrimitiveBlock, StringTable and PrimitiveGroup.
  private static final int STRING_TABLE = 1;
  private static final int GROUPS = 2;
  private static final int GRANULARITY = 17;
  private static final int LATITUDE_OFFSET = 19;
  private static final int LONGITUDE_OFFSET = 20;
  private static final int STRINGS = 1;
  private static final int NODES = 1;
  private static final int DENSE_NODES = 2;
  private static final int WAYS = 3;

  // The fields of Node and DenseNodes, and then of Way.
  private static final int ID = 1;
  private static final int LATITUDE = 8;
  private static final int LONGITUDE = 9;
  private static final int KEYS = 2;
  private static final int VALUES = 3;
  private static final int WAY_NODES = 8;
  private static final int WAY_LATITUDES = 9;
  private static final int WAY_LONGITUDES = 10;

  private final Message block;
  private final Roads roads;
  private final double step;
  private final long latitudeOffset;
  private final long longitudeOffset;

  PbfBlock(Message block, Roads roads) throws IOException {
    this.block = block;
    this.roads = roads;
    step = (double) block.number(GRANULARITY, NANODEGREES_PER_UNIT);
    latitudeOffset = block.number(LATITUDE_OFFSET, 0);
    longitudeOffset = block.number(LONGITUDE_OFFSET, 0);
  }

  /** Hands over the positions or the ways, and returns whether all nodes lay on the globe. */
  boolean handOver() throws IOException {
    List<String> strings =
        roads.wantsPositions()
            ? List.of()
            : new Message(block.one(STRING_TABLE))
                .all(STRINGS).stream().map(ByteString::toStringUtf8).toList();
    boolean valid = true;
    for (ByteString encoded : block.all(GROUPS)) {
      Message group = new Message(encoded);
      if (roads.wantsPositions()) {
        valid &= positionsOf(group);
      } else {
        for (ByteString way : group.all(WAYS)) {
          way(new Message(way), strings);
        }
      }
    }
    return valid;
  }

  private void way(Message way, List<String> strings) throws IOException {
    long[] keys = way.numbers(KEYS);
    long[] values = way.numbers(VALUES);
    Map<String, String> tags = new HashMap<>();
    for (int i = 0; i < keys.length; i++) {
      tags.put(strings.get((int) keys[i]), strings.get((int) values[i]));
    }
    roads.way(way.sums(WAY_NODES), tags);
  }

  private boolean positionsOf(Message group) throws IOException {
    boolean valid = true;
    // A single node has the fields of a dense list of one.
    for (ByteString encoded : Iterables.concat(group.all(NODES), group.all(DENSE_NODES))) {
      Message nodes = new Message(encoded);
      valid &= positions(nodes.sums(ID), nodes.sums(LATITUDE), nodes.sums(LONGITUDE));
    }
    for (ByteString encoded : group.all(WAYS)) {
      Message way = new Message(encoded);
      long[] latitudes = way.sums(WAY_LATITUDES);
      if (latitudes.length > 0) {
        // A way that carries positions gives a node outside the extract one that is off the globe.
        positions(way.sums(WAY_NODES), latitudes, way.sums(WAY_LONGITUDES));
      }
    }
    return valid;
  }

  private boolean positions(long[] ids, long[] latitudes, long[] longitudes) {
    boolean valid = true;
    for (int i = 0; i < ids.length; i++) {
      double latitude = Math.rint((latitudeOffset + step * latitudes[i]) / NANODEGREES_PER_UNIT);
      double longitude = Math.rint((longitudeOffset + step * longitudes[i]) / NANODEGREES_PER_UNIT);
      valid &= roads.position(ids[i], latitude, longitude) || latitude == NO_POSITION;
    }
    return valid;
  }
}
