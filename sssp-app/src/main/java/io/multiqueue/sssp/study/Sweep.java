package io.multiqueue.sssp.study;

import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import io.multiqueue.datasets.Coordinates;
import io.multiqueue.datasets.InputException;
import io.multiqueue.datasets.Network;
import io.multiqueue.datasets.Progress;
import io.multiqueue.datasets.io.OutputFile;
import io.multiqueue.sssp.design.Designs;
import io.multiqueue.sssp.engine.Design;
import io.multiqueue.sssp.engine.Query;
import io.multiqueue.sssp.engine.Settings;
import io.multiqueue.sssp.engine.Solver;
import io.multiqueue.sssp.forecast.Prediction;
import io.multiqueue.sssp.measure.Effort;
import io.multiqueue.sssp.measure.Lineup;
import io.multiqueue.sssp.measure.Machine;
import io.multiqueue.sssp.measure.QueryRuns;
import io.multiqueue.sssp.measure.Reference;
import io.multiqueue.sssp.measure.RunFields;
import io.multiqueue.sssp.measure.RunRecord;
import io.multiqueue.sssp.measure.SideBySide;
import io.multiqueue.sssp.measure.WasteMap;
import io.multiqueue.sssp.measure.Workshop;
import io.multiqueue.sssp.output.Csv;
import io.multiqueue.sssp.output.Fields;
import io.multiqueue.sssp.program.Program;
import io.multiqueue.theory.RankErrorDistribution;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;

/** Carries out the runs of one shard that its folder does not hold yet. */
public final class Sweep implements Closeable {
  /** So many pairs are timed in one go, and so many rows a killed sweep may lose. */
  private static final int PAIRS_AT_ONCE = 128;

  private final Plan plan;
  private final Effort effort;
  private final Designs designs;
  private final Path path;
  private final StudyFolder folder;
  private final List<PlannedRun> pending;
  private final String cpu = Machine.current().processor();
  private final String node = Machine.node();
  private final AtomicInteger done = new AtomicInteger();

  public Sweep(
      Plan plan, Inputs inputs, Designs designs, Shard shard, Path path, double limitSeconds)
      throws IOException {
    this.plan = plan;
    effort =
        new Effort(plan.warmup(), 1, true, plan.pin(), plan.modelledMachine(), false, limitSeconds);
    this.designs = designs;
    this.path = path;
    folder = new StudyFolder(path, plan, inputs, designs, shard);
    pending = folder.pending();
  }

  /** Returns the settings that are yet to be timed on more threads than there are cores. */
  public List<Case> shortOfCores() {
    return pending.stream()
        .map(PlannedRun::setting)
        .distinct()
        .filter(one -> one.settings(0).exceedsCores())
        .toList();
  }

  /**
   * An extension cannot be taken back. So all its graphs should be {@linkplain #check checked}
   * first.
   */
  public boolean isExtension() {
    return folder.isBeingExtended();
  }

  /** Refuses a graph that is not the study's, or whose queries are not. */
  public void check(String name, Network network, List<Query> queries) throws InputException {
    folder.check(facts(name, network, queries));
  }

  private Manifest.GraphFacts facts(String name, Network network, List<Query> queries)
      throws InputException {
    if (queries.size() != plan.sources()) {
      throw new InputException(
          path.toString(),
          "holds a study with "
              + plan.sources()
              + " sources or pairs, but "
              + name
              + " now has "
              + queries.size());
    }
    boolean usesCoordinates =
        plan.searchKind() == Query.Kind.ASTAR
            || plan.engines().stream()
                .anyMatch(
                    engine ->
                        designs.named(engine) instanceof Program program
                            && program.wantsCoordinates());
    return new Manifest.GraphFacts(
        name,
        network.fingerprint(),
        network.vertexCount(),
        network.arcCount(),
        network.description(),
        queries.stream()
            .map(
                query ->
                    query.hasTarget()
                        ? Manifest.pair(network.id(query.source()), network.id(query.target()))
                        : network.id(query.source()))
            .toList(),
        usesCoordinates ? hashOfCoordinates(network) : null);
  }

  private static String hashOfCoordinates(Network network) {
    Coordinates places = network.coordinates().orElseThrow();
    Hasher hasher = Hashing.sha256().newHasher().putBoolean(places.geographic());
    for (int vertex = 0; vertex < network.vertexCount(); vertex++) {
      hasher.putDouble(places.x(vertex)).putDouble(places.y(vertex));
    }
    return hasher.hash().toString();
  }

  /** Runs one graph: simulations on all cores, and only then timed runs, one at a time. */
  public void run(String name, Workshop workshop, List<Query> queries, Progress progress)
      throws IOException, InterruptedException {
    int graph = folder.graphs().indexOf(name);
    folder.admit(facts(name, workshop.network(), queries));
    int atOnce = queries.get(0).hasTarget() ? PAIRS_AT_ONCE : 1;
    ListMultimap<Integer, PlannedRun> batches =
        Multimaps.index(
            Iterables.filter(pending, run -> run.graph() == graph), run -> run.source() / atOnce);
    for (int first = 0; first < queries.size(); first += atOnce) {
      List<Reference> references =
          workshop.references(queries.subList(first, Math.min(queries.size(), first + atOnce)));
      Batch batch = new Batch(references, first, progress);
      List<PlannedRun> runs = batches.get(first / atOnce);
      batch.simulate(runs.stream().filter(run -> !run.setting().threadKind().isTimed()).toList());
      batch.time(runs.stream().filter(run -> run.setting().threadKind().isTimed()).toList());
      if (first == 0) {
        drawMap(graph, references.get(0));
      }
    }
  }

  /** Sorts the rows, and returns the study as it now stands. */
  public Study finish() throws IOException {
    return folder.finish();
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

  /** The runs of some queries in a row, from the one at position {@code first}. */
  private final class Batch {
    private final List<Reference> references;
    private final int first;
    private final Progress progress;

    Batch(List<Reference> references, int first, Progress progress) {
      this.references = references;
      this.first = first;
      this.progress = progress;
    }

    void simulate(List<PlannedRun> runs) throws IOException, InterruptedException {
      Queue<PlannedRun> left = new ConcurrentLinkedQueue<>(runs);
      int workers = SideBySide.solvesAtOnce(references.get(0).network());
      SideBySide.run(Collections.nCopies(workers, () -> drain(left)), workers);
    }

    private void drain(Queue<PlannedRun> runs) throws IOException, InterruptedException {
      try {
        for (PlannedRun run = runs.poll(); run != null; run = runs.poll()) {
          store(run, QueryRuns.simulate(reference(run), request(run), effort, Progress.NONE));
        }
      } finally {
        // After a failure, this stops the other workers too.
        runs.clear();
      }
    }

    /** Each trial of a setting goes through all the queries. */
    void time(List<PlannedRun> runs) throws IOException, InterruptedException {
      try (Solver solver = new Solver(references.get(0).graph())) {
        for (List<PlannedRun> alike :
            Multimaps.asMap(Multimaps.index(runs, run -> List.of(run.trial(), run.setting())))
                .values()) {
          QueryRuns.time(
              solver,
              alike.stream().map(this::reference).toList(),
              request(alike.get(0)),
              effort,
              (position, record) -> store(alike.get(position), record));
        }
      }
    }

    private Reference reference(PlannedRun run) {
      return references.get(run.source() - first);
    }

    private Lineup.Request request(PlannedRun run) {
      return new Lineup.Request(design(run), settings(run));
    }

    private void store(PlannedRun run, RunRecord record) throws IOException {
      folder.add(row(run, record));
      progress.update(done.incrementAndGet(), pending.size());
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
                    record, designs, new Fields().put("cpu", record.timing() == null ? null : cpu)))
            .put("node", record.timing() == null ? null : node);
    return new RunRow(Csv.cells(fields.withListsAsText()));
  }

  /**
   * Maps the planned setting whose predicted rank error is nearest to a tenth of the frontier; if
   * none is predicted, the first parallel one.
   */
  private void drawMap(int graph, Reference reference) throws IOException, InterruptedException {
    Path file = StudyFolder.mapFile(path, graph);
    if (Files.exists(file)
        || reference.query().hasTarget()
        || reference.network().coordinates().isEmpty()) {
      return;
    }
    double aim = reference.exact().frontier() / 10;
    Optional<PlannedRun> mapped =
        folder.runs().stream()
            .filter(run -> run.graph() == graph && run.source() == 0 && run.trial() == 1)
            .filter(
                run -> run.setting().threadKind().isParallel() && !(design(run) instanceof Program))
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
