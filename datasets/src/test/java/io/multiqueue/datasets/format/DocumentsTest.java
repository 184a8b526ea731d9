package io.multiqueue.datasets.format;

import static io.multiqueue.datasets.Graphs.arcs;
import static io.multiqueue.datasets.Graphs.assertRefused;
import static io.multiqueue.datasets.Graphs.clean;
import static io.multiqueue.datasets.Graphs.read;
import static io.multiqueue.datasets.Graphs.warned;
import static org.assertj.core.api.Assertions.assertThat;

import io.multiqueue.datasets.Coordinates;
import io.multiqueue.datasets.Graphs;
import io.multiqueue.datasets.Network;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jgrapht.nio.BaseExporter;
import org.jgrapht.nio.DefaultAttribute;
import org.jgrapht.nio.GraphExporter;
import org.jgrapht.nio.dot.DOTExporter;
import org.jgrapht.nio.gml.GmlExporter;
import org.jgrapht.nio.graphml.GraphMLExporter;
import org.jgrapht.nio.json.JSONExporter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DocumentsTest {
  static final String OSMNX =
      """
      <?xml version='1.0' encoding='utf-8'?>
      <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
        <key id="d0" for="graph" attr.name="crs" attr.type="string"/>
        <key id="d1" for="node" attr.name="y" attr.type="string"/>
        <key id="d2" for="node" attr.name="x" attr.type="string"/>
        <key id="d3" for="edge" attr.name="length" attr.type="string"/>
        <key id="d4" for="edge" attr.name="travel_time" attr.type="string"/>
        <graph edgedefault="directed">
          <node id="9000000001"><data key="d1">43.5</data><data key="d2">7.25</data></node>
          <node id="12"><data key="d1">43.75</data><data key="d2">7.5</data></node>
          <edge source="9000000001" target="12" id="0">
            <data key="d3">81.5</data><data key="d4">9</data>
          </edge>
          <data key="d0">epsg:4326</data>
        </graph>
      </graphml>
      """;

  @Property(tries = 25, seed = "5")
  void readsWhatJGraphTExports(@ForAll long seed) throws IOException {
    Network network = Graphs.random(seed);
    if (!network.hasRealWeights() && network.maxWeightBits() >= 1L << 53) {
      return;
    }
    GraphMLExporter<Integer, Integer> graphMl = new GraphMLExporter<>(network::id);
    graphMl.setExportEdgeWeights(true);
    GmlExporter<Integer, Integer> gml = new GmlExporter<>(network::id);
    gml.setParameter(GmlExporter.Parameter.EXPORT_EDGE_WEIGHTS, true);
    for (GraphExporter<Integer, Integer> exporter :
        List.of(
            graphMl,
            gml,
            weighted(new DOTExporter<>(network::id), network),
            weighted(new JSONExporter<>(network::id), network))) {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      exporter.exportGraph(network, out);
      assertThat(read(new GraphReader(), out.toByteArray()).fingerprint())
          .isEqualTo(network.fingerprint());
    }
  }

  private static <T extends BaseExporter<Integer, Integer>> T weighted(
      T exporter, Network network) {
    exporter.setEdgeAttributeProvider(
        arc -> Map.of("weight", DefaultAttribute.createAttribute(network.getEdgeWeight(arc))));
    return exporter;
  }

  @Test
  void graphMlAsOsmnxWritesIt() throws IOException {
    Network network = read(OSMNX);
    assertThat(arcs(network)).isEqualTo("9000000001>12:81.5");
    assertThat(network.description()).isEqualTo("GraphML, directed, real weights from 'length'");
    Coordinates places = network.coordinates().orElseThrow();
    assertThat(List.of(places.x(0), places.y(0), places.geographic()))
        .isEqualTo(List.of(7.5, 43.75, true));
    assertThat(arcs(read(new GraphReader().weight("travel_time"), OSMNX)))
        .isEqualTo("9000000001>12:9");
    assertRefused(new GraphReader().weight("toll"), OSMNX, "'toll'", "'length', 'travel_time'");
    assertRefused(OSMNX.replace("81.5", "far"), "line 11", "no number");
    assertRefused(
        OSMNX.replace("target=\"12\"", "target=\"13\""), "line 11", "no node has the id '13'");
    assertRefused(OSMNX.substring(0, 600), "cut short");
  }

  @Test
  void graphMlDirectionsDefaultsAndNestedGraphs() throws IOException {
    Network network =
        read(
            """
        <graphml><key id="weight"><default>2</default></key>
        <graph edgedefault="undirected"><edge source="a" target="b"/>
        <node id="a"/><node id="b"><graph edgedefault="directed"><node id="c"/></graph></node>
        <edge source="a" target="c" directed="true"><data key="weight"> 3 </data></edge>
        </graph></graphml>""");
    assertThat(arcs(network)).isEqualTo("a>b:2 a>c:3 b>a:2");
    assertRefused("<graphml><graph><hyperedge/></graph></graphml>", "<hyperedge> is not supported");
    assertRefused("<graphml><graph/><graph/></graphml>", "a second graph");
  }

  @Test
  void xmlLoadsNothingFromOutside(@TempDir Path folder) throws IOException {
    URI outside = Files.writeString(folder.resolve("outside"), "77").toUri();
    String entity = "?><!DOCTYPE graphml [<!ENTITY w SYSTEM '" + outside + "'>]>";
    assertRefused(OSMNX.replace("?>", entity).replace("81.5", "&w;"), "never loaded");
    assertRefused(
        "<!DOCTYPE osm [<!ENTITY % p SYSTEM '" + outside + "'>%p;]><osm/>", "never loaded");
    // "77" is no DTD, so loading it would fail.
    assertThat(
            read(OSMNX.replace("?>", "?><!DOCTYPE graphml SYSTEM '" + outside + "'>")).arcCount())
        .isOne();
  }

  @Test
  void gmlKeepsWhatTheImporterWouldDrop() throws IOException {
    String text =
        """
        Creator "x" graph [ # undirected by default
          node [ id 9000000001 label "C:\\users\\" graphics [ id 3 ] ]
          node [ id 2 ]
          edge [ source 9000000001 target 2 weight 1E-3 value "4" ]
        ]"""
            .replace("\\\" graphics", "\\\"\n graphics");
    assertThat(arcs(read(text))).isEqualTo("2>9000000001:0.001 9000000001>2:0.001");
    assertThat(arcs(read(new GraphReader().weight("value"), text.replace("# un", "directed 1 #"))))
        .isEqualTo("9000000001>2:4");
    assertRefused(text.replace("target 2", ""), "line 5", "lacks its 'target'");
    assertRefused(text.replace("target 2", "target 3"), "line 5", "no node has the id '3'");
    assertRefused(text.substring(0, text.length() - 1), "cut short");
  }

  @Test
  void dotFollowsGraphviz() throws IOException {
    assertThat(
            arcs(
                read(
                    "/* x */ DiGraph G { a; b; edge [weight=2]; x:n -> {a b} -> \"y\" + \"z\" [color=red; weight=\"1.5\"]; Łódź -> a }")))
        .isEqualTo("a>yz:1.5 b>yz:1.5 x>a:1.5 x>b:1.5 Łódź>a:2");
    assertThat(
            arcs(
                read(
                    "strict graph { 1 -- 2 [weight=3]; 2 -- 1 [weight=9]; 2 -- 3 [label=<<b>x</b>>] }")))
        .isEqualTo("1>2:9 2>1:9 2>3:1 3>2:1");
    assertThat(
            read(new GraphReader().warnings(label -> {}), "digraph { a -> b [label=4]; b -> c }")
                .description())
        .contains("all weights 1", "'label'");
    assertRefused("graph {\na -> b }", "line 2", "'->' in a graph");
    assertRefused("digraph {\n\na -> ; }", "line 3", "not valid DOT");
    assertRefused("digraph { a -> b [weight=12km] }", "no number");
    assertRefused("digraph { a } digraph { b }", "only one graph");
  }

  /** The arcs are those that Graphviz's gvpr lists. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          digraph { subgraph s {a b} c -> subgraph s {} }                         | c>a:1 c>b:1
          digraph { subgraph s {edge [weight=7]; a->b} subgraph s {b->c} c->d }   | a>b:7 b>c:7 c>d:1
          digraph { subgraph s {a->b} edge [weight=7]; subgraph s {b->c} }        | a>b:1 b>c:7
          digraph { subgraph s {a} subgraph t {c -> subgraph s {d}} }             | c>d:1
          digraph { subgraph u {subgraph v {p}} q -> subgraph u {} }              | q>p:1
          strict digraph { a->b [weight=3]; edge [weight=9]; a->b; b->c }         | a>b:3 b>c:9
          digraph { edge [weight=5]; a->b [weight=""]; b->c }                     | a>b:1 b>c:5
          digraph { a->b [key=x, weight=2]; a->b [key=x, weight=3]; a, b -> c }   | a>b:3 a>c:1 b>c:1
          digraph { rankdir=LR; {a->b} -> c [weight=4, penwidth=2] }              | a>b:1 a>c:4 b>c:4
          """)
  void dotSubgraphsAndDefaults(String text, String arcs) throws IOException {
    assertThat(Graphs.clean(text)).isEqualTo(arcs);
  }

  @Test
  void anEdgeBetweenHugeSubgraphsIsRefusedBeforeItIsMultipliedOut() {
    String nodes =
        IntStream.range(0, 60_000).mapToObj(v -> "" + v).collect(Collectors.joining(" ", "{", "}"));
    assertRefused("digraph {" + nodes + " -> " + nodes + "}", "3600000000 edges");
  }

  @Test
  void theOnlyNumberIsTheWeightIfEveryEdgeHasIt() throws IOException {
    String edges =
        "graph [ directed 1 edge [ source 1 target 2 id 0 NAME 4 ] edge [ source 2 target 3 id 1 NAME 2 ] ]";
    assertThat(Graphs.clean(edges.replace("NAME", "travel_time"))).isEqualTo("1>2:4 2>3:2");
    assertThat(Graphs.warned(edges.replace("NAME", "value"), "--weight value"))
        .isEqualTo("1>2:4 2>3:2");
    assertThat(Graphs.warned(edges.replaceFirst("NAME", "km").replace("NAME 2", ""), "--weight km"))
        .isEqualTo("1>2:1 2>3:1");
    assertThat(Graphs.clean(new GraphReader().weight("none"), edges)).isEqualTo("1>2:1 2>3:1");
    assertThat(Graphs.clean(OSMNX)).endsWith(":81.5");
  }

  @Test
  void twoGraphMlKeysOfOneNameAreOneAttribute() throws IOException {
    String text =
        """
        <graphml><key id="d1" for="edge" attr.name="weight"><default>1.0</default></key>
        <key id="d0" for="edge" attr.name="weight"><default>1</default></key>
        <key id="d2" for="node" attr.name="weight"><default>50</default></key>
        <graph><node id="a"/><node id="b"/>
        <edge source="a" target="b"><data key="d0">7</data></edge>
        <edge source="a" target="b"><data key="d1">2.5</data></edge>
        <edge source="b" target="a"/></graph></graphml>""";
    assertThat(Graphs.clean(text)).isEqualTo("a>b:7 a>b:2.5 b>a:1");
    assertRefused(
        text.replace("7</data>", "7</data><data key='d1'>8</data>"), "line 5", "two values");
  }

  @Test
  void labelsStayWithTheirVertices() throws IOException {
    Network network = read("graph [ node [ id 7 label \"K&#246;ln\" ] node [ id 3 ] ]");
    assertThat(List.of(network.id(1), network.label(1), network.label(0)))
        .containsExactly("7", "Köln", "");
  }

  @Test
  void jsonAsNetworkXAndD3WriteIt() throws IOException {
    String text =
        "{'directed': false, 'graph': {'edges': 1}, 'nodes': [{'id': 'a'}, {'id': 7}], 'links': [{'source': 'a', 'target': 7, 'weight': 5000000000}]}"
            .replace('\'', '"');
    assertThat(arcs(read(text))).isEqualTo("a>7:5000000000 7>a:5000000000");
    assertThat(arcs(read("{\"nodes\": [{}, {}], \"links\": [{\"source\": 1, \"target\": 0}]}")))
        .isEqualTo("1>0:1");
    assertThat(arcs(read(text.replace("5000000000", "1e-05, \"lanes\": NaN"))))
        .startsWith("a>7:0.00001 ");
    assertRefused(text.replace("5000000000", "null"), "no number");
    assertRefused(
        text.replace("}]}", "}, {\"source\": 7, \"target\": 7}]}"), "lacks the attribute 'weight'");
    assertRefused(text + text, "only one graph");
    assertRefused("{\"edges\": [[1, 2]]}", "must be an object");
    assertRefused("{\"elements\": {}}", "\"edges\" or \"links\"");
  }

  @Test
  void nestingIsLimited() {
    assertRefused("<graphml>" + "<a>".repeat(5000), "nested deeper");
    assertRefused("graph [ " + "a [ ".repeat(5000), "nested deeper");
    assertRefused("graph " + "{".repeat(5000), "nested deeper");
    assertRefused("{\"a\": " + "[".repeat(5000), "nested deeper");
  }

  @Test
  void inANetworkXListOnlyTheMarkBeforeTheDictionarySeparates() throws IOException {
    assertThat(clean("A|B,C;D,{'weight': 2}\nC;D,E,{'weight': 3}\n"))
        .isEqualTo("A|B>C;D:2 C;D>E:3");
    assertThat(clean("Paris, TX|Rome|{'weight': 2}\n")).isEqualTo("Paris, TX>Rome:2");
    assertThat(clean("(0, 0),(0, 1),{'weight': 2}\n")).isEqualTo("(0, 0)>(0, 1):2");
  }

  @Test
  void aNumberInALabelOfYedCanBeTheWeight() throws IOException {
    String text =
        """
        <graphml xmlns:y="http://www.yworks.com/xml/graphml">
          <key for="edge" id="d1" attr.name="minutes"/>
          <key for="edge" id="d2" yfiles.type="edgegraphics"/>
          <graph edgedefault="directed">
            <edge source="a" target="b">%s<data key="d2"><y:PolyLineEdge>
              <y:EdgeLabel hasText="false"/>
              <y:EdgeLabel x="3">12<y:LabelModel><y:SmartEdgeLabelModel/></y:LabelModel></y:EdgeLabel>
            </y:PolyLineEdge></data></edge>
          </graph>
        </graphml>
        """;
    assertThat(warned(text.formatted(""), "--weight EdgeLabel")).isEqualTo("a>b:12");
    assertThat(clean(new GraphReader().weight("EdgeLabel"), text.formatted("")))
        .isEqualTo("a>b:12");
    assertThat(clean(text.formatted("<data key='d1'>5</data>"))).isEqualTo("a>b:5");
  }

  @Test
  void jsonHasEscapesTuplesAndFaultsWithTheirLine() throws IOException {
    String text =
        """
        {"links": [{"source": "K\\u00f6ln \\"Hbf\\"", "target": [0, 1], "weight": 2},
          {"source": [0,1], "target": 7.0, "weight": Infinity}], "directed": false}""";
    assertThat(warned(text, "closed")).isEqualTo("Köln \"Hbf\">[0,1]:2 [0,1]>Köln \"Hbf\":2");
    assertRefused(text.replace("7.0,", "7.0"), "line 2", "not valid JSON");
    assertRefused(text.replace("Infinity", "-1"), "line 2", "negative");
    assertRefused(text.replace("\"target\": 7.0,", ""), "line 2", "lacks its \"target\"");
    assertRefused(text.replace("00f6", "00g6"), "line 1", "hexadecimal");
    assertRefused(text.substring(0, 30), "cut short");
  }
}
