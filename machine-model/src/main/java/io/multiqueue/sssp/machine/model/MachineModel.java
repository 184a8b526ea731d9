package io.multiqueue.sssp.machine.model;

import io.multiqueue.QueueObserver;
import io.multiqueue.datasets.Network;
import io.multiqueue.plugin.QueueDesign;
import io.multiqueue.sssp.design.QueueFault;
import io.multiqueue.sssp.engine.Arrival;
import io.multiqueue.sssp.engine.Counters;
import io.multiqueue.sssp.engine.Design;
import io.multiqueue.sssp.engine.Distances;
import io.multiqueue.sssp.engine.LabelArray;
import io.multiqueue.sssp.engine.PreparedGraph;
import io.multiqueue.sssp.engine.Pulse;
import io.multiqueue.sssp.engine.Query;
import io.multiqueue.sssp.engine.Settings;
import io.multiqueue.sssp.engine.Solved;
import io.multiqueue.sssp.engine.StraightLines;
import io.multiqueue.sssp.engine.ThreadKind;
import io.multiqueue.sssp.machine.ModelledMachine;
import io.multiqueue.sssp.machine.ModelledTime;
import io.multiqueue.sssp.machine.memory.Memory;
import io.multiqueue.sssp.machine.memory.Solve;
import io.multiqueue.sssp.machine.rewrite.CopyLoader;
import java.util.Deque;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Supplier;

/** Runs a design's own code on a modelled machine. Threads may call it side by side. */
public final class MachineModel {
  /**
   * The copies that are not in use, by the class of their design. Making one and compiling it takes
   * about a second.
   */
  private static final Map<Class<?>, Deque<Solve.Runner>> COPIES = new ConcurrentHashMap<>();

  /**
   * One modelled solve.
   *
   * @param settings those that the design really used
   */
  public record Result(Settings settings, Solved solved, Counters counters, ModelledTime time) {
    /** Returns the answer of a search for all vertices. */
    public Distances distances() {
      return (Distances) solved;
    }
  }

  /** The model gives no time for this design. The message completes "because it". */
  public static final class CannotModel extends Exception {
    private static final long serialVersionUID = 1;

    CannotModel(String why, Throwable cause) {
      super(why, cause);
    }
  }

  /**
   * The factor between a modelled and a measured time that four in five of the comparisons in
   * docs/machine.md stay within.
   */
  public static final double ERROR = 1.35;

  /** The largest factor there between a modelled and a published speed-up. */
  public static final double MANY_CORE_ERROR = 2;

  /** Every modelled solve has an observer, so that its numbers do not depend on who listens. */
  public static final Supplier<QueueObserver> UNOBSERVED = Deaf::new;

  private static final class Deaf implements QueueObserver {
    @Override
    public void inserted(long key, long value) {}

    @Override
    public void deleted(long key, long value) {}
  }

  private MachineModel() {}

  /**
   * Solves with the width of labels that a timed solve would have.
   *
   * @param observers is asked for each attempt, since narrow labels may turn out too narrow. An
   *     observer costs no modelled time
   */
  public static Result solve(
      ModelledMachine machine,
      Design design,
      Settings asked,
      PreparedGraph graph,
      Query query,
      Supplier<QueueObserver> observers)
      throws InterruptedException, CannotModel {
    Settings settled = design.settle(asked.on(ThreadKind.MODELLED));
    PreparedGraph.View view = graph.viewFor(settled);
    Settings settings = view.fit(design, settled, query);
    Network network = view.searched();
    Query numbered = view.numbered(query);
    StraightLines lines = graph.linesFor(query, view);
    machine.checkThreads(settings.threads());
    for (boolean narrow = design.takesNarrowLabels() && graph.mayBeNarrow(query);
        ;
        narrow = false) {
      LabelArray labels = LabelArray.from(numbered.source(), network.vertexCount(), narrow);
      long footprint =
          ((narrow ? 8L : 12L) + (lines == null ? 0 : 12)) * network.vertexCount()
              + 8L * network.arcCount();
      Memory memory =
          new Memory(machine.topology(), machine.coreSpeed(), settings.threads(), footprint);
      Class<?> guest = design.plugin().<Class<?>>map(Object::getClass).orElse(design.getClass());
      Counters counters =
          Counters.of(
              run(
                  design,
                  guest,
                  new Solve(
                      design.name(),
                      guest.getName(),
                      network,
                      numbered,
                      lines,
                      graph.sampledWidth(),
                      settings,
                      labels.narrow,
                      labels.wide,
                      view.translating(observers.get()),
                      memory)));
      if (!narrow || !counters.outgrewNarrowLabels(network)) {
        Distances distances = view.distances(query.source(), labels);
        if (query.hasTarget()) {
          return new Result(
              settings, Arrival.at(query.target(), distances), counters, memory.time());
        }
        distances.checkNoOverflow();
        return new Result(settings, distances, counters, memory.time());
      }
    }
  }

  @SuppressWarnings("try") // The pulse only has to last.
  private static long[] run(Design design, Class<?> guest, Solve solve)
      throws InterruptedException, CannotModel {
    Deque<Solve.Runner> free =
        COPIES.computeIfAbsent(guest, unused -> new ConcurrentLinkedDeque<>());
    try (Pulse unused = design.startPulse()) {
      Solve.Runner known = free.poll();
      Solve.Runner runner = known == null ? new CopyLoader(guest).newRunner() : known;
      long[] counts = runner.run(solve);
      // A plugin may have static state, which must not reach its next solve.
      if (!QueueDesign.class.isAssignableFrom(guest)) {
        free.push(runner);
      }
      return counts;
    } catch (Solve.Unfollowed unfollowed) {
      throw new CannotModel(
          "calls " + unfollowed.getMessage() + ", whose memory the model cannot follow",
          unfollowed);
    } catch (ReflectiveOperationException | LinkageError failure) {
      throw new CannotModel("cannot be rewritten for the model: " + failure, failure);
    } catch (QueueFault fault) {
      if (fault.getCause() instanceof LinkageError failure) {
        throw new CannotModel("cannot be rewritten for the model: " + failure, fault);
      }
      if (fault.getCause() instanceof ClassCastException) {
        throw new CannotModel(
            "casts a collection that a library made, whose memory the model cannot follow", fault);
      }
      throw fault;
    }
  }
}
