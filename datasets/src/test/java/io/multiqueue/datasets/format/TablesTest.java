package io.multiqueue.datasets.format;

import static io.multiqueue.datasets.Graphs.arcs;
import static io.multiqueue.datasets.Graphs.assertRefused;
import static io.multiqueue.datasets.Graphs.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.multiqueue.datasets.Graphs;
import io.multiqueue.datasets.Network;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TablesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 2 5.5\n2 3 7",
        "1\t2\t5.5\n2 3\t7\n",
        "1 2 5,5\n2 3 7\n",
        "# FromNodeId\tToNodeId\tLength\n1\t2\t5.5\n\n#9 9 9\n2\t3\t7.0 \n",
        "1,2,5.5\n2,3,7\n",
        "Our roads in 2024\n1 2 5.5\n2 3 7\n",
        "u,v,w\n1.0,2,5.5\n2,3.0,7.0\n",
        "Roads, from north to south\n\nSource,TARGET,Weight (km)\n1, 2, 5.5\n,,\n2,3,7,,\n",
        "sep=;\nFrom;To;Cost\n1;2;5,5\n2;3;7\n",
        "Straßen;;\nVon;Nach;Länge\n1;2;5,5\n2;3;7\n",
        "weight,dst,src\n\"5,5\",2,1\n7,3,2\n",
        ",u,v,key,name,length\n0,1,2,0,\"Main St, \n# north\",5.5\n1,2,3,0,,7\n",
        "from node\tto node\tdistance\n1\t2\t5.5\n2\t3\t7\n",
        "\"from\" \"to\" \"weight\"\n\"1\" \"2\" 5.5\n\"2\" \"3\" 7\n",
        "source|target|w\n1|2|5.5\nsource|target|w\n2|3|7\n",
        "1 2 {'name': 'a b', 'weight': 5.5}\n2 3 {'weight': 7}\n"
      })
  void manySpellingsGiveOneGraph(String text) throws IOException {
    assertThat(Graphs.clean(text)).isEqualTo("1>2:5.5 2>3:7");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1 2 5/2 3                               | line 2: 2 columns, but line 1 has 3
      3 4/1 2 5/2 3 7                         | line 1: '3 4' is too short for an edge
      a b/b c 5/c d 6                         | line 2: 3 columns, but line 1 has 2
      from,to,weight/1,2,5,5                  | line 2: 4 columns, but the header has 3
      from,to,weight/1,2,                     | line 2: the weight is missing
      from,to,weight/1,2,3/Total,,3           | line 3: the target is missing
      from,to,weight/1,2,-3                   | line 2: a negative weight
      from,to,time/1,2,3 min                  | line 2: the weight is no number
      from,to,weight/1,2,"3/2,3,4             | line 2: a quote is not closed
      from,to,weight/1,2,"1,234"              | line 2: the mark in '1,234' may group thousands
      from;to;weight/1;2;1.234/2;3;5,5        | line 2: the mark in '1.234' may group thousands
      from;to;weight/1;2;1.5/2;3;5,5          | line 3: '5,5' has another decimal mark
      1 2 3 4/2 3 4 5/5 6 7 8                 | choose one with --weight
      from,to,weight,weight/1,2,3,4           | two columns are called 'weight'; give --weight
      p,q,r,s/1,2,3,4                         | --columns FROM,TO
      boss,clerk/ann,bob/bob,cy               | is a header
      from,to/1,02/2,3                        | one number spelled two ways
          from,to/1,2/#REF!,3                      | line 3: the source is missing
          from,to/1,2/2,NA                        | line 3: the target is missing
          1 2 3/2 3 4.500                         | line 2: the mark in '4.500' may group thousands
          Roads of 2024/1 2 3                     | line 1: cannot tell whether this is a title
      from,to/1,1.23457E+11                   | line 2: a spreadsheet has rounded
      1 2/2 #3                                | line 2: the id '#3' would begin a comment
      % bip unweighted/1 1                    | bipartite
      from,to                                 | no edges
      """)
  void whatIsDoubtfulIsRefused(String lines, String cause) {
    assertRefused(lines.replace('/', '\n'), cause);
  }

  @Test
  void idsMayBeSparseOrText() throws IOException {
    Network numbers = read("9223372036854775807 -4\n-4 70\n");
    assertThat(arcs(numbers)).isEqualTo("-4>70:1 9223372036854775807>-4:1");
    assertThat(numbers.description()).isEqualTo("edge list, directed, all weights 1");
    assertThat(arcs(read("5 18446744073709551615\n007 5")))
        .isEqualTo("5>18446744073709551615:1 007>5:1");
    assertThat(arcs(read("a b 5\nc d 6\n1 2 3"))).isEqualTo("a>b:5 c>d:6 1>2:3");
    assertThat(arcs(read("source,target\nsource,a\na,target"))).isEqualTo("source>a:1 a>target:1");
    assertThat(arcs(read("from,to\nx,St\u00A0Lo\u0302\nSt Lô,x"))).isEqualTo("x>St Lô:1 St Lô>x:1");
    assertThat(arcs(read("a,b\nb,c"))).isEqualTo("a>b:1 b>c:1");
    assertThat(arcs(read("u v\nv w\nw u"))).isEqualTo("u>v:1 v>w:1 w>u:1");
    assertThat(arcs(read("start end 1\nx y 2"))).isEqualTo("start>end:1 x>y:2");
    assertThat(arcs(read("New York\tBoston\t3\nBoston\tSt Paul\t4")))
        .isEqualTo("New York>Boston:3 Boston>St Paul:4");
    assertThat(arcs(read("source,target\n#java,jvm\njvm,#java")))
        .isEqualTo("#java>jvm:1 jvm>#java:1");
  }

  @Test
  void optionsSettleWhatTheFileLeavesOpen() throws IOException {
    String table = "p,q,km,min\n1,2,3,4\n";
    assertThat(arcs(read(new GraphReader().columns("Q", "p").weight("MIN"), table)))
        .isEqualTo("2>1:4");
    assertThat(arcs(read(new GraphReader().weight("4"), "1 2 3 4"))).isEqualTo("1>2:4");
    assertThat(arcs(read(new GraphReader().columns("1", "2"), "x,y\nann,bob")))
        .isEqualTo("x>y:1 ann>bob:1");
    assertThat(arcs(read(new GraphReader().decimalMark(','), "u;v;w\n1;2;1.234")))
        .isEqualTo("1>2:1234");
    assertThat(arcs(read(new GraphReader().decimalMark('.'), "u;v;w\n1;2;1.234")))
        .isEqualTo("1>2:1.234");
    assertThat(arcs(read("1 2 4.500\n2 3 3.000"))).isEqualTo("1>2:4.5 2>3:3");
    assertThat(arcs(read("u;v;w\n1;2;1.234,5\n2;3;1,234"))).isEqualTo("1>2:1234.5 2>3:1.234");
    assertRefused(
        new GraphReader().weight("toll"), table, "no column 'toll' among 'p', 'q', 'km', 'min'");
  }

  @Test
  void aFileMaySayThatItIsUndirected() throws IOException {
    assertThat(arcs(read("# Undirected graph: x.txt\n1\t2"))).isEqualTo("1>2:1 2>1:1");
    Network gephi = read("Source,Target,Type,Id,Weight\n1,2,Undirected,0,3\n2,3,Directed,1,4");
    assertThat(arcs(gephi)).isEqualTo("1>2:3 2>1:3 2>3:4");
    assertThat(gephi.description())
        .isEqualTo("CSV, partly directed, integer weights from column 'Weight'");
  }

  @Test
  void graphalyticsTakesVerticesAndDirectionFromItsOtherFiles(@TempDir Path folder)
      throws IOException {
    Files.writeString(folder.resolve("g.v"), "1\n5\n9\n");
    Files.writeString(folder.resolve("g.properties"), "graph.g.directed = false\n");
    Network network = new GraphReader().read(Files.writeString(folder.resolve("g.e"), "5 9 0.5\n"));
    assertThat(network.id(network.firstVertex())).isEqualTo("1");
    assertThat(arcs(network)).isEqualTo("5>9:0.5 9>5:0.5");
    assertThatThrownBy(
            () -> new GraphReader().read(Files.writeString(folder.resolve("g.e"), "5 8 1")))
        .hasMessageContaining("line 1: vertex '8' is not in the .v file");
  }
}
