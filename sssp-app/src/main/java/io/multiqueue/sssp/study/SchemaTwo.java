package io.multiqueue.sssp.study;

import com.google.gson.JsonObject;
import io.multiqueue.sssp.measure.Machine;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads the manifest of schema 2 as that of schema 3. Such a study was never extended, and its rows
 * do not name their CPU. Rows and maps need no change.
 */
final class SchemaTwo {
  private SchemaTwo() {}

  static void upgradeManifest(JsonObject manifest) {
    Plan plan = StoredJson.GSON.fromJson(manifest.get("settings"), Plan.class);
    Extent extent = Extent.of(plan, manifest.getAsJsonArray("cases").size());
    manifest.add("extents", StoredJson.GSON.toJsonTree(List.of(extent)));
    Machine[] machines = StoredJson.GSON.fromJson(manifest.get("machines"), Machine[].class);
    manifest.addProperty(
        "earlier_cpu",
        Stream.of(machines)
            .map(Machine::processor)
            .distinct()
            .collect(Collectors.joining(Study.ONE_OF_SEVERAL)));
  }
}
