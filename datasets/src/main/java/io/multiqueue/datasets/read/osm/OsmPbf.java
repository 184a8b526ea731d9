package io.multiqueue.datasets.read.osm;

import com.google.common.primitives.Ints;
import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import io.multiqueue.datasets.InputException;
import io.multiqueue.datasets.io.Binary;
import io.multiqueue.datasets.io.Input;
import io.multiqueue.datasets.io.Lines;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Set;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;

/** Parses OpenStreetMap PBF, one block at a time and within the format's limits on their size. */
final class OsmPbf {
  private static final int MAX_HEADER = 64 << 10;
  private static final int MAX_BLOCK = 32 << 20;
  private static final Set<String> FEATURES =
      Set.of("OsmSchema-V0.6", "DenseNodes", "LocationsOnWays");

  // The fields of the format's BlobHeader, Blob and HeaderBlock.
  private static final int TYPE = 1;
  private static final int DATA_SIZE = 3;
  private static final int RAW = 1;
  private static final int RAW_SIZE = 2;
  private static final int ZLIB_DATA = 3;
  private static final int REQUIRED_FEATURES = 4;

  private final Input input;
  private final Roads roads;
  private int blocks;

  OsmPbf(Input input, Roads roads) {
    this.input = input;
    this.roads = roads;
  }

  void parse() throws IOException {
    if (input.binary() != Binary.PBF) {
      throw input.fault("does not begin with the header of an OpenStreetMap PBF file");
    }

    try {
      for (int first; (first = input.stream().read()) >= 0; ) {
        block(first);
      }
    } catch (InvalidProtocolBufferException
        | ZipException
        | EOFException
        | IndexOutOfBoundsException failure) {
      throw damaged();
    }
  }

  private void block(int firstByte) throws IOException {
    blocks++;
    ByteString rest = bytes(3, 3);
    int headerSize =
        Ints.fromBytes((byte) firstByte, rest.byteAt(0), rest.byteAt(1), rest.byteAt(2));
    Message header = new Message(bytes(headerSize, MAX_HEADER));
    Message blob = new Message(bytes(header.number(DATA_SIZE, -1), MAX_BLOCK));
    String type = header.one(TYPE).toStringUtf8();
    if (type.equals("OSMHeader")) {
      for (ByteString feature : content(blob).all(REQUIRED_FEATURES)) {
        requireFeature(feature.toStringUtf8());
      }
    } else if (!type.equals("OSMData") || !new PbfBlock(content(blob), roads).handOver()) {
      // The format allows other kinds, but none is in use, and skipping a damaged one loses roads.
      throw damaged();
    }
  }

  private void requireFeature(String feature) throws InputException {
    if (feature.equals("HistoricalInformation")) {
      throw input.fault(OsmReader.HISTORY);
    } else if (!FEATURES.contains(feature)) {
      throw input.fault("needs the feature " + Lines.shown(feature) + ", which is not supported");
    }
  }

  private ByteString bytes(long count, int most) throws IOException {
    if (count < 0 || count > most) {
      throw damaged();
    }
    byte[] bytes = input.stream().readNBytes((int) count);
    if (bytes.length < count) {
      throw input.fault("ends within block " + blocks + "; the file is cut short");
    }
    return ByteString.copyFrom(bytes);
  }

  private Message content(Message blob) throws IOException {
    if (!blob.all(RAW).isEmpty()) {
      return new Message(blob.one(RAW));
    }
    if (blob.all(ZLIB_DATA).isEmpty()) {
      throw input.fault(
          "block " + blocks + " is not packed with zlib; rewrite the file with 'osmium cat'");
    }
    try (InputStream in = new InflaterInputStream(blob.one(ZLIB_DATA).newInput())) {
      byte[] content = in.readNBytes(MAX_BLOCK);
      if (in.read() >= 0 || content.length != blob.number(RAW_SIZE, 0)) {
        throw damaged();
      }
      return new Message(ByteString.copyFrom(content));
    }
  }

  private InputException damaged() {
    return input.fault("block " + blocks + " is damaged");
  }
}
