package io.multiqueue.datasets.format;

import static io.multiqueue.datasets.Graphs.assertRefused;
import static io.multiqueue.datasets.Graphs.clean;
import static io.multiqueue.datasets.Graphs.warned;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Which character separates the cells, and which rows and columns are edges. A slash ends a line.
 */
class TableLayoutTest {
  private static String lines(String text) {
    return text.replace('/', '\n');
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "source,target,weight,modes/1,2,4,car;bus/2,3,2,car;bus",
        "u,v,km,modes/1,2,4,car|bus|tram/2,3,2,car|bus|tram",
        "1,2,4,car;bus/2,3,2,car;bus",
        "1 2 4 car;bus/2 3 2 car;bus",
        "from;to;weight;shape/1;2;4;LINESTRING (0 0, 1 1)/2;3;2;LINESTRING (1 1, 2 2)",
        "source,target,weight,note/1,2,4,a\tb/2,3,2,c\td",
        "source,target,weight,note/1,2,4,\"a/b/c/d\"/2,3,2,\"a/b/c/d\"",
        "colour,source,target,weight/#ff0000,1,2,4/blue,2,3,2",
        "colour,source,target,weight/#ff0000,1,2,4/#00ff00,2,3,2",
        "source,target,weight/1,2,4/#2,1,9/# a, b, c/#a,\"b/2,3,2",
        "#,source,target,weight/7,1,2,4/8,2,3,2",
        "# id source target weight/7 1 2 4/8 2 3 2",
        "\"V1\" \"V2\" \"V3\"/\"1\" 1 2 4/\"2\" 2 3 2",
        "\"from\",\"to\",\"weight\"/\"x\",1,2,4/\"y\",2,3,2",
        ",0,1,2/0,1,2,4/1,2,3,2",
        "3 2/1 2 4/2 3 2",
        "3/2/1 2 4/2 3 2",
        "3/1 2 4/2 3 2",
        "link_id,from,to,minutes/9,1,2,4/8,2,3,2",
        "1.000000000000000000e+00 2.000000000000000000e+00 4.0e+00/2.000000 3.000000 2.000000",
        "from,to,weight/1E+00,2.00E+00,4/2E+00,3E+00,2",
        "km,from_city,to_city/4,1,2/2,2,3",
        "toStop,fromStop,minutes/2,1,4/3,2,2",
        "# length from_city to_city/4 1 2/2 2 3",
        "#to_city,from_city,km/2,1,4/3,2,2",
        "source,target,weight,tf_idf/1,2,4,0.3/2,3,2,0.4",
        "from,to,length,lanes,reverse_lanes/1,2,4,2,0/2,3,2,1,1",
        "from,to,minutes,lanes,lanes_reverse/1,2,4,2,0/2,3,2,1,1",
        "FNODE_,TNODE_,LPOLY_,LENGTH,ROADS_/1,2,0,4,1/2,3,0,2,2",
        "from,to,time_s,reverse_time_s/1,2,4,-1/3,2,-1,2",
        "# target source weight/2 1 4/3 2 2",
        "from,to,length,name,reverse_name/1,2,4,a,a/2,3,2,b,b",
        "1|2|{'weight': 4}/2|3|{'weight': 2}",
        "1 2 {'km': 4, 'district': 'y'}/2 3 {'km': 2, 'district': 'x'}",
        "% asym positive/% 2 3 3/1 2 4 1200000000/2 3 2 1200000001",
        "1 2 {'length': 4, 'name': 'a, b', 'geometry': {'length': 9}}/2 3 {'length': np.float64(2.0)}",
        "1,2,{'travel_time': 4}/2,3,{'travel_time': 2}"
      })
  void theseAreOneGraphAndLeaveNoDoubt(String text) throws IOException {
    assertThat(clean(lines(text))).isEqualTo("1>2:4 2>3:2");
  }

  @Test
  void aLastRowOfSumsGetsAWarningButAVertexOfThatNameDoesNot() throws IOException {
    warned(lines("road,from,to,weight/A1,1,2,4/A2,2,3,2/Total,3,5,6"), "line 4", "sums");
    warned(lines("from,to,weight/1,2,4/2,3,2/Total,5,6"), "line 4", "sums");
    warned(lines("from,to,km/A,B,4/B,C,5/Total,all,9"), "line 4", "sums");
    clean(lines("road,from,to,weight/Total,1,2,4/A2,2,3,2"));
    clean(lines("from,to,weight/part,total,4/total,whole,2"));
  }

  @Test
  void wideDigitsDoNotMakeASecondVertex() {
    assertRefused(lines("from,to,weight/1,2,4/２,3,2/3,4,1"), "line 3", "other digits");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          0 1 2/0 2 5/1 2 1                         ! 0>1:2 0>2:5 1>2:1
          0,1/1,2/2,0                               ! 0>1:1 1>2:1 2>0:1
          1 2 5/2 3 7/3 1 2                         ! 1>2:5 2>3:7 3>1:2
          2 1/1 2                                   ! 1>2:1 2>1:1
          Bonn, DE;Nice, FR/Nice, FR;Bonn, DE       ! Bonn, DE>Nice, FR:1 Nice, FR>Bonn, DE:1
          a b 5,5/b c 1,5                           ! a>b:5.5 b>c:1.5
          a;b;5,5/b;c;1,5                           ! a>b:5.5 b>c:1.5
          New York,St Paul,5/St Paul,El Paso,2      ! New York>St Paul:5 St Paul>El Paso:2
          from,to/99999,1e+05/100000,1.2e+07        ! 99999>100000:1 100000>12000000:1
          road_id,from_city,to_city/7,1,2/8,2,3     ! 1>2:1 2>3:1
          from,to,time/1,2,2020-01-31 12:00         ! 1>2:1
          from,to,time/1,2,05.01.2020 10:00         ! 1>2:1
          km,from_city,to_city/4,A,B/2,B,C          ! A>B:4 B>C:2
          from_city,to_city/A,B/B,C                 ! A>B:1 B>C:1
          undirected/1 2 4/2 1 4                    ! 1>2:4 2>1:4
          '#from_city,to_city,km/A,B,4'             ! A>B:4
          '# from_city to_city weight name/1 2 4 x' ! 1>2:4
          (0, 0) (0, 1) 2/(0, 1) (1, 1) 3           ! (0, 0)>(0, 1):2 (0, 1)>(1, 1):3
          from,to,link_id/1,2,7/2,3,8               ! 1>2:1 2>3:1
          (0, 0) (0, 1) {}/(0, 1) (1, 1) {}         ! (0, 0)>(0, 1):1 (0, 1)>(1, 1):1
          """)
  void whatOnlyResemblesATrapIsReadAsItStands(String text, String arcs) throws IOException {
    assertThat(clean(lines(text))).isEqualTo(arcs);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          0,1,2/0,3,9/3,1,50                       ! --no-header
          0 1 2/7 3 9/3 1 50                       ! pandas
          0 0 1/1 0 2/2 1 3/3 2 3/4 3 4            ! --columns 2,3
          edge,p,w/0,0,1/1,0,2/2,1,3/3,2,3         ! --columns 2,3
          city,people,km/Ulm,9,4/Bonn,30,2         ! --columns 1,2
          x,y/1,2/2,3                              ! --columns 1,2
          1 7.1 50.2/2 7.2 50.3                    ! table of nodes
          New York San Jose 2/San Jose El Paso 3   ! ids hold blanks
          0 1 2/0 7 1.5/7 5 2.25/5 9 4.0           ! pandas
          101,1,2/102,2,3/104,3,1/109,1,3          ! --columns 2,3
          e1,1,2/e2,2,3/e3,3,1                     ! --columns 2,3
          V1 V2/3 1 2/7 2 3/9 3 1                  ! --columns 2,3
          from,to,duration/1,2,00:05:00            ! 'duration'
          from,to,km/1,2,NA/2,3,NA/3,4,3           ! --weight none
          from,to,weight,cost,reverse_cost/1,2,9,4,4 ! 'weight' could be it too
          5 3/1 2/2 5/3 4                          ! --no-header
          V1 V2/1 5 2/2 2 3/3 5 3                  ! row names
          a,b,car;bus/b,a,car;bus/a,c,car;bus      ! --delimiter
          1 2 1200000000/2 3 1200000500            ! --weight none
          from,to,weight,cost/1,2,3,4              ! 'cost' could be it too
          kind,from,to/road,1,2/#road,2,3          ! read as a row
          a b 1/#c a 2/b c 3                       ! skipped as a comment
          1 2 {'lanes': 4}/2 3 {'lanes': 2}        ! --weight lanes
          """)
  void aSecondReadingIsNamed(String text, String phrase) throws IOException {
    GraphReader reader =
        text.startsWith("a,b,car") ? new GraphReader().columns("1", "2") : new GraphReader();
    assertThat(warned(reader, lines(text), phrase)).isNotEmpty();
  }

  @Test
  void theFlagThatAWarningNamesSettlesIt() throws IOException {
    String pandas = lines("0,1,2/0,3,9");
    assertThat(clean(new GraphReader().header(true), pandas)).isEqualTo("0>3:9");
    assertThat(clean(new GraphReader().header(false), pandas)).isEqualTo("0>1:2 0>3:9");
    String counted = lines("5 3/1 2/2 5/3 4");
    assertThat(warned(counted, "--header"))
        .isEqualTo(clean(new GraphReader().header(true), counted))
        .isEqualTo("1>2:1 2>5:1 3>4:1");
    assertThat(clean(new GraphReader().header(false), counted)).endsWith("5>3:1");
    String numbered = lines("0 0 1 0.5/1 0 2 0.25/2 1 3 1.5");
    assertRefused(numbered, "--weight", "--columns 2,3");
    warned(new GraphReader().weight("4"), numbered, "--columns 2,3");
    assertThat(clean(new GraphReader().columns("2", "3"), numbered))
        .isEqualTo("0>1:0.5 0>2:0.25 1>3:1.5");
    assertThat(clean(new GraphReader().delimiter(':'), lines("a,b:c:2/c:d:3")))
        .isEqualTo("a,b>c:2 c>d:3");
    assertRefused(new GraphReader().delimiter(','), "p sp 1 0\n", "--delimiter is for edge lists");
  }

  @Test
  void countsAboveALongListAreCheckedAtItsEnd() throws IOException {
    String edges =
        IntStream.range(1, 20_000)
            .mapToObj(v -> v + " " + (v + 1) + "\n")
            .collect(Collectors.joining());
    assertThat(warned("20000 19999\n" + edges, "numbers of vertices and edges"))
        .endsWith(" 19999>20000:1");
    assertRefused("20000 25000\n" + edges, "line 1", "19999 edges", "cut short");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          0 4 0/4 0 2/0 2 0                         ! adjacency matrix
          1,1,0,0/1,1,1,0/0,1,1,1/0,0,1,1           ! adjacency matrix
          ,a,b/a,3,4/b,4,3                          ! adjacency matrix
          0,1,2/0,4,0/4,0,2/0,2,0                   ! adjacency matrix
          "a" "b" "c"/"a" 0 1 0/"b" 1 0 1/"c" 0 1 0 ! adjacency matrix
          3 3 10/5 2 3/6 1 3/7 1 2                  ! --graph-format metis
          from,to/1,2,5/2,3,7                       ! 3 columns, but the header has 2
          node_id,x,y/1,7.1,50.2/2,7.2,50.3         ! table of nodes
          id,x,y/1,0,1/2,1,0                        ! table of nodes
          name,lat,lon,people/Ulm,48.4,10.0,9       ! table of nodes
          Id,Label,Size/1,Ulm,4/2,Bonn,9            ! table of nodes
          '% sym unweighted/3 4 4/1 2/2 3/3 4'      ! --header skips it
          New York Boston 2/Boston Salem 3          ! ids hold blanks
          New York Boston/El Paso Boston            ! ids hold blanks
          New York Boston {'weight': 2}             ! ids hold blanks
          from to km/New York Boston 2              ! ids hold blanks
          from,to                                   ! --no-header
          1:2:4/2:3:2                               ! --delimiter
          type octile/height 1/width 2/map/.@       ! grid map
          a,b,start_time,end_time/1,2,5,6           ! --columns
          1 2 7/2 3 {'w': 4}/3 4 {'w': 4}           ! line 1
          a 0 1 5/a 1 2 7                           ! --graph-format edges --columns 2,3
          1.23457e+11 5/5 6                         ! has rounded the id
          *Vertices 2/1 a/2 b/*Edges/1 2 3          ! Pajek
          '# a/b 1.5/c 2/# b/c 3'                   ! LGL
          '# 1/2 5/3 7/# 2/3 1'                     ! LGL
          {"type": "FeatureCollection"}             ! ogr2ogr
          {"elements": [{"type": "node", "id": 1}]} ! [out:xml]
          """)
  void whatIsNoEdgeListIsNamed(String text, String phrase) {
    assertRefused(lines(text), phrase);
  }

  @Test
  void aPairOfEndsThatComesFirstHeadsATableOfAnyWidth() throws IOException {
    assertThat(clean("from_city,to_city,line,operator,mode\nBonn,Ulm,ICE,DB,rail\n"))
        .isEqualTo("Bonn>Ulm:1");
    assertThat(clean("line,from_city,to_city\nICE,Bonn,Ulm\n")).isEqualTo("Bonn>Ulm:1");
    assertRefused("a,b,length,from_level,to_level\n1,2,3,0,1\n", "--columns FROM,TO");
  }

  @Test
  void onlyTheLastEdgeMayBeALineOfSums() throws IOException {
    assertThat(clean("from,to,km\nTotal,b,1\nb,c,2\n")).isEqualTo("Total>b:1 b>c:2");
    assertThat(warned("from,to,km\na,b,1\nTotal,c,1\n,,\nfrom,to,km\n", "line 3", "sums"))
        .isEqualTo("a>b:1 Total>c:1");
  }

  @Test
  void theAlignedOutputOfADatabaseIsRefusedByName() {
    assertRefused(
        " source | target | cost \n--------+--------+------\n      1 |      2 |    4\n(1 row)\n",
        "psql --csv");
    assertRefused(
        "+---+---+\n| u | v |\n+---+---+\n| 1 | 2 |\n+---+---+\n", "rules between its columns");
  }

  @Test
  void anAdjacencyListIsRefusedByName() {
    String comments = "#script.py\n# GMT Mon Jan  1 00:00:00 2024\n# \n";
    assertRefused(
        comments + "0 1 2 3\n1 2\n2 3\n3\n", "line 5: ", "an adjacency list", "read_adjlist");
    assertRefused(comments + "a b c\nb c\nc\n", "an adjacency list");
    assertRefused(comments + "0\n1 0 2\n2 0\n", "an adjacency list");
    assertRefused("1 2 7\n2 3\n3 1 9\n", "line 2: 2 columns, but line 1 has 3");
    byte[] even = "0 1 2\n1 2 3\n2 3 0\n3 0 1\n".getBytes(UTF_8);
    assertThatThrownBy(() -> new GraphReader().read(new ByteArrayInputStream(even), "g.adjlist"))
        .hasMessageContaining("an adjacency list");
  }

  @Test
  void anEdgeListUnderAnotherFormatsNameIsToldItsFlag() {
    for (String name : List.of("g.gr", "g.graph", "g.mtx")) {
      byte[] edges = "1 2 4\n2 3 2\n".getBytes(UTF_8);
      assertThatThrownBy(() -> new GraphReader().read(new ByteArrayInputStream(edges), name))
          .hasMessageStartingWith(name + ": ")
          .hasMessageEndingWith("--graph-format edges");
    }
  }
}
