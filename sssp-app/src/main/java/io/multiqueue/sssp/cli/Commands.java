package io.multiqueue.sssp.cli;

import io.multiqueue.sssp.design.Designs;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import picocli.CommandLine;

/** The commands as picocli knows them. */
final class Commands {
  private Commands() {}

  /** Parses and runs a command line, and returns its exit status. */
  static int execute(PrintWriter out, PrintWriter err, String... typed)
      throws IOException, InterruptedException {
    String[] args = helpAsFlag(typed);
    return commandLineFor(args)
        .setOut(out)
        .setErr(err)
        .setParameterExceptionHandler(
            (failure, all) -> Failures.reportUsage(failure, List.of(all), err))
        .setExecutionExceptionHandler((failure, line, all) -> Failures.report(failure, err))
        .setExecutionStrategy(
            parsed -> {
              Shorthands.passOnGraph(parsed);
              if (Shorthands.writesFileToStandardOutput(parsed)) {
                parsed.commandSpec().commandLine().setOut(err);
              }
              return new CommandLine.RunLast().execute(parsed);
            })
        .execute(args);
  }

  /** Turns {@code help sweep} into {@code sweep --help}. */
  private static String[] helpAsFlag(String[] args) {
    if (args.length == 0 || !args[0].equals("help")) {
      return args;
    }
    Stream<String> command =
        Stream.of(args).skip(1).filter(word -> !Set.of("help", "-h", "--help").contains(word));
    return Stream.concat(command, Stream.of("--help")).toArray(String[]::new);
  }

  /**
   * Leaves out the subcommands where it can: reading their annotations slows the start of a solve.
   */
  private static CommandLine commandLineFor(String[] args)
      throws IOException, InterruptedException {
    Designs designs = DesignOptions.load(args);
    List<String> all = List.of(args);
    if (!all.isEmpty() && args[0].matches("[A-Za-z]+")) {
      CommandLine whole = commandLine(true, designs);
      if (whole.getSubcommands().containsKey(args[0])) {
        return whole;
      }
      if (!GraphOptions.isKnown(args[0])) {
        throw new IllegalArgumentException(UsageHints.unknownCommand(whole, args[0]));
      }
    }
    return commandLine(all.contains("--help") || all.contains("-h"), designs);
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
      AdviseCommand advise = new AdviseCommand();
      advise.designs = designs;
      subcommands(sweep, advise).forEach(line::addSubcommand);
      sweep.designOptions.addFlags(designs, /* takeLists= */ true);
      shareVersion(line);
    }
    Shorthands.addTo(line);
    return line.setCaseInsensitiveEnumValuesAllowed(true).setExpandAtFiles(false);
  }

  private static void shareVersion(CommandLine command) {
    command.getCommandSpec().versionProvider(new Version());
    command.getSubcommands().values().forEach(Commands::shareVersion);
  }

  private static List<Object> subcommands(SweepCommand sweep, AdviseCommand advise) {
    return List.of(
        new TheoryCommand(),
        new SimulateCommand(),
        new ReplayCommand(),
        sweep,
        new ReportCommand(),
        advise,
        new MachineCommand(),
        new DatasetsCommand());
  }
}
