package io.multiqueue.sssp.report;

import io.multiqueue.datasets.catalog.Cache;
import io.multiqueue.datasets.catalog.Dataset;
import io.multiqueue.sssp.output.Fields;
import io.multiqueue.sssp.output.Numbers;
import io.multiqueue.sssp.output.TextTable;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What {@code datasets list} says: the catalog's networks, and which of them a cache holds. */
public record CatalogReport(Cache cache) {
  public Fields json() {
    return new Fields()
        .put("schema", 1)
        .put("cache", cache.folder().toString())
        .put("datasets", rows());
  }

  public List<Fields> rows() {
    return Dataset.all().stream().map(this::fields).toList();
  }

  private Fields fields(Dataset dataset) {
    return new Fields()
        .put("name", dataset.name())
        .put("region", dataset.title())
        .put("vertices", dataset.vertices())
        .put("arcs", dataset.arcs())
        .put("sha256", dataset.sha256().orElse(null))
        .put("cached", cache.has(dataset))
        .put("cached_travel_times", cache.has(dataset.as(Dataset.Kind.TRAVEL_TIMES)))
        .put("cached_coordinates", cache.has(dataset.as(Dataset.Kind.COORDINATES)));
  }

  public String text() {
    TextTable table = new TextTable().row("name", "region", "vertices", "arcs", "in the cache");
    for (Dataset dataset : Dataset.all()) {
      String cached =
          Stream.of(Dataset.Kind.values())
              .filter(kind -> cache.has(dataset.as(kind)))
              .map(kind -> kind.name().toLowerCase(Locale.ROOT).replace('_', ' '))
              .collect(Collectors.joining(", "));
      table.row(
          dataset.name(),
          dataset.title(),
          Numbers.count(dataset.vertices()),
          Numbers.count(dataset.arcs()),
          cached.isEmpty() ? "no" : cached);
    }
    return "Road networks of the 9th DIMACS Implementation Challenge\n"
        + table
        + ("\nCache: " + cache.folder() + "\n")
        + "Get one with 'sssp datasets fetch NY', or NY-t for travel times; then 'sssp --graph NY'.\n";
  }
}
