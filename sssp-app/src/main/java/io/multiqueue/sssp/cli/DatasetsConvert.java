package io.multiqueue.sssp.cli;

import io.multiqueue.datasets.Network;
import io.multiqueue.datasets.inspect.Rounding;
import io.multiqueue.datasets.io.OutputFile;
import io.multiqueue.sssp.export.GraphExport;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Rewrites a graph in another format, and says what that format cannot keep. */
@Command(
    name = "convert",
    mixinStandardHelpOptions = true,
    description = "Write any graph as DIMACS, Matrix Market or CSV, or for Galois, GAP or PBBS.")
final class DatasetsConvert implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "GRAPH",
      description = "A file, - for standard input, or a name such as NY.")
  private @Nullable String graphByPlace;

  @Parameters(index = "1", arity = "0..1", paramLabel = "OUT", description = GraphExport.NAMES)
  private @Nullable Path outByPlace;

  @Option(names = "--graph", paramLabel = "FILE", description = "The same as GRAPH.")
  private @Nullable String graphByOption;

  @Option(
      names = {"-o", "--out"},
      paramLabel = "FILE",
      description = "The same as OUT.")
  private @Nullable Path outByOption;

  @Option(
      names = "--multiply",
      paramLabel = "FACTOR",
      description = "Multiply the weights and round them to integers, as most formats need.")
  private @Nullable Double factor;

  @Option(
      names = "--ids",
      paramLabel = "FILE",
      description = "Also write a CSV table of each vertex's new number and its id.")
  private @Nullable Path ids;

  @Mixin private DatasetsOutput output;
  @Mixin private GraphOptions reading;

  @Override
  public Integer call() throws IOException {
    String graph = DatasetsCommand.either(graphByPlace, graphByOption, "--graph");
    Path out = DatasetsCommand.either(outByPlace, outByOption, "--out");
    List<Path> inputs = reading.inputs(graph);
    GraphExport export = output.to(out, inputs);
    if (ids != null) {
      OutputFile.at(ids, inputs);
    }
    if (factor != null && export.keepsIds()) {
      throw new IllegalArgumentException(
          "--multiply is for the formats that number the vertices, not for CSV");
    }
    PrintWriter err = spec.commandLine().getErr();
    Network network = reading.load(graph, export.wantsCoordinates(), err);
    Network arcs = factor == null ? network : Rounding.multiplied(network, factor);

    DatasetsOutput.write(export, network, arcs, ids, err);
    err.println("Read as " + network.description());
    export.losses(network, ids != null).forEach(loss -> err.println("sssp: warning: " + loss));
    return 0;
  }
}
