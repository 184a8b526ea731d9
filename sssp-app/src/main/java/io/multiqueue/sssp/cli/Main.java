package io.multiqueue.sssp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.multiqueue.datasets.InputException;
import io.multiqueue.sssp.design.Designs;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.List;
import picocli.CommandLine;

/** The {@code sssp} command. */
public final class Main {
  private Main() {}

  /** Runs the command and exits with its status. */
  public static void main(String[] args) {
    System.exit(run(writer(FileDescriptor.out), writer(FileDescriptor.err), args));
  }

  /** Returns 0 on success, 2 for bad usage or input, and 1 for anything else. */
  static int run(PrintWriter out, PrintWriter err, String... args) {
    try {
      int status =
          commandLine(mayNeedSubcommands(args), DesignOptions.load(args))
              .setOut(out)
              .setErr(err)
              .setParameterExceptionHandler((failure, all) -> Failures.report(failure, err))
              .setExecutionExceptionHandler((failure, line, all) -> Failures.report(failure, err))
              .execute(args);
      if (out.checkError() && status == 0) {
        err.println("sssp: the result could not be written to standard output");
        return 1;
      }
      return status;
    } catch (OutOfMemoryError | InputException | IllegalArgumentException failure) {
      return Failures.report(failure, err);
    } finally {
      err.flush();
    }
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
    command.getSubcommands().values().forEach(Main::shareVersion);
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

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(new OutputStreamWriter(new FileOutputStream(stream), UTF_8), true);
  }
}
