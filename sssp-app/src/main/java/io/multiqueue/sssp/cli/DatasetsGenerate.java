package io.multiqueue.sssp.cli;

import io.multiqueue.datasets.Network;
import io.multiqueue.datasets.generate.Generators;
import io.multiqueue.sssp.export.GraphExport;
import io.multiqueue.sssp.report.GraphWords;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Writes a random graph. */
@Command(
    name = "generate",
    mixinStandardHelpOptions = true,
    description = "Write a seeded random graph, the same on every machine.")
final class DatasetsGenerate implements Callable<Integer> {
  private static final int GAP_DEGREE = 16;
  private static final int DEFAULT_SCALE = 18;

  @Spec private CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = "road|grid|uniform|kronecker",
      description = "Kind of graph (default: road).")
  private String kind = "road";

  @Option(
      names = "--vertices",
      paramLabel = "N",
      description = "Number of vertices (default: New York's 264346; for kronecker, 2^18).")
  private @Nullable Integer vertices;

  @Option(names = "--scale", paramLabel = "S", description = "Make 2^S vertices.")
  private @Nullable Integer scale;

  @Option(
      names = "--degree",
      paramLabel = "D",
      description =
          "road: arcs per vertex, 2 to 4 (default: 2.78). uniform and kronecker: edges drawn per vertex (default: 16).")
  private @Nullable Double degree;

  @Option(names = "--seed", paramLabel = "S", description = "Selects the graph (default: 1).")
  private long seed = GraphOptions.DEFAULT_SEED;

  @Option(
      names = {"-o", "--out"},
      required = true,
      paramLabel = "FILE",
      description = GraphExport.NAMES)
  private Path out = Path.of("");

  @Mixin private DatasetsOutput output;

  @Override
  public Integer call() throws IOException {
    GraphExport export = output.to(out, List.of());
    Network network = generate();
    DatasetsOutput.write(export, network, network, null, spec.commandLine().getErr());
    GraphWords.ifGenerated(network.description()).ifPresent(spec.commandLine().getErr()::println);
    return 0;
  }

  private Network generate() {
    int count = vertexCount(GraphOptions.DEFAULT_VERTICES);
    return switch (kind.toLowerCase(Locale.ROOT)) {
      case "road", "road-like" ->
          degree == null
              ? Generators.roadLike(count, seed)
              : Generators.roadLike(count, degree, seed);
      case "grid" -> grid(count);
      case "uniform", "random" -> Generators.uniform(count, wholeDegree(), seed);
      case "kronecker" -> kronecker(vertexCount(1 << DEFAULT_SCALE));
      default ->
          throw new IllegalArgumentException(
              "no kind of graph '" + kind + "'; there are road, grid, uniform and kronecker");
    };
  }

  private Network grid(int count) {
    if (degree != null) {
      throw new IllegalArgumentException("a grid has no --degree to choose");
    }
    return Generators.grid(count, seed);
  }

  private Network kronecker(int count) {
    if (count < 1 || Integer.bitCount(count) != 1) {
      throw new IllegalArgumentException(
          "a Kronecker graph has a power of two of vertices, not " + count + "; use --scale");
    }
    return Generators.kronecker(Integer.numberOfTrailingZeros(count), wholeDegree(), seed);
  }

  private int vertexCount(int byDefault) {
    if (scale == null) {
      return vertices == null ? byDefault : vertices;
    }
    if (vertices != null || scale < 0 || scale > 29) {
      throw new IllegalArgumentException("give either --vertices, or a --scale from 0 to 29");
    }
    return 1 << scale;
  }

  private int wholeDegree() {
    if (degree != null && degree != Math.rint(degree)) {
      throw new IllegalArgumentException(
          "this kind of graph needs a whole --degree, not " + degree);
    }
    return degree == null ? GAP_DEGREE : degree.intValue();
  }
}
