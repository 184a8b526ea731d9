package io.multiqueue.sssp.cli;

import io.multiqueue.simulation.Insertions;
import io.multiqueue.simulation.Simulation;
import io.multiqueue.sssp.report.theory.Experiment;
import io.multiqueue.sssp.report.theory.Model;
import io.multiqueue.sssp.report.theory.Report;
import io.multiqueue.sssp.report.theory.Setup;
import io.multiqueue.sssp.report.theory.SimulationReport;
import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code sssp simulate}. */
@Command(
    name = "simulate",
    mixinStandardHelpOptions = true,
    sortOptions = false,
    description =
        "Run one of Walzer and Williams's random processes, and compare it with the prediction.",
    footer = "%nExample: sssp simulate -c 2 -n 32 --process chain --html chain.html")
final class SimulateCommand implements Callable<Integer> {
  private static final long PROGRESS_UNITS = 1_000_000;

  @Spec private CommandSpec spec;
  @Mixin private ModelOptions options;

  @Option(
      names = "--process",
      paramLabel = "queue|chain|jump",
      description =
          "The real queue class, the Markov chain, or the exponential-jump process; the last two"
              + " also show the gaps (default: queue, or chain where only that can run).")
  private Setup.@Nullable Kind process;

  @Option(
      names = "--steps",
      paramLabel = "S",
      description = "Deletions to measure (default: by c and n, usually 4 million).")
  private @Nullable Long steps;

  @Option(
      names = "--burn-in",
      paramLabel = "S",
      description = "Deletions to discard first (default: by c and n).")
  private @Nullable Long burnIn;

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "Random seed (default: ${DEFAULT-VALUE}).")
  private long seed = 1;

  @Option(
      names = "--experiment",
      paramLabel = "NAME",
      description =
          "Measure an open question of Walzer and Williams: delay, stickiness, stale, convergence or insertions.")
  private @Nullable Experiment experiment;

  @Option(
      names = "--stickiness",
      paramLabel = "S",
      description = "Keep the chosen queues for S operations (queue).")
  private int stickiness = 1;

  @Option(
      names = "--threads",
      paramLabel = "P",
      description = "Let P virtual threads act on stale comparisons (chain).")
  private @Nullable Integer threads;

  @Option(
      names = "--insertions",
      paramLabel = "PATTERN",
      description =
          "Follow some deletions by inserting a key (queue): random (between the deleted"
              + " and the largest), nearby (about n places on), same, smallest, or bursts (8n"
              + " smallest at a time).")
  private Insertions insertions = Insertions.NONE;

  @Option(
      names = "--insertion-rate",
      paramLabel = "R",
      description =
          "Share of the deletions that an insertion follows, above 0 and below 1 (default: 0.5).")
  private @Nullable Double insertionRate;

  @Override
  public Integer call() throws IOException {
    if (insertionRate != null
        && insertions == Insertions.NONE
        && experiment != Experiment.INSERTIONS) {
      throw new IllegalArgumentException(
          "--insertion-rate needs --insertions PATTERN or --experiment insertions");
    }
    int forDefault =
        threads == null ? Runtime.getRuntime().availableProcessors() : Math.max(1, threads);
    options.report(spec.commandLine(), forDefault, this::simulate);
    return 0;
  }

  private Report simulate(Model model) {
    int stale = threads == null ? 1 : threads;
    Setup.Kind fitting =
        experiment == null ? Setup.defaultProcess(model, stale) : experiment.process();
    Setup setup =
        new Setup(
            model,
            process == null ? fitting : process,
            steps,
            burnIn,
            seed,
            stickiness,
            stale,
            insertions,
            insertionRate == null ? Simulation.DEFAULT_INSERTION_RATE : insertionRate);
    try (TerminalProgress line = new TerminalProgress(spec.commandLine().getErr(), "Simulating")) {
      DoubleConsumer progress =
          share -> line.update((long) (share * PROGRESS_UNITS), PROGRESS_UNITS);
      return experiment == null
          ? SimulationReport.run(setup, progress)
          : experiment.run(setup, progress);
    }
  }
}
