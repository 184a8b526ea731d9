package io.multiqueue.datasets.format;

import static io.multiqueue.datasets.Graphs.assertRefused;
import static io.multiqueue.datasets.Graphs.clean;
import static io.multiqueue.datasets.Graphs.warned;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.multiqueue.datasets.Network;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One rule chooses the weight, whatever the format. */
class WeightChoiceTest {
  /** Returns one edge from 1 to 2 with these attributes, in each format that names them. */
  private static List<String> inEachFormat(String nameList, String valueList) {
    List<String> names = List.of(nameList.split(",", -1));
    List<String> values = List.of(valueList.split(",", -1));
    return List.of(
        "source,target," + nameList + "\n1,2," + valueList,
        "1 2 {" + each("'%s': '%s'", ", ", names, values) + "}",
        "digraph { 1 -> 2 [" + each("\"%s\"=\"%s\"", ", ", names, values) + "] }",
        "graph [ directed 1 edge [ source 1 target 2 "
            + each("%s \"%s\"", " ", names, values)
            + " ] ]",
        "{\"edges\": [{\"source\": 1, \"target\": 2, "
            + each("\"%s\": \"%s\"", ", ", names, values)
            + "}]}",
        ("<graphml>"
                + each("<key id='%s'/>", "", names, values)
                + "<graph><edge source='1' target='2'>")
            + (each("<data key='%s'>%s</data>", "", names, values) + "</edge></graph></graphml>"));
  }

  private static String each(String form, String between, List<String> names, List<String> values) {
    return IntStream.range(0, names.size())
        .mapToObj(at -> form.formatted(names.get(at), values.get(at)))
        .collect(Collectors.joining(between));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          length_m,maxspeed,lanes   | 4,50,2       | 4 |
          capacity,edge_cost_eur    | 900,4        | 4 |
          lanes,SHAPE_Leng          | 2,4          | 4 |
          free_flow_time,rank       | 4,7          | 4 |
          travel_time,roadLengthKm  | 9,4          | 4 |
          max_weight,length_class,km | 40,3,4      | 4 |
          length,cost               | 4,0          | 4 |
          cost,minutes              | 0.0,4        | 4 |
          length_deg,length_m       | 0.001,4      | 4 |
          weight,lanes              | 0,2          | 0 |
          toll                      | 0            | 1 |
          bearing,lat,osm_id        | 270,50.1,7   | 1 |
          direction                 | 270          | 1 |
          length_m,length_ft        | 4,13         | 4 | 'length_ft' could be it too
          km,minutes                | 4,9          | 4 | 'minutes' could be it too
          value                     | 4            | 4 | --weight value
          x,y                       | 4,5          | 1 |
          lat_ms                    | 4            | 4 | --weight lat_ms
          heading_penalty           | 4            | 4 | --weight heading_penalty
          end_to_end_delay          | 4            | 4 | --weight end_to_end_delay
          cost_per_trip             | 4            | 4 |
          start_time                | 4            | 1 | --weight start_time
          lanes,toll                | 2,4          | 4 | --weight toll
          p,q                       | 3,4          | 1 | 'p', 'q'
          maxspeed                  | 50           | 1 | --weight maxspeed
          capacity                  | 900          | 1 | --weight capacity
          cost_per_km               | 3            | 1 | --weight cost_per_km
          time                      | 1200000000   | 1 | --weight time
          time                      | 1200000000.5 | 1 | --weight time
          cost,duration             | 0,00:05:00   | 0 | 'duration' could be it too
          speed_kph,travel_time     | 50,00:05:00  | 1 | 'travel_time'
          rank,duration             | 7,00:05:00   | 1 | 'duration'
          """)
  void aNameIsEvidence(String names, String values, String weight, @Nullable String warning)
      throws IOException {
    for (String text : inEachFormat(names, values)) {
      assertThat(warning == null ? clean(text) : warned(text, warning, "--weight"))
          .as(text)
          .isEqualTo("1>2:" + weight);
      assertThat(clean(new GraphReader().weight("none"), text)).as(text).isEqualTo("1>2:1");
    }
  }

  @Test
  void theFlagOverrulesTheName() throws IOException {
    for (String text : inEachFormat("length,maxspeed", "4,50")) {
      assertThat(clean(new GraphReader().weight("maxspeed"), text)).isEqualTo("1>2:50");
    }
  }

  @Test
  void zerosThatEndBelowTheFirstRowsAreARivalAfterAll() throws IOException {
    String table = "from,to,length,cost\n" + "1,2,4,0\n".repeat(1500);
    clean(table);
    warned(table + "2,3,4,7\n2,3,4,8\n", "'cost'", "line 1502", "--weight");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{\"edges\": [{\"from\": 1, \"to\": 2, \"data\": {\"tags\": [{}], \"road\": {\"length\": 4}}}]}",
        "1 2 {'data': {'name': 'a, b', 'road': {'length': 4}}}",
        "graph [ directed 1 edge [ source 1 target 2 graphics [ w 9 ] data [ road [ length 4 ] ] ] ]"
      })
  void aNestedAttributeGoesByItsPath(String text) throws IOException {
    assertThat(clean(text)).isEqualTo("1>2:4");
    assertThat(clean(new GraphReader().weight("data.road.length"), text)).isEqualTo("1>2:4");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Inf", "inf", "+INF", "Infinity", "∞"})
  void anInfiniteWeightClosesItsEdge(String infinity) throws IOException {
    for (String form :
        List.of(
            "1 2 4\n2 3 @",
            "from,to,minutes\n2,3,@\n1,2,4",
            "1 2 {'km': 4}\n2 3 {'km': @}",
            "p sp 3 2\na 1 2 4\na 2 3 @",
            "%%MatrixMarket matrix coordinate real general\n3 3 2\n1 2 4\n2 3 @",
            "WeightedAdjacencyGraph\n3 2\n0 0 1\n2 0\n4 @",
            "<NUMBER OF NODES> 3\n<NUMBER OF LINKS> 2\n<END OF METADATA>\n1 2 9 4 ;\n2 3 9 @ ;")) {
      for (boolean throughJGraphT : List.of(false, true)) {
        GraphReader reader = new GraphReader().throughJGraphT(throughJGraphT);
        assertThat(warned(reader, form.replace("@", infinity), "1 edge", "closed"))
            .as(form)
            .isEqualTo("1>2:4");
      }
    }
  }

  @Test
  void aClosedEdgeKeepsItsVerticesAndClosesOnlyItsOwnDirection() throws IOException {
    assertThat(warned("a b inf\nc d 4\n", "closed")).isEqualTo("c>d:4");
    assertThat(clean(new GraphReader().weight("none"), "1 2 inf\n")).isEqualTo("1>2:1");
    String pair = "source,target,length,cost,reverse_cost\n1,2,9,4,Infinity\n";
    assertThat(warned(pair, "closed")).isEqualTo("1>2:4");
    assertThat(warned(new GraphReader().weight("none"), pair, "closed")).isEqualTo("1>2:1");
    GraphReader metis = new GraphReader().format(GraphFormat.METIS);
    assertThat(warned(metis, "3 2 1\n2 4\n1 4 3 inf\n2 inf\n", "closed")).isEqualTo("1>2:4 2>1:4");
    assertRefused("1 2 4\n2 3 -inf\n", "line 2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "from,to,weight\n1,2,-3",
        "p sp 2 1\na 1 2 NaN",
        "1 2 {'weight': 'far'}",
        "1 2 {'weight': 4}\n2 3 {}"
      })
  void aRefusedWeightNamesTheFlagThatReadsTheFile(String text) throws IOException {
    assertRefused(text, "--weight none");
    assertThat(clean(new GraphReader().weight("none"), text)).startsWith("1>2:1");
  }

  @Test
  void aColumnThatOnlyBeginsWithZerosIsNotDroppedInSilence() throws IOException {
    List<String> warnings = new ArrayList<>();
    String table = "source,target,delay\n" + "1,2,0\n".repeat(1500) + "2,3,7\n";
    new GraphReader()
        .warnings(warnings::add)
        .read(new ByteArrayInputStream(table.getBytes(UTF_8)), "g.csv");
    assertThat(warnings).singleElement().asString().contains("delay");
  }

  @Test
  void theLoneXOfASparseMatrixIsNoCoordinate() throws IOException {
    Network matrix =
        new GraphReader()
            .read(new ByteArrayInputStream("i,j,x\n1,2,4\n2,3,5\n".getBytes(UTF_8)), "g.csv");
    assertThat(matrix.maxWeightBits()).isEqualTo(5);
  }
}
