package io.multiqueue.sssp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import io.multiqueue.datasets.Progress;
import io.multiqueue.datasets.io.Input;
import io.multiqueue.sssp.RealData;
import io.multiqueue.sssp.chart.Browser;
import io.multiqueue.sssp.replay.LogReader;
import io.multiqueue.sssp.replay.Replay;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReplayCommandTest {
  @TempDir Path folder;

  @Test
  void givesWhatTheAuthorsToolGives() throws IOException {
    List<String> rows = Files.readAllLines(RealData.file("logs/expected.tsv"));
    assertThat(rows).hasSizeGreaterThan(1);
    for (String line : rows.subList(1, rows.size())) {
      String[] row = line.split("\t", -1);
      JsonObject json =
          Cli.run("replay", RealData.file("logs/" + row[0]), "--format", "json").json();
      assertThat(json.get("deletions").getAsString()).isEqualTo(row[2]);
      for (int column : List.of(3, 5)) {
        JsonObject figures = json.getAsJsonObject(column == 3 ? "rank_error" : "delay");
        assertThat(figures.get("mean").getAsDouble())
            .isCloseTo(Double.parseDouble(row[column]), within(1e-4));
        assertThat(figures.get("max").getAsString()).isEqualTo(row[column + 1]);
      }
    }
  }

  @Property(seed = "3", tries = 30)
  void equalsACountOverTheWholeQueue(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    List<long[]> queue = new ArrayList<>();
    StringBuilder lines = new StringBuilder();
    long insertions = 0;
    long deletions = 0;
    long errors = 0;
    while (deletions < 400) {
      if (queue.isEmpty() || random.nextInt(5) < 3) {
        long key = random.nextInt(60) - 30L;
        queue.add(new long[] {key, insertions++});
        lines.append('+').append(key).append('\n');
      } else {
        long[] deleted = queue.remove(random.nextInt(queue.size()));
        errors += queue.stream().filter(entry -> entry[0] < deleted[0]).count();
        deletions++;
        lines.append('-').append(deleted[1]).append('\n');
      }
    }
    byte[] log = (insertions + " " + deletions + "\n" + lines).getBytes(StandardCharsets.UTF_8);
    Replay replay =
        LogReader.replay(Input.of(new ByteArrayInputStream(log), "log", null, Progress.NONE));
    assertThat(replay.rankErrors().mean()).isEqualTo((double) errors / (double) deletions);
  }

  /**
   * The first deletion waits for key 5, and so passes over 3 and 1; the second then passes over 1.
   */
  @Test
  void aDeletionWaitsForItsInsertion() throws IOException {
    JsonObject json = replay("4 2\n+3\n-2\n-0\n+1\n+5\n+0\n", "--format json").json();
    assertThat(json.get("rank_error").toString())
        .isEqualTo("{\"mean\":1.5,\"p50\":1,\"p99\":2,\"max\":2}");
    assertThat(json.get("early_deletions").getAsInt()).isEqualTo(1);
    assertThat(json.get("predicted_rank_error").isJsonNull()).isTrue();
  }

  @Test
  void setsThePapersLawBesideItAndSaysWhenThatDoesNotApply() throws Exception {
    Path page = folder.resolve("page.html");
    String log = "2 1\n+1\n+2\n-1\n";
    assertThat(replay(log, "-c 2 -n 32 --html " + page).text()).contains("25.67", "queues run dry");
    assertThat(replay(log, "-c 1 -n 32").text()).contains("diverges").doesNotContain("predicted");
    replay(log, "-c 2").isRefusedWith("both -c and -n");
    try (Browser browser = Browser.open(page)) {
      browser.assertSound(1);
    }
  }

  @Test
  void aLogWithoutDeletionsHasNoFigures() throws IOException {
    assertThat(replay("1 0\n+7\n", "--format json").json().get("rank_error").isJsonNull()).isTrue();
    assertThat(replay("1 0\n+7\n", "--format text").text()).contains("no deletion");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "'' | is empty",
        "+1;-0 | line 1: expected the two counts",
        "2 1;+1;7;-0 | line 3: expected +KEY or -INSERTION, not '7'",
        "2 1;+1;+1.5;-0 | line 3: the key is no whole number",
        "1 1;+1 2;-0 | line 2: unexpected '2'",
        "1 1;+;-0 | line 2: the key is missing",
        "2 2;+1;+2;-0;-0 | line 5: insertion 0 was deleted before",
        "2 2;-1;-1;+1;+2 | line 3: insertion 1 was deleted before",
        "1 1;+1;-1 | line 3: there is no insertion 1",
        "1 1;+1;+2 | line 3: more insertions",
        "2 1;+1;+2;-0;-1 | line 5: more deletions",
        "3 2;+1;+2;-0 | 2 of 3 insertions and 1 of 2 deletions"
      })
  void namesABadLine(String lines, String message) throws IOException {
    replay(lines.replace(';', '\n'), "--format text").isRefusedWith("queue.log", message);
  }

  private Cli replay(String log, String options) throws IOException {
    return Cli.withWords(options, "replay", Files.writeString(folder.resolve("queue.log"), log));
  }
}
