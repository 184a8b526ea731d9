package io.multiqueue.sssp.engine;

import io.multiqueue.QueueObserver;
import io.multiqueue.datasets.Network;
import org.jspecify.annotations.Nullable;

/**
 * A network with what is made once for all solves on it: its {@link Renumbering} and its {@link
 * StraightLines}, when a solve first asks for them. Threads may share it.
 */
public final class PreparedGraph {
  private final Network network;
  private final double sampledWidth;
  private boolean hasTriedRenumbering;
  private @Nullable Renumbering renumbering;
  private @Nullable StraightLines lines;

  public PreparedGraph(Network network) {
    this.network = network;
    sampledWidth = BucketWidth.of(network);
  }

  public Network network() {
    return network;
  }

  /** Returns the renumbering, and makes it if need be; null if this network gets none. */
  synchronized @Nullable Renumbering renumbering() {
    if (!hasTriedRenumbering) {
      renumbering = Renumbering.of(network).orElse(null);
      hasTriedRenumbering = true;
    }
    return renumbering;
  }

  public double sampledWidth() {
    return sampledWidth;
  }

  /** Returns the bounds of A*. The network must have coordinates. */
  public synchronized StraightLines lines() {
    if (lines == null) {
      lines = StraightLines.of(network, network.coordinates().orElseThrow());
    }
    return lines;
  }

  /** Returns the bounds that a query needs in a view's numbering, if it needs any. */
  public @Nullable StraightLines linesFor(Query query, View view) {
    if (query.kind() != Query.Kind.ASTAR) {
      return null;
    }
    return view.renumbering == null ? lines() : view.renumbering.lines(lines());
  }

  /** Returns whether narrow labels are worth a try for a query. */
  public boolean mayBeNarrow(Query query) {
    return LabelArray.mayBeNarrow(network)
        && (query.kind() != Query.Kind.ASTAR
            || lines().between(query.source(), query.target()) < Integer.MAX_VALUE);
  }

  /**
   * Returns the numbering for a solve with settled settings, and makes it if need be. Only a timed
   * solve goes without for lack of memory, since the others must be the same on every computer.
   */
  public View viewFor(Settings settings) {
    boolean hasRoom = !settings.threadKind().isTimed() || Renumbering.fitsHeap(network);
    return new View(network, settings.asksForRenumbering() && hasRoom ? renumbering() : null);
  }

  /** The graph as one solve sees it, with the translation of what goes in and comes out. */
  public record View(Network original, @Nullable Renumbering renumbering) {
    public Network searched() {
      return renumbering == null ? original : renumbering.copy();
    }

    /** Returns a query in the numbers of the searched network. */
    public Query numbered(Query query) {
      return new Query(query.kind(), numberOf(query.source()), numberOf(query.target()));
    }

    private int numberOf(int vertex) {
      return renumbering == null || vertex == Query.NO_TARGET
          ? vertex
          : renumbering.numberOf(vertex);
    }

    /** Returns an observer for the solve, which tells this one the original vertices. */
    public QueueObserver translating(QueueObserver observer) {
      return renumbering == null ? observer : renumbering.translating(observer);
    }

    /** Returns the settings that a design really uses here. */
    public Settings fit(Design design, Settings settled, Query query) {
      boolean refused = settled.asksForRenumbering() && renumbering == null;
      Settings fitted =
          design.fit(refused ? settled.with(Parameter.RENUMBER, 0) : settled, original);
      if (query.kind() == Query.Kind.ASTAR
          && settled.valueOr(Parameter.DELTA, Double.NaN) == Parameter.BY_GRAPH) {
        // The bound takes about half of an arc's weight out of the rise of the keys.
        return fitted.with(
            Parameter.DELTA, BucketWidth.usable(fitted.value(Parameter.DELTA) / 2, original));
      }
      return fitted;
    }

    public Distances distances(int source, LabelArray labels) {
      return new Distances(original, source, labels, renumbering);
    }
  }
}
