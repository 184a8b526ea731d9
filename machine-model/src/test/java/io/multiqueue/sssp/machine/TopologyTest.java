package io.multiqueue.sssp.machine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TopologyTest {
  @ParameterizedTest
  @CsvSource({"1x64:100,64", "4x16:47/140,64", "2x16x4:27/130/230,128", "8:12.5,8"})
  void readsWhatItPrints(String description, int cores) {
    assertThat(Topology.parse(description)).hasToString(description);
    assertThat(Topology.parse(description).cores()).isEqualTo(cores);
  }

  @ParameterizedTest
  @CsvSource({
    "64,groups of cores and then the latencies",
    "4x16:47,which is 2 and not 1",
    "4x16:140/47,cannot fall",
    "0x16:47/140,1 to 4096 cores",
    "999999999x999999999:1/2,1 to 4096 cores",
    "1x64:0,above 0",
    "1x64:-5,as in 1x64:100",
    "xeon,xeon-6242"
  })
  void refusesABadDescriptionWithItsCause(String description, String cause) {
    assertThatThrownBy(() -> Topology.parse(description))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(description)
        .hasMessageContaining(cause);
  }
}
