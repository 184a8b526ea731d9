package io.multiqueue.datasets.read.osm;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.multiqueue.datasets.Network;
import io.multiqueue.datasets.Progress;
import io.multiqueue.datasets.io.Input;
import io.multiqueue.datasets.io.Lines;
import io.multiqueue.datasets.io.OutputFile;
import io.multiqueue.datasets.read.Names;
import io.multiqueue.datasets.read.Options;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.io.input.TeeInputStream;
import org.apache.commons.io.output.ProxyOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the roads for cars from OpenStreetMap. Nodes come before the ways that need them, so the
 * file is read twice to keep only those; a pipe is copied to a temporary file for that.
 */
public final class OsmReader {
  static final String HISTORY =
      "a history file, with several versions of its elements; keep the newest with 'osmium time-filter'";

  private static final Set<String> TIME = Set.of("time", "traveltime", "duration");
  private static final Set<String> OTHERS = Set.of("length", "distance", "none");

  private OsmReader() {}

  /** Reads the whole input, as PBF or as XML. */
  public static Network read(Input input, boolean pbf, Options options) throws IOException {
    String weight = Names.plain(Objects.requireNonNullElse(options.weight(), "length"));
    if (!TIME.contains(weight) && !OTHERS.contains(weight)) {
      throw input.fault(
          "--weight is length, time or none for OpenStreetMap, not " + Lines.shown(weight));
    }
    Roads roads = new Roads();
    Optional<Path> file = input.file();
    if (file.isPresent()) {
      parse(input, pbf, roads);
      try (Input again = input.openLikewise(file.get())) {
        parse(again, pbf, roads);
      }
    } else {
      readCopy(input, pbf, roads);
    }
    Network network =
        roads.build(
            pbf ? "OpenStreetMap PBF" : "OpenStreetMap XML", TIME.contains(weight), options);
    if (network.vertexCount() == 0) {
      throw input.fault("holds roads, but not the positions of their nodes");
    }
    return network;
  }

  private static void readCopy(Input pipe, boolean pbf, Roads roads) throws IOException {
    Path path = Files.createTempFile("sssp-", ".osm");
    try (FileChannel copy =
        FileChannel.open(
            path,
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE)) {
      // Copying during the first pass refuses a broken stream before it has filled the disk.
      Spool spool = new Spool(copy);
      try {
        parse(input(new TeeInputStream(pipe.stream(), spool), pipe), pbf, roads);
      } catch (IOException failure) {
        // A parser takes any failure of its stream for a fault of the map.
        throw spool.failure == null ? failure : OutputFile.naming(path, spool.failure);
      }
      parse(input(Channels.newInputStream(copy.position(0)), pipe), pbf, roads);
    }
  }

  /** Writes the copy of a pipe, and remembers why it could not. */
  private static final class Spool extends ProxyOutputStream {
    private @Nullable IOException failure;

    Spool(FileChannel copy) {
      super(Channels.newOutputStream(copy));
    }

    @Override
    protected void handleIOException(IOException thrown) throws IOException {
      failure = thrown;
      throw thrown;
    }
  }

  private static Input input(InputStream content, Input pipe) throws IOException {
    return Input.of(content, pipe.name(), UTF_8, Progress.NONE);
  }

  private static void parse(Input input, boolean pbf, Roads roads) throws IOException {
    if (pbf) {
      new OsmPbf(input, roads).parse();
    } else {
      new OsmXml(input, roads).parse();
    }
    if (!roads.wantsPositions() && !roads.startSecondPass()) {
      throw input.fault("holds no road that is open to cars");
    }
  }
}
