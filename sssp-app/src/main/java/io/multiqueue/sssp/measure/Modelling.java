package io.multiqueue.sssp.measure;

import io.multiqueue.sssp.machine.ModelledMachine;
import io.multiqueue.sssp.machine.ModelledTime;

/**
 * What the model of a machine says of a run.
 *
 * @param dijkstraMillis the time of {@code dijkstra} in the same model
 * @param usefulShare the share of the scans that Dijkstra makes too
 */
public record Modelling(
    ModelledMachine machine, ModelledTime time, double dijkstraMillis, double usefulShare) {
  public double speedup() {
    return dijkstraMillis / time.millis();
  }

  /** The model does not tell scans apart, so each gets an equal part of the work. */
  double usefulMillis() {
    return time.working() * usefulShare;
  }

  double wastedMillis() {
    return time.working() * (1 - usefulShare);
  }
}
