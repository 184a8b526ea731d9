package io.multiqueue.sssp.measure;

import io.multiqueue.datasets.Network;
import io.multiqueue.datasets.Progress;
import io.multiqueue.sssp.engine.Design;
import io.multiqueue.sssp.engine.Settings;
import io.multiqueue.sssp.engine.Solver;
import io.multiqueue.sssp.machine.ModelledMachine;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Several engines on the same queries. Real threads run one design at a time. The simulations, the
 * forecast and the counting of rank errors then run side by side.
 */
public final class Lineup {
  /** A design to run, with its settled settings. */
  public record Request(Design design, Settings settings) {}

  /** Shows the progress of one task after another. */
  public interface Display {
    void show(String task, Work work) throws IOException, InterruptedException;
  }

  /** Something that reports its progress. */
  public interface Work {
    void run(Progress progress) throws IOException, InterruptedException;
  }

  /** A log of operations may wait for its replay while the heap has room for so many more. */
  private static final int ROOM_IN_LOGS = 3;

  private Lineup() {}

  /**
   * Returns a record for each request, in their order. With no analysis, {@code solver} is left
   * with the distances.
   */
  public static List<RunRecord> run(
      List<Request> requests, Solver solver, Reference reference, Effort effort, Display display)
      throws IOException, InterruptedException {
    RunRecord[] records = new RunRecord[requests.size()];
    List<Work> later = new ArrayList<>();

    for (int i = 0; i < records.length; i++) {
      int index = i;
      Request request = requests.get(i);
      if (!request.settings().threadKind().isTimed() && (i > 0 || effort.analyse())) {
        // Simulations take longest, so they start first.
        later.add(
            0,
            progress -> records[index] = QueryRuns.simulate(reference, request, effort, progress));
        continue;
      }
      EngineRun designRun =
          EngineRun.of(solver, reference, request.design(), request.settings(), effort);
      String task = "Running " + request.design().name();
      display.show(task, designRun::solveOnRealThreads);
      Work finish = progress -> records[index] = designRun.finish(progress);
      if (effort.analyse() && freeBytes() > ROOM_IN_LOGS * designRun.heldBytes()) {
        later.add(finish);
      } else {
        display.show(task, finish);
      }
    }
    ModelledMachine machine = effort.machine();
    if (machine != null && !later.isEmpty()) {
      // Each modelled run ends by asking for this one, which a free core can make meanwhile.
      later.add(1, progress -> reference.dijkstraOn(machine));
    }
    if (!later.isEmpty()) {
      display.show("Analysing", progress -> runSideBySide(later, reference.network(), progress));
    }
    return List.of(records);
  }

  /** Returns, for each of several queries, a record for each request. */
  public static List<List<RunRecord>> runAll(
      List<Request> requests,
      Solver solver,
      List<Reference> references,
      Effort effort,
      Display display)
      throws IOException, InterruptedException {
    RunRecord[][] records = new RunRecord[references.size()][requests.size()];
    List<Work> later = new ArrayList<>();
    for (int i = 0; i < requests.size(); i++) {
      int index = i;
      Request request = requests.get(i);
      if (request.settings().threadKind().isTimed()) {
        display.show(
            "Running " + request.design().name(),
            progress ->
                QueryRuns.time(
                    solver,
                    references,
                    request,
                    effort,
                    (query, run) -> {
                      records[query][index] = run;
                      progress.update(query + 1, references.size());
                    }));
        continue;
      }
      for (int position = 0; position < references.size(); position++) {
        RunRecord[] row = records[position];
        Reference reference = references.get(position);
        later.add(
            progress -> row[index] = QueryRuns.simulate(reference, request, effort, progress));
      }
    }
    if (!later.isEmpty()) {
      display.show(
          "Analysing", progress -> runSideBySide(later, references.get(0).network(), progress));
    }
    return Stream.of(records).map(List::of).toList();
  }

  private static long freeBytes() {
    Runtime runtime = Runtime.getRuntime();
    return runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory();
  }

  private static void runSideBySide(List<Work> works, Network network, Progress progress)
      throws IOException, InterruptedException {
    // Several tasks cannot share one bar, so they show only the time spent.
    Progress shown = works.size() == 1 ? progress : (done, total) -> progress.update(0, -1);
    List<SideBySide.Task> tasks = new ArrayList<>();
    for (Work work : works) {
      tasks.add(() -> work.run(shown));
    }
    SideBySide.run(tasks, SideBySide.solvesAtOnce(network));
  }
}
