package io.multiqueue.datasets.format;

import static io.multiqueue.datasets.Graphs.real;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertAll;

import io.multiqueue.datasets.Coordinates;
import io.multiqueue.datasets.Graphs;
import io.multiqueue.datasets.InputException;
import io.multiqueue.datasets.Network;
import io.multiqueue.datasets.NetworkBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RealFilesTest {
  private static List<String[]> rows(String file, String separator) throws IOException {
    return Files.readAllLines(real(file)).stream().map(line -> line.split(separator, -1)).toList();
  }

  @Test
  void roadNetworksGiveTheExpectedDistances() throws IOException {
    Map<String, Network> loaded = new HashMap<>();
    List<String[]> rows = rows("expected-distances.tsv", "\t");
    for (String[] row : rows.subList(1, rows.size())) {
      if (!loaded.containsKey(row[0])) {
        loaded.put(row[0], new GraphReader().read(real(row[0])));
      }
      var reached = Graphs.Search.from(loaded.get(row[0]), row[1]).reached();
      assertThat(List.of(reached.getCount(), (long) reached.getSum(), (long) reached.getMax()))
          .as(row[0])
          .containsExactly(Long.valueOf(row[2]), Long.valueOf(row[3]), Long.valueOf(row[4]));
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void awkwardInputsGiveTheExpectedResult(boolean throughJGraphT) throws IOException {
    GraphReader reader = new GraphReader().throughJGraphT(throughJGraphT);
    List<String[]> rows = rows("inputs/expected.tsv", "\t");
    for (String[] row : rows.subList(1, rows.size())) {
      Path file = real("inputs/" + row[0]);
      if (row[1].equals("refused")) {
        String[] cause =
            row[2].startsWith("at once")
                ? new String[] {"more than a file of"}
                : row[2].split(": ", -1);
        assertThatThrownBy(() -> reader.read(file))
            .isInstanceOf(InputException.class)
            .hasMessageContainingAll(cause);
      } else {
        var reached = Graphs.Search.from(reader.read(file), "1").reached();
        assertThat(reached.getCount()).as(row[0]).isEqualTo(Long.parseLong(row[1]));
        assertThat(reached.getSum()).as(row[0]).isEqualTo(Double.parseDouble(row[2]));
      }
    }
  }

  /**
   * A file may be refused or warned of only where its last column gives a word for that, and must
   * be where it has no answer.
   */
  @ParameterizedTest
  @ValueSource(strings = {"misread/", "second-readings/"})
  void noOrdinaryFileIsMisreadInSilence(String folder) throws IOException {
    List<String[]> rows = rows(folder + "expected.tsv", "\t");
    assertAll(rows.stream().skip(1).map(row -> () -> assertReadOrNamed(folder, row)));
  }

  private static void assertReadOrNamed(String folder, String[] row) throws IOException {
    List<String> said = new ArrayList<>();
    GraphReader reader =
        new GraphReader()
            .undirected(row[1].contains("--undirected"))
            .weight(valueOf("--weight", row[1]))
            .direction(valueOf("--direction", row[1]))
            .warnings(said::add);
    boolean mustAnswer = row[5].isEmpty() || row[5].equals("(nothing)");
    try {
      Network network = reader.read(real(folder + row[0]));
      if (mustAnswer || (said.isEmpty() && !row[3].isEmpty())) {
        String source =
            IntStream.range(0, network.vertexCount())
                .filter(v -> network.label(v).equals(row[2]))
                .mapToObj(network::id)
                .findFirst()
                .orElse(row[2]);
        assertReaches(network, source, row[3], row[4], row[0]);
        // A closed edge is no doubt, but is always announced.
        assertThat(said).as(row[0]).allMatch(warning -> warning.endsWith("as closed"));
        return;
      }
    } catch (InputException refusal) {
      said.add(refusal.getMessage());
    }
    assertThat(mustAnswer).as("%s: %s", row[0], said).isFalse();
    assertThat(said)
        .as(row[0])
        .anySatisfy(
            text ->
                assertThat(text.substring(text.indexOf(": "))).containsPattern("(?i)" + row[5]));
  }

  private static @Nullable String valueOf(String flag, String flags) {
    List<String> words = List.of(flags.split(" ", -1));
    return words.contains(flag) ? words.get(words.indexOf(flag) + 1) : null;
  }

  @Test
  void planningNetworksGiveTheExpectedDistances() throws IOException {
    List<String[]> rows = rows("transport/expected.tsv", "\t");
    for (String[] row : rows.subList(1, rows.size())) {
      Network network =
          new GraphReader().weight(row[1]).warnings(zones -> {}).read(real("transport/" + row[0]));
      assertThat(network.vertexCount() + " " + network.arcCount()).isEqualTo(row[3] + " " + row[4]);
      assertReaches(network, row[2], row[5], row[6], row[0]);
    }
  }

  private static void assertReaches(
      Network network, String source, String count, String sum, String file) {
    var reached = Graphs.Search.from(network, source).reached();
    assertThat(reached.getCount()).as(file).isEqualTo(Long.parseLong(count));
    assertThat(reached.getSum()).as(file).isCloseTo(Double.parseDouble(sum), within(1e-3));
  }

  @ParameterizedTest
  @CsvSource({"directed,1", "undirected,2"})
  void graphalyticsGivesTheOfficialAnswers(String kind, String source) throws IOException {
    String stem = "formats/graphalytics/example-" + kind;
    Network network =
        new GraphReader().undirected(kind.equals("undirected")).read(real(stem + ".e"));
    double[] distances = Graphs.Search.from(network, source).distances();
    List<String[]> answers = rows(stem + "-SSSP", " ");
    assertThat(answers).hasSize(network.vertexCount());
    for (String[] answer : answers) {
      assertThat(distances[network.vertex(answer[0]).orElseThrow()])
          .isCloseTo(Double.parseDouble(answer[1]), within(1e-14));
    }
  }

  @Test
  void gapsFilesHoldOneGraph() throws IOException {
    assertThat(gap("4.wel", "0")).isEqualTo(gap("4.gr", "1")).hasSize(14);
    assertThat(gap("4.el", "0")).isEqualTo(gap("4.mtx", "1"));
    assertThat(gap("4w.graph", "1")).isEqualTo(gap("4w.mtx", "1"));
    assertThatThrownBy(() -> gap("4.graph", "1")).hasMessageContainingAll("line 3", "vertex size");
  }

  private static double[] gap(String file, String source) throws IOException {
    return Graphs.Search.from(new GraphReader().read(real("formats/gap/" + file)), source)
        .distances();
  }

  @Test
  void newYorkLiesAtItsLongitudeAndLatitude() throws IOException {
    Network vertices = new NetworkBuilder(264_346).build().withIdsFrom(1);
    Coordinates places =
        new GraphReader()
            .readCoordinates(real("roads/USA-road-d.NY.co.gz"), vertices)
            .coordinates()
            .orElseThrow();
    assertThat(places.geographic()).isTrue();
    assertThat(List.of(places.x(0), places.y(0))).containsExactly(-73.530767, 41.085396);
  }
}
