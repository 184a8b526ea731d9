package io.multiqueue.datasets.format;

import static io.multiqueue.datasets.Graphs.assertRefused;
import static io.multiqueue.datasets.Graphs.clean;
import static io.multiqueue.datasets.Graphs.warned;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DirectionsTest {
  private static final String PG_ROUTING =
      "id,source,target,length,cost,reverse_cost\n1,1,2,9,4,5\n2,3,2,8,-1,2\n3,3,4,7,6,-0.5\n4,4,5,1,-1,-1\n";

  @Test
  void aNegativeCostClosesItsDirection() throws IOException {
    assertThat(clean(PG_ROUTING)).isEqualTo("1>2:4 2>1:5 2>3:2 3>4:6");
    assertThat(clean(new GraphReader().weight("none"), PG_ROUTING))
        .isEqualTo("1>2:1 2>1:1 2>3:1 3>4:1");
    assertThat(warned(new GraphReader().weight("length"), PG_ROUTING, "--weight cost"))
        .isEqualTo("1>2:9 2>1:9 2>3:8 3>4:7");
    assertThat(clean("u,v,time,reverse_time\n1,2,3,4")).isEqualTo("1>2:3 2>1:4");
    assertRefused(
        new GraphReader().direction("none").weight("cost"),
        PG_ROUTING,
        "line 3: a negative weight");
    assertRefused(PG_ROUTING + "5,1,4,1,1,\n", "line 6: the weight is missing");
  }

  @Test
  void anotherNameForTheWayBackMustBeGiven() throws IOException {
    String table = "from,to,length,time_ba\n1,2,3,4";
    assertThat(warned(table, "--direction time_ba")).isEqualTo("1>2:3");
    assertThat(clean(new GraphReader().direction("time_ba"), table)).isEqualTo("1>2:3 2>1:4");
  }

  @Test
  void theColumnDirectedIsFollowedAndIsNoWeight() throws IOException {
    String gmns = "from_node_id,to_node_id,directed,dir_flag\n1,2,TRUE,-1\n2,3,0,0\n3,4,,1\n";
    assertThat(clean(gmns)).isEqualTo("1>2:1 2>3:1 3>2:1 3>4:1");
    assertThat(clean(new GraphReader().direction("none"), gmns)).isEqualTo("1>2:1 2>3:1 3>4:1");
    assertRefused(gmns + "4,5,perhaps,1", "line 5", "'perhaps'", "--direction none");
  }

  @ParameterizedTest
  @CsvSource({
    "oneway, yes, no, -1",
    "One Way, True, , reverse",
    "oneway, F, B, T",
    "direction, 1, 0, -1",
    "dir, FT, both, TF"
  })
  void otherColumnsAreFollowedOnlyIfNamed(String name, String forward, String both, String back)
      throws IOException {
    String table =
        "from,to,%s\n1,2,%s\n2,3,%s\n3,4,%s\n"
            .formatted(name, forward, both == null ? "" : both, back);
    assertThat(warned(table, "'" + name + "'", "--direction")).isEqualTo("1>2:1 2>3:1 3>4:1");
    assertThat(clean(new GraphReader().direction(name), table))
        .isEqualTo("1>2:1 2>3:1 3>2:1 4>3:1");
    assertThat(clean(new GraphReader().undirected(true), table)).contains("2>1:1");
  }

  @Test
  void aFileThatListsBothDirectionsAlreadyGetsNoWarning() throws IOException {
    String osmnx =
        "u,v,key,oneway,reversed,length\n1,2,0,False,False,4\n2,1,0,False,True,4\n2,3,0,True,False,5\n";
    assertThat(clean(osmnx)).isEqualTo("1>2:4 2>1:4 2>3:5");
    assertThat(clean("from,to,direction\n1,2,NB\n2,3,East")).isEqualTo("1>2:1 2>3:1");
    assertThat(warned("from,to,two_way\n1,2,1\n2,3,0", "--direction two_way"))
        .isEqualTo("1>2:1 2>3:1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          from,to,direction,oneway/1,2,N,no                    ! --direction oneway
          from,to,oneway,direction/1,2,yes,both                ! --direction direction
          1 2 {'direction': 'N', 'oneway': False}              ! --direction oneway
          from,to,one_way_street/1,2,no                        ! --direction one_way_street
          from,to,forward,backward/1,2,True,True               ! 'backward' may open
          from,to,length,TF_Minutes/1,2,1,5                    ! --direction TF_Minutes
          1 2 {'cost': 1, 'reverse_cost': 9}                   ! 'reverse_cost' may be
          undirected/1 2                                       ! --undirected
          '# Undirected/1 2'                                   ! --undirected
          """)
  void whatMayLeadBackGetsAWarningUntilAFlagDecides(String text, String phrase) throws IOException {
    String file = text.replace('/', '\n');
    assertThat(warned(file, phrase)).isEqualTo("1>2:1");
    assertThat(clean(new GraphReader().direction("none"), file)).isEqualTo("1>2:1");
  }

  @Test
  void theLettersTAndFAloneMayBeTruthValues() throws IOException {
    warned(new GraphReader().direction("oneway"), "from,to,oneway\n1,2,F\n2,3,T", "false and true");
  }

  @Test
  void documentsFollowTheSameRules() throws IOException {
    String dot = "digraph { a -> b [dir=both]; b -> c; d -> c [dir=back] }";
    assertThat(warned(dot, "--direction dir")).isEqualTo("a>b:1 b>c:1 d>c:1");
    assertThat(clean(new GraphReader().direction("dir"), dot)).isEqualTo("a>b:1 b>a:1 b>c:1 c>d:1");
    assertThat(clean("{\"edges\": [{\"source\": 1, \"target\": 2, \"directed\": false}]}"))
        .isEqualTo("1>2:1 2>1:1");
    warned("1 2 {'oneway': False}\n", "--direction oneway");
    assertRefused(new GraphReader().direction("oneway"), dot, "nothing called 'oneway'", "'dir'");
    assertRefused(new GraphReader().direction("oneway"), "p sp 1 0\n", "--direction is for tables");
  }

  @Test
  void anUndirectedExportKeepsAStreetsDirectionInFromAndTo() throws IOException {
    String gml =
        """
        graph [ edge [ source 1 target 2 from 2 to 1 oneway "False" ]
                edge [ source 2 target 3 from 3 to 2 oneway "True" ] ]""";
    GraphReader told = new GraphReader().direction("oneway");
    assertThat(warned(gml, "--direction oneway")).isEqualTo("1>2:1 2>1:1 2>3:1 3>2:1");
    clean(gml.replace("True", "False"));
    clean(new GraphReader().undirected(true), gml);
    for (String text :
        List.of(
            gml,
            "u,v,oneway,from,to\n1,2,False,2,1\n2,3,True,3,2",
            "source,target,oneway,from,to\n1,2,False,2,1\n2,3,True,3,2")) {
      assertThat(clean(told, text)).isEqualTo("1>2:1 2>1:1 3>2:1");
    }
    assertThat(clean(told, "source,target,oneway,from,to\n1,2,True,7,9")).isEqualTo("1>2:1");
  }

  @Test
  void degreesAreNoDirectionAndAPrefixHidesNone() throws IOException {
    assertThat(clean("from,to,direction\n1,2,0\n2,3,92.5")).isEqualTo("1>2:1 2>3:1");
    warned("from,to,edge_oneway\n1,2,no", "--direction edge_oneway");
    warned("1 2 {'tags': {'oneway': 'no'}}", "--direction 'tags.oneway'");
  }

  @Test
  void theCodesAndWordsOfRoutingToolsAreFollowed() throws IOException {
    for (String values : List.of("1,2,0\n3,4,2\n5,6,-1", "1,2,UNKNOWN\n3,4,NO\n5,6,REVERSED")) {
      assertThat(clean(new GraphReader().direction("one_way"), "u,v,one_way\n" + values))
          .isEqualTo("1>2:1 2>1:1 3>4:1 4>3:1 6>5:1");
    }
    String access =
        "u,v,km,car_forward,car_backward\n1,2,4,Trunk,Forbidden\n2,3,5,Forbidden,Trunk\n3,4,6,Trunk,Trunk";
    warned(access, "'Forbidden'", "--direction car_backward");
    assertThat(clean(new GraphReader().direction("car_backward"), access))
        .isEqualTo("1>2:4 3>2:5 3>4:6 4>3:6");
  }
}
