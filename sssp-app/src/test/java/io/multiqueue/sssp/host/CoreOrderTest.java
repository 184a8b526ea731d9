package io.multiqueue.sssp.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CoreOrderTest {
  @TempDir Path folder;

  /**
   * Eight cores, numbered in turn over two packages and their two caches. CPU 8 is core 0 again.
   */
  @BeforeEach
  void describeAServer() throws IOException {
    for (int cpu = 0; cpu < 16; cpu++) {
      int core = cpu % 8;
      int cache = cpu % 4;
      write(cpu, "topology/physical_package_id", cpu % 2);
      write(cpu, "topology/thread_siblings_list", core + "," + (core + 8));
      write(cpu, "cache/index0/level", 1);
      write(cpu, "cache/index0/shared_cpu_list", core + "," + (core + 8));
      write(cpu, "cache/index1/level", 3);
      write(
          cpu,
          "cache/index1/shared_cpu_list",
          cache + "," + (cache + 4) + "," + (cache + 8) + "," + (cache + 12));
    }
  }

  @Test
  void fillsCachesThenPackagesAndTakesSiblingsLast() {
    CoreOrder order = CoreOrder.of(IntStream.range(0, 16).boxed().toList(), folder);
    assertThat(order.physical()).containsExactly(0, 4, 2, 6, 1, 5, 3, 7);
    assertThat(order.all()).containsExactly(0, 4, 2, 6, 1, 5, 3, 7, 8, 12, 10, 14, 9, 13, 11, 15);
  }

  @Test
  void aSiblingStandsForItsCoreIfTheFirstIsNotAllowed() {
    CoreOrder order = CoreOrder.of(List.of(1, 2, 9, 12), folder);
    assertThat(order.physical()).containsExactly(12, 2, 1);
    assertThat(order.siblings()).containsExactly(9);
  }

  @Test
  void goesByNumberWhereTheSystemSaysNothing() {
    assertThat(CoreOrder.of(List.of(9, 1, 2), folder.resolve("absent")).physical())
        .containsExactly(1, 2, 9);
  }

  private void write(int cpu, String name, Object value) throws IOException {
    Path file = folder.resolve("cpu" + cpu).resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, value + "\n");
  }
}
