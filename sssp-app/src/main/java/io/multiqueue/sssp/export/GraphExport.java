package io.multiqueue.sssp.export;

import com.google.common.collect.Maps;
import io.multiqueue.datasets.InputException;
import io.multiqueue.datasets.Network;
import io.multiqueue.datasets.Progress;
import io.multiqueue.datasets.inspect.Census;
import io.multiqueue.datasets.io.OutputFile;
import io.multiqueue.datasets.io.Packer;
import io.multiqueue.datasets.io.Packing;
import io.multiqueue.datasets.io.Siblings;
import io.multiqueue.datasets.registry.Format;
import io.multiqueue.datasets.write.NetworkWriter;
import io.multiqueue.sssp.output.Numbers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides which files a network becomes, and refuses them before any is written. */
public final class GraphExport {
  /** The help for an output's name. */
  public static final String NAMES =
      "File to write: .gr, .mtx, .csv, .wsg, .sg or .adj, and then perhaps .gz, .xz, .bz2, .zst or .zip; - for standard output.";

  /** One file to write, with its content in words. */
  public record Part(Path file, String description, Network network, NetworkWriter.Layout layout) {}

  private final Path graph;

  private final Format format;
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
      Path graph, @Nullable String format, @Nullable Path coordinates, List<Path> inputs)
      throws IOException {
    OutputFile.at(graph, inputs);
    Packer.byName(graph, out -> {});
    if (coordinates != null) {
      OutputFile.at(coordinates, inputs);
      requireDifferent(graph, coordinates);
    }
    this.graph = graph;
    this.format = format == null ? byEnding(graph) : named(format);
    this.coordinates = coordinates;
    this.inputs = inputs;
  }

  /** Returns the formats that can be written, by the names that the user types. */
  public static Map<String, Format> formats() {
    List<Format> written = Stream.of(Format.values()).filter(Format::isWritten).toList();
    return Maps.uniqueIndex(written, format -> format.name().toLowerCase(Locale.ROOT));
  }

  private static Format named(String name) {
    Format named = formats().get(name.toLowerCase(Locale.ROOT));
    if (named == null) {
      throw new IllegalArgumentException(
          "--to takes one of " + String.join(", ", formats().keySet()) + "; not '" + name + "'");
    }
    return named;
  }

  private static Format byEnding(Path file) throws InputException {
    Map<String, Format> endings = new LinkedHashMap<>();
    formats().values().forEach(format -> endings.put("." + format.output().ending(), format));
    endings.remove(".");
    String name = "." + Packing.withoutSuffix(file.toString()).toLowerCase(Locale.ROOT);
    Format found = endings.get(name.substring(name.lastIndexOf('.')));
    if (found == null) {
      throw new InputException(
          file.toString(),
          "name it " + String.join(", ", endings.keySet()) + ", or choose a format with --to");
    }
    return found;
  }

  /** Returns whether the vertices keep their ids, and get no numbers. */
  public boolean keepsIds() {
    return format == Format.CSV;
  }

  public boolean wantsCoordinates() {
    return coordinates != null || format == Format.DIMACS;
  }

  /**
   * Returns the graph's file, and those that go with it.
   *
   * @param original the network with its ids and coordinates
   * @param arcs the same, or a copy with other weights
   * @param ids where to write the table of ids, if anywhere
   */
  public List<Part> parts(Network original, Network arcs, @Nullable Path ids) throws IOException {
    format.output().requireFittingWeights(format.name(), arcs);
    List<Part> parts = new ArrayList<>();
    String size =
        Numbers.count(arcs.vertexCount()) + " vertices and " + Numbers.count(arcs.arcCount());
    parts.add(new Part(graph, size + " arcs", arcs, format::write));
    Path places = coordinatesFile(original);
    if (places != null) {
      parts.add(new Part(places, "coordinates", original, NetworkWriter::coordinates));
    }
    if (ids != null) {
      for (Part other : parts) {
        requireDifferent(other.file(), ids);
      }
      parts.add(new Part(ids, "the ids", original, to -> to.ids(format.output().firstNumber())));
    }
    return parts;
  }

  public void write(Part part, Progress progress) throws IOException {
    OutputFile.Content content =
        out -> NetworkWriter.write(part.network(), progress, out, part.layout());
    OutputFile.at(part.file(), inputs).write(Packer.byName(part.file(), content));
  }

  /** Says what of a network the format cannot keep, given whether a table of ids goes with it. */
  public List<String> losses(Network network, boolean withIds) {
    List<String> losses = new ArrayList<>();
    Census census = Census.of(network);
    int first = format.output().firstNumber();
    if (keepsIds() && census.isolated() > 0) {
      losses.add(
          "CSV cannot hold vertices without arcs; left out: " + Numbers.count(census.isolated()));
    }
    if (!keepsIds()
        && !withIds
        && IntStream.range(0, network.vertexCount())
            .anyMatch(v -> !network.id(v).equals(Integer.toString(v + first)))) {
      losses.add(
          ("the vertices are now numbered from " + first)
              + "; --ids FILE writes a table of their ids");
    }
    if (format == Format.MTX && census.parallelArcs() > 0) {
      losses.add(
          "parallel arcs became repeated entries, which matrix libraries add up: "
              + Numbers.count(census.parallelArcs()));
    }
    return losses;
  }

  /** Returns a .co file that this export leaves alone, but that readers would take for its own. */
  public @Nullable Path foreignCoordinates(Network original) throws IOException {
    return format == Format.DIMACS && coordinatesFile(original) == null
        ? Siblings.find(graph, "co").filter(old -> !inputs.contains(old)).orElse(null)
        : null;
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
    if (format != Format.DIMACS || !plain.endsWith(".gr") || network.coordinates().isEmpty()) {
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
