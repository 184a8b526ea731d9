package io.multiqueue.sssp.cli;

import io.multiqueue.sssp.host.HostException;
import io.multiqueue.sssp.host.Survey;
import io.multiqueue.sssp.machine.Topology;
import io.multiqueue.sssp.output.Fields;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code sssp machine}. As text, standard output holds the value alone, for a shell to take. */
@Command(
    name = "machine",
    mixinStandardHelpOptions = true,
    description =
        "Measure this computer's groups of cores and latencies, as a value for --machine.",
    footer = "%nExample: sssp road.gr --machine \"$(sssp machine)\"")
final class MachineCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private FormatOption format;

  @Override
  public Integer call() throws InterruptedException {
    PrintWriter err = spec.commandLine().getErr();
    Topology machine;
    try {
      machine = Survey.measure();
    } catch (HostException obstacle) {
      err.println(
          "sssp: this computer cannot be measured: "
              + obstacle.reason()
              + "; --machine also takes a description such as 4x16:47/140, or one of "
              + String.join(", ", Topology.servers()));
      return 1;
    }
    format.print(spec.commandLine().getOut(), () -> machine + "\n", () -> fields(machine));
    if (format.format == FormatOption.Format.TEXT) {
      explain(machine, err);
    }
    return 0;
  }

  private static Fields fields(Topology machine) {
    return new Fields().put("machine", machine.toString()).put("cores", machine.cores());
  }

  private static void explain(Topology machine, PrintWriter err) {
    err.println(
        "Measured on the " + machine.cores() + " physical cores that this process may use:");
    int size = 1;
    for (int level = 0; level < machine.latencies().size(); level++) {
      size *= machine.groups().get(machine.groups().size() - 1 - level);
      err.println(
          "  a cache line moves in "
              + Math.round(machine.latencies().get(level))
              + " ns "
              + (level == 0 ? "within" : "between those groups, within")
              + (size == machine.cores() ? " all " : " a group of ")
              + size
              + " cores");
    }
    err.println("--machine also takes these servers, with their published latencies:");
    for (String server : Topology.servers()) {
      err.printf("  %-12s %s%n", server, Topology.parse(server));
    }
  }
}
