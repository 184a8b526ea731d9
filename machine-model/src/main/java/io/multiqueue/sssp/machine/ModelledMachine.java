package io.multiqueue.sssp.machine;

import java.math.BigDecimal;

/**
 * A machine to model.
 *
 * @param coreSpeed 1 for a current server's core; at 0.5 all work but the transfers takes twice as
 *     long
 */
public record ModelledMachine(Topology topology, double coreSpeed) {
  public ModelledMachine {
    if (!(coreSpeed >= 0.001 && coreSpeed <= 1000)) {
      throw new IllegalArgumentException(
          "the core speed must be from 0.001 to 1000, not " + coreSpeed);
    }
  }

  /** Refuses more threads than it has cores. */
  public void checkThreads(int threads) {
    if (threads > topology.cores()) {
      throw new IllegalArgumentException(
          "the machine "
              + topology
              + " has "
              + topology.cores()
              + (topology.cores() == 1 ? " core" : " cores")
              + ", too few for "
              + threads
              + " threads");
    }
  }

  @Override
  public String toString() {
    return topology
        + (coreSpeed == 1
            ? ""
            : " at core speed "
                + BigDecimal.valueOf(coreSpeed).stripTrailingZeros().toPlainString());
  }
}
