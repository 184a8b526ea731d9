package io.multiqueue.datasets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.multiqueue.datasets.format.GraphReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Random;

/** What the tests of this module share. */
public final class Graphs {
  private Graphs() {}

  /** Returns one of the real files, or skips the test where it is absent. */
  public static Path real(String name) {
    Path path = Path.of(System.getProperty("sssp.data", "")).resolve(name);
    assumeTrue(Files.exists(path), "the real graphs are not in the folder that -Dsssp.data names");
    return path;
  }

  public static Network read(String text) throws IOException {
    return read(new GraphReader(), text);
  }

  /** Reads a text without a name that could hint at its format. */
  public static Network read(GraphReader reader, String text) throws IOException {
    return read(reader, text.getBytes(UTF_8));
  }

  public static Network read(GraphReader reader, byte[] bytes) throws IOException {
    return reader.read(new ByteArrayInputStream(bytes), "input");
  }

  /** Reads a text that must give no warning, and returns its {@link #arcs}. */
  public static String clean(GraphReader reader, String text) throws IOException {
    List<String> warnings = new ArrayList<>();
    String arcs = arcs(read(reader.warnings(warnings::add), text));
    assertThat(warnings).isEmpty();
    return arcs;
  }

  public static String clean(String text) throws IOException {
    return clean(new GraphReader(), text);
  }

  /** Reads a text that must give one warning with these phrases, and returns its {@link #arcs}. */
  public static String warned(GraphReader reader, String text, String... phrases)
      throws IOException {
    List<String> warnings = new ArrayList<>();
    String arcs = arcs(read(reader.warnings(warnings::add), text));
    assertThat(warnings).singleElement().asString().startsWith("input: ").contains(phrases);
    return arcs;
  }

  public static String warned(String text, String... phrases) throws IOException {
    return warned(new GraphReader(), text, phrases);
  }

  public static void assertRefused(String text, String... phrases) {
    assertRefused(new GraphReader(), text, phrases);
  }

  public static void assertRefused(GraphReader reader, String text, String... phrases) {
    assertRefused(reader, text.getBytes(UTF_8), phrases);
  }

  public static void assertRefused(GraphReader reader, byte[] bytes, String... phrases) {
    assertThatThrownBy(() -> read(reader, bytes))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(phrases);
  }

  /** Returns the arcs in order, as in "1>2:5 2>3:0.5". */
  public static String arcs(Network network) {
    List<String> all = new ArrayList<>();
    for (int arc : network.edgeSet()) {
      String weight =
          network.hasRealWeights()
              ? BigDecimal.valueOf(network.getEdgeWeight(arc)).stripTrailingZeros().toPlainString()
              : "" + network.weightBits(arc);
      all.add(
          network.id(network.getEdgeSource(arc))
              + ">"
              + network.id(network.head(arc))
              + ":"
              + weight);
    }
    return String.join(" ", all);
  }

  /** The distances from a source, and the mean length of the queue that found them. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Search(double[] distances, double frontier) {
    private record Entry(double distance, int vertex) {}

    public static Search from(Network network, String source) {
      double[] distances = new double[network.vertexCount()];
      Arrays.fill(distances, Double.POSITIVE_INFINITY);
      PriorityQueue<Entry> queue = new PriorityQueue<>(Comparator.comparingDouble(Entry::distance));
      queue.add(new Entry(0, network.vertex(source).orElseThrow()));
      distances[queue.element().vertex()] = 0;
      double lengths = 0;
      long deletions = 0;
      for (; !queue.isEmpty(); deletions++) {
        lengths += queue.size();
        Entry entry = queue.remove();
        if (entry.distance() == distances[entry.vertex()]) {
          for (int arc : network.outgoingEdgesOf(entry.vertex())) {
            double offer = entry.distance() + network.getEdgeWeight(arc);
            if (offer < distances[network.head(arc)]) {
              distances[network.head(arc)] = offer;
              queue.add(new Entry(offer, network.head(arc)));
            }
          }
        }
      }
      return new Search(distances, lengths / deletions);
    }

    public DoubleSummaryStatistics reached() {
      return Arrays.stream(distances).filter(Double::isFinite).summaryStatistics();
    }
  }

  /** Returns a small network with loops, parallel arcs, and weights of one of three ranges. */
  public static Network random(long seed) {
    Random random = new Random(seed);
    int vertices = 1 + random.nextInt(30);
    int range = random.nextInt(3);
    NetworkBuilder builder = new NetworkBuilder(vertices);
    for (int arcs = 1 + random.nextInt(80); arcs > 0; arcs--) {
      int tail = random.nextInt(vertices);
      int head = random.nextInt(vertices);
      if (range == 2) {
        builder.addRealArc(tail, head, random.nextDouble() * Math.pow(10, random.nextInt(30) - 20));
      } else {
        builder.addArc(
            tail,
            head,
            range == 0 ? random.nextInt(10) : random.nextLong() >>> (1 + random.nextInt(63)));
      }
    }
    return builder.build().withIdsFrom(1);
  }
}
