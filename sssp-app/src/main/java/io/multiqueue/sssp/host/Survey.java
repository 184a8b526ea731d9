package io.multiqueue.sssp.host;

import com.google.common.math.Quantiles;
import io.multiqueue.sssp.machine.Topology;
import java.util.List;
import java.util.stream.Stream;

/** Measures this computer: the latency from its first physical core to each of the others. */
public final class Survey {
  /** Measurements that are thrown away while the code is compiled. */
  private static final int WARM_UPS = 30;

  /** Each core is visited in several rounds, so that a passing disturbance is outvoted. */
  private static final int LEAST_ROUNDS = 3;

  /** A few cores get more rounds, since there is time for them. */
  private static final int LEAST_MEASUREMENTS = 100;

  private Survey() {}

  /** Describes the physical cores that this process may use. */
  public static Topology measure() throws HostException, InterruptedException {
    List<Integer> cores = CoreOrder.of(Affinity.get()).physical();
    if (cores.size() < 2) {
      throw new HostException("a latency takes two physical cores, and this process may use one");
    }
    int first = cores.get(0);
    List<Integer> others = cores.subList(1, Math.min(cores.size(), Topology.MAX_CORES));
    int rounds = Math.max(LEAST_ROUNDS, LEAST_MEASUREMENTS / others.size());
    double[][] nanos = new double[others.size()][rounds];
    try (PingPong game = new PingPong()) {
      for (int i = 0; i < WARM_UPS; i++) {
        game.latency(first, others.get(0));
      }
      for (int round = 0; round < rounds; round++) {
        for (int other = 0; other < others.size(); other++) {
          nanos[other][round] = game.latency(first, others.get(other));
        }
      }
    }
    return Grouping.of(Stream.of(nanos).mapToDouble(Quantiles.median()::compute).toArray());
  }
}
