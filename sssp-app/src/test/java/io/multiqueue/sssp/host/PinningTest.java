package io.multiqueue.sssp.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.multiqueue.datasets.Network;
import io.multiqueue.datasets.generate.Generators;
import io.multiqueue.sssp.design.Designs;
import io.multiqueue.sssp.engine.Design;
import io.multiqueue.sssp.engine.Settings;
import io.multiqueue.sssp.engine.Solver;
import io.multiqueue.sssp.measure.DesignRun;
import io.multiqueue.sssp.measure.Effort;
import io.multiqueue.sssp.measure.Reference;
import io.multiqueue.sssp.measure.RunRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The kernel's own account of each thread is the witness. */
@EnabledOnOs(OS.LINUX)
class PinningTest {
  private static final int CORES = Runtime.getRuntime().availableProcessors();
  private static final Network NETWORK = Generators.roadLike(2000, 1);

  private final String free = allowedCpus();
  private final Solver solver = new Solver(NETWORK);

  @AfterEach
  void theCallerIsFreeAgain() {
    solver.close();
    assertThat(allowedCpus()).isEqualTo(free);
  }

  @Test
  void eachThreadKeepsItsOwnCoreThroughASolveAndIsThenFreed() throws InterruptedException {
    try (Pinning pinning = Pinning.of(solver, CORES)) {
      assertThat(pinning.isPinned()).isTrue();
      solver.solve(design("multiqueue"), Settings.forThreads(CORES), 0);
      assertThat(cpusOfThreads(CORES))
          .doesNotHaveDuplicates()
          .allMatch(list -> list.matches("\\d+"))
          .startsWith(allowedCpus());
    }
    assertThat(cpusOfThreads(CORES)).containsOnly(free);
  }

  @Test
  void staysWithinTheAllowedSet() throws Exception {
    List<Integer> allowed = Affinity.get();
    int last = allowed.get(allowed.size() - 1);
    Affinity.set(List.of(last));
    try (Pinning pinning = Pinning.of(solver, 1)) {
      assertThat(pinning.isPinned()).isTrue();
      assertThat(allowedCpus()).isEqualTo(String.valueOf(last));
      assertThat(Pinning.obstacle(2))
          .hasValue("2 threads need a core each, and this process may use 1");
      assertThatThrownBy(Survey::measure).hasMessageContaining("two physical cores");
    } finally {
      Affinity.set(allowed);
    }
  }

  @Test
  void aPinnedCallerStillCountsAllCores() throws InterruptedException {
    Settings asked = design("bucket").settle(Settings.forThreads(CORES));
    Settings unpinned = solver.solve(design("bucket"), asked, 0).settings();
    try (Pinning pinning = Pinning.of(solver, CORES)) {
      assertThat(pinning.isPinned()).isTrue();
      assertThat(asked.exceedsCores()).isFalse();
      assertThat(solver.solve(design("bucket"), asked, 0).settings()).isEqualTo(unpinned);
    }
  }

  @Test
  void tooManyThreadsAllStayFree() throws Exception {
    int threads = Affinity.get().size() + 1;
    try (Pinning pinning = Pinning.of(solver, threads)) {
      assertThat(pinning.isPinned()).isFalse();
      assertThat(cpusOfThreads(threads)).containsOnly(free);
    }
  }

  @Test
  void nothingStandsInTheWayOfOneThreadPerCore() {
    assertThat(Pinning.obstacle(CORES)).isEmpty();
  }

  @Test
  void aRefusedCallGivesItsCause() {
    assertThatThrownBy(() -> Affinity.set(List.of(8191)))
        .isInstanceOf(HostException.class)
        .hasMessageContainingAll("refuses", "8191", "errno 22");
  }

  @Test
  void anInterruptLeavesNoThreadPinned() throws InterruptedException {
    assertThat(Pinning.obstacle(CORES)).isEmpty();
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> Pinning.of(solver, CORES)).isInstanceOf(InterruptedException.class);
    assertThat(cpusOfThreads(CORES)).containsOnly(free);
  }

  @ParameterizedTest
  @CsvSource({"dijkstra,true", "multiqueue,true", "bucket,true", "multiqueue,false"})
  void aRunRecordsWhetherItsTrialsWerePinned(String name, boolean pin) throws Exception {
    assumeTrue(CORES > 1, "on one core a pinned thread looks like a free one");
    List<String> seen = new ArrayList<>();
    RunRecord run =
        new DesignRun(
                solver,
                new Reference(NETWORK, 0),
                design(name),
                Settings.forThreads(2),
                new Effort(0, 3, false, pin, null))
            .run((done, total) -> seen.add(allowedCpus()));
    assertThat(run.timing().pinned()).isEqualTo(pin);
    assertThat(seen).hasSize(3).allMatch(list -> pin ? list.matches("\\d+") : list.equals(free));
  }

  private static Design design(String name) {
    return Designs.BUILT_IN.named(List.of(name)).get(0);
  }

  private List<String> cpusOfThreads(int threads) throws InterruptedException {
    String[] lists = new String[threads];
    solver.onEachThread(threads, number -> lists[number] = allowedCpus());
    return List.of(lists);
  }

  private static String allowedCpus() {
    try {
      return Files.readString(Path.of("/proc/thread-self/status"))
          .replaceAll("(?s).*Cpus_allowed_list:\\s*(\\S+).*", "$1");
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
