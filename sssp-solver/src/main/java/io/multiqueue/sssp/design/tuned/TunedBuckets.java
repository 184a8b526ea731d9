package io.multiqueue.sssp.design.tuned;

import io.multiqueue.datasets.Network;
import io.multiqueue.sssp.engine.BucketWidth;
import io.multiqueue.sssp.engine.Cores;
import io.multiqueue.sssp.engine.Counters;
import io.multiqueue.sssp.engine.Design;
import io.multiqueue.sssp.engine.Parameter;
import io.multiqueue.sssp.engine.Renumbering;
import io.multiqueue.sssp.engine.Search;
import io.multiqueue.sssp.engine.Settings;
import io.multiqueue.sssp.engine.ThreadKind;
import java.util.List;
import java.util.Set;

/**
 * The design that is built for speed. Each thread that works has one queue. This class chooses how
 * many work, and whether they own regions of some size or, with no region among the settings, share
 * all vertices. {@link TunedSolve} does the work.
 */
public final class TunedBuckets extends Design {
  /** Each owner has a ring for every other, so their memory grows with the square. */
  private static final int MAX_QUEUES = 1024;

  /** A smaller graph is solved in about the time that further threads need to join in. */
  private static final int LEAST_ARCS_TO_SHARE = 1 << 16;

  /** So many threads may work on any larger graph. */
  private static final int ALWAYS_USEFUL = 16;

  /** Owners wait for each other, so each that lacks a core holds up all the rest. */
  private static final int MOST_OWNERS_PER_CORE = 8;

  private static final int SMALLEST_REGION = 64;

  /** The regions that an owner works on must fit into its core's cache. */
  private static final int LARGEST_REGION = 512;

  /** A file's own numbering has less compact regions. Below so many owners, larger ones pay. */
  private static final int FEW_OWNERS = 8;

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
    return 4;
  }

  @Override
  public List<Parameter.Default> defaults(int threads) {
    return List.of(
        Parameter.CHOICES.byDefault(2),
        Parameter.QUEUES.byDefault(Parameter.BY_GRAPH),
        Parameter.DELTA.byDefault(Parameter.BY_GRAPH),
        Parameter.REGION.byDefault(Parameter.BY_GRAPH),
        Parameter.RENUMBER.byDefault(1));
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
        : settings.with(Parameter.REGION, Integer.highestOneBit(region));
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
    settings = settings.with(Parameter.QUEUES, owners);
    if (settings.whole(Parameter.REGION) != Parameter.BY_GRAPH) {
      return adjust(settings);
    }
    boolean isRenumbered = settings.asksForRenumbering();
    int region = regionSize(owners, network.vertexCount(), isRenumbered);
    Settings owning = adjust(settings.with(Parameter.REGION, region));
    return isRenumbered || !Renumbering.isScattered(network)
        ? owning
        : owning.without(Parameter.REGION);
  }

  /**
   * Large regions keep arcs within one owner. But the frontier must pass through several regions of
   * each owner, or some stand idle.
   */
  private static int regionSize(int owners, int vertices, boolean isRenumbered) {
    double frontierOfEach = Math.sqrt(vertices) / owners;
    double compact = Math.min(LARGEST_REGION, 44 * Math.sqrt(frontierOfEach));
    int looseness = isRenumbered ? 1 : Math.max(1, FEW_OWNERS / owners);
    double size = Math.min(looseness * compact, vertices / 16.0 / owners);
    return (int) Math.max(SMALLEST_REGION, size);
  }

  /**
   * A thread needs a core, and several entries of the frontier, which on a map is about the root of
   * the vertices.
   */
  private static int usefulThreads(Settings settings, Network network) {
    if (network.arcCount() < LEAST_ARCS_TO_SHARE && settings.threadKind() != ThreadKind.VIRTUAL) {
      return 1;
    }
    int withACore = settings.exceedsCores() ? Cores.count() : settings.threads();
    return Math.min(
        withACore, Math.max(ALWAYS_USEFUL, (int) Math.sqrt(network.vertexCount()) / 16));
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
