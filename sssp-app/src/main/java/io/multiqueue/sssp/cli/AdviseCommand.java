package io.multiqueue.sssp.cli;

import io.multiqueue.datasets.Network;
import io.multiqueue.sssp.advice.Advice;
import io.multiqueue.sssp.advice.Advisor;
import io.multiqueue.sssp.advice.Simulations;
import io.multiqueue.sssp.engine.Settings;
import io.multiqueue.sssp.report.AdviceReport;
import io.multiqueue.sssp.study.Sources;
import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.List;
import java.util.concurrent.Callable;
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
    description = "Find the most relaxed c and n within a budget of wasted work.",
    footer = "%nExample: sssp advise --graph road.gr --threads 16 --max-waste 1%%")
final class AdviseCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private SourceOption start;

  @Option(
      names = "--threads",
      paramLabel = "P",
      description = "Threads of the machine to advise for (default: all cores).")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--max-waste",
      paramLabel = "SHARE",
      description = "The budget, as 1%% or 0.01 (default: 1%%).")
  private String maxWaste = "1%";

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

  @Option(names = "--seed", paramLabel = "S", description = Help.SEED)
  private long seed = 1;

  @Mixin private FormatOption format;
  @Mixin private GraphOptions reading;

  @Override
  public Integer call() throws IOException, InterruptedException {
    double budget = budget();
    Settings.checkThreads(threads);
    if (choices != null && !(choices > 1 && Double.isFinite(choices))) {
      throw new IllegalArgumentException("advice needs a finite c above 1, not " + choices);
    }
    if (sources != null && start.source != null) {
      throw new IllegalArgumentException("give either --source or --sources, not both");
    }
    PrintWriter err = spec.commandLine().getErr();
    Network network = reading.load(start.graph, false, err);
    int[] starts =
        sources == null
            ? new int[] {start.in(network, spec.commandLine().getErr())}
            : several(sources, network);
    Advice advice;
    try (TerminalProgress progress = new TerminalProgress(err, "Simulating");
        Simulations simulations = new Simulations(network, starts, threads, seed, progress)) {
      advice =
          new Advisor(simulations, budget)
              .advise(choices == null ? Advisor.CHOICES : List.of(choices));
      for (int i = 0; i < starts.length; i++) {
        SourceOption.warnIfIsolated(network, network.id(starts[i]), simulations.reached(i), err);
      }
    }
    AdviceReport report = new AdviceReport(GraphOptions.name(start.graph), advice);
    format.print(spec.commandLine().getOut(), report::text, report::fields);
    return 0;
  }

  private int[] several(String countOrFile, Network network) throws IOException {
    return Sources.of(countOrFile, network, GraphOptions.name(start.graph), seed);
  }

  /** A bare 1 or 5 could mean either a share or a percentage, and is refused. */
  private double budget() {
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
