package io.multiqueue.sssp.program;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import io.multiqueue.datasets.Coordinates;
import io.multiqueue.datasets.Network;
import io.multiqueue.datasets.Progress;
import io.multiqueue.datasets.io.OutputFile;
import io.multiqueue.datasets.registry.Format;
import io.multiqueue.datasets.write.NetworkWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One network as files for other programs, each written when it is first needed. They lie in a
 * temporary folder, which goes when this is closed or the process ends.
 */
public final class GraphFiles implements AutoCloseable {
  /**
   * A copy of the network.
   *
   * @param moved the vertex that has changed places with the first, for a program that always
   *     starts from that one
   */
  record Copy(Format format, int moved) {
    /** Returns a vertex's place in the file, from 0. It also leads back. */
    int place(int vertex) {
      return vertex == moved ? 0 : vertex == 0 ? moved : vertex;
    }

    /** Returns what the file calls a vertex. */
    String number(int vertex) {
      return Integer.toString(place(vertex) + format.output().firstNumber());
    }
  }

  private final Network network;
  private final Path folder;
  private final Thread cleaner = new Thread(this::delete);

  /** A copy for one source replaces that for the one before. */
  private int lastMoved;

  public GraphFiles(Network network) throws IOException {
    this.network = network;
    folder = Files.createTempDirectory("sssp-").toAbsolutePath();
    Runtime.getRuntime().addShutdownHook(cleaner);
  }

  Network network() {
    return network;
  }

  /** Returns the place for a file of one run, where none is yet. */
  Path scratch(String name) throws IOException {
    Files.deleteIfExists(folder.resolve(name));
    return folder.resolve(name);
  }

  Path graph(Copy copy) throws IOException {
    String ending = copy.format().output().ending();
    return file(copy, ending.isEmpty() ? "galois.gr" : ending, copy.format()::write);
  }

  Path coordinates(Copy copy) throws IOException {
    return file(copy, "co", NetworkWriter::coordinates);
  }

  private Path file(Copy copy, String ending, NetworkWriter.Layout layout) throws IOException {
    Path place = folder.resolve(copy.moved() == 0 ? "whole" : "moved");
    if (copy.moved() != 0 && copy.moved() != lastMoved && Files.exists(place)) {
      MoreFiles.deleteRecursively(place, RecursiveDeleteOption.ALLOW_INSECURE);
    }
    lastMoved = copy.moved() == 0 ? lastMoved : copy.moved();
    Path file = Files.createDirectories(place).resolve("graph." + ending);
    if (Files.notExists(file)) {
      Network written = arranged(copy).withIdsFrom(copy.format().output().firstNumber());
      OutputFile.at(file, List.of())
          .write(out -> NetworkWriter.write(written, Progress.NONE, out, layout));
    }
    return file;
  }

  private Network arranged(Copy copy) {
    if (copy.moved() == 0) {
      return network;
    }
    Network arranged =
        network.renumbered(IntStream.range(0, network.vertexCount()).map(copy::place).toArray());
    return network
        .coordinates()
        .map(places -> arranged.withCoordinates(new Moved(places, copy)))
        .orElse(arranged);
  }

  private record Moved(Coordinates original, Copy copy) implements Coordinates {
    @Override
    public double x(int v) {
      return original.x(copy.place(v));
    }

    @Override
    public double y(int v) {
      return original.y(copy.place(v));
    }

    @Override
    public boolean geographic() {
      return original.geographic();
    }
  }

  private void delete() {
    try {
      MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
    } catch (IOException alreadyGoneOrStuck) {
      // The results do not depend on it, and the system clears its temporary folder.
    }
  }

  @Override
  public void close() {
    delete();
    Child.removeHook(cleaner);
  }
}
