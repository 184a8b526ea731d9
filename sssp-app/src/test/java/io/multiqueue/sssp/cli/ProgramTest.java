package io.multiqueue.sssp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The programs are scripts that know the answers for one small graph. */
@EnabledOnOs(OS.LINUX)
class ProgramTest {
  @TempDir Path temporary;
  private Path folder;
  private Path graph;

  @BeforeEach
  void writeGraph() throws IOException {
    folder = Files.createDirectory(temporary.resolve("a b; $(c) {source}"));
    graph =
        Files.writeString(folder.resolve("g.wel"), "v10 v20 4\nv20 v30 5\nv30 v10 1\nv40 v10 1\n");
  }

  /** Writes a script and its description, in which a single quote stands for a double one. */
  private Path program(String script, String arguments, String more) throws IOException {
    Path solver = Files.writeString(folder.resolve("my solver"), "#!/bin/sh\n" + script + "\n");
    assertThat(solver.toFile().setExecutable(true)).isTrue();
    String json =
        "{'name': 'mine', 'command': ['./my solver', '{graph}'" + arguments + "]" + more + "}";
    return Files.writeString(folder.resolve("mine.json"), json.replace('\'', '"'));
  }

  private static String answer(String members) {
    return "echo '{\"time_ms\": 2.5" + members.replace('\'', '"') + "}'";
  }

  private Cli solve(Path program, String options) {
    return Cli.withWords(
        "--engine dijkstra --warmup 0 --threads 2 " + options, graph, "--program", program);
  }

  private JsonObject run(Path program, String options) {
    return solve(program, "--format json " + options)
        .json()
        .getAsJsonArray("runs")
        .get(1)
        .getAsJsonObject();
  }

  private static void failsWith(Cli cli, String... phrases) {
    assertThat(cli.status()).as(cli.err()).isEqualTo(1);
    assertThat(cli.out()).isEmpty();
    assertThat(cli.err()).hasLineCount(1).contains("program mine").contains(phrases);
  }

  @Test
  void getsTheGraphInItsFormatAndTheSourceInThatNumbering() throws IOException {
    String script =
        "echo \"$2 $3 $4 $THREADS $(wc -c <\"$1\") $1\" >>calls\n"
            + answer(", 'checksum': 11, 'scans': 6");
    Path program =
        program(
            script,
            ", '{source}', '{width}', '{{seed}} * ;'",
            ", 'format': 'wsg', 'parameters': {'width': 3}, 'environment': {'THREADS': '{threads}'}");
    JsonObject run = run(program, "--source v20 --trials 2 --width 7");
    List<String> calls = Files.readAllLines(folder.resolve("calls"));
    assertThat(calls).hasSize(2).containsOnly(calls.get(0));
    assertThat(calls.get(0)).startsWith("1 7 {seed} * ; 2 ").endsWith(".wsg");
    assertThat(Path.of(calls.get(0).substring(calls.get(0).indexOf('/')))).doesNotExist();
    assertThat(run.get("time_ms").getAsDouble()).isEqualTo(2.5);
    assertThat(run.get("verified").getAsBoolean()).isTrue();
    assertThat(run.get("waste").getAsDouble()).isEqualTo(1);
  }

  @Test
  void aProgramThatTakesNoSourceGetsItAsItsFirstVertex() throws IOException {
    String script =
        "grep -q '^a 1 3 1$'  \"$1\" || exit 9\nprintf '0\\n5\\n1\\ninf\\n' >\"$2\"\n" + answer("");
    JsonObject run = run(program(script, ", '{distances}'", ""), "--source v30");
    assertThat(run.get("verified").getAsBoolean()).isTrue();
    assertThat(run.get("checksum").getAsString()).isEqualTo("6");
  }

  @Test
  void patternsReadItsOwnOutputAndWithoutAChecksumItIsUnverified() throws IOException {
    Path program =
        program(
            "for t in 9 0.003 0.001 0.002; do echo \"took $t s\"; done; echo 'saw 3' >&2",
            "",
            ", 'warmup': 1, 'patterns': {'time_s': 'took (.+) s', 'reached': 'saw (.+)'}");
    JsonObject run = run(program, "--trials 1");
    assertThat(run.get("time_ms").getAsDouble()).isEqualTo(2);
    assertThat(run.get("verified").isJsonNull()).isTrue();
    assertThat(run.get("caveats").toString()).contains("unverified");
    assertThat(solve(program, "--trials 1").text())
        .contains("unverified: mine")
        .doesNotContain("all distances verified");
  }

  @Test
  void aTimeOfZeroIsComparedWithNothing() throws IOException {
    Path program = program("echo '{\"time_ms\": 0, \"scans\": 1}'", "", "");
    String page = "--html " + temporary.resolve("p.html");
    assertThat(solve(program, page).text())
        .contains("below what its clock")
        .doesNotContain("Fastest");
    assertThat(run(program, "--trials 1").get("waste").isJsonNull()).isTrue();
    assertThat(
            Cli.withWords(
                    "--engine dijkstra --trials 2",
                    "sweep",
                    graph,
                    "--program",
                    program,
                    "--out",
                    folder.resolve("s"))
                .text())
        .contains("below what its clock")
        .doesNotContain("Fastest");
  }

  @Test
  void itsLogGivesRankErrorAndDelay() throws IOException {
    String script = "[ -n \"$2\" ] && printf '2 2\\n+1\\n+2\\n-1\\n-0\\n' >\"$2\"\n" + answer("");
    JsonObject run = run(program(script, "", ", 'log_arguments': ['{log}']"), "--trials 1");
    assertThat(run.getAsJsonObject("rank_error").get("mean").getAsDouble()).isEqualTo(0.5);
    assertThat(run.getAsJsonObject("delay").get("max").getAsInt()).isEqualTo(1);
  }

  @Test
  void aSearchForATargetIsVerifiedByItsDistance() throws IOException {
    Path program =
        program(
            "[ \"$3\" = 3 ] && d=9 || d=null\necho \"{\\\"time_ms\\\": 1, \\\"distance\\\": $d}\"",
            ", '{source}', '{target}'",
            "");
    assertThat(run(program, "--search target --target v30").get("distance").getAsInt())
        .isEqualTo(9);
    assertThat(run(program, "--search target --target v40").get("verified").getAsBoolean())
        .isTrue();
    failsWith(solve(program, "--search target --target v20"), "wrong answer");
    solve(program, "--trials 1").isRefusedWith("needs a target");
  }

  @Test
  void eachFailureIsOneMessageWithTheEndOfItsErrors() throws IOException {
    String complain = "seq 5000 >&2; echo last words >&2\n";
    Map<String, String> failures =
        Map.of(
            "exit 3",
            "status 3",
            "kill -SEGV $$",
            "signal 11",
            "echo done",
            "no JSON",
            "echo '{\"reached\": 3}'",
            "no time_ms",
            "echo '{\"time_ms\": -1}'",
            "no time",
            answer(", 'checksum': 12"),
            "wrong answer",
            answer(", 'reached': 4"),
            "wrong answer",
            answer(", 'distances': [0, 4, 8, null]"),
            "vertex v30",
            answer(", 'distances': [0, 4]"),
            "no distance to vertex v30");
    for (Map.Entry<String, String> failure : failures.entrySet()) {
      Cli cli = solve(program(complain + failure.getKey(), "", ""), "--trials 1");
      failsWith(cli, failure.getValue(), "last words");
      assertThat(cli.err()).hasSizeLessThan(1000);
    }
  }

  @Test
  void aProgramThatIsTimedFromOutsideIsCheckedToo() throws IOException {
    failsWith(
        solve(program(answer(", 'checksum': 1"), "", ", 'whole_process': true"), "--trials 1"),
        "wrong answer");
  }

  @ParameterizedTest
  @ValueSource(strings = {"sleep 300", "exit 1"})
  void noProcessIsLeftBehind(String end) throws IOException {
    Path program = program("(setsid sleep 301 & echo $! >orphan)\n" + end, "", "");
    failsWith(
        solve(program, "--time-limit 1.5"),
        end.startsWith("sleep") ? "time limit of 1.5 s" : "status 1");
    long orphan = Long.parseLong(Files.readString(folder.resolve("orphan")).strip());
    // One that has ended may stay listed, with no command, until its new parent collects it.
    assertThat(ProcessHandle.of(orphan).flatMap(process -> process.info().command())).isEmpty();
  }

  @Test
  void aStudyKeepsItsRowsAndRunsTheProgramOnlyWhenNamed() throws IOException {
    Path program =
        program(
            "echo >>calls\n[ \"$2\" = 1 ] || [ -e mended ] || exit 1\n" + answer(""),
            ", '{source}'",
            "");
    Path study = folder.resolve("study");
    String sweep = "--engine dijkstra --sources 3 --trials 1 --warmup 1";
    Cli crashed = Cli.withWords(sweep, "sweep", graph, "--out", study, "--program", program);
    assertThat(crashed.status()).isEqualTo(1);
    assertThat(Cli.run("report", study).text()).contains("3 of 6 runs", "Unverified: 1");

    Files.createFile(folder.resolve("mended"));
    Cli.withWords(sweep, "sweep", graph, "--out", study).isRefusedWith("--program");
    Cli.run("sweep", "--out", study).isRefusedWith("--program");
    assertThat(Files.readAllLines(folder.resolve("calls"))).hasSize(2);
    assertThat(Cli.run("sweep", "--out", study, "--program", program).text())
        .contains("6 of 6 runs", "Program mine", "dijkstra was");
    assertThat(Files.readString(study.resolve("report.html"))).contains("Time by design");
  }

  @Test
  void aBadDescriptionIsRefusedWithItsCause() throws IOException {
    Map.of(
            ", 'format': 'xml'", "unknown format 'xml'",
            ", 'pattern': {}", "unknown key 'pattern'",
            ", 'patterns': {'time_ms': 'x'}", "one group",
            ", 'patterns': {'reached': '(x)'}", "time_ms",
            ", 'environment': {'A': '{thread}'}", "unknown placeholder 'thread'",
            ", 'name': 'bucket'", "is taken",
            ", 'command': './x {graph}'", "no shell",
            ", 'command': ['./x', '{graph}']", "./x is neither",
            ",\n\n,", "line 3")
        .forEach(
            (more, message) -> {
              try {
                solve(program("exit 1", "", more), "--trials 1")
                    .isRefusedWith("mine.json", message);
              } catch (IOException failure) {
                throw new UncheckedIOException(failure);
              }
            });
    solve(program("exit 1", "", ""), "--virtual").isRefusedWith("can only be timed");
  }
}
