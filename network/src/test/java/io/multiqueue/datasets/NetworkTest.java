package io.multiqueue.datasets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jgrapht.Graph;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.junit.jupiter.api.Test;

class NetworkTest {
  @Property(tries = 100, seed = "1")
  void answersAsAnOrdinaryJGraphTGraphDoes(@ForAll long seed) {
    Random random = new Random(seed);
    int vertices = 1 + random.nextInt(8);
    Graph<Integer, Integer> expected = new DirectedWeightedPseudograph<>(null, null);
    IntStream.range(0, vertices).forEach(expected::addVertex);
    NetworkBuilder builder = new NetworkBuilder(vertices);
    int[] tails = random.ints(random.nextInt(30), 0, vertices).sorted().toArray();
    for (int arc = 0; arc < tails.length; arc++) {
      int head = random.nextInt(vertices);
      int weight = random.nextInt(5);
      builder.addArc(tails[arc], head, weight);
      expected.addEdge(tails[arc], head, arc);
      expected.setEdgeWeight(arc, weight);
    }
    Network network = builder.build();

    assertThat(network.vertexSet()).isEqualTo(expected.vertexSet());
    assertThat(network.edgeSet()).isEqualTo(expected.edgeSet());
    for (int arc : expected.edgeSet()) {
      assertThat(network.getEdgeSource(arc)).isEqualTo(expected.getEdgeSource(arc));
      assertThat(network.getEdgeWeight(arc)).isEqualTo(expected.getEdgeWeight(arc));
    }
    for (int v : expected.vertexSet()) {
      assertThat(network.incomingEdgesOf(v)).isEqualTo(expected.incomingEdgesOf(v));
      assertThat(network.edgesOf(v)).isEqualTo(expected.edgesOf(v));
      assertThat(network.degreeOf(v)).isEqualTo(expected.degreeOf(v));
      assertThat(network.getAllEdges(v, 0)).isEqualTo(expected.getAllEdges(v, 0));
      assertThat(network.getEdge(0, v)).isEqualTo(expected.getEdge(0, v));
    }
    assertThat(network.getAllEdges(0, vertices)).isNull();
    assertThatIllegalArgumentException().isThrownBy(() -> network.outgoingEdgesOf(vertices));
    assertThatThrownBy(network::addVertex).isInstanceOf(UnsupportedOperationException.class);
  }

  @Test
  void keepsTheOrderOfEachVertexsArcsAcrossBuilders() {
    NetworkBuilder all = new NetworkBuilder(2).addArc(1, 0, 1).addArc(0, 1, 2);
    all.takeArcsOf(new NetworkBuilder(2).addArc(1, 1, Long.MAX_VALUE).addArc(0, 0, 0));
    Network network = all.addArc(0, 1, 4).build();
    assertThat(arcs(network))
        .containsExactly("0>1:2", "0>0:0", "0>1:4", "1>0:1", "1>1:" + Long.MAX_VALUE);
    assertThat(network.maxWeightBits()).isEqualTo(Long.MAX_VALUE);
  }

  @Test
  void oneRealWeightMakesAllRealAndZeroHasNoSign() {
    Network network =
        new NetworkBuilder(1).addArc(0, 0, 3).addRealArc(0, 0, -0.0).addArc(0, 0, 1L << 40).build();
    assertThat(network.hasRealWeights()).isTrue();
    assertThat(network.weightBits(0)).isEqualTo(Double.doubleToLongBits(3));
    assertThat(network.weightBits(1)).isZero();
    assertThat(network.maxWeightBits()).isEqualTo(Double.doubleToLongBits(0x1p40));
  }

  @Test
  void refusesArcsThatNoNetworkHas() {
    NetworkBuilder builder = new NetworkBuilder(2);
    assertThatIllegalArgumentException().isThrownBy(() -> builder.addArc(0, 2, 1));
    assertThatIllegalArgumentException().isThrownBy(() -> builder.addArc(-1, 0, 1));
    assertThatIllegalArgumentException().isThrownBy(() -> builder.addArc(0, 1, -1));
    assertThatIllegalArgumentException().isThrownBy(() -> builder.addRealArc(0, 1, Double.NaN));
    assertThatIllegalArgumentException().isThrownBy(() -> builder.renumber(new int[] {1, 1}));
    assertThat(builder.build().arcCount()).isZero();
  }

  @Test
  void findsVerticesByTheirIds() {
    Network network = new NetworkBuilder(2).build();
    assertThat(network.withIdsFrom(1).vertex("2")).hasValue(1);
    assertThat(network.withIdsFrom(1).vertex("0")).isEmpty();
    assertThat(
            network
                .withIds(new long[] {Long.MIN_VALUE, Long.MAX_VALUE})
                .vertex("" + Long.MAX_VALUE))
        .hasValue(1);
    assertThat(network.withIds(new long[] {3, 9}).vertex("x")).isEmpty();
    assertThat(network.withIds(List.of("a", "b")).id(1)).isEqualTo("b");
  }

  @Test
  void theFingerprintFollowsArcsAndWeightsAlone() {
    Network network = new NetworkBuilder(2).addArc(0, 1, 5).build();
    assertThat(network.withIdsFrom(7).withDescription("x").fingerprint())
        .isEqualTo(network.fingerprint())
        .isNotEqualTo(new NetworkBuilder(2).addArc(0, 1, 6).build().fingerprint())
        .isNotEqualTo(new NetworkBuilder(2).addArc(1, 1, 5).build().fingerprint());
  }

  @Test
  void labelsStayUntilTheIdsChange() {
    Network network = new NetworkBuilder(2).build().withIdsFrom(5).withLabels(List.of("a", ""));
    assertThat(network.withDescription("x").label(0)).isEqualTo("a");
    assertThat(network.vertex("6")).hasValue(1);
    assertThat(network.hasLabels()).isTrue();
    assertThat(network.withIdsFrom(1).hasLabels()).isFalse();
    assertThat(network.withIdsFrom(1).label(0)).isEmpty();
    assertThatIllegalArgumentException().isThrownBy(() -> network.withLabels(List.of("a")));
  }

  @Test
  void renumberingMovesBothEndsOfEachArc() {
    NetworkBuilder builder = new NetworkBuilder(3).addArc(0, 1, 4).addArc(1, 2, 5);
    builder.renumber(new int[] {2, 0, 1});
    assertThat(arcs(builder.build())).containsExactly("0>1:5", "2>0:4");
  }

  @Test
  void wrapsOnlyArraysThatDescribeAGraph() {
    Network network = Network.wrap(new int[] {0, 1, 2}, new long[] {7L << 32 | 1, 3L << 32});
    assertThat(arcs(network)).containsExactly("0>1:7", "1>0:3");
    assertThat(network.maxWeightBits()).isEqualTo(7);
    assertNoGraph(new int[] {0, 2}, 0, "the offsets do not run from 0 to the number of arcs");
    assertNoGraph(new int[] {0, 2, 1}, 0, "the offsets fall at vertex 1");
    assertNoGraph(new int[] {0, 1}, 1, "arc 0 leads to vertex 1, but ids end at 0");
    assertNoGraph(new int[] {0, 1}, -2L << 32, "arc 0 has a negative weight: -2");
  }

  private static void assertNoGraph(int[] firstArc, long onlyArc, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Network.wrap(firstArc, new long[] {onlyArc}))
        .withMessage(message);
  }

  private static List<String> arcs(Network network) {
    return network.edgeSet().stream()
        .map(
            arc ->
                network.getEdgeSource(arc)
                    + ">"
                    + network.head(arc)
                    + ":"
                    + network.weightBits(arc))
        .toList();
  }

  @Test
  void renumberingMovesEachVertexWithItsArcsInOrder() {
    Network network =
        new NetworkBuilder(3)
            .addRealArc(0, 2, 0.1)
            .addRealArc(0, 1, 7)
            .addRealArc(2, 0, 2.5)
            .build();
    Network expected =
        new NetworkBuilder(3)
            .addRealArc(2, 1, 0.1)
            .addRealArc(2, 0, 7)
            .addRealArc(1, 2, 2.5)
            .build();
    assertThat(network.renumbered(new int[] {2, 0, 1}).fingerprint())
        .isEqualTo(expected.fingerprint());
    for (int[] wrong : new int[][] {{0, 1}, {0, 1, 1}, {0, 1, 3}, {0, 1, -1}}) {
      assertThatIllegalArgumentException().isThrownBy(() -> network.renumbered(wrong));
    }
  }
}
