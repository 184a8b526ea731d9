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
import io.multiqueue.sssp.measure.Scans;
import io.multiqueue.theory.ChoiceRule;
import java.util.List;

/** Models settings for a set of queries. Threads may share it. */
public final class Modeller {
  private final ModelledMachine machine;
  private final PreparedGraph graph;
  private final List<Reference> references;
  private final Settings base;
  private final Progress progress;

  public Modeller(
      ModelledMachine machine,
      List<Reference> references,
      int threads,
      long seed,
      Progress progress) {
    this.machine = machine;
    this.references = references;
    this.progress = progress;
    graph = references.get(0).graph();
    base = Settings.forThreads(threads).on(ThreadKind.MODELLED).withSeed(seed);
  }

  Network network() {
    return references.get(0).network();
  }

  /** Returns the threads and the seed, with no parameter. */
  public Settings base() {
    return base;
  }

  /** Returns the scans that the query with this index needs. */
  public long necessary(int index) throws InterruptedException {
    return references.get(index).dijkstraOn(machine).counters().scans();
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
    long wasted = 0;
    long necessary = 0;
    Transfers transfers = new Transfers(0, 0, 0);
    for (Reference reference : references) {
      progress.update(0, -1);
      MachineModel.Result result = reference.model(machine, design, asked, MachineModel.UNOBSERVED);
      MachineModel.Result exact = reference.dijkstraOn(machine);
      if (!result
          .solved()
          .sameAs(reference.query().hasTarget() ? reference.standard().answer() : exact.solved())) {
        throw new QueueFault(design.name(), "gave other distances than exact Dijkstra", null);
      }
      used = result.settings();
      millis += result.time().millis();
      dijkstraMillis += exact.time().millis();
      wasted += new Scans(result.counters().scans(), exact.counters().scans(), null).wasted();
      necessary += exact.counters().scans();
      transfers = transfers.plus(result.time().transfers());
    }
    int count = references.size();
    return new Candidate(
        design,
        used,
        millis / count,
        dijkstraMillis / millis,
        (double) wasted / (double) Math.max(1, necessary),
        transfers.over(count));
  }

  /** Returns the settings that a design would really use. */
  Settings fit(Design design, Settings asked) {
    Settings settled = design.settle(asked);
    return graph.viewFor(settled).fit(design, settled, references.get(0).query());
  }
}
