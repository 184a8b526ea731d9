package io.multiqueue.sssp.cli;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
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
          "datasets list");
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

  private final Path graph;

  CommandSurface(Path folder) {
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
      JsonObject run =
          run("--graph GRAPH --engine simulated --format json " + options)
              .json()
              .getAsJsonArray("runs")
              .get(0)
              .getAsJsonObject();
      for (String key : List.of("checksum", "scans", "stale_pops", "rank_error", "delay")) {
        lines.add(options + ": " + key + " " + run.get(key));
      }
    }
    return lines;
  }

  private Cli run(String command) {
    return Cli.run(
        List.of(command.split(" ")).stream()
            .map(word -> word.equals(GRAPH) ? graph : word)
            .toArray());
  }
}
