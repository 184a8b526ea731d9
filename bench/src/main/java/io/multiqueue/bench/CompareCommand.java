package io.multiqueue.bench;

import static io.multiqueue.sssp.output.Numbers.significant;

import io.multiqueue.bench.Contenders.Contender;
import io.multiqueue.datasets.Network;
import io.multiqueue.datasets.format.GraphReader;
import io.multiqueue.sssp.design.Designs;
import io.multiqueue.sssp.engine.Design;
import io.multiqueue.sssp.engine.Query;
import io.multiqueue.sssp.engine.ThreadKind;
import io.multiqueue.sssp.measure.Machine;
import io.multiqueue.sssp.measure.Reference;
import io.multiqueue.sssp.measure.Timing;
import io.multiqueue.sssp.measure.Workshop;
import io.multiqueue.sssp.output.TextTable;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code bench/run compare}. */
@Command(
    name = "compare",
    mixinStandardHelpOptions = true,
    sortOptions = false,
    description = "Time sssp beside other programs, in interleaved rounds.")
final class CompareCommand implements Callable<Integer> {
  private static final int STICKINESS = 256;

  private record Pair(String ourName, Contender ours, String theirName, Contender theirs) {}

  @Spec private CommandSpec spec;

  @Option(
      names = "--graph",
      required = true,
      description = "A graph file. Each program gets it in its own format.")
  private Path graph = Path.of("");

  @Option(names = "--source", description = "Its source vertex (default: the first).")
  private @Nullable String source;

  @Option(names = "--threads", description = "Threads (default: all cores).")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(names = "--rounds", description = "Processes per program (default: 5).")
  private int rounds = 5;

  @Option(names = "--gap", description = "GAP's sssp executable.")
  private @Nullable Path gap;

  @Option(names = "--wasp", description = "Wasp's sssp executable, for 32-bit integers.")
  private @Nullable Path wasp;

  @Option(
      names = "--delta",
      description =
          "Their bucket width (default: each one's best power of two, and the two beside it).")
  private @Nullable Long delta;

  @Option(names = "--mq-random", description = "The authors' dijkstra, built in mode random.")
  private @Nullable Path random;

  @Option(names = "--mq-stick-swap", description = "The same, built in mode stick_swap.")
  private @Nullable Path sticky;

  @Option(names = "--mq-seq", description = "The authors' dijkstra_seq.")
  private @Nullable Path sequential;

  @Option(
      names = "--engine",
      split = ",",
      description = "Engines to time against our dijkstra (default: all that have real threads).")
  private List<String> engines = new ArrayList<>();

  @Option(names = "--crowd", description = "Also compare so many threads with --threads.")
  private @Nullable Integer crowd;

  @Option(names = "--sssp", description = "The sssp launcher (default: this clone's).")
  private Path launcher = Path.of(System.getProperty("sssp.launcher", "sssp"));

  @Override
  public Integer call() throws IOException, InterruptedException {
    for (Path peer :
        Stream.of(gap, wasp, random, sticky, sequential).filter(Objects::nonNull).toList()) {
      if (!Files.isRegularFile(peer) || !Files.isExecutable(peer)) {
        throw new IllegalArgumentException(peer + ": not an executable file");
      }
    }
    if (rounds < 1) {
      throw new IllegalArgumentException("rounds must be at least 1, not " + rounds);
    }
    Network network = new GraphReader().read(graph);
    int start =
        source == null
            ? network.firstVertex()
            : network
                .vertex(source)
                .orElseThrow(
                    () -> new IllegalArgumentException(graph + ": no vertex has the id " + source));
    try (Workshop workshop = new Workshop(network)) {
      compare(
          pairs(new Contenders(launcher, new Reference(workshop, Query.from(start)), threads)),
          network.id(start));
    }
    return 0;
  }

  private void compare(List<Pair> pairs, String start) throws IOException, InterruptedException {
    List<Contender> all =
        pairs.stream().flatMap(pair -> Stream.of(pair.ours(), pair.theirs())).distinct().toList();
    Map<Contender, double[]> times = new HashMap<>();
    for (int round = 0; round < rounds; round++) {
      spec.commandLine().getErr().println("round " + (round + 1) + " of " + rounds);
      for (int i = 0; i < all.size(); i++) {
        Contender next = all.get(round % 2 == 0 ? i : all.size() - 1 - i);
        times.computeIfAbsent(next, unused -> new double[rounds])[round] = next.measure();
      }
    }
    TextTable table = new TextTable().row("ours", "ms", "against", "ms", "ratio");
    for (Pair pair : pairs) {
      Timing ours = Timing.of(Objects.requireNonNull(times.get(pair.ours())), 0);
      Timing theirs = Timing.of(Objects.requireNonNull(times.get(pair.theirs())), 0);
      String ratio = significant(ours.median() / theirs.median(), 3);
      table.row(pair.ourName(), spread(ours), pair.theirName(), spread(theirs), ratio);
    }
    PrintWriter out = spec.commandLine().getOut();
    out.printf(
        "%s from vertex %s, %d threads; %s%n",
        graph.getFileName(), start, threads, Machine.current());
    out.printf("Measured: the median of %d rounds, with the least and the most%n%s", rounds, table);
    out.flush();
  }

  private List<Pair> pairs(Contenders run) throws IOException, InterruptedException {
    List<Pair> pairs = new ArrayList<>();
    Contender bucket = run.ours("bucket", threads);
    Contender dijkstra = run.ours("dijkstra", 1);
    Contender paper = run.ours("multiqueue", threads);
    if (gap != null) {
      long width = delta == null ? run.bestDelta("gap", gap) : delta;
      for (long near : around(width)) {
        Contender theirs = run.stepping("gap", gap, near);
        pairs.add(new Pair("bucket", bucket, "GAP, delta " + near, theirs));
        pairs.add(
            new Pair(
                "delta at " + near,
                run.ours("delta", threads, "--delta", near),
                "GAP, delta " + near,
                theirs));
      }
      pairs.add(
          new Pair(
              "bucket, whole process",
              run.ourWholeProcess(),
              "GAP, whole process",
              run.gapWholeProcess(gap, width)));
    }
    if (wasp != null) {
      for (long near : around(delta == null ? run.bestDelta("wasp", wasp) : delta)) {
        pairs.add(
            new Pair("bucket", bucket, "Wasp, delta " + near, run.stepping("wasp", wasp, near)));
      }
    }
    Map<String, Contender> alreadyTimed = Map.of("bucket", bucket, "multiqueue", paper);
    for (Design design :
        engines.isEmpty() ? Designs.BUILT_IN.parallel() : Designs.BUILT_IN.named(engines)) {
      if (design.threadKind(ThreadKind.REAL) == ThreadKind.REAL) {
        Contender ours = alreadyTimed.getOrDefault(design.name(), run.ours(design.name(), threads));
        pairs.add(new Pair(design.name(), ours, "our dijkstra", dijkstra));
      }
    }
    if (sequential != null) {
      pairs.add(new Pair("dijkstra", dijkstra, "dijkstra_seq", run.authors(sequential)));
    }
    if (sticky != null) {
      Contender theirs = run.authors(sticky, "-j", threads, "-k", STICKINESS);
      Contender ours = run.ours("multiqueue", threads, "--stickiness", STICKINESS);
      pairs.add(
          new Pair(
              "multiqueue, stickiness " + STICKINESS, ours, "stick_swap at " + STICKINESS, theirs));
    }

    if (random != null) {
      pairs.add(new Pair("multiqueue", paper, "random", run.authors(random, "-j", threads)));
    }
    if (crowd != null) {
      String many = ", " + crowd + " threads";
      pairs.add(new Pair("bucket" + many, run.ours("bucket", crowd), "bucket", bucket));
      pairs.add(new Pair("multiqueue" + many, run.ours("multiqueue", crowd), "multiqueue", paper));
    }
    return pairs;
  }

  /** The neighbours of a width that was searched for run too, in case the search was misled. */
  private long[] around(long width) {
    return delta == null
        ? LongStream.of(width / 2, width, 2 * width).filter(near -> near > 0).toArray()
        : new long[] {width};
  }

  private static String spread(Timing time) {
    return significant(time.median(), 3)
        + " ("
        + significant(time.min(), 3)
        + " to "
        + significant(time.max(), 3)
        + ")";
  }
}
