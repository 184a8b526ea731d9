package io.multiqueue.sssp.report;

import io.multiqueue.datasets.Network;
import io.multiqueue.datasets.inspect.Census;
import io.multiqueue.datasets.inspect.Components;
import io.multiqueue.datasets.inspect.WeightSummary;
import io.multiqueue.sssp.output.Fields;
import io.multiqueue.sssp.output.Numbers;
import java.util.Locale;
import java.util.Optional;

/** What {@code datasets info} says of a graph, and of what one source reaches in it. */
public record GraphReport(
    String name,
    Network network,
    Census census,
    Optional<WeightSummary> weights,
    Components weak,
    Components strong,
    int source,
    int reached) {
  public static GraphReport of(String name, Network network, int source) {
    return new GraphReport(
        name,
        network,
        Census.of(network),
        WeightSummary.of(network),
        Components.weak(network),
        Components.strong(network),
        source,
        Components.reached(network, source));
  }

  public Fields fields() {
    return new Fields()
        .put("schema", 1)
        .put("name", name)
        .put("read_as", network.description())
        .put("vertices", network.vertexCount())
        .put("arcs", network.arcCount())
        .put("max_out_degree", census.maxOutDegree())
        .put("loops", census.loops())
        .put("parallel_arcs", census.parallelArcs())
        .put("isolated_vertices", census.isolated())
        .put(
            "weights",
            new Fields()
                .put("real", network.hasRealWeights())
                .put("min", weights.map(WeightSummary::min).orElse(null))
                .put("median", weights.map(WeightSummary::median).orElse(null))
                .put("mean", weights.map(WeightSummary::mean).orElse(null))
                .put("max", weights.map(WeightSummary::max).orElse(null))
                .put("zeros", census.zeroWeights()))
        .put("weak_components", fields(weak))
        .put("strong_components", fields(strong))
        .put("source", network.id(source))
        .put("reached", reached)
        .put("coordinates", network.coordinates().isPresent())
        .put("fingerprint", network.fingerprint());
  }

  private Fields fields(Components parts) {
    return new Fields()
        .put("count", parts.count())
        .put("largest", parts.largest())
        .put("vertex_in_largest", network.id(parts.member()));
  }

  public String text() {
    String degree = Numbers.significant((double) network.arcCount() / network.vertexCount(), 3);
    return (name + "\n")
        + line("Read as", network.description())
        + line(
            "Vertices",
            Numbers.count(network.vertexCount())
                + "; without arcs "
                + Numbers.count(census.isolated()))
        + line(
            "Arcs",
            Numbers.count(network.arcCount())
                + "; loops "
                + Numbers.count(census.loops())
                + ", parallel "
                + Numbers.count(census.parallelArcs())
                + ", with weight zero "
                + Numbers.count(census.zeroWeights()))
        + line("Out-degree", "mean " + degree + ", max " + Numbers.count(census.maxOutDegree()))
        + line("Weights", weights.map(GraphReport::text).orElse("none"))
        + line("Weak components", text(weak))
        + line("Strong components", text(strong))
        + line("Reach", "vertex " + network.id(source) + " reaches " + share(reached))
        + line("Fingerprint", network.fingerprint());
  }

  private String text(Components parts) {
    return Numbers.count(parts.count()) + "; the largest has " + share(parts.largest());
  }

  private static String text(WeightSummary weights) {
    return ("min " + text(weights.min()) + ", median " + text(weights.median()))
        + (", mean " + text(weights.mean()) + ", max " + text(weights.max()));
  }

  private static String text(Number weight) {
    if (weight instanceof Long whole) {
      return Numbers.count(whole);
    }
    double real = weight.doubleValue();
    return Double.isFinite(real) ? Numbers.significant(real, 4) : "too large";
  }

  private static String line(String label, String value) {
    return String.format(Locale.ROOT, "  %-19s", label) + value + "\n";
  }

  private String share(int vertices) {
    return Numbers.count(vertices) + " of " + Numbers.count(network.vertexCount()) + " vertices";
  }

  /** Returns a warning if the source reaches under half of the vertices. */
  public Optional<String> warning() {
    return 2L * reached < network.vertexCount() ? Optional.of(smallReach()) : Optional.empty();
  }

  private String smallReach() {
    String warning = "vertex " + network.id(source) + " reaches only " + share(reached);
    return strong.largest() <= reached
        ? warning
        : warning
            + "; --source "
            + network.id(strong.member())
            + " reaches at least "
            + Numbers.count(strong.largest());
  }
}
