package io.multiqueue.sssp.cli;

import io.multiqueue.sssp.report.theory.TheoryReport;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code sssp theory}. */
@Command(
    name = "theory",
    mixinStandardHelpOptions = true,
    sortOptions = false,
    description =
        "Predict a MultiQueue's long-run rank error from Walzer and Williams's exact results.",
    footer = "%nExample: sssp theory -c 2 -n 32 --tail 100 --html theory.html")
final class TheoryCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private ModelOptions options;

  @Option(
      names = "--quantile",
      paramLabel = "P",
      split = ",",
      description = "Further quantiles, such as 0.999.")
  private List<Double> quantiles = new ArrayList<>();

  @Option(
      names = "--tail",
      paramLabel = "K",
      split = ",",
      description = "Give the probability of an error above K.")
  private List<Long> tails = new ArrayList<>();

  @Option(
      names = "--deletions",
      paramLabel = "D",
      description = "Bound the largest error over so many deletions (default: ${DEFAULT-VALUE}).")
  private long deletions = 1_000_000;

  @Option(
      names = "--risk",
      paramLabel = "P",
      description = "Probability with which that bound may fail (default: ${DEFAULT-VALUE}).")
  private double risk = 0.01;

  @Option(
      names = "--rows",
      paramLabel = "K",
      description = "How many top elements to list, evenly spread (default: ${DEFAULT-VALUE}).")
  private int rows = 5;

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "Seed of the simulations on the page (default: ${DEFAULT-VALUE}).")
  private long seed = 1;

  @Override
  public Integer call() throws IOException {
    var asked = new TheoryReport.Questions(quantiles, tails, deletions, risk, rows);
    int cores = Runtime.getRuntime().availableProcessors();
    options.report(spec.commandLine(), cores, model -> new TheoryReport(model, asked, seed));
    return 0;
  }
}
