package io.multiqueue.sssp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShorthandsTest {
  @TempDir Path folder;
  private Path graph = Path.of("");

  @BeforeEach
  void writeGraph() throws IOException {
    graph =
        Files.writeString(folder.resolve("g.gr"), "p sp 5 4\na 1 2 1\na 2 3 1\na 3 4 1\na 4 5 1\n");
  }

  private Cli run(String words) {
    return Cli.run(
        Splitter.on(' ')
            .splitToStream(words)
            .map(
                word ->
                    word.equals("GRAPH")
                        ? graph
                        : word.equals("OUT") ? folder.resolve("out") : word)
            .toArray());
  }

  private JsonObject firstRun(String words) {
    return run(words + " --engine simulated --format json")
        .json()
        .getAsJsonArray("runs")
        .get(0)
        .getAsJsonObject();
  }

  @ParameterizedTest
  @CsvSource({
    "help, --help",
    "help sweep, sweep --help",
    "help datasets fetch, datasets fetch --help",
    "theory -n 1.6e1 --deletions 1e9 --tail 2..12, theory -n 16 --deletions 1000000000 --tail 2 --tail 4 --tail 8 --tail 12",
    "simulate -j 4 --steps 1e3, simulate --threads 4 --steps 1000",
    "advise GRAPH -t 3, advise --graph GRAPH --threads 3"
  })
  void meansTheSameAsTheLongForm(String shorthand, String longForm) {
    assertThat(run(shorthand).text()).isEqualTo(run(longForm).text());
  }

  @ParameterizedTest
  @ValueSource(strings = {"GRAPH -t 3", "GRAPH -j3", "-j 3 GRAPH", "GRAPH --threads 3e0"})
  void solvesAGraphGivenByItsPlace(String words) {
    JsonObject run = firstRun(words);
    assertThat(run.get("threads").getAsInt()).isEqualTo(3);
    assertThat(run.get("checksum").getAsInt()).isEqualTo(1 + 2 + 3 + 4);
  }

  @Test
  void theShortFormsKeepTheFastStart() {
    assertThat(PlainArguments.read(new String[] {"road.gr", "-t", "4", "--source", "random"}))
        .isNotNull();
    assertThat(PlainArguments.read(new String[] {"sweep"})).isNull();
    assertThat(PlainArguments.read(new String[] {"a.gr", "--graph", "b.gr"})).isNull();
  }

  @Test
  void sweepTakesRangesAndAGraphByItsPlace() throws IOException {
    run("sweep GRAPH -c 2 -n=2..8,20 -t 1..2 --sources 2e0 --trials 1 --out OUT").text();
    assertThat(Files.readString(folder.resolve("out/study.json")).replaceAll("\\s", ""))
        .contains("\"queues\":[2,4,8,20]", "\"threads\":[1,2]", "\"sources\":2", "g.gr");
  }

  @Test
  void aRandomSourceFollowsTheSeedAndHasAnArc() {
    Set<String> drawn = new TreeSet<>();
    for (int seed = 1; seed <= 16; seed++) {
      drawn.add(firstRun("GRAPH -t 1 --source random --seed " + seed).get("source").getAsString());
    }
    assertThat(drawn).containsExactly("1", "2", "3", "4");
    String source = firstRun("GRAPH --source random --seed 1").get("source").getAsString();
    assertThat(run("GRAPH --source random --engine bucket").text())
        .contains("From vertex " + source);
    assertThat(run("advise GRAPH --source random").text()).contains("from vertex " + source);
    run("advise GRAPH --sources random").isRefusedWith("--sources 10", "9 random ones");
  }

  @Test
  void aVertexCalledRandomIsThatVertex() throws IOException {
    graph = Files.writeString(folder.resolve("g.csv"), "from,to,weight\na,b,1\nb,random,1\n");
    assertThat(firstRun("GRAPH --source random").get("source").getAsString()).isEqualTo("random");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "swep --out OUT | did you mean 'sweep'?",
        "help simualte | did you mean 'simulate'?",
        "fetch NY | did you mean 'datasets fetch'?",
        "datasets genrate | did you mean 'generate'?",
        "datasets convert GRAPH OUT --to gr | --to takes one of dimacs, mtx",
        "solve GRAPH | the commands are theory",
        "GRAPH --thraeds 2 | did you mean '--threads'?",
        "GRAPH -threads 2 | did you mean '--threads'?",
        "sweep --otu OUT | did you mean '--out'?",
        "GRAPH --engine bukcet | did you mean 'bucket'?",
        "GRAPH -n 2..256 | sssp sweep --queues 2..256",
        "GRAPH -c 1.5,2 | sssp sweep --choices 1.5,2",
        "GRAPH --source 1,2 | sssp sweep --sources",
        "GRAPH GRAPH | several graphs need 'sssp sweep'",
        "GRAPH --graph GRAPH | give one",
        "theory -n 2,4 | takes one value",
        "theory -n 1.5 | not a whole number",
        "theory -n 1e10 | out of range",
        "theory --tail 0..8 | is no range",
        "theory --tail 8..2 | is no range",
        "theory --tail 2...8 | is no range"
      })
  void aMistakeGetsAHint(String words, String hint) {
    run(words).isRefusedWith(hint);
  }

  @ParameterizedTest
  @ValueSource(strings = {"GRAPH --nonsense", "GRAPH --engine quick", "GRAPH --seed 1,2"})
  void noHintIsBetterThanAWrongOne(String words) {
    Cli cli = run(words);
    cli.isRefusedWith("sssp: ");
    assertThat(cli.err()).doesNotContain("did you mean", "sweep");
  }

  /** The inputs do not exist, so any work would end in another message. */
  @ParameterizedTest
  @CsvSource({
    "absent.gr, f.svg",
    "theory --sigma absent, f.PDF",
    "simulate --sigma absent, f.png",
    "replay absent, f.csv",
    "report absent, f.json"
  })
  void htmlRefusesTheNameOfAnotherFormatBeforeAnyWork(String command, String name) {
    Path file = folder.resolve(name);
    Cli.run(
            Stream.concat(Splitter.on(' ').splitToStream(command), Stream.of("--html", file))
                .toArray())
        .isRefusedWith(name, "--figures OUT");
    assertThat(file).doesNotExist();
  }
}
