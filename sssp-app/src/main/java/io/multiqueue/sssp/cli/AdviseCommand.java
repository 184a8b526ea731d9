package io.multiqueue.sssp.cli;

import io.multiqueue.datasets.Network;
import io.multiqueue.sssp.advice.Advice;
import io.multiqueue.sssp.advice.Advisor;
import io.multiqueue.sssp.advice.Asked;
import io.multiqueue.sssp.advice.Candidate;
import io.multiqueue.sssp.advice.Modeller;
import io.multiqueue.sssp.advice.Ranking;
import io.multiqueue.sssp.advice.Simulations;
import io.multiqueue.sssp.design.Designs;
import io.multiqueue.sssp.engine.Design;
import io.multiqueue.sssp.engine.Parameter;
import io.multiqueue.sssp.engine.Query;
import io.multiqueue.sssp.engine.Settings;
import io.multiqueue.sssp.machine.ModelledMachine;
import io.multiqueue.sssp.measure.Reference;
import io.multiqueue.sssp.measure.Workshop;
import io.multiqueue.sssp.report.AdviceReport;
import io.multiqueue.sssp.report.GraphWords;
import io.multiqueue.sssp.report.RankingReport;
import io.multiqueue.sssp.study.Sources;
import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code sssp advise}. */
@Command(
    name = "advise",
    mixinStandardHelpOptions = true,
    sortOptions = false,
    abbreviateSynopsis = true,
    description =
        "Find the most relaxed c and n within a budget of wasted work, or the fastest design and setting on a modelled machine.",
    footer = "%nExample: sssp advise --graph road.gr --threads 16 --max-waste 1%%")
final class AdviseCommand implements Callable<Integer> {
  private static final double DEFAULT_BUDGET = 0.01;

  @Spec private CommandSpec spec;
  @Mixin private SourceOption start;

  @Option(
      names = "--threads",
      paramLabel = "P",
      description =
          "Threads of the machine to advise for (default: all cores, of this computer or of --machine).")
  private @Nullable Integer threads;

  @Option(
      names = "--max-waste",
      paramLabel = "SHARE",
      description = "The budget, as 1%% or 0.01 (default: 1%%, and none with --fastest).")
  private @Nullable String maxWaste;

  @Mixin private MachineOptions machineOptions;

  @Option(
      names = "--fastest",
      description =
          "With --machine: search the designs and their settings for the least modelled time.")
  private boolean fastest;

  @Option(
      names = "--engine",
      paramLabel = "LIST",
      split = ",",
      completionCandidates = DesignOptions.Names.class,
      description = "With --fastest: search only these, beside dijkstra (default: all).")
  private List<String> engines = new ArrayList<>();

  @Option(
      names = DesignOptions.PLUGIN,
      paramLabel = "JAR",
      description = "With --fastest: also search the queue designs in this jar. May be repeated.")
  private List<Path> plugins = new ArrayList<>();

  /** Ours and those of the plugins, which are loaded before the command line is parsed. */
  Designs designs = Designs.BUILT_IN;

  private int threadCount;

  @Option(
      names = {"-c", "--choices"},
      paramLabel = "C",
      description = "Keep this c, above 1 (default: the least of 2, 3, 4, 6 and 8 that serves).")
  private @Nullable Double choices;

  @Option(
      names = "--sources",
      paramLabel = "K|FILE.ss",
      description = "Advise for the first vertex and K - 1 random ones, or for those in a file.")
  private @Nullable String sources;

  @Mixin private QueryOptions search;

  @Option(names = "--seed", paramLabel = "S", description = Help.SEED)
  private long seed = 1;

  @Mixin private TimeLimitOption limit;
  @Mixin private FormatOption format;
  @Mixin private GraphOptions reading;

  @Override
  public Integer call() throws IOException, InterruptedException {
    return Watchdog.run(limit.seconds(), !plugins.isEmpty(), this::advise);
  }

  private int advise() throws IOException, InterruptedException {
    double budget =
        maxWaste != null ? budget(maxWaste) : fastest ? Double.POSITIVE_INFINITY : DEFAULT_BUDGET;
    ModelledMachine machine = machineOptions.chosen();
    threadCount = machineOptions.threads(threads);
    if (fastest && machine == null) {
      throw new IllegalArgumentException(
          "--fastest needs --machine, as in --machine 1x64:100; 'sssp machine' describes this computer");
    }
    if (!fastest && !(engines.isEmpty() && plugins.isEmpty())) {
      throw new IllegalArgumentException(
          "--engine and --plugin need --fastest; advice on waste is for the MultiQueue alone");
    }
    List<Design> searched =
        Stream.concat(
                Stream.of(Designs.BASELINE),
                designs.named(engines.isEmpty() ? List.of("all") : engines).stream())
            .distinct()
            .toList();
    if (choices != null && !(choices > 1 && Double.isFinite(choices))) {
      throw new IllegalArgumentException("advice needs a finite c above 1, not " + choices);
    }
    if (sources != null && start.source != null) {
      throw new IllegalArgumentException("give either --source or --sources, not both");
    }
    search.check(
        sources != null ? "--sources" : start.source != null ? "--source" : null,
        /* printsPath= */ false);
    PrintWriter err = spec.commandLine().getErr();
    Network network = reading.load(start.graph, search.kind() == Query.Kind.ASTAR, err);
    try (Workshop workshop = new Workshop(network)) {
      List<Reference> references =
          workshop.references(
              search.on(
                  workshop, GraphOptions.name(start.graph), () -> starts(network, err), seed, err));
      if (fastest && machine != null) {
        findFastest(references, machine, searched, budget);
      } else {
        findMostRelaxed(references, machine, budget);
      }
    }
    GraphWords.ifGenerated(network.description())
        .ifPresent(warning -> spec.commandLine().getErr().println("sssp: warning: " + warning));
    return 0;
  }

  private void findMostRelaxed(
      List<Reference> references, @Nullable ModelledMachine machine, double budget)
      throws InterruptedException {
    PrintWriter err = spec.commandLine().getErr();
    Advice advice;
    Candidate modelled = null;
    try (TerminalProgress progress = new TerminalProgress(err, "Simulating");
        Simulations simulations = new Simulations(references, threadCount, seed, progress)) {
      advice =
          new Advisor(simulations, budget)
              .advise(choices == null ? Advisor.CHOICES : List.of(choices));
      for (int i = 0; i < references.size(); i++) {
        warnIfIsolated(references.get(i), simulations.necessary(i), err);
      }
      if (machine != null && advice.setting() != null) {
        modelled =
            new Modeller(machine, references, threadCount, seed, progress)
                .ofPaperQueue(advice.setting().waste().rule());
      }
    }
    AdviceReport report =
        new AdviceReport(GraphOptions.name(start.graph), advice, machine, modelled);
    format.print(spec.commandLine().getOut(), report::text, report::fields);
  }

  private void findFastest(
      List<Reference> references, ModelledMachine machine, List<Design> searched, double budget)
      throws IOException, InterruptedException {
    PrintWriter err = spec.commandLine().getErr();
    Ranking ranking;
    try (TerminalProgress progress = new TerminalProgress(err, "Modelling")) {
      Modeller modeller = new Modeller(machine, references, threadCount, seed, progress);
      Settings given =
          choices == null ? modeller.base() : modeller.base().with(Parameter.CHOICES, choices);
      ranking = Ranking.of(modeller, searched, given, budget);
      for (int i = 0; i < references.size(); i++) {
        warnIfIsolated(references.get(i), modeller.necessary(i), err);
      }
    }

    RankingReport report =
        new RankingReport(
            GraphOptions.name(start.graph),
            Asked.of(references, 0),
            machine,
            threadCount,
            budget,
            ranking);
    format.print(spec.commandLine().getOut(), report::text, report::fields);
  }

  private static void warnIfIsolated(Reference reference, long necessary, PrintWriter err) {
    if (!reference.query().hasTarget()) {
      Network network = reference.network();
      SourceOption.warnIfIsolated(network, network.id(reference.source()), (int) necessary, err);
    }
  }

  private int[] starts(Network network, PrintWriter err) throws IOException {
    return sources == null
        ? new int[] {start.in(network, err)}
        : Sources.of(sources, network, GraphOptions.name(start.graph), seed);
  }

  /** A bare 1 or 5 could mean either a share or a percentage, and is refused. */
  private static double budget(String maxWaste) {
    boolean percent = maxWaste.endsWith("%");
    double share;
    try {
      String number = maxWaste.substring(0, maxWaste.length() - (percent ? 1 : 0)).strip();
      share = new BigDecimal(number).scaleByPowerOfTen(percent ? -2 : 0).doubleValue();
    } catch (NumberFormatException notANumber) {
      share = Double.NaN;
    }
    if (!(share > 0 && share < (percent ? Double.POSITIVE_INFINITY : 1))) {
      throw new IllegalArgumentException(
          "--max-waste takes a positive percentage such as 1%, or a share below 1 such as 0.01, not '"
              + maxWaste
              + "'");
    }
    return share;
  }
}
