package io.multiqueue.sssp.design.tuned;

import io.multiqueue.datasets.Network;
import io.multiqueue.sssp.engine.BucketWidth;
import io.multiqueue.sssp.engine.Cores;
import io.multiqueue.sssp.engine.Counters;
import io.multiqueue.sssp.engine.Design;
import io.multiqueue.sssp.engine.Parameter;
import io.multiqueue.sssp.engine.Regions;
import io.multiqueue.sssp.engine.Search;
import io.multiqueue.sssp.engine.Settings;
import java.util.List;
import java.util.Set;

/**
 * The design that is built for speed. Each thread that works has one queue. It decides here whether
 * threads own the vertices, in which case it has a region size, or share them, in which case it has
 * a c. {@link TunedSolve} does the work.
 */
public final class TunedBuckets extends Design {
  /** Each owner has a draft for every other, so their memory grows with the square. */
  private static final int MAX_QUEUES = 1024;

  /** So many threads may work on a graph of any size. */
  private static final int ALWAYS_USEFUL = 16;

  /** Owners wait for each other, so each that lacks a core holds up all the rest. */
  private static final int MOST_OWNERS_PER_CORE = 8;

  private static final int SMALLEST_REGION = 64;

  /** If more arcs than this lead to another owner, the mail costs more than shared labels do. */
  private static final double MOST_CROSSING = 0.0625;

  public TunedBuckets() {
    super("bucket", /* onlyKind= */ null);
  }

  @Override
  public Set<Counters.Extra> extraCounts() {
    return Set.of(Counters.Extra.LOCK_ATTEMPTS, Counters.Extra.EXACT_SCANS);
  }

  @Override
  public boolean isBuiltForSpeed() {
    return true;
  }

  @Override
  public int firstSchema() {
    return 2;
  }

  @Override
  public List<Parameter.Default> defaults(int threads) {
    return List.of(
        Parameter.CHOICES.byDefault(2),
        Parameter.QUEUES.byDefault(Parameter.BY_GRAPH),
        Parameter.DELTA.byDefault(Parameter.BY_GRAPH),
        Parameter.REGION.byDefault(Parameter.BY_GRAPH));
  }

  /** A queue needs a thread, and a thread looks at no more queues than exist. */
  @Override
  public Settings adjust(Settings asked) {
    Settings settings = asked;
    int queues = Math.min(asked.whole(Parameter.QUEUES), Math.min(asked.threads(), MAX_QUEUES));
    if (queues != Parameter.BY_GRAPH) {
      settings =
          settings
              .with(Parameter.QUEUES, queues)
              .with(Parameter.CHOICES, Math.min(asked.valueOr(Parameter.CHOICES, 1), queues));
    }
    int region = asked.whole(Parameter.REGION);
    return region == Parameter.BY_GRAPH
        ? settings
        : settings.without(Parameter.CHOICES).with(Parameter.REGION, Integer.highestOneBit(region));
  }

  @Override
  public Settings fit(Settings asked, Network network) {
    Settings settings = BucketWidth.fit(asked, network, 1);
    if (settings.whole(Parameter.QUEUES) == Parameter.BY_GRAPH) {
      settings = adjust(settings.with(Parameter.QUEUES, usefulThreads(settings, network)));
    }
    int owners = settings.whole(Parameter.QUEUES);
    if (settings.exceedsCores()) {
      owners = Math.min(owners, MOST_OWNERS_PER_CORE * Cores.count());
    }
    Settings owning = settings.without(Parameter.CHOICES).with(Parameter.QUEUES, owners);
    if (settings.whole(Parameter.REGION) != Parameter.BY_GRAPH) {
      return owning;
    }
    int size = regionSize(owners, network.vertexCount());
    return owners == 1 || Regions.crossingShare(owners, size, network) <= MOST_CROSSING
        ? owning.with(Parameter.REGION, size)
        : settings.without(Parameter.REGION);
  }

  /**
   * A thread needs a core, and several entries of the frontier, which on a map is about the root of
   * the vertices.
   */
  private static int usefulThreads(Settings settings, Network network) {
    int withACore = settings.exceedsCores() ? Cores.count() : settings.threads();
    return Math.min(withACore, Math.max(ALWAYS_USEFUL, (int) Math.sqrt(network.vertexCount()) / 8));
  }

  /**
   * Large regions keep arcs within one owner. But the frontier must pass through several regions of
   * each owner, or some stand idle. So regions shrink fast as owners are added.
   */
  private static int regionSize(int owners, int vertices) {
    double size = 256 * Math.sqrt(vertices) / owners / owners / owners;
    return Integer.highestOneBit(
        (int) Math.max(SMALLEST_REGION, Math.min(size, vertices / 8.0 / owners)));
  }

  @Override
  public boolean takesNarrowLabels() {
    return true;
  }

  @Override
  public Counters solve(Search search) throws InterruptedException {
    return new TunedSolve(search).run();
  }
}
