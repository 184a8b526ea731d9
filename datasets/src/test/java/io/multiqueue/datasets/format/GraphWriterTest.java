package io.multiqueue.datasets.format;

import static io.multiqueue.datasets.Graphs.arcs;
import static io.multiqueue.datasets.Graphs.read;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.multiqueue.datasets.Coordinates;
import io.multiqueue.datasets.Graphs;
import io.multiqueue.datasets.Network;
import io.multiqueue.datasets.Progress;
import io.multiqueue.datasets.generate.Generators;
import io.multiqueue.datasets.io.OutputFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GraphWriterTest {
  private static byte[] bytes(OutputFile.Content content) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    content.writeTo(out);
    return out.toByteArray();
  }

  @Property(tries = 200, seed = "7")
  void everyFormatReadsBack(@ForAll long seed) throws IOException {
    Network network = Graphs.random(seed);
    GraphWriter writer = new GraphWriter(network, Progress.NONE);
    GraphReader reader = new GraphReader();
    assertThat(read(reader, bytes(writer::writeMatrixMarket)).fingerprint())
        .isEqualTo(network.fingerprint());
    assertThat(arcs(read(reader, bytes(writer::writeCsv)))).isEqualTo(arcs(network));
    if (network.hasRealWeights()) {
      assertThatIllegalArgumentException().isThrownBy(() -> bytes(writer::writeDimacs));
    } else {
      assertThat(read(reader, bytes(writer::writeDimacs)).fingerprint())
          .isEqualTo(network.fingerprint());
      assertThat(read(reader.throughJGraphT(true), bytes(writer::writeDimacs)).fingerprint())
          .isEqualTo(network.fingerprint());
    }
  }

  @Property(tries = 300, seed = "8")
  void textIdsStayTextInCsv(@ForAll long seed) throws IOException {
    Network plain = Graphs.random(seed);
    List<String> marks =
        List.of(
            "=1+",
            "'=",
            "'",
            "\"",
            "#",
            "a,b",
            "a;b",
            "a;=2+",
            "a;'=",
            "<script>",
            "ü |",
            "-x",
            "@",
            "{",
            "graph [");
    Random random = new Random(seed);
    Network network =
        plain.withIds(
            plain.vertexSet().stream()
                .map(v -> marks.get(random.nextInt(marks.size())) + v)
                .toList());
    byte[] csv = bytes(new GraphWriter(network, Progress.NONE)::writeCsv);
    assertThat(new String(csv, UTF_8)).doesNotContainPattern("(?m)(^|[,;])\"?[=@-]");
    assertThat(arcs(read(new GraphReader(), csv)).split(" ", -1))
        .containsExactlyInAnyOrder(arcs(network).split(" ", -1));
  }

  @Test
  void coordinatesReadBack(@TempDir Path folder) throws IOException {
    for (Network network :
        List.of(Generators.roadLike(50, 1), read(OpenStreetMapTest.map("1 2", "highway=road")))) {
      Path file =
          Files.write(
              folder.resolve("g.co"),
              bytes(new GraphWriter(network, Progress.NONE)::writeCoordinates));
      Coordinates before = network.coordinates().orElseThrow();
      Coordinates after =
          new GraphReader().readCoordinates(file, network).coordinates().orElseThrow();
      assertThat(after.geographic()).isEqualTo(before.geographic());
      assertThat(network.vertexSet())
          .allMatch(v -> after.x(v) == before.x(v) && after.y(v) == before.y(v));
    }
  }
}
