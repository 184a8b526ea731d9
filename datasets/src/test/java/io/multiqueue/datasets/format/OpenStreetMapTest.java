package io.multiqueue.datasets.format;

import static io.multiqueue.datasets.Graphs.arcs;
import static io.multiqueue.datasets.Graphs.assertRefused;
import static io.multiqueue.datasets.Graphs.read;
import static io.multiqueue.datasets.Graphs.real;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.base.Splitter;
import com.google.common.xml.XmlEscapers;
import crosby.binary.BinaryParser;
import crosby.binary.Osmformat;
import crosby.binary.file.BlockInputStream;
import io.multiqueue.datasets.Network;
import io.multiqueue.datasets.inspect.Components;
import io.multiqueue.datasets.io.Lines;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OpenStreetMapTest {
  /** A hundredth of a degree of a great circle on the mean Earth. */
  private static final double METRES = 6_371_008.8 * Math.PI / 180 / 100;

  /** Returns a map with one way. Nodes 1 to 4 lie on a meridian, and any other is missing. */
  static String map(String nodes, String tags) {
    StringBuilder xml = new StringBuilder("<osm version='0.6'>\n");
    IntStream.rangeClosed(1, 4)
        .forEach(i -> xml.append("<node id='" + i + "' lat='50.0" + i + "' lon='-8'/>\n"));
    xml.append("<way id='1'>");
    Splitter.on(' ').split(nodes).forEach(node -> xml.append("<nd ref='" + node + "'/>"));
    Splitter.on(' ')
        .withKeyValueSeparator('=')
        .split(tags)
        .forEach((k, v) -> xml.append("<tag k='" + k + "' v='" + v + "'/>"));
    return xml + "</way>\n</osm>";
  }

  @ParameterizedTest
  @CsvSource({
    "highway=residential, 1>2:1 2>1:1",
    "highway=primary oneway=yes, 1>2:1",
    "highway=primary oneway=True, 1>2:1",
    "highway=motorway oneway=No, 1>2:1 2>1:1",
    "highway=primary access:backward=Private, 1>2:1",
    "highway=primary oneway=-1, 2>1:1",
    "highway=primary junction=roundabout, 1>2:1",
    "highway=motorway, 1>2:1",
    "highway=motorway oneway=no, 1>2:1 2>1:1",
    "highway=primary motor_vehicle:backward=no, 1>2:1",
    "highway=primary access=no vehicle:backward=destination, 2>1:1",
    "highway=primary access:forward=no motorcar=yes, 1>2:1 2>1:1",
    "highway=primary access=unknown, 1>2:1 2>1:1",
    "highway=service access=no motorcar=yes oneway:bicycle=yes, 1>2:1 2>1:1"
  })
  void tagsDecideTheDirections(String tags, String expected) throws IOException {
    assertThat(arcs(read(new GraphReader().weight("none"), map("1 2", tags)))).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "highway=footway",
        "building=yes",
        "highway=service access=private",
        "highway=primary access=yes motor_vehicle=no",
        "highway=service area=yes",
        "highway=primary access=no motor_vehicle=unknown",
        "highway=primary oneway=yes vehicle:forward=no",
        "highway=service service=emergency_access",
        "highway=residential smoothness=impassable",
        "highway=residential impassable=yes",
        "highway=primary oneway=reversible"
      })
  void otherWaysAreNoRoads(String tags) {
    assertRefused(map("1 2", tags), "no road that is open to cars");
  }

  @Test
  void weightsAreMetresOrSeconds() throws IOException {
    String map = map("1 2", "highway=primary maxspeed=36 maxspeed:backward=30mph");
    Network lengths = read(map);
    assertThat(lengths.getEdgeWeight(0)).isCloseTo(METRES, within(1e-6));
    assertThat(lengths.coordinates().orElseThrow().y(1)).isEqualTo(50.02);
    Network times = read(new GraphReader().weight("time"), map);
    assertThat(times.getEdgeWeight(0)).isCloseTo(METRES / 10, within(1e-6));
    assertThat(times.getEdgeWeight(1)).isCloseTo(METRES / 13.4112, within(1e-6));
    assertRefused(new GraphReader().weight("fuel"), map, "length, time or none");
  }

  @Test
  void aWayIsCutWhereItLeavesTheExtract() throws IOException {
    assertThat(arcs(read(new GraphReader().weight("none"), map("8 1 2 9 3 4", "highway=motorway"))))
        .isEqualTo("1>2:1 3>4:1");
  }

  @Test
  void brokenMapsAreRefused() throws IOException {
    String map = map("1 2", "highway=primary");
    assertRefused(map.replace("50.02", "95"), "line 3", "globe");
    assertRefused(map.replace("</osm>", ""), "cut short");
    assertRefused(
        map.replace("</osm>", "<remark>runtime error: timeout</remark></osm>"), "broke off");
    assertRefused(map.replace("<way ", "<way action='delete' "), "no road");
    assertRefused(
        map.replace("<way id='1'>", "<way id='1' version='1'/><way id='1' version='2'>"),
        "line 6",
        "history");
    assertRefused("<osm><node a='" + "x\n".repeat(Lines.MAX_LENGTH), "longer than the limit");
    byte[] andorra = Files.readAllBytes(real("osm/andorra.osm.pbf"));
    assertRefused(new GraphReader(), Arrays.copyOf(andorra, 300_000), "cut short");
    andorra[300_000] ^= 1;
    assertRefused(new GraphReader(), andorra, "damaged");
  }

  @Test
  void monacoIsMostlyOnePiece() throws IOException {
    Network monaco = new GraphReader().read(real("osm/monaco.osm.gz"));
    assertThat(Components.strong(monaco).largest())
        .isGreaterThan(monaco.vertexCount() * 3 / 4)
        .isGreaterThan(2000);
  }

  @Test
  void andorraIsTheSameFromPbfAndFromXml() throws IOException {
    Path pbf = real("osm/andorra.osm.pbf");
    XmlCopy copy = new XmlCopy();
    try (BlockInputStream blocks = new BlockInputStream(Files.newInputStream(pbf), copy)) {
      blocks.process();
    }
    GraphReader reader = new GraphReader().weight("time");
    Network expected = reader.read(pbf);
    assertThat(expected.arcCount()).isGreaterThan(10_000);
    assertThat(arcs(read(reader, copy.xml.toString()))).isEqualTo(arcs(expected));
  }

  /** Writes XML with the format's reference parser. */
  private static final class XmlCopy extends BinaryParser {
    final StringBuilder xml = new StringBuilder("<osm>");

    @Override
    protected void parseDense(Osmformat.DenseNodes nodes) {
      long id = 0;
      long lat = 0;
      long lon = 0;
      for (int i = 0; i < nodes.getIdCount(); i++) {
        id += nodes.getId(i);
        lat += nodes.getLat(i);
        lon += nodes.getLon(i);
        xml.append(
            "<node id='" + id + "' lat='" + parseLat(lat) + "' lon='" + parseLon(lon) + "'/>\n");
      }
    }

    @Override
    protected void parseWays(List<Osmformat.Way> ways) {
      for (Osmformat.Way way : ways) {
        xml.append("<way>");
        long node = 0;
        for (long step : way.getRefsList()) {
          node += step;
          xml.append("<nd ref='" + node + "'/>");
        }
        for (int i = 0; i < way.getKeysCount(); i++) {
          xml.append("<tag k='" + text(way.getKeys(i)) + "' v='" + text(way.getVals(i)) + "'/>");
        }
        xml.append("</way>\n");
      }
    }

    private String text(int index) {
      return XmlEscapers.xmlAttributeEscaper().escape(getStringById(index));
    }

    @Override
    protected void parseNodes(List<Osmformat.Node> nodes) {
      assertThat(nodes).isEmpty();
    }

    @Override
    protected void parseRelations(List<Osmformat.Relation> relations) {}

    @Override
    protected void parse(Osmformat.HeaderBlock header) {}

    @Override
    public void complete() {
      xml.append("</osm>");
    }
  }
}
