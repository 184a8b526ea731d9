package io.multiqueue.sssp.measure;

import io.multiqueue.datasets.Coordinates;
import io.multiqueue.datasets.Network;
import io.multiqueue.sssp.engine.Design;
import io.multiqueue.sssp.engine.Distances;
import io.multiqueue.sssp.engine.Settings;
import io.multiqueue.sssp.engine.Solver;
import io.multiqueue.sssp.engine.ThreadKind;
import io.multiqueue.sssp.program.Program;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Where the waste of one simulated run falls, on a grid whose size does not depend on the graph.
 * Geographic coordinates become kilometres east and north of the network's corner.
 */
public record WasteMap(
    String source,
    String engine,
    int threads,
    Map<String, Double> parameters,
    boolean kilometres,
    double cellSize,
    double sourceX,
    double sourceY,
    List<Cell> cells) {
  private static final int MAX_SIDE = 110;
  private static final double KILOMETRES_PER_DEGREE = 111.2;

  /** A square of the grid that holds reached vertices. */
  public record Cell(int column, int row, int vertices, long wastedScans) {}

  /**
   * Returns the map for a parallel design that can be simulated, if the network has coordinates and
   * all vertices are sought.
   */
  public static Optional<WasteMap> of(Reference reference, Design design, Settings asked)
      throws InterruptedException {
    Network network = reference.network();
    if (network.coordinates().isEmpty()
        || reference.query().hasTarget()
        || design instanceof Program) {
      return Optional.empty();
    }
    Coordinates places = network.coordinates().get();
    Distances distances = reference.exact().distances();
    var xs = new DoubleSummaryStatistics();
    var ys = new DoubleSummaryStatistics();
    int[] reached = IntStream.range(0, network.vertexCount()).filter(distances::reaches).toArray();
    for (int vertex : reached) {
      xs.accept(places.x(vertex));
      ys.accept(places.y(vertex));
    }
    double north = places.geographic() ? KILOMETRES_PER_DEGREE : 1;
    double east = places.geographic() ? north * Math.cos(Math.toRadians(ys.getAverage())) : 1;
    double extent =
        Math.max(east * (xs.getMax() - xs.getMin()), north * (ys.getMax() - ys.getMin()));
    int side = (int) Math.min(MAX_SIDE, 2 + Math.sqrt(reached.length) / 2);
    double size = extent > 0 ? extent / (side - 0.001) : 1;
    int[] vertices = new int[side * side];
    long[] wasted = new long[side * side];
    WasteByVertex waste = new WasteByVertex(network.vertexCount(), reference.query());
    Settings settings;
    try (Solver solver = new Solver(reference.graph())) {
      settings =
          solver.solve(design, asked.on(ThreadKind.VIRTUAL), reference.source(), waste).settings();
    }
    for (int vertex : reached) {
      int column = (int) (east * (places.x(vertex) - xs.getMin()) / size);
      int row = (int) (north * (places.y(vertex) - ys.getMin()) / size);
      vertices[row * side + column]++;
      wasted[row * side + column] += waste.wastedScans(vertex);
    }
    List<Cell> cells = new ArrayList<>();
    for (int i = 0; i < vertices.length; i++) {
      if (vertices[i] > 0) {
        cells.add(new Cell(i % side, i / side, vertices[i], wasted[i]));
      }
    }
    return Optional.of(
        new WasteMap(
            network.id(reference.source()),
            design.name(),
            settings.threads(),
            settings.parameters(),
            places.geographic(),
            size,
            east * (places.x(reference.source()) - xs.getMin()),
            north * (places.y(reference.source()) - ys.getMin()),
            cells));
  }
}
