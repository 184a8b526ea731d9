package io.multiqueue.datasets.format;

import static io.multiqueue.datasets.Graphs.assertRefused;
import static io.multiqueue.datasets.Graphs.clean;
import static io.multiqueue.datasets.Graphs.read;
import static io.multiqueue.datasets.Graphs.warned;
import static org.assertj.core.api.Assertions.assertThat;

import io.multiqueue.datasets.Network;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class MatsimTest {
  private static final String NETWORK =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <!DOCTYPE network SYSTEM "network_v2.dtd">
      <network>
        <attributes><attribute name="coordinateReferenceSystem">EPSG:25832</attribute></attributes>
        <nodes><node id="a" x="5" y="6"/><node id="b" x="7.5" y="8"></node></nodes>
        <links capperiod="01:00:00">
          <link id="1" from="a" to="b" length="100.0" freespeed="8" capacity="600" oneway="1" modes="car,bike">
            <attributes><attribute name="type">primary</attribute></attributes>
          </link>
          <link id="2" from="b" to="a" length="30" freespeed="Infinity" capacity="900" modes="pt, car"/>
        </links>
      </network>
      """;

  @Test
  void eachLinkIsAnArcWithItsLength() throws IOException {
    assertThat(clean(NETWORK)).isEqualTo("a>b:100 b>a:30");
    Network network = read(NETWORK);
    assertThat(network.description()).startsWith("MATSim");
    assertThat(network.coordinates().orElseThrow().x(1)).isEqualTo(7.5);
    assertThat(clean(new GraphReader().weight("capacity"), NETWORK)).isEqualTo("a>b:600 b>a:900");
  }

  @Test
  void theTimeIsThatAtFreeSpeed() throws IOException {
    GraphReader timed = new GraphReader().weight("time");
    assertThat(clean(timed, NETWORK)).isEqualTo("a>b:12.5 b>a:0");
    assertThat(warned(timed, NETWORK.replace("Infinity", "0"), "closed")).isEqualTo("a>b:12.5");
    assertRefused(timed, NETWORK.replace("Infinity", "fast"), "line 10", "'freespeed'");
  }

  @Test
  void linksForOtherModesAreOpenWithAWarning() throws IOException {
    assertThat(warned(NETWORK.replace("pt, car", "rail"), "1 of 2 links")).endsWith("b>a:30");
  }

  @Test
  void aFaultHasItsLine() {
    assertRefused(NETWORK.replace("to=\"a\"", "to=\"c\""), "line 10", "no node has the id 'c'");
    assertRefused(NETWORK.replace("from=\"b\"", ""), "line 10", "'from'");
    assertRefused(NETWORK.replace("id=\"b\"", "id=\"a\""), "line 5", "a second node");
    assertRefused(NETWORK.replace("</network>", ""), "cut short");
  }
}
