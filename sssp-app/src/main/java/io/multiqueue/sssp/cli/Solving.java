package io.multiqueue.sssp.cli;

import io.multiqueue.datasets.Network;
import io.multiqueue.datasets.io.OutputFile;
import io.multiqueue.sssp.design.Designs;
import io.multiqueue.sssp.engine.Arrival;
import io.multiqueue.sssp.engine.Distances;
import io.multiqueue.sssp.engine.Parameter;
import io.multiqueue.sssp.engine.PathTree;
import io.multiqueue.sssp.engine.Query;
import io.multiqueue.sssp.engine.Settings;
import io.multiqueue.sssp.engine.Solver;
import io.multiqueue.sssp.engine.ThreadKind;
import io.multiqueue.sssp.measure.Effort;
import io.multiqueue.sssp.measure.Lineup;
import io.multiqueue.sssp.measure.Lineup.Request;
import io.multiqueue.sssp.measure.Reference;
import io.multiqueue.sssp.program.Program;
import io.multiqueue.sssp.report.solve.DistanceTable;
import io.multiqueue.sssp.report.solve.QueriesReport;
import io.multiqueue.sssp.report.solve.SolveData;
import io.multiqueue.sssp.report.solve.SolvePage;
import io.multiqueue.sssp.report.solve.SolveResult;
import io.multiqueue.sssp.report.solve.SolveText;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Carries out what the solve command was asked, and prints the report.
 *
 * @param setting a result that still lacks its runs
 */
record Solving(SolveResult setting, List<Request> requests, Effort effort, Outputs outputs)
    implements Lineup.Display {
  /** Where the report goes. */
  record Outputs(
      PrintWriter out, PrintWriter err, FormatOption format, FigureOptions.Outputs page) {}

  @Override
  public void show(String task, Lineup.Work work) throws IOException, InterruptedException {
    try (TerminalProgress progress = new TerminalProgress(outputs.err, task)) {
      work.run(progress);
    }
  }

  /**
   * Answers one query.
   *
   * @param goal the vertex to print the path to, or {@link Query#NO_TARGET}
   * @param table the file for all distances, if there is one
   */
  SolveResult one(Reference reference, int goal, @Nullable OutputFile table)
      throws IOException, InterruptedException {
    SolveResult result;
    try (Solver solver = new Solver(reference.graph())) {
      SolveResult solved = setting.only(Lineup.run(requests, solver, reference, effort, this));
      result =
          solved.with(
              reference.query().hasTarget()
                  ? routeOfSearch(reference, solver)
                  : routeAndTable(reference, solver, goal, table));
    }
    Distances.Summary summary = result.summary();
    if (summary != null) {
      Network network = reference.network();
      SourceOption.warnIfIsolated(
          network, network.id(reference.source()), summary.reached(), outputs.err);
    }
    outputs.format.print(
        outputs.out,
        () -> SolveText.of(result),
        () -> SolveData.json(result),
        () -> SolveData.csv(result));
    if (outputs.page.areWanted()) {
      show(
          "Drawing the page",
          progress -> outputs.page.write(SolvePage.of(result, reference, progress)));
    }
    return result;
  }

  private static SolveResult.Route routeOfSearch(Reference reference, Solver solver)
      throws InterruptedException {
    Number distance = ((Arrival) reference.standard().answer()).distance();
    Query query = reference.query();
    return route(
        reference.network(),
        query.target(),
        distance,
        distance == null ? new int[0] : solver.pathTo(query));
  }

  private SolveResult.@Nullable Route routeAndTable(
      Reference reference, Solver solver, int goal, @Nullable OutputFile table)
      throws IOException, InterruptedException {
    if (table == null && goal == Query.NO_TARGET) {
      return null;
    }
    boolean fromExactRun =
        effort.analyse() || effort.machine() != null || requests.get(0).design() instanceof Program;
    Distances distances = fromExactRun ? reference.exact().distances() : solver.lastDistances();
    PathTree tree = fromExactRun ? reference.exact().tree() : new PathTree(distances);
    if (table != null) {
      table.write(file -> DistanceTable.write(distances, tree, file));
    }
    if (goal == Query.NO_TARGET) {
      return null;
    }
    return distances.reaches(goal)
        ? route(distances.network(), goal, distances.distance(goal), tree.pathTo(goal))
        : route(distances.network(), goal, null, new int[0]);
  }

  private static SolveResult.Route route(
      Network network, int goal, @Nullable Number distance, int[] path) {
    return new SolveResult.Route(
        network.id(goal), distance, Arrays.stream(path).mapToObj(network::id).toList());
  }

  /** Answers many queries, and returns all their runs as one result. */
  SolveResult many(List<Reference> references, String origin)
      throws IOException, InterruptedException {
    QueriesReport report;
    try (Solver solver = new Solver(references.get(0).graph())) {
      report =
          new QueriesReport(
              Lineup.runAll(requests, solver, references, effort, this).stream()
                  .map(setting::only)
                  .toList(),
              Lineup.runAll(baselines(), solver, references, effort.withoutAnalysis(), this),
              origin);
    }
    outputs.format.print(outputs.out, report::text, report::json, report::csv);
    if (outputs.page.areWanted()) {
      outputs.page.write(report.page());
    }
    return report.all();
  }

  /** Whether threads pay shows only beside Dijkstra, and beside each engine on one thread. */
  private List<Request> baselines() {
    Settings asked = setting.asked();
    Settings alone = new Settings(asked.threadKind(), 1, asked.seed(), asked.parameters());
    Set<Request> baselines = new LinkedHashSet<>();
    for (Request request : requests) {
      Settings settings = request.settings();
      boolean hasTime =
          settings.threadKind() == asked.threadKind()
              && settings.threadKind() != ThreadKind.VIRTUAL;
      if (effort.analyse() && hasTime && settings.threads() > 1 && !settings.exceedsCores()) {
        baselines.add(new Request(Designs.BASELINE, Designs.BASELINE.settle(alone)));
        baselines.add(new Request(request.design(), request.design().settle(withoutQueues(alone))));
      }
    }
    baselines.removeAll(requests);
    return List.copyOf(baselines);
  }

  /** The queues that were chosen for many threads would only slow a single one. */
  private static Settings withoutQueues(Settings settings) {
    return settings.without(Parameter.QUEUES).without(Parameter.CHOICES);
  }
}
