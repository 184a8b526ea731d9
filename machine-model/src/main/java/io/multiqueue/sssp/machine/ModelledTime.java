package io.multiqueue.sssp.machine;

import io.multiqueue.sssp.machine.memory.Core;
import io.multiqueue.sssp.machine.memory.Memory;
import io.multiqueue.sssp.machine.memory.Transfers;
import java.util.List;

/**
 * A solve's time on a modelled machine, in ms. The three parts are means over the threads that took
 * part.
 *
 * @param working that of scans and of the queue's operations, apart from their transfers
 * @param waiting for locks, barriers and work
 */
public record ModelledTime(
    double millis, double working, double transferring, double waiting, Transfers transfers) {
  static ModelledTime of(Memory memory) {
    List<Core> cores = memory.usedCores();
    double millis = cores.get(0).now() / 1e6;
    double working = cores.stream().mapToDouble(Core::working).sum() / cores.size() / 1e6;
    double transferring = cores.stream().mapToDouble(Core::transferring).sum() / cores.size() / 1e6;
    return new ModelledTime(
        millis,
        working,
        transferring,
        Math.max(0, millis - working - transferring),
        memory.transfers());
  }
}
