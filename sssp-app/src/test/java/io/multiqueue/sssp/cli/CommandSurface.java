package io.multiqueue.sssp.cli;

import com.google.common.io.MoreFiles;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** What scripts rely on in the command: its flags, its output keys and its seeded counts. */
final class CommandSurface {
  private static final String GRAPH = "GRAPH";
  private static final List<String> COMMANDS =
      List.of(
          "--graph GRAPH --engine dijkstra,multiqueue,bucket,simulated,jgrapht --target 9",
          "advise --graph GRAPH --threads 2 --max-waste 5%",
          "theory -c 2 -n 8 --tail 5 --quantile 0.9",
          "simulate -c 2 -n 4 --steps 20000",
          "simulate -c 2 -n 4 --steps 20000 --process chain",
          "simulate -c 2 -n 4 --steps 20000 --experiment delay",
          "simulate -c 2 -n 4 --steps 20000 --experiment insertions",
          "simulate -c 2 -n 4 --experiment convergence",
          "datasets info GRAPH",
          "datasets list",
          "--graph GRAPH --engine all --threads 2 --warmup 0",
          "--graph GRAPH --engine all --threads 4 --virtual",
          "--graph GRAPH --engine bucket",
          "advise --graph GRAPH --threads 2 --max-waste 5% --sources 2",
          "replay LOG -c 2 -n 2");
  private static final List<String> DESIGNS =
      List.of("exact", "multiqueue", "bucket", "mbq", "smq", "delta", "spray", "klsm");
  private static final List<String> DESIGN_SETTINGS =
      List.of(
          "--threads 1",
          "--threads 3 --seed 9 --source 777",
          "--threads 16",
          "--threads 8 -c 3 -n 5 --stickiness 2 --batch 7 --delta 900 --steal-probability 0.5 --spray-jump 2 --relaxation 16");

  private static final List<String> SIMULATIONS =
      List.of(
          "--threads 1 -n 32",
          "--threads 2 -c 1 -n 3 --seed 5",
          "--threads 16",
          "--threads 16 -c 1.5 -n 8 --seed 7",
          "--threads 7 -c 3 -n 20 --distinct",
          "--threads 8 -c 2.5 --stickiness 4 --seed -3",
          "--threads 4 -c 1000 -n 4",
          "--threads 300 -n 64 --source 777");

  private final Path folder;
  private final Path graph;
  private final Path log;

  CommandSurface(Path folder) throws IOException {
    this.folder = folder;
    log = Files.writeString(folder.resolve("queue.log"), "2 2\n+5\n+3\n-0\n-1\n");
    graph = Cli.roads(folder.resolve("road.gr"), 5000);
  }

  static SortedSet<String> flags(CommandLine command) {
    SortedSet<String> lines = new TreeSet<>();
    String name = command.getCommandSpec().qualifiedName();
    for (OptionSpec option : command.getCommandSpec().options()) {
      for (String flag : option.names()) {
        lines.add(name + " " + flag + (option.arity().min() > 0 ? " VALUE" : ""));
      }
    }
    command.getSubcommands().values().forEach(subcommand -> lines.addAll(flags(subcommand)));
    return lines;
  }

  /** Returns each command with each path into its JSON, and the type of the value there. */
  SortedSet<String> jsonKeys() {
    SortedSet<String> lines = new TreeSet<>();
    for (String command : COMMANDS) {
      collect(command + ": ", run(command + " --format json").json(), lines);
    }
    return lines;
  }

  private static void collect(String path, JsonElement value, SortedSet<String> lines) {
    if (value instanceof JsonObject object) {
      object.asMap().forEach((key, inner) -> collect(path + "." + key, inner, lines));
    } else if (value.isJsonArray()) {
      lines.add(path + " list");
      value.getAsJsonArray().forEach(item -> collect(path + "[]", item, lines));
    } else if (value.isJsonNull()) {
      lines.add(path + " null");
    } else {
      var primitive = value.getAsJsonPrimitive();
      lines.add(
          path + (primitive.isNumber() ? " number" : primitive.isString() ? " text" : " truth"));
    }
  }

  List<String> csvHeaders() {
    return COMMANDS.stream()
        .map(c -> c + ": " + run(c + " --format csv").text().lines().findFirst().orElseThrow())
        .toList();
  }

  List<String> simulatedCounts() {
    List<String> lines = new ArrayList<>();
    for (String options : SIMULATIONS) {
      JsonObject run = firstRun("--engine simulated " + options);
      for (String key : List.of("checksum", "scans", "stale_pops", "rank_error", "delay")) {
        lines.add(options + ": " + key + " " + run.get(key));
      }
    }
    return lines;
  }

  /** Returns the seeded counts of every design on virtual threads. */
  List<String> designCounts() {
    List<String> commands = new ArrayList<>(List.of("--engine bucket --threads 4 --region 64"));
    DESIGNS.forEach(
        design ->
            DESIGN_SETTINGS.forEach(options -> commands.add("--engine " + design + " " + options)));
    List<String> lines = new ArrayList<>();
    for (String options : commands) {
      JsonObject run = firstRun("--virtual " + options);
      lines.add(
          options
              + ": "
              + Stream.of(
                      "checksum",
                      "scans",
                      "stale_pops",
                      "exact_scans",
                      "rounds",
                      "handoffs",
                      "rank_error",
                      "delay")
                  .map(key -> key + " " + run.get(key))
                  .toList());
    }
    return lines;
  }

  /** Returns each file of a study and of its figures, with the header if it is a table. */
  List<String> studyFiles() throws IOException {
    Path study = folder.resolve("study");
    Path figures = folder.resolve("figures");
    Cli.withWords(
            "--engine simulated,bucket,smq --virtual --threads 2,4 -c 2,4 -n 4,8,16 --trials 1",
            "sweep",
            graph,
            "--out",
            study)
        .text();
    Cli.run("report", study, "--figures", figures).text();
    List<String> lines = new ArrayList<>();
    for (Path place : List.of(figures, study)) {
      for (Path file : MoreFiles.listFiles(place).stream().sorted().toList()) {
        String name = file.getFileName().toString();
        lines.add(
            name + ": " + (name.endsWith(".csv") ? Files.readAllLines(file).get(0) : "present"));
      }
    }
    return lines;
  }

  private JsonObject firstRun(String options) {
    return run("--graph GRAPH --format json " + options)
        .json()
        .getAsJsonArray("runs")
        .get(0)
        .getAsJsonObject();
  }

  private Cli run(String command) {
    return Cli.run(
        List.of(command.split(" ")).stream()
            .map(word -> word.equals(GRAPH) ? graph : word.equals("LOG") ? log : word)
            .toArray());
  }
}
