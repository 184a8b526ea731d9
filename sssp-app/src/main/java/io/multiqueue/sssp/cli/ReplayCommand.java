package io.multiqueue.sssp.cli;

import io.multiqueue.datasets.io.Input;
import io.multiqueue.sssp.engine.Parameter;
import io.multiqueue.sssp.replay.LogReader;
import io.multiqueue.sssp.report.ReplayReport;
import io.multiqueue.theory.ChoiceRule;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code sssp replay}. */
@Command(
    name = "replay",
    mixinStandardHelpOptions = true,
    sortOptions = false,
    description = "Measure rank error and delay in the operation log of any program's queue.",
    footer = {
      "%nA log has the line INSERTIONS DELETIONS, then +KEY for each insertion and -I for the deletion of insertion number I, from 0.",
      "%nExample: sssp replay queue.log.gz -c 2 -n 16 --distinct"
    })
final class ReplayCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "LOG", description = "The log, plain or packed; - for standard input.")
  private String log = "";

  @Option(
      names = {"-c", "--choices"},
      paramLabel = "C",
      description = "Queues compared per deletion; with -n, adds Walzer and Williams's prediction.")
  private @Nullable Double choices;

  @Option(
      names = {"-n", "--queues"},
      paramLabel = "N",
      description = "Internal queues.")
  private @Nullable Integer queues;

  @Option(names = "--distinct", description = Help.DISTINCT)
  private boolean distinct;

  @Option(names = "--html", paramLabel = "FILE", description = "Also write an offline page.")
  private @Nullable Path html;

  @Mixin private FigureOptions figures;

  @Mixin private FormatOption format;

  @Override
  public Integer call() throws IOException {
    ChoiceRule rule = rule();
    boolean piped = log.equals("-");
    Path file = Path.of(piped ? "/dev/stdin" : log);
    FigureOptions.Outputs outputs = figures.open(html, List.of(file));
    String name = GraphOptions.name(log);
    ReplayReport report;
    try (var progress = new TerminalProgress(spec.commandLine().getErr(), "Replaying " + name);
        Input input =
            piped ? Input.of(System.in, name, null, progress) : Input.open(file, null, progress)) {
      report = new ReplayReport(name, LogReader.replay(input), rule);
    }
    format.print(spec.commandLine().getOut(), report::text, report::fields);
    if (outputs.areWanted()) {
      outputs.write(report.page());
    }
    return 0;
  }

  private @Nullable ChoiceRule rule() {
    if (choices != null && queues != null) {
      return new ChoiceRule(choices, (int) Parameter.QUEUES.check(queues), distinct);
    }
    if (choices != null || queues != null || distinct) {
      throw new IllegalArgumentException("the prediction needs both -c and -n");
    }
    return null;
  }
}
