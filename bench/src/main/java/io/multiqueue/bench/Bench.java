package io.multiqueue.bench;

import io.multiqueue.sssp.design.Designs;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The {@code bench/run} command. */
@Command(
    name = "bench/run",
    mixinStandardHelpOptions = true,
    subcommands = {CompareCommand.class, QueuesCommand.class, SoakCommand.class},
    footer = "  jmh      Run JMH with its own options: bench/run jmh Solver -p graph=road.gr")
public final class Bench {
  private Bench() {}

  public static void main(String[] args) throws IOException {
    if (args.length > 0 && args[0].equals("jmh")) {
      org.openjdk.jmh.Main.main(
          withEveryDesign(List.of(args).subList(1, args.length)).toArray(new String[0]));
    } else {
      System.exit(commandLine().execute(args));
    }
  }

  /**
   * JMH reads a parameter's values from an annotation, which cannot ask for the list of designs.
   */
  static List<String> withEveryDesign(List<String> jmhOptions) {
    List<String> options = new ArrayList<>(jmhOptions);
    addUnlessGiven(options, "engine", Designs.BUILT_IN.names());
    addUnlessGiven(options, "kind", QueueKind.names());
    return options;
  }

  private static void addUnlessGiven(List<String> options, String parameter, List<String> values) {
    if (options.stream().noneMatch(option -> option.matches("(-p=?)?" + parameter + "=.*"))) {
      options.addAll(List.of("-p", parameter + "=" + String.join(",", values)));
    }
  }

  static CommandLine commandLine() {
    return new CommandLine(new Bench())
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExecutionExceptionHandler(
            (failure, line, parsed) -> {
              line.getErr().println("bench: " + failure.getMessage());
              return failure instanceof IllegalArgumentException ? 2 : 1;
            });
  }
}
