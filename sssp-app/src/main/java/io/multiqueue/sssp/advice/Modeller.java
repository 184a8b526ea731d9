package io.multiqueue.sssp.advice;

import io.multiqueue.datasets.Network;
import io.multiqueue.datasets.Progress;
import io.multiqueue.sssp.design.Designs;
import io.multiqueue.sssp.design.QueueFault;
import io.multiqueue.sssp.engine.Design;
import io.multiqueue.sssp.engine.PreparedGraph;
import io.multiqueue.sssp.engine.Settings;
import io.multiqueue.sssp.engine.ThreadKind;
import io.multiqueue.sssp.machine.ModelledMachine;
import io.multiqueue.sssp.machine.Transfers;
import io.multiqueue.sssp.machine.model.MachineModel;
import io.multiqueue.sssp.measure.Reference;
import io.multiqueue.theory.ChoiceRule;
import java.util.Arrays;
import java.util.List;

/** Models settings from a set of sources. Threads may share it. */
public final class Modeller {
  private final ModelledMachine machine;
  private final PreparedGraph graph;
  private final List<Reference> references;
  private final Settings base;
  private final Progress progress;

  public Modeller(
      ModelledMachine machine,
      Network network,
      int[] sources,
      int threads,
      long seed,
      Progress progress) {
    this.machine = machine;
    this.progress = progress;
    graph = new PreparedGraph(network);
    references = Arrays.stream(sources).mapToObj(source -> new Reference(graph, source)).toList();
    base = Settings.forThreads(threads).on(ThreadKind.MODELLED).withSeed(seed);
  }

  Network network() {
    return references.get(0).network();
  }

  /** Returns the threads and the seed, with no parameter. */
  public Settings base() {
    return base;
  }

  /** Returns how many vertices the source with this index reaches. */
  public int reached(int index) throws InterruptedException {
    return references.get(index).dijkstraOn(machine).distances().summary().reached();
  }

  public Candidate ofPaperQueue(ChoiceRule rule) throws InterruptedException {
    try {
      return of(Designs.PAPER, base.with(rule));
    } catch (MachineModel.CannotModel failure) {
      throw new IllegalStateException("multiqueue " + failure.getMessage(), failure);
    }
  }

  /** Models one setting, and checks its distances. */
  Candidate of(Design design, Settings asked)
      throws InterruptedException, MachineModel.CannotModel {
    Settings used = asked;
    double millis = 0;
    double dijkstraMillis = 0;
    long scans = 0;
    long reached = 0;
    Transfers transfers = new Transfers(0, 0, 0);
    for (Reference reference : references) {
      progress.update(0, -1);
      MachineModel.Result result = reference.model(machine, design, asked, MachineModel.UNOBSERVED);
      MachineModel.Result exact = reference.dijkstraOn(machine);
      if (!result.distances().sameAs(exact.distances())) {
        throw new QueueFault(design.name(), "gave other distances than exact Dijkstra", null);
      }
      used = result.settings();
      millis += result.time().millis();
      dijkstraMillis += exact.time().millis();
      scans += result.counters().scans();
      reached += exact.distances().summary().reached();
      transfers = transfers.plus(result.time().transfers());
    }
    int count = references.size();
    return new Candidate(
        design,
        used,
        millis / count,
        dijkstraMillis / millis,
        (double) (scans - reached) / (double) reached,
        transfers.over(count));
  }

  /** Returns the settings that a design would really use. */
  Settings fit(Design design, Settings asked) {
    Settings settled = design.settle(asked);
    return graph.viewFor(settled).fit(design, settled);
  }
}
