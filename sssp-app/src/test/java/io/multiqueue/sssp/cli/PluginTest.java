package io.multiqueue.sssp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.common.collect.Iterables;
import com.google.gson.JsonObject;
import io.multiqueue.datasets.generate.Generators;
import io.multiqueue.plugin.QueueDesign;
import io.multiqueue.sssp.design.Designs;
import io.multiqueue.sssp.engine.Design;
import io.multiqueue.sssp.engine.Parameter;
import io.multiqueue.sssp.engine.Settings;
import io.multiqueue.sssp.engine.Solver;
import io.multiqueue.sssp.measure.RunFields;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PluginTest {
  @TempDir Path folder;
  private Path graph;

  @BeforeEach
  void generate() {
    graph = Cli.roads(folder.resolve("road.gr"), 2000);
  }

  @Test
  void aPluginJoinsTheDefaultReportWithAllItsFigures() throws IOException {
    JsonObject run = lastRun(with(SamplePlugins.Heap.class, "--threads 1 --format json"));
    assertThat(run.get("engine").getAsString()).isEqualTo("heap");
    assertThat(run.get("kind").getAsString()).isEqualTo("measured");
    assertThat(run.get("verified").getAsBoolean()).isTrue();
    assertThat(run.get("waste").getAsDouble()).isZero();
    assertThat(run.getAsJsonObject("rank_error").get("max").getAsInt()).isZero();
    assertThat(run.getAsJsonObject("delay").get("max").getAsInt()).isZero();
    assertThat(run.get("quirk").toString()).isEqualTo("0");
    assertThat(run.get("queues").isJsonNull()).isTrue();
  }

  @Test
  void aQueueThatIsNotThreadSafeRunsOnVirtualThreads() throws IOException {
    JsonObject run =
        lastRun(with(SamplePlugins.Unsafe.class, "--engine heap --threads 8 --format json"));
    assertThat(run.get("kind").getAsString()).isEqualTo("simulated");
    assertThat(run.get("ideal_speedup").getAsDouble()).isBetween(6.0, 8.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--threads 1", "--threads 3", "--threads 3 --virtual"})
  void anEmptyPollIsNoLoss(String threads) throws IOException {
    for (int quirk :
        List.of(
            SamplePlugins.Heap.OFTEN_FINDS_NOTHING,
            SamplePlugins.Heap.SERVES_THE_LAST_THREAD_ONLY)) {
      assertThat(
              with(SamplePlugins.Heap.class, "--engine heap --quirk " + quirk + " " + threads)
                  .text())
          .contains("verified");
    }
  }

  @ParameterizedTest
  @CsvSource({
    SamplePlugins.Heap.LOSES + ", lost 1 of",
    SamplePlugins.Heap.DOUBLES + ", returned an entry twice",
    SamplePlugins.Heap.NEVER_REMOVES + ", returned an entry twice",
    SamplePlugins.Heap.ALTERS_A_KEY + ", never inserted",
    SamplePlugins.Heap.INVENTS_A_VALUE + ", value 1099511627776",
    SamplePlugins.Heap.THROWS
        + ", threw in insert: java.lang.UnsupportedOperationException: not written yet (SamplePlugins.java:"
  })
  void aFaultEndsInOneLineThatNamesIt(int quirk, String message) throws IOException {
    for (String threads :
        List.of(
            "--threads 1",
            "--threads 4",
            "--threads 4 --virtual",
            "--threads 4 --virtual --solve-only")) {
      Cli cli = with(SamplePlugins.Heap.class, "--engine heap --quirk " + quirk + " " + threads);
      assertThat(cli.status()).as(threads).isEqualTo(1);
      assertThat(cli.out()).isEmpty();
      assertThat(cli.err())
          .as(threads)
          .hasLineCount(1)
          .contains("the queue of engine heap", message);
    }
  }

  @Test
  void aSweepVariesItsParameterAndOpensWithoutThePlugin() throws IOException {
    Path study = folder.resolve("study");
    Path jar = jarNaming(SamplePlugins.Heap.class.getName());
    Cli.withWords(
            "--engine heap,smq --virtual --threads 4 --quirk 0,7 --trials 2",
            "sweep",
            "--plugin",
            jar,
            "--graph",
            graph,
            "--out",
            study)
        .text();
    assertThat(Files.readAllLines(study.resolve("runs.csv")))
        .hasSize(1 + 2 * 3)
        .first()
        .asString()
        .contains(",quirk,");
    assertThat(Cli.run("report", study).text())
        .contains("6 of 6 runs", "Engine heap, 4 virtual threads", "heap: quirk = 7");
    Path changed = jarNaming(SamplePlugins.Unsafe.class.getName());
    Cli.withWords(
            "--engine heap,smq --virtual --threads 4 --quirk 0,7 --trials 2",
            "sweep",
            "--plugin",
            changed,
            "--graph",
            graph,
            "--out",
            study)
        .isRefusedWith("other settings: plugins is");
  }

  @Test
  void aKeyStandsForTheSameDistanceWithRealWeights() throws IOException {
    String options = "--engine coarse --threads 1 --source 1 --format json";
    JsonObject integers = lastRun(with(SamplePlugins.Coarse.class, options));
    graph =
        Files.write(
            folder.resolve("real.wel"),
            Files.readAllLines(graph).stream()
                .filter(line -> line.startsWith("a "))
                .map(line -> line.substring(2) + ".00001")
                .toList());
    double error = integers.getAsJsonObject("rank_error").get("mean").getAsDouble();
    assertThat(error).isGreaterThan(1);
    assertThat(
            lastRun(with(SamplePlugins.Coarse.class, options))
                .getAsJsonObject("rank_error")
                .get("mean")
                .getAsDouble())
        .isCloseTo(error, withinPercentage(2));
  }

  @Test
  void refusesWhatIsNoUsablePlugin() throws IOException {
    Cli.run("--plugin", folder.resolve("absent.jar")).isRefusedWith("absent.jar", "no such file");
    Cli.run("--plugin", graph).isRefusedWith("cannot be read as a jar");
    Cli.run("--plugin", jarNaming(""))
        .isRefusedWith("META-INF/services/io.multiqueue.plugin.QueueDesign");
    Cli.run("--plugin", jarNaming("no.Such")).isRefusedWith("no.Such");
    with(SamplePlugins.TakenName.class, "--threads 1").isRefusedWith("'bucket' is taken");
    with(SamplePlugins.MarkupName.class, "--threads 1").isRefusedWith("'<b>' must be");
    with(SamplePlugins.TakenFlag.class, "--threads 1").isRefusedWith("'html' is taken");
    with(SamplePlugins.TakenKey.class, "--threads 1").isRefusedWith("'waste' is taken");
    with(SamplePlugins.Heap.class, "--quirk -1")
        .isRefusedWith("engine heap: a quirk is not negative");
    with(SamplePlugins.Heap.class, "--quirk 0.5").isRefusedWith("quirk must be a whole number");
  }

  @Test
  void noKeyOfAReportIsFreeForAPluginToOverwrite() {
    List<String> parameters = Designs.BUILT_IN.parameters().stream().map(Parameter::key).toList();
    String header =
        Cli.on(graph, "--threads 1 --format csv").text().lines().findFirst().orElseThrow();
    assertThat(header.split(","))
        .allMatch(key -> RunFields.isReserved(key) != parameters.contains(key));
  }

  @Test
  void aPluginIsModelledLikeOurDesigns() throws IOException {
    JsonObject run =
        lastRun(with(SamplePlugins.Heap.class, "--engine heap --machine 1x8:100 --format json"));
    assertThat(run.get("kind").getAsString()).isEqualTo("modelled");
    assertThat(run.get("verified").getAsBoolean()).isTrue();
    assertThat(run.get("modelled_speedup").getAsDouble()).isBetween(0.001, 1.0);
    assertThat(
            Cli.withWords(
                    "--machine 1x8:100 --fastest --engine heap",
                    "advise",
                    graph,
                    "--plugin",
                    jarNaming(SamplePlugins.Heap.class.getName()))
                .text())
        .contains("Use --engine dijkstra", "--engine heap --quirk 0");
  }

  @Test
  void aQueueThatTheModelCannotFollowIsSimulatedAndSaysWhy() throws IOException {
    Map<Class<?>, String> reasons =
        Map.of(
            SamplePlugins.Blocking.class,
            "PriorityBlockingQueue",
            SamplePlugins.Unsafe.class,
            "one thread at a time");
    for (var plugin : reasons.entrySet()) {
      JsonObject run =
          lastRun(with(plugin.getKey(), "--engine heap --machine 1x8:100 --format json"));
      assertThat(run.get("kind").getAsString()).isEqualTo("simulated");
      assertThat(run.get("verified").getAsBoolean()).isTrue();
      assertThat(run.get("modelled_time_ms").isJsonNull()).isTrue();
      assertThat(run.get("not_modelled").getAsString()).contains(plugin.getValue());
      Path study = folder.resolve(plugin.getKey().getSimpleName());
      Cli.withWords(
              "--machine 1x8:100 -c 2 -n 16 --trials 1",
              "sweep",
              "--graph",
              graph,
              "--out",
              study,
              "--plugin",
              jarNaming(plugin.getKey().getName()))
          .text();
      assertThat(Cli.run("report", study).text().replaceAll("\\s+", " "))
          .contains(
              "heap, 8 virtual threads (simulated)",
              "Engine heap has no modelled time",
              plugin.getValue());
    }
  }

  @Test
  void aFaultIsNamedInTheModelToo() throws IOException {
    Cli run =
        with(
            SamplePlugins.Heap.class,
            "--engine heap --machine 1x4:100 --quirk " + SamplePlugins.Heap.DOUBLES);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).hasLineCount(1).contains("returned an entry twice");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--threads 3", "--threads 3 --virtual"})
  void theTimeLimitEndsAQueueThatHangsAndNamesWhereItStands(String threads) throws IOException {
    Cli cli =
        with(
            SamplePlugins.Heap.class,
            "--engine heap --time-limit 1.5 --quirk " + SamplePlugins.Heap.HANGS + " " + threads);
    assertThat(cli.status()).isEqualTo(1);
    assertThat(cli.err())
        .hasLineCount(1)
        .contains(
            "engine heap",
            "time limit of 1.5 s",
            "1 thread waiting in",
            "hang (SamplePlugins.java:");
  }

  @Test
  void aQueueIsGivenUpOnlyIfNothingAdvances() throws Exception {
    assertThat(watched(SamplePlugins.Heap.CRAWLS).counters().scans()).isGreaterThanOrEqualTo(2000);
    assertThatThrownBy(() -> watched(SamplePlugins.Heap.HANGS))
        .hasMessageContainingAll("has not advanced", "hang (SamplePlugins.java:");
  }

  private static Solver.Solution watched(int quirk) throws Exception {
    Design heap = Designs.of(new SamplePlugins.Heap());
    Settings settings = Settings.forThreads(1).with(heap.parameters().get(0), quirk);
    return new Watchdog<Solver.Solution>(Double.POSITIVE_INFINITY, 0.7)
        .watch(() -> new Solver(Generators.grid(2500, 1)).solve(heap, settings, 0));
  }

  private Cli with(Class<?> design, String options) throws IOException {
    return Cli.withWords(options, "--graph", graph, "--plugin", jarNaming(design.getName()));
  }

  /** The classes themselves come from the test's class path. */
  private Path jarNaming(String className) throws IOException {
    Path jar = Files.createTempFile(folder, "plugin", ".jar");
    try (var out = new JarOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new JarEntry("META-INF/services/" + QueueDesign.class.getName()));
      out.write(className.getBytes(StandardCharsets.UTF_8));
    }
    return jar;
  }

  private static JsonObject lastRun(Cli cli) {
    return Iterables.getLast(cli.json().getAsJsonArray("runs")).getAsJsonObject();
  }
}
