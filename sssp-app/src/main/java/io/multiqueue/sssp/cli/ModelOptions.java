package io.multiqueue.sssp.cli;

import io.multiqueue.datasets.InputException;
import io.multiqueue.sssp.report.theory.Model;
import io.multiqueue.sssp.report.theory.Report;
import io.multiqueue.theory.ChoiceRule;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What {@code theory} and {@code simulate} share: which MultiQueue, and where its report goes. */
final class ModelOptions {
  @Option(
      names = {"-c", "--choices"},
      paramLabel = "C",
      description = Help.CHOICES)
  private @Nullable Double choices;

  @Option(
      names = {"-n", "--queues"},
      paramLabel = "N",
      description = "Internal queues (default: 2 per thread, or else per core).")
  private @Nullable Integer queues;

  @Option(names = "--distinct", description = Help.DISTINCT)
  private boolean distinct;

  @Option(
      names = "--sigma",
      paramLabel = "FILE",
      description =
          "Your own choice rule, in place of c: n probabilities that sum to 1, the first for"
              + " the queue with the smallest top element.")
  private @Nullable Path sigma;

  @Option(
      names = "--html",
      paramLabel = "FILE",
      description = "Also write an offline page with charts, and Walzer and Williams's figures.")
  private @Nullable Path html;

  @Mixin private FigureOptions figures;

  @Mixin private FormatOption format;

  /** Builds the model, with 2 queues for each of {@code threads} by default, and reports on it. */
  void report(CommandLine command, int threads, Function<Model, Report> study) throws IOException {
    FigureOptions.Outputs outputs = figures.open(html, sigma == null ? List.of() : List.of(sigma));
    Report report = study.apply(model(command, threads));
    format.print(command.getOut(), report::text, report::json, report::csv);
    if (outputs.areWanted()) {
      outputs.write(report.page());
    }
  }

  private Model model(CommandLine command, int threads) throws IOException {
    if (sigma == null) {
      int n = queues == null ? (int) Math.min(Integer.MAX_VALUE, 2L * threads) : queues;
      return Model.of(new ChoiceRule(choices == null ? 2 : choices, n, distinct));
    }
    Model model = Model.read(sigma);
    if (queues != null && queues != model.queues()) {
      throw new InputException(
          sigma.toString(), "holds " + model.queues() + " probabilities, but n is " + queues);
    }
    if (choices != null || distinct) {
      command.getErr().println("sssp: warning: --sigma takes the place of -c and --distinct");
    }
    return model;
  }
}
