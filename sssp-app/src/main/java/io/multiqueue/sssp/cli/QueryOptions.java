package io.multiqueue.sssp.cli;

import io.multiqueue.datasets.InputException;
import io.multiqueue.datasets.Network;
import io.multiqueue.sssp.engine.Query;
import io.multiqueue.sssp.engine.StraightLines;
import io.multiqueue.sssp.measure.Workshop;
import io.multiqueue.sssp.output.Numbers;
import io.multiqueue.sssp.study.Inputs;
import io.multiqueue.sssp.study.Pairs;
import io.multiqueue.sssp.study.Sources;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose a search, and its targets. */
final class QueryOptions {
  /** A bound below this share of a typical arc's saves hardly any scan. */
  private static final double USELESS_BELOW = 0.2;

  @Option(
      names = "--search",
      paramLabel = "all|target|astar",
      description =
          "Find all distances; stop once the target's is certain; or do that by A*, with a bound from the coordinates (default: all, but target with --queries).")
  private Query.@Nullable Kind search;

  @Option(
      names = "--target",
      paramLabel = "ID",
      description = "The vertex to search for. A solve prints the path to it.")
  @Nullable String target;

  @Option(
      names = "--queries",
      paramLabel = "COUNT|FILE",
      description =
          "Search for many pairs of a source and a target: random ones, spread evenly over the Dijkstra ranks; or those in a DIMACS .p2p file or a table.")
  private @Nullable String pairs;

  @Option(
      names = "--uniform-pairs",
      description = "With --queries COUNT: draw each target from all vertices alike.")
  private boolean uniform;

  /** Returns the options that a stored study was run with. */
  static QueryOptions of(Query.Kind search, Inputs inputs) {
    QueryOptions options = new QueryOptions();
    options.search = search;
    options.target = inputs.target();
    options.pairs = inputs.queries();
    options.uniform = inputs.uniformPairs();
    return options;
  }

  /** Returns what a study stores of them, with its other inputs. */
  Inputs stored(
      Map<String, String> graphs, @Nullable String coordinates, @Nullable String sources) {
    return new Inputs(graphs, coordinates, sources, target, StudyInputs.absolute(pairs), uniform);
  }

  Query.Kind kind() {
    return search != null ? search : pairs != null ? Query.Kind.TARGET : Query.Kind.ALL;
  }

  boolean hasPairs() {
    return pairs != null;
  }

  /**
   * Refuses options that do not go together.
   *
   * @param sourceFlag the option by which sources were given, if they were
   * @param printsPath whether a target means something without a search for it
   */
  void check(@Nullable String sourceFlag, boolean printsPath) {
    if (pairs != null && (target != null || sourceFlag != null)) {
      throw new IllegalArgumentException(
          "--queries gives both ends of each search, and cannot go with "
              + (target != null ? "--target" : sourceFlag));
    }
    if (kind() == Query.Kind.ALL && (pairs != null || (target != null && !printsPath))) {
      throw new IllegalArgumentException(
          (pairs != null ? "--queries" : "--target")
              + " needs --search target or --search astar here");
    }
    if (kind() != Query.Kind.ALL && pairs == null && target == null) {
      throw new IllegalArgumentException(
          "--search " + kind().code() + " needs --target ID or --queries COUNT|FILE");
    }
    if (uniform && count().isEmpty()) {
      throw new IllegalArgumentException("--uniform-pairs needs --queries COUNT");
    }
    count().ifPresent(Pairs::checkCount);
  }

  /** Returns how many pairs are to be drawn, if any are. */
  OptionalInt count() {
    return pairs != null && Sources.isCount(pairs)
        ? OptionalInt.of(Integer.parseInt(pairs))
        : OptionalInt.empty();
  }

  /** Returns the file of pairs, which no output may replace. */
  List<Path> inputs() {
    return pairs == null || count().isPresent() ? List.of() : List.of(Path.of(pairs));
  }

  /** Says where the pairs are from, in words that follow "for 100 pairs". */
  String origin() {
    if (count().isEmpty()) {
      return " from " + GraphOptions.name(pairs);
    }
    return uniform ? " of random vertices" : ", drawn evenly over the classes of the Dijkstra rank";
  }

  /** Gives the sources, which are asked for only if there are no pairs. */
  interface Starts {
    int[] get() throws IOException;
  }

  /** Returns the queries on a graph of this name. */
  List<Query> on(Workshop workshop, String name, Starts starts, long seed, PrintWriter err)
      throws IOException, InterruptedException {
    Network network = workshop.network();
    if (kind() == Query.Kind.ASTAR) {
      checkBound(workshop, name, err);
    }
    if (pairs != null) {
      return count().isPresent()
          ? Pairs.draw(count().getAsInt(), uniform, kind(), workshop, name, seed)
          : Pairs.read(Path.of(pairs), kind(), network);
    }
    int[] sources = starts.get();
    int goal =
        kind() == Query.Kind.ALL || target == null
            ? Query.NO_TARGET
            : VertexNames.find(network, name, "target", target, err);
    List<Query> queries = new ArrayList<>();
    for (int source : sources) {
      queries.add(new Query(kind(), source, goal));
    }
    return queries;
  }

  private static void checkBound(Workshop workshop, String name, PrintWriter err)
      throws InputException {
    Network network = workshop.network();
    if (network.coordinates().isEmpty()) {
      throw new InputException(
          name,
          "has no coordinates, which A* needs; give a DIMACS .co file with --coordinates FILE, or use --search target");
    }
    StraightLines.Tightness bound = workshop.graph().lines().tightness(network);
    if (bound.share() < USELESS_BELOW) {
      String why =
          bound.tail() < 0
              ? "no arc joins two different places"
              : ("the arc from " + network.id(bound.tail()) + " to " + network.id(bound.head()))
                  + (" weighs only "
                      + Numbers.percent(bound.share())
                      + " of what a typical arc of its length does");
      err.println(
          ("sssp: warning: "
                  + name
                  + ": the bound of A* is useless, because "
                  + why
                  + "; the distances are still exact")
              .replaceAll("\\p{Cntrl}+", " "));
    }
  }
}
