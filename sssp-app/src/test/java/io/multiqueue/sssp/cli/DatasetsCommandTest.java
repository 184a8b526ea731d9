package io.multiqueue.sssp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.sun.net.httpserver.HttpServer;
import io.multiqueue.sssp.RealData;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DatasetsCommandTest {
  @TempDir Path folder;

  @BeforeEach
  void useAnEmptyCache() {
    System.setProperty("sssp.cache", folder.resolve("cache").toString());
  }

  @AfterEach
  void forgetTheCache() {
    System.clearProperty("sssp.cache");
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static JsonObject info(Object graph) {
    return Cli.run("datasets", "info", graph, "--format", "json").json();
  }

  @ParameterizedTest
  @ValueSource(strings = {"road", "grid", "uniform", "kronecker"})
  void aGeneratedGraphSurvivesConversion(String kind) {
    Path first = folder.resolve("first.gr.gz");
    Path second = folder.resolve("second.mtx.xz");
    Cli.run("datasets", "generate", kind, "--vertices", 256, "--seed", 3, "--out", first).text();
    Cli.run("datasets", "convert", first, second).text();
    assertThat(info(first).get("vertices").getAsInt()).isEqualTo(256);
    assertThat(info(second).get("fingerprint")).isEqualTo(info(first).get("fingerprint"));
    assertThat(Files.exists(folder.resolve("first.co.gz")))
        .isEqualTo(kind.equals("road") || kind.equals("grid"));
  }

  @Test
  void infoWarnsOfASourceThatReachesLittle() throws IOException {
    Path graph = file("g.txt", "1 2 4\n3 4 1\n4 5 2\n5 3 9\n");
    Cli run = Cli.run("datasets", "info", "--graph", graph);
    assertThat(run.text())
        .contains(
            "edge list, directed, integer weights from column 3", "min 1, median 2, mean 4, max 9");
    assertThat(run.err()).contains("vertex 1 reaches only 2 of 5 vertices", "--source 3");
    assertThat(Cli.run("datasets", "info", graph, "--source", 3).err()).isEmpty();
    assertThat(info(graph).getAsJsonObject("strong_components").get("count").getAsInt())
        .isEqualTo(3);
    Cli.run("datasets", "info", graph, "--source", 9).isRefusedWith("no vertex has the id 9");
  }

  @Test
  void realWeightsReachDimacsOnlyByRounding() throws IOException {
    Path table = file("rail.csv", "from,to,km\nBonn,=Ulm,1.2345\n");
    Path out = folder.resolve("rail.gr");
    Cli.run("datasets", "convert", table, out).isRefusedWith("--multiply");
    assertThat(out).doesNotExist();
    assertThat(Cli.run("datasets", "convert", table, out, "--multiply", 100).err())
        .contains("--ids");
    assertThat(out).content().endsWith("p sp 2 1\na 1 2 123\n");
    Cli.run(
            "datasets",
            "convert",
            table,
            out,
            "--multiply",
            100,
            "--ids",
            folder.resolve("ids.csv"))
        .text();
    assertThat(folder.resolve("ids.csv")).hasContent("number,id\n1,\"Bonn\"\n2,\"'=Ulm\"\n");
  }

  @Test
  void noOutputReplacesAnInput() throws IOException {
    Path graph = file("g.gr", "p sp 1 0\n");
    Path places = file("g.co", "p aux sp co 1\nv 1 2 3\n");
    Cli.run("datasets", "convert", graph, folder.resolve(".").resolve("g.gr"))
        .isRefusedWith("is an input");
    Cli.run("datasets", "convert", graph, places, "--to", "csv").isRefusedWith("is an input");
    Cli.run("datasets", "convert", graph, folder.resolve("h.gr"), "--ids", folder.resolve("h.co"))
        .isRefusedWith("two outputs");
    assertThat(graph).hasContent("p sp 1 0\n");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("g.gr", "g.co");
  }

  @Test
  void badUsageIsRefused() {
    Path out = folder.resolve("g.gr");
    Cli.run("datasets").isRefusedWith("list, fetch");
    Cli.run("datasets", "info", folder.resolve("absent.gr")).isRefusedWith("no such file");
    Cli.run("datasets", "info", out, "--encoding", "klingon").isRefusedWith("--encoding");
    Cli.run("datasets", "generate", "--out", folder.resolve("g.png")).isRefusedWith("--to");
    Cli.run("datasets", "generate", "--vertices", 0, "--out", out).isRefusedWith("from 1");
    Cli.run("datasets", "generate", "kronecker", "--vertices", 1000, "--out", out)
        .isRefusedWith("power of two");
    Cli.run("datasets", "fetch", "Mars").isRefusedWith("NY, BAY");
  }

  @Test
  void aFetchedNetworkIsFoundByItsName() throws IOException {
    Path roads = RealData.file("roads");
    Cli.run("datasets", "info", "NY").isRefusedWith("sssp datasets fetch NY");
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/USA-road-d/",
        exchange -> {
          Path file = roads.resolve(Path.of(exchange.getRequestURI().getPath()).getFileName());
          exchange.sendResponseHeaders(200, Files.size(file));
          Files.copy(file, exchange.getResponseBody());
          exchange.close();
        });
    server.start();
    try {
      String mirror = "http://127.0.0.1:" + server.getAddress().getPort();
      assertThat(Cli.run("datasets", "fetch", "NY", "--mirror", mirror).text())
          .contains("NY.gr.gz: fetched, checked by SHA-256", "NY.co.gz");
    } finally {
      server.stop(0);
    }
    assertThat(Cli.run("datasets", "list").text())
        .containsPattern("NY .* distances, coordinates")
        .contains("23,947,347");
    assertThat(info("ny").get("arcs").getAsInt()).isEqualTo(733_846);
  }
}
