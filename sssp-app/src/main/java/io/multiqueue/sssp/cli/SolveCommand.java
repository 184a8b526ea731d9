package io.multiqueue.sssp.cli;

import io.multiqueue.datasets.Network;
import io.multiqueue.datasets.io.OutputFile;
import io.multiqueue.sssp.engine.Distances;
import io.multiqueue.sssp.engine.Engine;
import io.multiqueue.sssp.engine.PathTree;
import io.multiqueue.sssp.engine.Settings;
import io.multiqueue.sssp.engine.Solver;
import io.multiqueue.sssp.measure.Measurement;
import io.multiqueue.sssp.measure.Reference;
import io.multiqueue.sssp.measure.RunRecord;
import io.multiqueue.sssp.report.solve.DistanceTable;
import io.multiqueue.sssp.report.solve.SolveData;
import io.multiqueue.sssp.report.solve.SolvePage;
import io.multiqueue.sssp.report.solve.SolveResult;
import io.multiqueue.sssp.report.solve.SolveText;
import io.multiqueue.theory.ChoiceRule;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code sssp} with no subcommand. */
@Command(
    name = "sssp",
    mixinStandardHelpOptions = true,
    versionProvider = Version.class,
    sortOptions = false,
    abbreviateSynopsis = true,
    description =
        "Run a parallel Dijkstra on a MultiQueue, and report its wasted work and rank error beside"
            + " the theory.",
    footer = "%nExample: sssp --graph road.gr --threads 16")
final class SolveCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private SourceOption start;

  @Option(names = "--threads", paramLabel = "P", description = "Threads (default: all cores).")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = {"-c", "--choices"},
      paramLabel = "C",
      description = Help.CHOICES)
  private double choices = 2;

  @Option(
      names = {"-n", "--queues"},
      paramLabel = "N",
      description = "Internal queues (default: 2 per thread).")
  private @Nullable Integer queues;

  @Option(
      names = "--engine",
      paramLabel = "LIST",
      split = ",",
      description =
          "Any of dijkstra, multiqueue, bucket, simulated and jgrapht (default: the first three,"
              + " and simulated if threads exceed cores). bucket alone only loads and solves.")
  private List<Engine> engines = new ArrayList<>();

  @Option(
      names = "--stickiness",
      paramLabel = "S",
      description = "Operations for which a thread keeps its queues (default: 1, as in the paper).")
  private int stickiness = 1;

  @Option(names = "--distinct", description = Help.DISTINCT)
  private boolean distinct;

  @Option(names = "--seed", paramLabel = "S", description = Help.SEED)
  private long seed = 1;

  @Option(
      names = "--trials",
      paramLabel = "K",
      description = "Timed solves per engine, of which the median counts (default: 1).")
  private int trials = 1;

  @Option(
      names = "--warmup",
      paramLabel = "K",
      description =
          "Untimed solves before them, and more until 0.7 s have passed (default: 0, for a cold run).")
  private int warmup;

  @Option(names = "--solve-only", description = "Leave out verification, tracing and the forecast.")
  private boolean solveOnly;

  @Option(
      names = "--distances",
      paramLabel = "FILE",
      description = "Write vertex, distance and predecessor as CSV.")
  private @Nullable Path distancesFile;

  @Option(names = "--target", paramLabel = "ID", description = "Print the path to this vertex.")
  private @Nullable String target;

  @Option(names = "--html", paramLabel = "FILE", description = "Also write an offline page.")
  private @Nullable Path htmlFile;

  @Mixin private FormatOption format;
  @Mixin private GraphOptions reading;

  @Override
  public Integer call() throws IOException, InterruptedException {
    PrintWriter err = spec.commandLine().getErr();
    int n = queues == null ? Settings.defaultQueues(threads) : queues;
    Settings settings =
        new Settings(threads, new ChoiceRule(choices, n, distinct), stickiness, seed);
    List<Engine> chosen = engines(settings);
    boolean analyse = htmlFile != null || !(solveOnly || chosen.equals(List.of(Engine.BUCKET)));
    Measurement.Effort effort = new Measurement.Effort(warmup, trials, analyse);
    OutputFile table = output(distancesFile);
    OutputFile page = output(htmlFile);
    if (table != null && table.isSamePlace(page)) {
      throw new IllegalArgumentException("--distances and --html name the same file");
    }

    long loadStart = System.nanoTime();
    Network network = reading.load(start.graph, page != null, err);
    double loadMillis = (double) (System.nanoTime() - loadStart) / 1e6;
    Reference reference = new Reference(network, start.in(network));
    int goal = target == null ? PathTree.NONE : start.find(network, "target", target);

    List<RunRecord> runs = new ArrayList<>();
    SolveResult.Route route = null;
    try (Solver solver = new Solver(network)) {
      for (Engine engine : chosen) {
        try (TerminalProgress progress = new TerminalProgress(err, "Running " + engine)) {
          runs.add(new Measurement(solver, reference, engine, settings, effort).run(progress));
        }
      }
      if (table != null || goal != PathTree.NONE) {
        Distances distances = analyse ? reference.exact().distances() : solver.lastDistances();
        PathTree tree = analyse ? reference.exact().tree() : new PathTree(distances);
        route = goal == PathTree.NONE ? null : route(distances, tree, goal);
        if (table != null) {
          table.write(out -> DistanceTable.write(distances, tree, out));
        }
      }
    }

    var result = new SolveResult(GraphOptions.name(start.graph), network, loadMillis, runs, route);
    SourceOption.warnIfIsolated(
        network, runs.get(0).source(), runs.get(0).summary().reached(), err);
    format.print(
        spec.commandLine().getOut(),
        () -> SolveText.of(result),
        () -> SolveData.json(result),
        () -> SolveData.csv(result));
    if (page != null) {
      try (TerminalProgress progress = new TerminalProgress(err, "Drawing the page")) {
        page.write(SolvePage.html(result, reference, progress));
      }
    }
    for (RunRecord run : runs) {
      if (run.isWrong()) {
        err.println("sssp: engine " + run.engine() + " gave other distances than exact Dijkstra");
        return 1;
      }
    }
    return 0;
  }

  private List<Engine> engines(Settings settings) {
    if (!engines.isEmpty()) {
      return List.copyOf(new LinkedHashSet<>(engines));
    }
    return settings.exceedsCores()
        ? List.of(Engine.DIJKSTRA, Engine.MULTIQUEUE, Engine.BUCKET, Engine.SIMULATED)
        : List.of(Engine.DIJKSTRA, Engine.MULTIQUEUE, Engine.BUCKET);
  }

  private @Nullable OutputFile output(@Nullable Path file) throws IOException {
    return file == null ? null : OutputFile.at(file, reading.inputs(start.graph));
  }

  private static SolveResult.Route route(Distances distances, PathTree tree, int goal) {
    Network network = distances.network();
    if (!distances.reaches(goal)) {
      return new SolveResult.Route(network.id(goal), null, List.of());
    }
    List<String> path = Arrays.stream(tree.pathTo(goal)).mapToObj(network::id).toList();
    return new SolveResult.Route(network.id(goal), distances.distance(goal), path);
  }
}
