package io.multiqueue.sssp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the release archive as a user would: unpacked under a path with spaces, through a link. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "it needs a Unix shell and its signals")
class ReleaseIT {
  private static Path home;
  private static Path release;

  @BeforeAll
  static void unpack(@TempDir Path folder) throws Exception {
    home = folder;
    release = Files.createDirectory(home.resolve("my programs"));
    String archive = System.getProperty("sssp.archive");
    finish(
            new ProcessBuilder(
                "tar", "xzf", archive, "--strip-components=1", "-C", release.toString()))
        .text();
    Files.createSymbolicLink(home.resolve("sssp"), release.resolve("bin/sssp"));
    Cli.roads(home.resolve("a road.gr"), 20_000);
  }

  @Test
  void runsTheMainJob() throws Exception {
    Cli run = finish(sssp("--graph", "a road.gr", "--threads", "16", "--format", "json"));
    assertThat(run.json().getAsJsonArray("runs"))
        .allMatch(one -> one.getAsJsonObject().get("verified").getAsBoolean());
    assertThat(run.err()).isEmpty();
    assertThat(finish(sssp("--version")).text()).matches("sssp \\d+\\.\\d+\\.\\d+\\s");
  }

  @Test
  void aStreamIsWrittenBehindWhatItHolds() throws Exception {
    Files.writeString(home.resolve("tiny.txt"), "1 2 5\n");
    String table = "vertex,distance,predecessor\n1,0,\n2,5,1\n";
    String solve = "./sssp tiny.txt --engine bucket --distances ";
    Path log = Files.writeString(home.resolve("log"), "earlier\n");
    shell(solve + "/dev/stdout >> log && " + solve + "/dev/fd/3 3>> log").text();
    assertThat(log)
        .content()
        .startsWith("earlier\n" + table)
        .contains("checksum 5")
        .endsWith(table);

    Cli piped = shell(solve + "-");
    assertThat(piped.text()).isEqualTo(table);
    assertThat(piped.err()).contains("checksum 5");
    shell(solve + "- >> tiny.txt").isRefusedWith("is an input");
  }

  @Test
  void aLocaleThatIsNotInstalledGarblesNoName() throws Exception {
    String script =
        "name=$(printf 'K\\303\\266ln.txt'); echo 1 2 5 > \"$name\"; unset LC_ALL LC_CTYPE;"
            + " LANG=xx_XX.UTF-8 ./sssp datasets info \"$name\"";
    assertThat(shell(script).text()).startsWith("Köln.txt");
  }

  private static Cli shell(String script) throws IOException, InterruptedException {
    return finish(sssp().command("sh", "-c", script));
  }

  @Test
  void hasManualsAndAWindowsLauncher() {
    assertThat(release.resolve("share/man/man1/sssp.1"))
        .content()
        .contains("\\-\\-threads", ".SH SSSP SWEEP");
    assertThat(release.resolve("share/bash-completion/completions/sssp"))
        .content()
        .contains("--max-waste");
    assertThat(release.resolve("bin/sssp.cmd")).content().contains(Main.class.getName());
  }

  @Test
  void hasTheJavadocOfTheSupportedPackagesAlone() throws IOException {
    try (Stream<Path> files = Files.walk(release.resolve("javadoc"))) {
      assertThat(files.map(file -> file.getFileName().toString()))
          .contains("MultiQueue.html", "QueueDesign.html", "Network.html", "GraphReader.html")
          .doesNotContain("Shards.html", "Labels.html", "OutputFile.html");
    }
  }

  @Test
  void aFailedWriteNamesItsFile() throws Exception {
    Files.writeString(
        home.resolve("long.osm"),
        "<osm>" + "<node id='1' lat='0' lon='0'/>".repeat(9999) + "</osm>");
    // The first start makes the class archive, which the limit on a file's size would prevent.
    finish(sssp("--version")).text();
    String limited = "ulimit -f 8; export LC_ALL=C.UTF-8; ";
    assertThat(shell(limited + "./sssp 'a road.gr' --engine bucket --distances big.csv").err())
        .endsWith("big.csv: File too large\n");
    assertThat(home).isDirectoryNotContaining("glob:**{big.csv,.part}");
    assertThat(shell(limited + "cat long.osm | ./sssp datasets info -").err())
        .containsPattern("^sssp: \\S+\\.osm: File too large\n");
  }

  @Test
  void aFailedDownloadNamesItsFile() throws Exception {
    byte[] packed = new byte[100_000];
    ByteBuffer.wrap(packed).order(ByteOrder.LITTLE_ENDIAN).putInt(GZIPInputStream.GZIP_MAGIC);
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          exchange.sendResponseHeaders(200, packed.length);
          exchange.getResponseBody().write(packed);
          exchange.close();
        });
    finish(sssp("--version")).text();
    server.start();
    try {
      String fetch =
          "ulimit -f 8; LC_ALL=C.UTF-8 SSSP_CACHE=downloads ./sssp datasets fetch NY --mirror"
              + (" http://127.0.0.1:" + server.getAddress().getPort());
      assertThat(shell(fetch).err()).contains("NY.gr.gz.part: File too large");
    } finally {
      server.stop(0);
    }
  }

  @Test
  void theClassArchiveIsMade() throws Exception {
    finish(sssp("--version")).text();
    ProcessBuilder logged = sssp("--version");
    logged.environment().put("SSSP_OPTS", "-Xlog:class+load");
    assertThat(finish(logged).text()).contains("source: shared objects file (top)");
  }

  @Test
  void itsManualSuitsIt() throws IOException {
    assertThat(release.resolve("README.md")).content().doesNotContain("mvn", "Maven");
    try (Stream<Path> files = Files.walk(release)) {
      for (Path page : files.filter(file -> file.toString().endsWith(".md")).toList()) {
        assertThat(page).content().doesNotContain("./sssp");
        assertLinksResolve(page);
      }
    }
    assertLinksResolve(Path.of("../README.md"));
  }

  private static void assertLinksResolve(Path page) throws IOException {
    Matcher link = Pattern.compile("]\\(([^)#]*)(?:#([^)]+))?\\)").matcher(Files.readString(page));
    while (link.find()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertThat(target).as("in " + page).exists();
      if (link.group(2) != null) {
        assertThat(Files.readAllLines(target))
            .as(link.group() + " in " + page)
            .filteredOn(line -> line.startsWith("#"))
            .map(
                heading ->
                    heading
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("^#+ |[^a-z0-9 -]", "")
                        .replace(' ', '-'))
            .contains(link.group(2));
      }
    }
  }

  @Test
  void tooLittleMemoryIsOneLine() throws Exception {
    ProcessBuilder starved = sssp("--threads", "2");
    starved.environment().put("SSSP_OPTS", "-Xmx12m");
    finish(starved).isRefusedWith("too little memory", "-Xmx");
  }

  @Test
  void aKilledSweepResumesWithNoRowLostOrDoubled() throws Exception {
    Path rows = home.resolve("killed/runs.csv");
    for (int wanted : new int[] {2, 20}) {
      Process process = sweep("killed").start();
      while (process.isAlive()
          && (!Files.exists(rows) || Files.readAllLines(rows).size() < wanted)) {
        Thread.sleep(2);
      }
      process.destroyForcibly().waitFor();
    }
    assertThat(finish(sweep("killed")).text()).contains("120 of 120 runs");
    finish(sweep("whole")).text();
    assertThat(rows).hasSameBinaryContentAs(home.resolve("whole/runs.csv"));
  }

  private static ProcessBuilder sweep(String out) {
    return sssp(
        "sweep",
        "--graph",
        "a road.gr",
        "-c",
        "2,4",
        "-n",
        "8,16,32",
        "--trials",
        "20",
        "--out",
        out);
  }

  private static ProcessBuilder sssp(String... args) {
    Stream<String> words =
        Stream.concat(Stream.of(home.resolve("sssp").toString()), Stream.of(args));
    ProcessBuilder builder = new ProcessBuilder(words.toList()).directory(home.toFile());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("XDG_CACHE_HOME", home.resolve("my cache").toString());
    builder.environment().remove("JAVA_TOOL_OPTIONS");
    return builder;
  }

  private static Cli finish(ProcessBuilder builder) throws IOException, InterruptedException {
    Process process = builder.start();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Cli(process.waitFor(), out, err);
  }
}
