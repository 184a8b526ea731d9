package io.multiqueue.sssp.report.study;

import com.google.common.base.Splitter;
import io.multiqueue.sssp.design.Spelling;
import io.multiqueue.sssp.measure.Metric;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** One value of {@code --table} or {@code --chart}: names with colons between them. */
final class Request {
  private static final Map<String, String> SYNONYMS =
      Map.of(
          "c",
          "choices",
          "n",
          "queues",
          "design",
          "engine",
          "time",
          "time_ms",
          "speed_up",
          "speedup",
          "rank_error",
          "rank_error_mean",
          "delay",
          "delay_mean");

  private final String place;
  private final List<String> names;
  private final List<GraphResults> graphs;
  private final Map<String, Dimension> dimensions = new LinkedHashMap<>();
  private final Map<String, Metric> metrics = new LinkedHashMap<>();

  /** Reads from {@code least} to three names, for a study of these graphs. */
  Request(String flag, String text, int least, String form, List<GraphResults> graphs) {
    this.graphs = graphs;
    place = flag + " " + text;
    names =
        Splitter.on(':')
            .trimResults()
            .splitToStream(text)
            .map(name -> name.toLowerCase(Locale.ROOT).replace('-', '_'))
            .map(name -> SYNONYMS.getOrDefault(name, name))
            .toList();
    if (names.size() < least || names.size() > 3 || names.contains("")) {
      throw refusal("it takes " + form + ", such as waste:choices:queues");
    }
    if (Set.copyOf(names).size() < names.size()) {
      throw refusal("a name stands twice");
    }
    // Names are looked up in all runs, also in those that cannot be compared yet.
    List<Cell> cells =
        Stream.concat(comparable().stream(), graphs.stream().flatMap(one -> one.all().stream()))
            .toList();
    if (cells.isEmpty()) {
      throw refusal("the study has no runs yet");
    }
    Stream.of(Dimension.GENERAL, Dimension.parameters(cells), List.of(Dimension.QUEUES_PER_THREAD))
        .flatMap(List::stream)
        .filter(one -> cells.stream().anyMatch(one::appliesTo))
        .forEach(one -> dimensions.put(one.key(), one));
    Metric.averaged().stream()
        .filter(one -> cells.stream().anyMatch(cell -> cell.has(one)))
        .forEach(one -> metrics.put(one.key(), one));
  }

  /** Returns the cells that a table or chart may show. */
  List<Cell> comparable() {
    return GraphResults.comparable(graphs);
  }

  int size() {
    return names.size();
  }

  Metric metric(int index) {
    return find(metrics, index, "metric");
  }

  Dimension dimension(int index) {
    return find(dimensions, index, "dimension");
  }

  /** Returns whether a name that may be either is a metric and not a dimension. */
  boolean isMetric(int index) {
    Map<String, Object> both = new LinkedHashMap<>(metrics);
    both.putAll(dimensions);
    return find(both, index, "metric or dimension") instanceof Metric;
  }

  private <T> T find(Map<String, T> known, int index, String kind) {
    String name = names.get(index);
    T found = known.get(name);
    if (found == null) {
      boolean absent = Metric.averaged().stream().anyMatch(metric -> metric.key().equals(name));
      throw refusal(
          "this study has no "
              + kind
              + " '"
              + name
              + "'"
              + Spelling.suggestion(name, known.keySet())
                  .filter(unused -> !absent)
                  .map(guess -> guess + " It")
                  .orElse("; it")
              + " has "
              + String.join(", ", known.keySet()));
    }
    return found;
  }

  /** Returns the panels of the cells that pass a test, or refuses the request if there are none. */
  List<Panel> panels(List<Cell> cells, Predicate<Cell> hasAll, List<Dimension> fixed) {
    List<Panel> panels =
        Panel.split(Panel.withoutLoneDijkstra(cells.stream().filter(hasAll).toList()), fixed);
    if (panels.isEmpty()) {
      boolean leftOut =
          comparable().stream().noneMatch(hasAll)
              && graphs.stream()
                  .anyMatch(one -> one.runsLeftOut() > 0 && one.all().stream().anyMatch(hasAll));
      throw refusal(
          leftOut
              ? "the settings have no source in common, so they cannot be compared; finish the sweep, or give all its shards"
              : "no run that is shown has all of these");
    }
    return panels;
  }

  private IllegalArgumentException refusal(String why) {
    return new IllegalArgumentException(place + ": " + why);
  }
}
