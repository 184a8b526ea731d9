package io.multiqueue.sssp.cli;

import io.multiqueue.datasets.InputException;
import io.multiqueue.datasets.Network;
import io.multiqueue.datasets.io.OutputFile;
import io.multiqueue.sssp.design.Designs;
import io.multiqueue.sssp.engine.Design;
import io.multiqueue.sssp.engine.Parameter;
import io.multiqueue.sssp.engine.Query;
import io.multiqueue.sssp.engine.Settings;
import io.multiqueue.sssp.engine.ThreadKind;
import io.multiqueue.sssp.measure.Effort;
import io.multiqueue.sssp.measure.Lineup.Request;
import io.multiqueue.sssp.measure.Reference;
import io.multiqueue.sssp.measure.RunRecord;
import io.multiqueue.sssp.measure.Workshop;
import io.multiqueue.sssp.report.solve.SolveResult;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
    footer = {
      "%nExample: sssp road.gr --threads 16",
      "'sssp help COMMAND' explains a command. Whole numbers may be written as 1e6, and in a list 2..256 doubles."
    })
final class SolveCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin SourceOption start = new SourceOption();

  @Option(
      names = "--threads",
      paramLabel = "P",
      description = "Threads (default: all cores, of this computer or of --machine).")
  @Nullable Integer threads;

  @Option(
      names = {"-c", "--choices"},
      paramLabel = "C",
      description = Help.CHOICES)
  private @Nullable Double choices;

  @Option(
      names = {"-n", "--queues"},
      paramLabel = "N",
      description = "Internal queues (default: 2 per thread).")
  private @Nullable Integer queues;

  @Option(
      names = "--engine",
      paramLabel = "LIST",
      split = ",",
      completionCandidates = DesignOptions.Names.class,
      description =
          "all, or any of ${COMPLETION-CANDIDATES} (default: the first three, and if threads exceed cores, multiqueue and bucket on virtual threads too). bucket alone only loads and solves.")
  List<String> engines = new ArrayList<>();

  @Mixin DesignOptions designOptions = new DesignOptions();

  @Mixin private MachineOptions machine = new MachineOptions();

  @Option(names = "--stickiness", paramLabel = "S", description = Help.STICKINESS)
  private @Nullable Integer stickiness;

  @Option(names = "--distinct", description = Help.DISTINCT)
  private boolean distinct;

  @Option(names = "--seed", paramLabel = "S", description = Help.SEED)
  private long seed = 1;

  @Option(
      names = "--trials",
      paramLabel = "K",
      description =
          "Timed solves per engine, of which the median counts (default: 3 to 9, or 1 for a cold run or a solve of a second or more).")
  private @Nullable Integer trials;

  @Option(
      names = "--warmup",
      paramLabel = "K",
      description =
          "Untimed solves before them, and more for 0.7 to 3.5 s, until the JVM has compiled the engine; 0 for a cold run (default: for 0.5 to 2.5 s, but none for a solve of a second or more).")
  private @Nullable Integer warmup;

  @Mixin private PinOption pin = new PinOption();
  @Mixin private TimeLimitOption limit = new TimeLimitOption();

  @Option(
      names = "--solve-only",
      description = "Leave out verification, tracing, the forecast and the default warm-up.")
  private boolean solveOnly;

  @Option(
      names = "--distances",
      paramLabel = "FILE",
      description =
          "Write vertex, distance and predecessor as CSV. With -, they go to standard output and the report to standard error.")
  private @Nullable Path distancesFile;

  @Mixin private QueryOptions search = new QueryOptions();

  @Option(names = "--html", paramLabel = "FILE", description = "Also write an offline page.")
  private @Nullable Path htmlFile;

  @Mixin private FigureOptions figures = new FigureOptions();

  @Mixin FormatOption format = new FormatOption();
  @Mixin private GraphOptions reading = new GraphOptions();

  @Override
  public Integer call() throws IOException, InterruptedException {
    return Watchdog.run(
        limit.seconds(),
        designOptions.hasPlugins(),
        () -> run(spec.commandLine().getOut(), spec.commandLine().getErr()));
  }

  int run(PrintWriter out, PrintWriter err) throws IOException, InterruptedException {
    Settings settings = settings();
    search.check(start.source == null ? null : "--source", /* printsPath= */ true);
    designOptions.checkPrograms(search.kind(), settings.threadKind().isTimed());
    List<Request> requests = requests(settings);
    designOptions.warnIfUnused(requests.stream().map(Request::design).toList(), err);
    boolean hasTarget = search.kind() != Query.Kind.ALL;
    if (hasTarget && distancesFile != null) {
      throw new IllegalArgumentException(
          "--distances needs --search all, since a search for a target leaves the other distances open");
    }
    List<Path> inputs =
        distancesFile == null && htmlFile == null && !figures.areAskedFor() ? List.of() : inputs();
    OutputFile table = distancesFile == null ? null : OutputFile.at(distancesFile, inputs);
    FigureOptions.Outputs page = figures.open(htmlFile, inputs);
    if (table != null && table.isSamePlace(page.html())) {
      throw new IllegalArgumentException("--distances and --html name the same file");
    }
    boolean isTunedAlone =
        requests.size() == 1
            && requests.get(0).design().isBuiltForSpeed()
            && settings.threadKind().isTimed();
    Effort effort = effort(solveOnly || (isTunedAlone && !hasTarget), page.areWanted());

    long loadStart = System.nanoTime();
    boolean wantsCoordinates =
        page.areWanted() || search.kind() == Query.Kind.ASTAR || designOptions.needCoordinates();
    Network network = reading.load(start.graph, wantsCoordinates, err);
    double loadMillis = (double) (System.nanoTime() - loadStart) / 1e6;
    designOptions.checkPrograms(network);
    String name = GraphOptions.name(start.graph);
    SolveResult result;
    try (Workshop workshop = new Workshop(network)) {
      List<Reference> references =
          workshop.references(
              search.on(workshop, name, () -> new int[] {start.in(network, err)}, seed, err));
      Solving solving =
          new Solving(
              new SolveResult(
                  name, network, loadMillis, settings, designOptions.designs(), List.of(), null),
              effort.isOneSolve() && references.size() == 1
                  ? withoutRenumbering(requests, settings)
                  : requests,
              effort,
              new Solving.Outputs(out, err, format, page));
      result =
          search.hasPairs()
              ? solving.many(references, search.origin())
              : solving.one(references.get(0), goal(references.get(0), err), table);
    }
    pin.warnIfUnmet(result.runs(), err);
    warnIfNotRenumbered(settings, result.runs(), err);
    for (RunRecord run : result.runs()) {
      if (run.isWrong()) {
        err.println(
            "sssp: engine " + run.design().name() + " gave other distances than exact Dijkstra");
        return 1;
      }
    }
    return 0;
  }

  /** Returns the vertex to print the path to, if there is one. */
  private int goal(Reference reference, PrintWriter err) throws InputException {
    return search.target == null || reference.query().hasTarget()
        ? reference.query().target()
        : start.find(reference.network(), "target", search.target, err);
  }

  private Effort effort(boolean onlySolving, boolean hasPage) {
    int untimed = warmup != null ? Effort.checkWarmup(warmup) : onlySolving ? 0 : Effort.BY_BUDGET;
    int timed =
        trials != null
            ? Effort.checkTrials(trials)
            : onlySolving || untimed == 0 ? 1 : Effort.BY_BUDGET;
    boolean timeline = (hasPage || format.format == FormatOption.Format.JSON) && !search.hasPairs();
    return new Effort(
        untimed,
        timed,
        hasPage || !onlySolving,
        pin.wanted,
        machine.chosen(),
        timeline,
        limit.seconds());
  }

  private Settings settings() {
    ThreadKind kind = machine.chosen() == null ? designOptions.threadKind() : ThreadKind.MODELLED;
    Settings settings = Settings.forThreads(machine.threads(threads)).on(kind).withSeed(seed);
    settings = choices == null ? settings : settings.with(Parameter.CHOICES, choices);
    settings = queues == null ? settings : settings.with(Parameter.QUEUES, queues);
    settings = stickiness == null ? settings : settings.with(Parameter.STICKINESS, stickiness);
    settings = distinct ? settings.with(Parameter.DISTINCT, 1) : settings;
    for (Map.Entry<Parameter, List<Double>> given : designOptions.given().entrySet()) {
      settings = settings.with(given.getKey(), given.getValue().get(0));
    }
    return settings;
  }

  private List<Request> requests(Settings asked) {
    Designs designs = designOptions.designs();
    List<Design> chosen = engines.isEmpty() ? designs.byDefault() : designOptions.named(engines);
    List<Request> requests = new ArrayList<>();
    for (Design design : chosen) {
      requests.add(new Request(design, design.settle(asked)));
    }
    if (engines.isEmpty() && asked.exceedsCores()) {
      for (Design design : designs.alsoVirtual()) {
        requests.add(new Request(design, design.settle(asked.on(ThreadKind.VIRTUAL))));
      }
    }
    return requests;
  }

  /** Renumbering takes longer than a single solve, so that gets it only on request. */
  private static List<Request> withoutRenumbering(List<Request> requests, Settings asked) {
    List<Request> changed = new ArrayList<>();
    for (Request request : requests) {
      Settings settings = request.settings();
      boolean drops =
          settings.asksForRenumbering()
              && settings.threadKind().isTimed()
              && !asked.asksForRenumbering();
      changed.add(
          drops ? new Request(request.design(), settings.with(Parameter.RENUMBER, 0)) : request);
    }
    return changed;
  }

  private static void warnIfNotRenumbered(Settings asked, List<RunRecord> runs, PrintWriter err) {
    for (RunRecord run : runs) {
      if (asked.asksForRenumbering() && run.settings().valueOr(Parameter.RENUMBER, 1) == 0) {
        err.println(
            "sssp: warning: --renumber has no effect here: the graph has no compact regions, or it and its copy would take over half of the heap");
        return;
      }
    }
  }

  /** Returns the files that no output may replace. */
  private List<Path> inputs() throws IOException {
    List<Path> inputs = new ArrayList<>(reading.inputs(start.graph));
    inputs.addAll(designOptions.inputs());
    inputs.addAll(search.inputs());
    return inputs;
  }
}
