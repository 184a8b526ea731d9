package io.multiqueue.sssp.export;

import io.multiqueue.datasets.InputException;
import io.multiqueue.datasets.Network;
import io.multiqueue.datasets.Progress;
import io.multiqueue.datasets.format.GraphWriter;
import io.multiqueue.datasets.io.OutputFile;
import io.multiqueue.datasets.io.Packer;
import io.multiqueue.datasets.io.Packing;
import io.multiqueue.datasets.io.Siblings;
import io.multiqueue.sssp.output.Numbers;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Decides which files a network becomes, and refuses them before any is written. */
public final class GraphExport {
  /** What goes into one file. */
  public interface Content {
    void write(Progress progress, OutputStream out) throws IOException;
  }

  /** One file to write, with its content in words. */
  public record Part(Path file, String description, Content content) {}

  private final Path graph;
  private final ExportFormat format;
  private final @Nullable Path coordinates;
  private final List<Path> inputs;

  /**
   * Checks that the files can be written.
   *
   * @param format null to go by the name of the graph's file
   * @param coordinates null for a .co file beside a .gr file
   * @param inputs files that must not be replaced
   */
  public GraphExport(
      Path graph, @Nullable ExportFormat format, @Nullable Path coordinates, List<Path> inputs)
      throws IOException {
    OutputFile.at(graph, inputs);
    Packer.byName(graph, out -> {});
    if (coordinates != null) {
      OutputFile.at(coordinates, inputs);
      requireDifferent(graph, coordinates);
    }
    this.graph = graph;
    this.format = format == null ? ExportFormat.byName(graph) : format;
    this.coordinates = coordinates;
    this.inputs = inputs;
  }

  public ExportFormat format() {
    return format;
  }

  public boolean wantsCoordinates() {
    return coordinates != null || format == ExportFormat.DIMACS;
  }

  /**
   * Returns the graph's file, and those that go with it.
   *
   * @param original the network with its ids and coordinates
   * @param arcs the same, or a copy with other weights
   * @param ids where to write the table of ids, if anywhere
   */
  public List<Part> parts(Network original, Network arcs, @Nullable Path ids) throws IOException {
    format.requireFittingWeights(arcs);
    List<Part> parts = new ArrayList<>();
    String size =
        Numbers.count(arcs.vertexCount())
            + " vertices and "
            + Numbers.count(arcs.arcCount())
            + " arcs";
    parts.add(
        new Part(
            graph, size, (progress, out) -> format.write(new GraphWriter(arcs, progress), out)));
    Path places = coordinatesFile(original);
    if (places != null) {
      parts.add(
          new Part(
              places,
              "coordinates",
              (progress, out) -> new GraphWriter(original, progress).writeCoordinates(out)));
    }
    if (ids != null) {
      for (Part other : parts) {
        requireDifferent(other.file(), ids);
      }
      parts.add(
          new Part(
              ids,
              "the ids",
              (progress, out) ->
                  new GraphWriter(original, progress).writeIds(out, format.firstNumber())));
    }
    return parts;
  }

  public void write(Part part, Progress progress) throws IOException {
    OutputFile.at(part.file(), inputs)
        .write(Packer.byName(part.file(), out -> part.content().write(progress, out)));
  }

  /** Returns a .co file that this export leaves alone, but that readers would take for its own. */
  public Optional<Path> foreignCoordinates(Network original) throws IOException {
    return format == ExportFormat.DIMACS && coordinatesFile(original) == null
        ? Siblings.find(graph, "co").filter(old -> !inputs.contains(old))
        : Optional.empty();
  }

  private @Nullable Path coordinatesFile(Network network) throws IOException {
    if (coordinates != null) {
      if (network.coordinates().isEmpty()) {
        throw new IllegalArgumentException("--coordinates-out: this graph has no coordinates");
      }
      return coordinates;
    }
    String name = String.valueOf(graph.getFileName());
    String plain = Packing.withoutSuffix(name);
    if (format != ExportFormat.DIMACS
        || !plain.endsWith(".gr")
        || network.coordinates().isEmpty()) {
      return null;
    }
    Path beside =
        graph.resolveSibling(Siblings.stem(graph) + ".co" + name.substring(plain.length()));
    for (Path input : inputs) {
      if (Files.exists(beside) && Files.exists(input) && Files.isSameFile(beside, input)) {
        return null;
      }
    }
    OutputFile.at(beside, inputs);
    return beside;
  }

  private static void requireDifferent(Path first, Path second) throws InputException {
    if (first.toAbsolutePath().normalize().equals(second.toAbsolutePath().normalize())) {
      throw new InputException(second.toString(), "is named for two outputs");
    }
  }
}
