package io.multiqueue.datasets.format;

import static io.multiqueue.datasets.Graphs.assertRefused;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.fail;

import io.multiqueue.datasets.Graphs;
import io.multiqueue.datasets.InputException;
import io.multiqueue.datasets.Network;
import io.multiqueue.datasets.NetworkBuilder;
import io.multiqueue.datasets.Progress;
import io.multiqueue.datasets.generate.Generators;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The formats of Galois, GAP and PBBS, and TNTP. */
class SolverFilesTest {
  private static final Network SMALL =
      new NetworkBuilder(3).addArc(0, 1, 5).addArc(0, 2, 9).addArc(2, 1, 7).build();

  private static byte[] written(Network network, GraphFormat format) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    GraphWriter writer = new GraphWriter(network, Progress.NONE);
    switch (format) {
      case GALOIS -> writer.writeGalois(out);
      case WSG -> writer.writeWsg(out);
      case SG -> writer.writeSg(out);
      default -> writer.writePbbs(out);
    }
    return out.toByteArray();
  }

  /** A Long takes eight bytes, an Integer or a Float four, and a Byte one. */
  private static byte[] bytes(Number... numbers) {
    ByteBuffer buffer = ByteBuffer.allocate(8 * numbers.length).order(ByteOrder.LITTLE_ENDIAN);
    for (Number number : numbers) {
      if (number instanceof Long wide) {
        buffer.putLong(wide);
      } else if (number instanceof Float real) {
        buffer.putFloat(real);
      } else if (number instanceof Byte flag) {
        buffer.put(flag);
      } else {
        buffer.putInt(number.intValue());
      }
    }
    return Arrays.copyOf(buffer.array(), buffer.position());
  }

  @Test
  void theBytesAreThoseThatTheFormatsLayDown() throws IOException {
    assertThat(written(SMALL, GraphFormat.GALOIS))
        .isEqualTo(bytes(1L, 4L, 3L, 3L, 2L, 2L, 3L, 1, 2, 1, 0, 5, 9, 7));
    assertThat(written(SMALL, GraphFormat.WSG))
        .isEqualTo(
            bytes(
                (byte) 1, 3L, 3L, 0L, 2L, 2L, 3L, 1, 5, 2, 9, 1, 7, 0L, 0L, 2L, 3L, 0, 5, 2, 7, 0,
                9));
    assertThat(new String(written(SMALL, GraphFormat.PBBS), UTF_8).replace('\n', ' '))
        .isEqualTo("WeightedAdjacencyGraph 3 3 0 2 2 1 2 1 5 9 7 ");
  }

  @ParameterizedTest
  @EnumSource(names = {"GALOIS", "WSG", "PBBS"})
  void whatIsWrittenReadsBackWhateverItsName(GraphFormat format, @TempDir Path folder)
      throws IOException {
    for (Network network :
        List.of(Generators.roadLike(20_000, 1), SMALL, new NetworkBuilder(1).build())) {
      Path file = Files.write(folder.resolve("graph"), written(network, format));
      assertThat(new GraphReader().read(file).fingerprint()).isEqualTo(network.fingerprint());
    }
    GraphReader reader = new GraphReader().format(format).undirected(true).weight("none");
    assertThat(Graphs.arcs(Graphs.read(reader, written(SMALL, format))))
        .isEqualTo("0>1:1 0>2:1 1>0:1 1>2:1 2>0:1 2>1:1");
  }

  @ParameterizedTest
  @EnumSource(names = {"GALOIS", "WSG", "SG", "PBBS"})
  void weightsThatDoNotFitAreRefused(GraphFormat format) {
    for (NetworkBuilder graph :
        List.of(
            new NetworkBuilder(2).addArc(0, 1, 1L << 31),
            new NetworkBuilder(2).addRealArc(0, 1, 0.5))) {
      Network network = graph.build();
      assertThatThrownBy(() -> written(network, format))
          .isInstanceOf(IllegalArgumentException.class)
          .hasMessageContaining("weights");
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"GALOIS", "WSG"})
  void noPartPassesForTheWholeAndNoDamageEndsInACrash(GraphFormat format) throws IOException {
    byte[] whole = written(SMALL, format);
    GraphReader reader = new GraphReader().format(format).warnings(warning -> {});
    for (int length = 32; length < whole.length; length++) {
      assertRefused(reader, Arrays.copyOf(whole, length), "cut short");
    }
    assertRefused(reader, Arrays.copyOf(whole, whole.length + 1), "longer than its header says");
    for (int at = 0; at < whole.length; at++) {
      byte[] damaged = whole.clone();
      damaged[at] = (byte) (at % 8 == 3 || at % 8 == 4 ? 0xFF : 0x04);
      try {
        assertThat(Graphs.read(reader, damaged).arcCount()).isEqualTo(3);
      } catch (InputException refusal) {
        assertThat(refusal).hasMessageStartingWith("input: ");
      }
    }
  }

  @Test
  void gapDoesNotSayWhetherItHasWeights(@TempDir Path folder) throws IOException {
    byte[] undirected = bytes((byte) 0, 2L, 2L, 0L, 1L, 2L, 1, 0);
    Network network = new GraphReader().read(Files.write(folder.resolve("g.bin"), undirected));
    assertThat(network.description()).isEqualTo("GAP .sg, undirected, all weights 1");
    assertThat(
            Graphs.arcs(
                Graphs.read(
                    new GraphReader().format(GraphFormat.SG), written(network, GraphFormat.SG))))
        .isEqualTo("0>1:1 1>0:1");
    assertRefused(new GraphReader(), undirected, "--graph-format sg or wsg");
  }

  @Test
  void galoisDoesNotSayWhetherItsWeightsAreReal() throws IOException {
    byte[] floats = bytes(1L, 4L, 2L, 1L, 1L, 1L, 1, 0, 2.5f);
    List<String> warnings = new ArrayList<>();
    Graphs.read(new GraphReader().warnings(warnings::add), floats);
    assertThat(warnings).singleElement().asString().contains("--weight real");
    assertThat(Graphs.arcs(Graphs.read(new GraphReader().weight("real"), floats)))
        .isEqualTo("0>1:2.5");
    assertThat(
            Graphs.arcs(
                Graphs.read(new GraphReader(), bytes(1L, 8L, 2L, 1L, 1L, 1L, 1, 0, 1L << 40))))
        .isEqualTo("0>1:" + (1L << 40));
    assertThat(Graphs.arcs(Graphs.read(new GraphReader(), bytes(1L, 0L, 2L, 1L, 1L, 1L, 1, 0))))
        .isEqualTo("0>1:1");
  }

  @Test
  void pbbsChecksItsArrays() throws IOException {
    assertThat(Graphs.clean("AdjacencyGraph\n2 1\n0 1 1\n")).isEqualTo("0>1:1");
    assertRefused("AdjacencyGraph\n2\n1\n0\n1\n2\n", "line 6", "at most 1");
    assertRefused("WeightedAdjacencyGraph\n2\n1\n0\n1\n1\n", "a weight", "cut short");
    assertRefused("AdjacencyGraph\n2\n1\n0\n1\n1\n5\n", "more numbers");
  }

  @Test
  void tntpTakesTheLengthAndSaysThatZonesAreOpen() throws IOException {
    String text =
        """
        <NUMBER OF ZONES> 1
        <NUMBER OF NODES> 3
        <FIRST THRU NODE> 1
        <NUMBER OF LINKS> 2
        <END OF METADATA>

        ~\tInit node\tTerm node\tCapacity\tLength (km)\tFree Flow Time\tB\t;
        \t1\t2\t1800\t4.5\t3\t0.15\t;
        \t2\t3\t1800\t2\t1\t0.15;
        """;
    assertThat(Graphs.clean(text)).isEqualTo("1>2:4.5 2>3:2");
    assertThat(Graphs.clean(new GraphReader().weight("time"), text)).isEqualTo("1>2:3 2>3:1");
    Graphs.warned(text.replace("NODE> 1", "NODE> 2"), "through traffic");
    assertThat(Graphs.clean(text.replace("\t2\t3\t", "\t2\t70\t"))).isEqualTo("1>2:4.5 2>70:2");
    assertRefused(text.replace("NODES> 3", "NODES> 2"), "2 nodes declared, 3 found");
    assertRefused(text.replace("LINKS> 2", "LINKS> 3"), "3 links declared, 2 found");
    assertRefused(new GraphReader().weight("fare"), text, "'fare'", "'Capacity'");
    assertRefused("<NUMBER OF ZONES> 1\n<END OF METADATA>\nOrigin 1\n", "_net.tntp");
  }

  @Test
  void galoisWeightsAreUnsigned() throws IOException {
    GraphReader reader = new GraphReader().warnings(warning -> fail(warning));
    byte[] large = bytes(1L, 4L, 2L, 2L, 2L, 2L, 1, 1, 7, 0xFFFF_FFFF);
    assertThat(Graphs.arcs(Graphs.read(reader, large))).isEqualTo("0>1:7 0>1:4294967295");
    assertRefused(reader, bytes(1L, 8L, 2L, 1L, 1L, 1L, 1, 0, -1L), "63 bits", "--weight none");
  }

  @Test
  void galoisRealsMayBeTinyOrInfinite() throws IOException {
    byte[] floats = bytes(1L, 4L, 2L, 2L, 2L, 2L, 1, 1, 1e-30f, Float.POSITIVE_INFINITY);
    List<String> warnings = new ArrayList<>();
    GraphReader reader = new GraphReader().warnings(warnings::add);
    Graphs.read(reader, floats);
    assertThat(Graphs.read(reader.weight("real"), floats).arcCount()).isOne();
    assertThat(warnings)
        .satisfiesExactly(
            first -> assertThat(first).contains("--weight real"),
            second -> assertThat(second).contains("closed"));
  }
}
