package io.multiqueue.datasets.read.osm;

import com.google.common.primitives.Ints;
import com.google.protobuf.InvalidProtocolBufferException;
import crosby.binary.Fileformat;
import crosby.binary.Osmformat;
import io.multiqueue.datasets.InputException;
import io.multiqueue.datasets.io.Binary;
import io.multiqueue.datasets.io.Input;
import io.multiqueue.datasets.io.Lines;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToLongFunction;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;

/** Parses OpenStreetMap PBF, one block at a time and within the format's limits on their size. */
final class OsmPbf {
  private static final int MAX_HEADER = 64 << 10;
  private static final int MAX_BLOCK = 32 << 20;
  private static final int NANODEGREES_PER_UNIT = 100;

  /** What osmium stores for a node whose position it does not know. */
  private static final int NO_POSITION = Integer.MAX_VALUE;

  private static final Set<String> FEATURES =
      Set.of("OsmSchema-V0.6", "DenseNodes", "LocationsOnWays");

  private final Input input;
  private final MapData data;
  private int blocks;

  private OsmPbf(Input input, MapData data) {
    this.input = input;
    this.data = data;
  }

  static void parse(Input input, MapData data) throws IOException {
    if (input.binary() != Binary.PBF) {
      throw input.fault("does not begin with the header of an OpenStreetMap PBF file");
    }
    OsmPbf parser = new OsmPbf(input, data);
    try {
      for (int first; (first = input.stream().read()) >= 0; ) {
        parser.block(first);
      }
    } catch (InvalidProtocolBufferException
        | ZipException
        | EOFException
        | IndexOutOfBoundsException failure) {
      throw parser.damaged();
    }
  }

  private void block(int firstByte) throws IOException {
    blocks++;
    byte[] rest = bytes(3, 3);
    int headerSize = Ints.fromBytes((byte) firstByte, rest[0], rest[1], rest[2]);
    Fileformat.BlobHeader header = Fileformat.BlobHeader.parseFrom(bytes(headerSize, MAX_HEADER));
    Fileformat.Blob blob = Fileformat.Blob.parseFrom(bytes(header.getDatasize(), MAX_BLOCK));
    if (header.getType().equals("OSMHeader")) {
      for (String feature :
          Osmformat.HeaderBlock.parseFrom(content(blob)).getRequiredFeaturesList()) {
        if (feature.equals("HistoricalInformation")) {
          throw input.fault(MapData.HISTORY);
        } else if (!FEATURES.contains(feature)) {
          throw input.fault(
              "needs the feature " + Lines.shown(feature) + ", which is not supported");
        }
      }
    } else if (header.getType().equals("OSMData")) {
      elements(Osmformat.PrimitiveBlock.parseFrom(content(blob)));
    } else {
      // The format allows other kinds, but none is in use, and skipping a damaged one loses roads.
      throw damaged();
    }
  }

  private byte[] bytes(int count, int most) throws IOException {
    if (count < 0 || count > most) {
      throw damaged();
    }
    byte[] bytes = input.stream().readNBytes(count);
    if (bytes.length < count) {
      throw input.fault("ends within block " + blocks + "; the file is cut short");
    }
    return bytes;
  }

  private byte[] content(Fileformat.Blob blob) throws IOException {
    if (blob.hasRaw()) {
      return blob.getRaw().toByteArray();
    }
    if (!blob.hasZlibData()) {
      throw input.fault(
          "block " + blocks + " is not packed with zlib; rewrite the file with 'osmium cat'");
    }
    try (InputStream in = new InflaterInputStream(blob.getZlibData().newInput())) {
      byte[] content = in.readNBytes(MAX_BLOCK);
      if (in.read() >= 0 || content.length != blob.getRawSize()) {
        throw damaged();
      }
      return content;
    }
  }

  private void elements(Osmformat.PrimitiveBlock block) throws InputException {
    List<String> strings =
        data.wantsPositions()
            ? List.of()
            : block.getStringtable().getSList().stream().map(text -> text.toStringUtf8()).toList();
    for (Osmformat.PrimitiveGroup group : block.getPrimitivegroupList()) {
      if (data.wantsPositions()) {
        positions(block, group);
      } else {
        group.getWaysList().forEach(way -> way(way, strings));
      }
    }
  }

  private void way(Osmformat.Way way, List<String> strings) {
    Map<String, String> tags = new HashMap<>();
    for (int i = 0; i < way.getKeysCount(); i++) {
      tags.put(strings.get(way.getKeys(i)), strings.get(way.getVals(i)));
    }
    long[] nodes = new long[way.getRefsCount()];
    for (int i = 0; i < nodes.length; i++) {
      nodes[i] = way.getRefs(i) + (i == 0 ? 0 : nodes[i - 1]);
    }
    data.way(nodes, tags);
  }

  private void positions(Osmformat.PrimitiveBlock block, Osmformat.PrimitiveGroup group)
      throws InputException {
    for (Osmformat.Node node : group.getNodesList()) {
      if (!position(block, node.getId(), node.getLat(), node.getLon())) {
        throw damaged();
      }
    }
    Osmformat.DenseNodes dense = group.getDense();
    if (!differences(block, dense.getIdCount(), dense::getId, dense::getLat, dense::getLon)) {
      throw damaged();
    }
    for (Osmformat.Way way : group.getWaysList()) {
      // A way that carries positions gives a node outside the extract one that is off the globe.
      differences(block, way.getLatCount(), way::getRefs, way::getLat, way::getLon);
    }
  }

  /**
   * Takes positions that are each stored as the difference from the last; true if all are valid.
   */
  private boolean differences(
      Osmformat.PrimitiveBlock block,
      int count,
      IntToLongFunction ids,
      IntToLongFunction latitudes,
      IntToLongFunction longitudes) {
    long id = 0;
    long latitude = 0;
    long longitude = 0;
    boolean valid = true;
    for (int i = 0; i < count; i++) {
      id += ids.applyAsLong(i);
      latitude += latitudes.applyAsLong(i);
      longitude += longitudes.applyAsLong(i);
      valid &= position(block, id, latitude, longitude);
    }
    return valid;
  }

  private boolean position(Osmformat.PrimitiveBlock block, long id, long lat, long lon) {
    double step = block.getGranularity();
    double latitude = Math.rint((block.getLatOffset() + step * lat) / NANODEGREES_PER_UNIT);
    double longitude = Math.rint((block.getLonOffset() + step * lon) / NANODEGREES_PER_UNIT);
    boolean valid = MapData.isOnGlobe(latitude, longitude);
    if (valid) {
      data.position(id, (int) latitude, (int) longitude);
    }
    return valid || latitude == NO_POSITION;
  }

  private InputException damaged() {
    return input.fault("block " + blocks + " is damaged");
  }
}
