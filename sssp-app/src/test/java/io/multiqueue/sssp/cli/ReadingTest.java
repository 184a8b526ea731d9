package io.multiqueue.sssp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the command says and offers when a file can be read in more than one way. */
class ReadingTest {
  private static final String LABELLED =
      """
      graph [ directed 1
        node [ id 0 label "1" ] node [ id 1 label "Bonn" ] node [ id 2 label "twin" ] node [ id 3 label "twin" ]
        edge [ source 0 target 1 weight 4 ] edge [ source 1 target 2 weight 2 ] ]""";

  @TempDir Path folder;

  private Cli solve(String text, String options) throws IOException {
    return Cli.on(
        Files.writeString(folder.resolve("graph"), text),
        "--engine dijkstra --solve-only --format json " + options);
  }

  private static String checksum(Cli run) {
    return run.json().getAsJsonArray("runs").get(0).getAsJsonObject().get("checksum").getAsString();
  }

  @Test
  void aWarningGoesToStandardErrorUntilItsFlagIsGiven() throws IOException {
    String table = "from,to,oneway,length\n1,2,yes,4\n3,2,no,2\n";
    Cli warned = solve(table, "--source 1");
    assertThat(checksum(warned)).isEqualTo("4");
    assertThat(warned.err())
        .startsWith("sssp: warning: ")
        .contains("--direction oneway")
        .hasLineCount(1);
    Cli told = solve(table, "--direction oneway");
    assertThat(checksum(told)).isEqualTo("10");
    assertThat(told.err()).isEmpty();
    assertThat(checksum(solve("0:1:2\n0:1:9\n", "--delimiter : --header"))).isEqualTo("9");
    assertThat(checksum(solve("0\t1\t2\n0\t1\t9\n", "--delimiter tab --no-header"))).isEqualTo("2");
    solve(table + "4,5,no,far\n", "--source 1").isRefusedWith("line 4");
  }

  @Test
  void aSpeedIsTheWeightOnlyIfTheUserSaysSo() throws IOException {
    String table = "u,v,maxspeed\n1,2,50\n2,3,30\n";
    Cli warned = solve(table, "--source 1");
    assertThat(checksum(warned)).isEqualTo("3");
    assertThat(warned.err()).contains("--weight maxspeed").hasLineCount(1);
    Cli told = solve(table, "--weight maxspeed");
    assertThat(checksum(told)).isEqualTo("130");
    assertThat(told.err()).isEmpty();
  }

  @Test
  void aMatsimNetworkHasLengthsAndTimes() throws IOException {
    String network =
        "<network><links><link from='1' to='2' length='10' freespeed='5'/></links></network>";
    assertThat(checksum(solve(network, "--graph-format matsim"))).isEqualTo("10");
    assertThat(checksum(solve(network, "--weight time"))).isEqualTo("2");
  }

  @Test
  void aLabelNamesAVertexUnlessAnIdDoes() throws IOException {
    assertThat(checksum(solve(LABELLED, "--source Bonn --target id:2"))).isEqualTo("2");
    Cli both = solve(LABELLED, "--source 1");
    assertThat(checksum(both)).isEqualTo("2");
    assertThat(both.err()).contains("--source label:1", "--source id:1");
    Cli byLabel = solve(LABELLED, "--source label:1 --target Bonn");
    assertThat(checksum(byLabel)).isEqualTo("10");
    assertThat(byLabel.err()).isEmpty();
    solve(LABELLED, "--target twin").isRefusedWith("label of 2 vertices", "2 or 3");
    solve(LABELLED, "--source Köln").isRefusedWith("id or label Köln");
  }

  @Test
  void convertWritesForTheSolversOnlyWhatFits() throws IOException {
    Path graph =
        Files.writeString(folder.resolve("g.csv"), "from,to,weight\n7,8,0.5\n8,9,3000000000\n");
    Path out = folder.resolve("g.wsg");
    Cli.run("datasets", "convert", graph, out).isRefusedWith("real", "--multiply");
    Cli.run("datasets", "convert", graph, out, "--multiply", 2).isRefusedWith("6,000,000,000");
    Cli.run("datasets", "convert", graph, folder.resolve("g.sg")).isRefusedWith("--weight none");
    assertThat(folder.toFile().list()).containsExactly("g.csv");

    Path ids = folder.resolve("ids.csv");
    Cli.run("datasets", "convert", graph, out, "--multiply", 0.5, "--ids", ids).text();
    assertThat(ids).hasContent("number,id\n0,7\n1,8\n2,9\n");
    assertThat(checksum(Cli.on(out, "--engine dijkstra --solve-only --format json --source 1")))
        .isEqualTo("1500000000");
  }
}
