package io.multiqueue.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.junit.jupiter.api.Test;

class SnippetsTest {
  @Test
  void areTheReadmes() throws IOException {
    String source = Files.readString(Path.of("src/main/java/io/multiqueue/examples/Snippets.java"));
    List<String> blocks =
        Pattern.compile("(?s)```java\\R(.*?)```")
            .matcher(Files.readString(Path.of("../README.md")))
            .results()
            .map(block -> block.group(1))
            .toList();
    assertThat(blocks)
        .hasSize(3)
        .allSatisfy(block -> assertThat(source).containsIgnoringWhitespaces(block));
  }

  @Test
  void doWhatTheReadmeSays() throws InterruptedException {
    var graph = new SimpleWeightedGraph<String, DefaultWeightedEdge>(DefaultWeightedEdge.class);
    Graphs.addEdgeWithVertices(graph, "a", "b", 1.5);
    Graphs.addEdgeWithVertices(graph, "b", "c", 2);
    Graphs.addEdgeWithVertices(graph, "a", "c", 4);
    assertThat(Snippets.solver(graph, "c", "a").getVertexList()).containsExactly("c", "b", "a");
    assertThat(Snippets.workLoop()).isEqualTo(2047);
    assertThat(Snippets.theory()).isCloseTo(25.67, within(0.005));
  }

  @Test
  void needLittleBesideJGraphT() {
    assertThat(System.getProperty("java.class.path"))
        .contains("sssp-solver-1.0.0.jar")
        .doesNotContain(
            "datasets",
            "guava",
            "commons-compress",
            "protobuf",
            "jgrapht-io",
            "picocli",
            "echarts");
  }
}
