package io.multiqueue.sssp.cli;

import io.multiqueue.datasets.Network;
import io.multiqueue.sssp.report.GraphReport;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Describes a graph. */
@Command(
    name = "info",
    mixinStandardHelpOptions = true,
    description = "Show how a graph is read, and its size, weights and components.")
final class DatasetsInfo implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = "GRAPH",
      description = "A file, - for standard input, or a name such as NY.")
  private @Nullable String graphByPlace;

  @Option(names = "--graph", paramLabel = "FILE", description = "The same as GRAPH.")
  private @Nullable String graphByOption;

  @Option(
      names = "--source",
      paramLabel = "ID",
      description = "Vertex whose reach is counted, or random (default: the first).")
  private @Nullable String sourceId;

  @Mixin private FormatOption format;
  @Mixin private GraphOptions reading;

  @Override
  public Integer call() throws IOException {
    String graph = DatasetsCommand.either(graphByPlace, graphByOption, "--graph");
    PrintWriter err = spec.commandLine().getErr();
    Network network = reading.load(graph, false, err);
    String name = GraphOptions.name(graph);
    int source =
        sourceId == null
            ? network.firstVertex()
            : SourceOption.asksForRandom(network, sourceId)
                ? SourceOption.random(network, name, GraphOptions.DEFAULT_SEED)
                : VertexNames.find(network, name, "source", sourceId, err);
    GraphReport report = GraphReport.of(name, network, source);
    format.print(spec.commandLine().getOut(), report::text, report::fields);
    report.warning().ifPresent(warning -> err.println("sssp: warning: " + warning));
    return 0;
  }
}
