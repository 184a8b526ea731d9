package io.multiqueue.sssp.study;

import io.multiqueue.datasets.InputException;
import io.multiqueue.datasets.Network;
import io.multiqueue.datasets.Progress;
import io.multiqueue.datasets.io.OutputFile;
import io.multiqueue.sssp.design.Designs;
import io.multiqueue.sssp.engine.Design;
import io.multiqueue.sssp.engine.PreparedGraph;
import io.multiqueue.sssp.engine.Settings;
import io.multiqueue.sssp.engine.Solver;
import io.multiqueue.sssp.forecast.Prediction;
import io.multiqueue.sssp.measure.DesignRun;
import io.multiqueue.sssp.measure.Effort;
import io.multiqueue.sssp.measure.Machine;
import io.multiqueue.sssp.measure.Reference;
import io.multiqueue.sssp.measure.RunFields;
import io.multiqueue.sssp.measure.RunRecord;
import io.multiqueue.sssp.measure.SideBySide;
import io.multiqueue.sssp.measure.WasteMap;
import io.multiqueue.sssp.output.Csv;
import io.multiqueue.sssp.output.Fields;
import io.multiqueue.theory.RankErrorDistribution;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;

/** Carries out the runs of one shard that its folder does not hold yet. */
public final class Sweep implements Closeable {
  private final Plan plan;
  private final Designs designs;
  private final Path path;
  private final StudyFolder folder;
  private final List<PlannedRun> pending;
  private final String cpu = Machine.current().processor();
  private final AtomicInteger done = new AtomicInteger();

  public Sweep(Plan plan, Designs designs, Shard shard, Path path) throws IOException {
    this.plan = plan;
    this.designs = designs;
    this.path = path;
    StudyFolder opened = new StudyFolder(path, plan, designs, shard);
    folder = opened;
    pending =
        opened.runs().stream()
            .filter(run -> shard.has(run.number()) && !opened.has(run.number()))
            .toList();
  }

  /**
   * An extension cannot be taken back. So all its graphs should be {@linkplain #check checked}
   * first.
   */
  public boolean isExtension() {
    return folder.isBeingExtended();
  }

  /** Refuses a graph that is not the study's, or whose sources are not. */
  public void check(String name, Network network, int[] sources) throws InputException {
    folder.check(facts(name, network, sources));
  }

  private static Manifest.GraphFacts facts(String name, Network network, int[] sources) {
    return new Manifest.GraphFacts(
        name,
        network.fingerprint(),
        network.vertexCount(),
        network.arcCount(),
        network.description(),
        Arrays.stream(sources).mapToObj(network::id).toList());
  }

  /** Runs one graph: simulations on all cores, and only then timed runs, one at a time. */
  public void run(String name, Network network, int[] sources, Progress progress)
      throws IOException, InterruptedException {
    int graph = folder.graphs().indexOf(name);
    folder.admit(facts(name, network, sources));
    PreparedGraph prepared = new PreparedGraph(network);
    for (int source = 0; source < sources.length; source++) {
      Reference reference = new Reference(prepared, sources[source]);
      inParallel(pending(graph, source, false), reference, progress);
      drain(pending(graph, source, true), reference, progress);
      if (source == 0) {
        drawMap(graph, reference);
      }
    }
  }

  /** Sorts the rows, and returns the study as it now stands. */
  public Study finish() throws IOException {
    folder.rewrite();
    return Study.read(List.of(path));
  }

  /**
   * Returns whether the study in a folder has timed runs, which a command with a machine then
   * keeps.
   */
  public static boolean isTimedIn(Path folder) throws IOException {
    return Manifest.isIn(folder) && !Manifest.read(folder).settings().virtual();
  }

  /** Stores the study's page. */
  public void store(String html) throws IOException {
    OutputFile.at(path.resolve(StudyFolder.REPORT), List.of()).write(html);
  }

  private Queue<PlannedRun> pending(int graph, int source, boolean timed) {
    return new ConcurrentLinkedQueue<>(
        pending.stream()
            .filter(run -> run.graph() == graph && run.source() == source)
            .filter(run -> run.setting().threadKind().isTimed() == timed)
            .toList());
  }

  private void inParallel(Queue<PlannedRun> runs, Reference reference, Progress progress)
      throws IOException, InterruptedException {
    int workers = SideBySide.solvesAtOnce(reference.network());
    SideBySide.run(Collections.nCopies(workers, () -> drain(runs, reference, progress)), workers);
  }

  private void drain(Queue<PlannedRun> runs, Reference reference, Progress progress)
      throws IOException, InterruptedException {
    var effort = new Effort(plan.warmup(), 1, true, plan.pin(), plan.modelledMachine());
    try (Solver solver = new Solver(reference.graph())) {
      for (PlannedRun run = runs.poll(); run != null; run = runs.poll()) {
        var designRun = new DesignRun(solver, reference, design(run), settings(run), effort);
        folder.add(row(run, designRun.run(Progress.NONE)));
        progress.update(done.incrementAndGet(), pending.size());
      }
    } finally {
      // After a failure, this stops the other workers too.
      runs.clear();
    }
  }

  private Design design(PlannedRun run) {
    return designs.named(run.setting().engine());
  }

  private Settings settings(PlannedRun run) {
    return run.setting().settings(plan.seed() + run.trial() - 1);
  }

  private RunRow row(PlannedRun run, RunRecord record) {
    Fields fields =
        new Fields()
            .put("schema", StoredJson.SCHEMA)
            .put("run", run.number())
            .put("graph", folder.graphs().get(run.graph()))
            .put("trial", run.trial())
            .putAll(RunFields.leading(record))
            .putAll(
                RunFields.trailing(
                    record,
                    designs,
                    new Fields().put("cpu", record.timing() == null ? null : cpu)));
    return new RunRow(Csv.cells(fields.withListsAsText()));
  }

  /**
   * Maps the planned setting whose predicted rank error is nearest to a tenth of the frontier; if
   * none is predicted, the first parallel one.
   */
  private void drawMap(int graph, Reference reference) throws IOException, InterruptedException {
    Path file = StudyFolder.mapFile(path, graph);
    if (Files.exists(file) || reference.network().coordinates().isEmpty()) {
      return;
    }
    double aim = reference.exact().frontier() / 10;
    Optional<PlannedRun> mapped =
        folder.runs().stream()
            .filter(run -> run.graph() == graph && run.source() == 0 && run.trial() == 1)
            .filter(run -> run.setting().threadKind().isParallel())
            .min(Comparator.comparingDouble(run -> Math.abs(Math.log(rankError(run) / aim))));
    if (mapped.isPresent()) {
      WasteMap map =
          WasteMap.of(reference, design(mapped.get()), settings(mapped.get())).orElseThrow();
      StoredJson.write(file, map, false);
    }
  }

  private double rankError(PlannedRun run) {
    return design(run)
        .paperRule(settings(run))
        .filter(rule -> !Prediction.diverges(rule))
        .map(rule -> RankErrorDistribution.of(rule).mean())
        .orElse(Double.POSITIVE_INFINITY);
  }

  @Override
  public void close() throws IOException {
    folder.close();
  }
}
