package io.multiqueue.sssp.cli;

import io.multiqueue.sssp.engine.Cores;
import io.multiqueue.sssp.engine.Settings;
import io.multiqueue.sssp.machine.ModelledMachine;
import io.multiqueue.sssp.machine.Topology;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that describe a machine to model. */
final class MachineOptions {
  @Option(
      names = "--machine",
      paramLabel = "SPEC",
      description =
          "Model the time on this machine, with a virtual thread on each core: its groups of cores and latencies in ns, as in 1x64:100 or 4x16:47/140, or a server's name. 'sssp machine' describes this computer.")
  private @Nullable String description;

  @Option(
      names = "--core-speed",
      paramLabel = "X",
      description =
          "That machine's speed at all work but moving cache lines (default: 1, a current server's).")
  private @Nullable Double coreSpeed;

  /** Returns the machine to model, if any. */
  @Nullable ModelledMachine chosen() {
    if (description == null) {
      if (coreSpeed != null) {
        throw new IllegalArgumentException("--core-speed needs --machine");
      }
      return null;
    }
    return new ModelledMachine(Topology.parse(description), coreSpeed == null ? 1 : coreSpeed);
  }

  /**
   * Returns the threads that were given, if the machine has cores for them; else all of its cores,
   * or of this computer's.
   */
  int threads(@Nullable Integer given) {
    ModelledMachine machine = chosen();
    if (given == null) {
      return machine == null ? Cores.count() : machine.topology().cores();
    }
    Settings.checkThreads(given);
    if (machine != null) {
      machine.checkThreads(given);
    }
    return given;
  }
}
