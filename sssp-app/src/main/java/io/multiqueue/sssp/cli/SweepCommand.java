package io.multiqueue.sssp.cli;

import com.google.common.collect.Lists;
import io.multiqueue.datasets.InputException;
import io.multiqueue.sssp.chart.Page;
import io.multiqueue.sssp.design.Designs;
import io.multiqueue.sssp.engine.Cores;
import io.multiqueue.sssp.engine.Design;
import io.multiqueue.sssp.engine.Parameter;
import io.multiqueue.sssp.engine.Query;
import io.multiqueue.sssp.engine.Settings;
import io.multiqueue.sssp.engine.ThreadKind;
import io.multiqueue.sssp.machine.ModelledMachine;
import io.multiqueue.sssp.measure.Workshop;
import io.multiqueue.sssp.output.Numbers;
import io.multiqueue.sssp.report.study.StudyReport;
import io.multiqueue.sssp.report.study.View;
import io.multiqueue.sssp.study.Case;
import io.multiqueue.sssp.study.DefaultThreads;
import io.multiqueue.sssp.study.Extension;
import io.multiqueue.sssp.study.Manifest;
import io.multiqueue.sssp.study.Plan;
import io.multiqueue.sssp.study.Shard;
import io.multiqueue.sssp.study.Study;
import io.multiqueue.sssp.study.Sweep;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.Spec;

/** {@code sssp sweep}. */
@Command(
    name = "sweep",
    mixinStandardHelpOptions = true,
    sortOptions = false,
    abbreviateSynopsis = true,
    description =
        "Run a study over graphs, c, n and threads. The same command, or --out alone, resumes it, and one with more values, trials or sources extends it.",
    footer = "%nExample: sssp sweep --graph road.gr -c 2,4 -n 16,32,64 --out study")
final class SweepCommand implements Callable<Integer> {
  private static final List<Integer> DEFAULT_QUEUES = List.of(2, 4, 8, 16, 32, 64, 128, 256);

  /** With only these, the command goes on with the study in its folder. */
  private static final Set<String> NO_SETTINGS =
      Set.of(
          "--out", "--shard", "--plugin", "--program", "--time-limit", "--figures", "--no-titles");

  @Spec private CommandSpec spec;

  @Option(
      names = "--graph",
      paramLabel = "FILE",
      arity = "1..*",
      description = "Graphs (default: a generated road-like network).")
  private List<String> graphs = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      required = true,
      description = "Folder for runs.csv, study.json and report.html.")
  private Path out = Path.of("");

  @Option(
      names = {"-c", "--choices"},
      paramLabel = "LIST",
      split = ",",
      defaultValue = "1.1,1.5,2,4,8",
      description = "Queues compared per deletion (default: ${DEFAULT-VALUE}).")
  private List<Double> choices = new ArrayList<>();

  @Option(
      names = {"-n", "--queues"},
      paramLabel = "LIST",
      split = ",",
      description = "Internal queues (default: 2,4,8,16,32,64,128,256).")
  private List<Integer> queues = new ArrayList<>();

  @Option(
      names = "--queues-per-thread",
      paramLabel = "LIST",
      split = ",",
      description = "In place of -n: so many queues for each thread, rounded.")
  private List<Double> queuesPerThread = new ArrayList<>();

  @Option(
      names = "--engine",
      paramLabel = "LIST",
      split = ",",
      completionCandidates = DesignOptions.Names.class,
      description =
          "all, or any of ${COMPLETION-CANDIDATES} (default: simulated; multiqueue with --machine; dijkstra and bucket with --program; and those of plugins).")
  private List<String> engines = new ArrayList<>();

  @Mixin DesignOptions designOptions;
  @Mixin private MachineOptions machine;

  @Option(
      names = "--timed",
      description =
          "With --machine: also time each setting on real threads, and chart one against the other.")
  private boolean alsoTimed;

  @Mixin private PinOption pin;
  @Mixin private TimeLimitOption limit;

  @Option(
      names = "--threads",
      paramLabel = "LIST",
      split = ",",
      description =
          "Threads (default: 1 for simulations, and all cores of --machine; if an engine is timed, the count that the study began with, else Slurm's cores per task, else all cores).")
  private List<Integer> threads = new ArrayList<>();

  @Option(names = "--stickiness", paramLabel = "LIST", split = ",", description = Help.STICKINESS)
  private List<Integer> stickiness = new ArrayList<>();

  @Option(names = "--distinct", description = Help.DISTINCT)
  private boolean distinct;

  @Option(
      names = "--sources",
      paramLabel = "K|FILE.ss",
      description = "The first vertex and K - 1 random ones, or those in a file (default: 1).")
  private @Nullable String sources;

  @Mixin private QueryOptions search;

  @Option(
      names = "--trials",
      paramLabel = "K",
      description = "Runs per setting and source, with seeds S, S + 1, ... (default: 5).")
  private int trials = 5;

  @Option(
      names = "--warmup",
      paramLabel = "K",
      description = "Untimed solves before each timed run (default: 3).")
  private int warmup = 3;

  @Option(names = "--seed", paramLabel = "S", description = Help.SEED)
  private long seed = 1;

  @Option(
      names = "--shard",
      paramLabel = "I/K",
      description = "Do only part I of K, in a folder of its own; 'sssp report' merges the parts.")
  private String shard = "1/1";

  @Mixin private FigureOptions figures;

  @Mixin private GraphOptions reading;

  @Override
  public Integer call() throws IOException, InterruptedException {
    return Watchdog.run(
        limit.seconds(), designOptions.hasPlugins(), () -> onlyResumes() ? resume() : begin());
  }

  private boolean onlyResumes() {
    ParseResult given = spec.commandLine().getParseResult();
    return Manifest.isIn(out)
        && given.matchedPositionals().isEmpty()
        && given.matchedOptions().stream()
            .map(OptionSpec::longestName)
            .allMatch(NO_SETTINGS::contains);
  }

  /** Goes on with the stored study. The user's own engines must be the ones that it had. */
  private int resume() throws IOException, InterruptedException {
    Manifest stored = Manifest.read(out);
    Plan plan = stored.settings();
    List<Design> guests = designOptions.designs().guests();
    Extension.requireGuests(plan, designOptions.designs(), out.toString());
    if (!Set.copyOf(fingerprints(guests)).containsAll(plan.plugins())
        || designOptions.programs().stream()
            .anyMatch(one -> !plan.engines().contains(one.name()))) {
      throw new InputException(
          out.toString(),
          "holds a study with other plugins or programs; to add one, repeat the whole command");
    }
    StudyInputs inputs = StudyInputs.of(stored, out);
    Shard part =
        spec.commandLine().getParseResult().hasMatchedOption("--shard")
            ? Shard.parse(shard)
            : stored.shard();
    pin.wanted = plan.pin();
    return run(inputs, unused -> plan, part);
  }

  /** Runs the study that the options describe, which may be a stored one or extend it. */
  private int begin() throws IOException, InterruptedException {
    Shard part = Shard.parse(shard);
    checkQueueSettings();
    search.check(sources == null ? null : "--sources", /* printsPath= */ false);
    if (alsoTimed && (machine.chosen() == null || !designOptions.threadKind().isTimed())) {
      throw new IllegalArgumentException("--timed needs --machine, and cannot go with --virtual");
    }
    alsoTimed |=
        machine.chosen() != null && designOptions.threadKind().isTimed() && Sweep.isTimedIn(out);
    designOptions.checkPrograms(search.kind(), hasRealThreads());
    PrintWriter err = spec.commandLine().getErr();
    if (threads.isEmpty()) {
      threads = List.of(defaultThreads(part, err));
    }
    StudyInputs inputs = new StudyInputs(graphs, reading, search, sources, seed);
    plan(inputs.names(), inputs.expectedQueries()).cases(designOptions.designs());
    designOptions.warnIfUnused(chosen(), err);
    return run(inputs, queries -> plan(inputs.names(), queries), part);
  }

  private int run(StudyInputs inputs, IntFunction<Plan> planForQueries, Shard part)
      throws IOException, InterruptedException {
    PrintWriter err = spec.commandLine().getErr();
    FigureOptions.Outputs forPrint = figures.open(null, List.of(out.resolve("runs.csv")));
    inputs.requirePresent();
    List<String> names = inputs.names();
    // A file of sources can be read only beside its graph, and the plan needs their number.
    StudyInputs.Loaded loaded = inputs.load(names.get(0), designOptions, err);
    Plan plan = planForQueries.apply(loaded.queries().size());
    Study study;
    StudyReport report;
    List<String> written =
        Lists.newArrayList(
            out.resolve("runs.csv").toString(), out.resolve("report.html").toString());
    try (Sweep sweep =
            new Sweep(plan, inputs.stored(), designOptions.designs(), part, out, limit.seconds());
        TerminalProgress progress = new TerminalProgress(err, "Sweeping")) {
      warnIfShortOfCores(sweep.shortOfCores(), err);
      TerminalProgress.onInterrupt(
          err,
          "sssp: stopped; the finished runs are in "
              + out
              + ", and the same command resumes the study");
      for (String name : sweep.isExtension() ? names.subList(1, names.size()) : List.<String>of()) {
        StudyInputs.Loaded later = inputs.load(name, designOptions, err);
        sweep.check(name, later.workshop().network(), later.queries());
      }
      for (String name : names) {
        loaded = name.equals(names.get(0)) ? loaded : inputs.load(name, designOptions, err);
        try (Workshop workshop = loaded.workshop()) {
          sweep.run(name, workshop, loaded.queries(), progress);
        }
      }
      study = sweep.finish();
      report = new StudyReport(study, View.STANDARD);
      Page page = report.page();
      written.addAll(forPrint.write(page));
      sweep.store(page.html());
    }
    pin.warnIfUnmet(study, err);
    return ReportCommand.conclude(spec, study, report, written);
  }

  private static void warnIfShortOfCores(List<Case> crowded, PrintWriter err) {
    if (!crowded.isEmpty()) {
      err.println(
          "sssp: warning: about to time "
              + crowded.stream().map(Case::engine).distinct().collect(Collectors.joining(", "))
              + (" with up to " + crowded.stream().mapToInt(Case::threads).max().orElseThrow())
              + (" threads on " + Numbers.counted(Cores.count(), "core"))
              + ", which measures the scheduler; --virtual simulates them, and --machine models their time");
      err.flush();
    }
  }

  private static List<String> fingerprints(List<Design> designs) {
    return designs.stream()
        .flatMap(design -> design.fingerprint().map(code -> design.name() + " " + code).stream())
        .toList();
  }

  /** Refuses bad values even where no chosen engine would look at them. */
  private void checkQueueSettings() {
    choices.forEach(Parameter.CHOICES::check);
    queues.forEach(Parameter.QUEUES::check);
    stickiness.forEach(Parameter.STICKINESS::check);
    if (!queues.isEmpty() && !queuesPerThread.isEmpty()) {
      throw new IllegalArgumentException("give either -n or --queues-per-thread, not both");
    }
    for (double each : queuesPerThread) {
      if (!(each > 0 && Double.isFinite(each))) {
        throw new IllegalArgumentException(
            "queues per thread must be a finite number above 0, not " + each);
      }
    }
  }

  private List<Design> chosen() {
    Designs designs = designOptions.designs();
    return engines.isEmpty()
        ? Stream.concat(ourDefaults().stream(), designs.guests().stream()).toList()
        : designOptions.named(engines);
  }

  /** Another program has only a time to compare. */
  private List<Design> ourDefaults() {
    if (!designOptions.programs().isEmpty()) {
      return List.of(Designs.BASELINE, Designs.TUNED);
    }
    return List.of(machine.chosen() == null ? Designs.SIMULATED : Designs.PAPER);
  }

  private boolean hasRealThreads() {
    return machine.chosen() == null ? designOptions.threadKind().isTimed() : alsoTimed;
  }

  private int defaultThreads(Shard part, PrintWriter err) throws IOException {
    if (!hasRealThreads()
        || chosen().stream().noneMatch(design -> design.threadKind(ThreadKind.REAL).isTimed())) {
      return machine.chosen() == null ? 1 : machine.threads(null);
    }
    int cores = Runtime.getRuntime().availableProcessors();
    OptionalInt fixed = DefaultThreads.fixedFor(out, part, System.getenv("SLURM_CPUS_PER_TASK"));
    boolean hasThreads =
        chosen().stream().anyMatch(design -> design.threadKind(ThreadKind.REAL).isParallel());
    if (fixed.isEmpty() && part.count() > 1 && hasThreads) {
      err.println(
          "sssp: warning: this shard takes "
              + Numbers.counted(cores, "thread")
              + ", one for each core; give --threads if other shards start elsewhere");
    }
    return fixed.orElse(cores);
  }

  private Plan plan(List<String> names, int sourceCount) {
    ModelledMachine modelled = machine.chosen();
    Map<String, List<Double>> parameters = new LinkedHashMap<>();
    designOptions.given().forEach((parameter, values) -> parameters.put(parameter.key(), values));
    return new Plan(
        names,
        reading.settings(),
        search.kind() == Query.Kind.ALL ? null : search.kind().code(),
        sourceCount,
        trials,
        chosen().stream().map(Design::name).toList(),
        fingerprints(chosen()),
        !hasRealThreads(),
        modelled == null ? null : modelled.topology().toString(),
        modelled == null ? null : modelled.coreSpeed(),
        pin.wanted,
        threads,
        stickiness.isEmpty() && chosen().stream().noneMatch(SweepCommand::isStickyByDefault)
            ? List.of(1)
            : stickiness,
        choices,
        queues.isEmpty() ? DEFAULT_QUEUES : queues,
        queuesPerThread,
        distinct,
        parameters,
        warmup,
        seed);
  }

  private static boolean isStickyByDefault(Design design) {
    return design.settle(Settings.forThreads(1)).isSticky();
  }
}
