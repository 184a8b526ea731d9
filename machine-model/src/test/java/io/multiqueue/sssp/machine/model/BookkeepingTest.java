package io.multiqueue.sssp.machine.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.multiqueue.datasets.generate.Generators;
import io.multiqueue.sssp.engine.Design;
import io.multiqueue.sssp.engine.PreparedGraph;
import io.multiqueue.sssp.engine.Query;
import io.multiqueue.sssp.engine.Settings;
import io.multiqueue.sssp.machine.ModelledMachine;
import io.multiqueue.sssp.machine.ModelledTime;
import io.multiqueue.sssp.machine.Topology;
import io.multiqueue.sssp.machine.programs.TinyPrograms;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Counts what 100 further turns of each thread add, which leaves out the start and the end. */
class BookkeepingTest {
  private static ModelledTime run(Design program, String machine, int threads, int turns)
      throws Exception {
    return MachineModel.solve(
            new ModelledMachine(Topology.parse(machine), 1),
            program,
            Settings.forThreads(threads).withSeed(turns),
            new PreparedGraph(Generators.grid(4, 1)),
            Query.from(0),
            MachineModel.UNOBSERVED)
        .time();
  }

  private static long addedTransfers(Design program, int threads) throws Exception {
    return run(program, "1x4:100", threads, 200).transfers().total()
        - run(program, "1x4:100", threads, 100).transfers().total();
  }

  @Test
  void anAtomicCounterMovesOnceForEachIncrement() throws Exception {
    assertThat(addedTransfers(new TinyPrograms.AtomicCounter(), 1)).isZero();
    assertThat(addedTransfers(new TinyPrograms.AtomicCounter(), 2)).isEqualTo(200);
    assertThat(addedTransfers(new TinyPrograms.AtomicCounter(), 4)).isEqualTo(400);
  }

  @Test
  void aPlainCounterIsFirstSharedAndThenTaken() throws Exception {
    assertThat(addedTransfers(new TinyPrograms.PlainCounter(), 2)).isEqualTo(400);
  }

  @Test
  void slotsInOneLineMoveWithEachWriteAndPaddedOnesNever() throws Exception {
    assertThat(addedTransfers(new TinyPrograms.FalseSharing(), 2)).isEqualTo(200);
    assertThat(addedTransfers(new TinyPrograms.PaddedSlots(), 2)).isZero();
  }

  @Test
  void eachLineOfAReadOnlyTableReachesEachOtherCoreOnce() throws Exception {
    assertThat(addedTransfers(new TinyPrograms.ReadOnlyTable(), 2)).isEqualTo(100);
    assertThat(addedTransfers(new TinyPrograms.ReadOnlyTable(), 4)).isEqualTo(300);
  }

  @ParameterizedTest
  @CsvSource({"1x2:100,100", "4x2:30/200,30", "2x1:30/200,200", "2x2x1:10/70/300,70"})
  void aTransferTakesTheLatencyBetweenItsCores(String machine, double nanos) throws Exception {
    Design program = new TinyPrograms.AtomicCounter();
    double added =
        run(program, machine, 2, 200).transferring() - run(program, machine, 2, 100).transferring();
    assertThat(added * 1e6).isCloseTo(100 * nanos, withinPercentage(1));
  }
}
