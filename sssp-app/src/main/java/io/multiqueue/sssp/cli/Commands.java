package io.multiqueue.sssp.cli;

import io.multiqueue.datasets.InputException;
import io.multiqueue.sssp.design.Designs;
import java.io.PrintWriter;
import java.util.List;
import picocli.CommandLine;

/** The commands as picocli knows them. */
final class Commands {
  private Commands() {}

  /** Parses and runs a command line, and returns its exit status. */
  static int execute(PrintWriter out, PrintWriter err, String... args) throws InputException {
    return commandLine(mayNeedSubcommands(args), DesignOptions.load(args))
        .setOut(out)
        .setErr(err)
        .setParameterExceptionHandler((failure, all) -> Failures.report(failure, err))
        .setExecutionExceptionHandler((failure, line, all) -> Failures.report(failure, err))
        .execute(args);
  }

  /** Returns the whole command, with no plugin. */
  static CommandLine commandLine() {
    return commandLine(true, Designs.BUILT_IN);
  }

  private static CommandLine commandLine(boolean withSubcommands, Designs designs) {
    SolveCommand solve = new SolveCommand();
    CommandLine line = new CommandLine(solve);
    solve.designOptions.addFlags(designs, /* takeLists= */ false);
    if (withSubcommands) {
      SweepCommand sweep = new SweepCommand();
      subcommands(sweep).forEach(line::addSubcommand);
      sweep.designOptions.addFlags(designs, /* takeLists= */ true);
      shareVersion(line);
    }
    return line.setCaseInsensitiveEnumValuesAllowed(true).setExpandAtFiles(false);
  }

  private static void shareVersion(CommandLine command) {
    command.getCommandSpec().versionProvider(new Version());
    command.getSubcommands().values().forEach(Commands::shareVersion);
  }

  private static List<Object> subcommands(SweepCommand sweep) {
    return List.of(
        new TheoryCommand(),
        new SimulateCommand(),
        new ReplayCommand(),
        sweep,
        new ReportCommand(),
        new AdviseCommand(),
        new DatasetsCommand());
  }

  /** Reading the subcommands' annotations would slow the start of a plain solve. */
  private static boolean mayNeedSubcommands(String[] args) {
    List<String> all = List.of(args);
    return !all.isEmpty()
        && (!all.get(0).startsWith("-") || all.contains("--help") || all.contains("-h"));
  }
}
