package io.multiqueue.sssp.study;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import io.multiqueue.sssp.engine.Parameter;
import io.multiqueue.sssp.engine.Settings;
import io.multiqueue.sssp.engine.ThreadKind;
import io.multiqueue.theory.ChoiceRule;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Reads the JSON files of schema 1 as those of schema 2. Their rows need no change.
 *
 * <p>Schema 1 stored no cases, so they are listed here as its release listed them. That release had
 * five engines, and ran {@code bucket} for every c and n even where it did the same.
 */
final class SchemaOne {
  private static final List<String> SEQUENTIAL = List.of("dijkstra", "jgrapht");
  private static final List<String> PAPER = List.of("multiqueue", "simulated");
  private static final String BUCKET = "bucket";

  private SchemaOne() {}

  static void upgradeManifest(JsonObject manifest) {
    JsonObject settings = manifest.getAsJsonObject("settings");
    settings.addProperty("virtual", false);
    settings.add("queues_per_thread", new JsonArray());
    settings.add("parameters", new JsonObject());
    settings.add("plugins", new JsonArray());
    Plan plan = StoredJson.GSON.fromJson(settings, Plan.class);
    List<Case> cases = new ArrayList<>();
    for (String engine : plan.engines()) {
      if (SEQUENTIAL.contains(engine)) {
        cases.add(new Case(engine, ThreadKind.SEQUENTIAL, 1, Map.of()));
      } else if (PAPER.contains(engine) || engine.equals(BUCKET)) {
        plan.threads().forEach(threads -> addCases(plan, engine, threads, cases));
      } else {
        throw new IllegalArgumentException("schema 1 has no engine '" + engine + "'");
      }
    }
    manifest.add("cases", StoredJson.GSON.toJsonTree(cases));
  }

  private static void addCases(Plan plan, String engine, int threads, List<Case> cases) {
    boolean paper = PAPER.contains(engine);
    ThreadKind kind = engine.equals("simulated") ? ThreadKind.VIRTUAL : ThreadKind.REAL;
    for (int stickiness : paper ? plan.stickiness() : List.of(1)) {
      for (double choices : plan.choices()) {
        for (int queues : plan.queues()) {
          Settings asked = Settings.forThreads(threads);
          if (!paper) {
            int used = Math.min(queues, threads);
            asked =
                asked.with(Parameter.CHOICES, Math.min(choices, used)).with(Parameter.QUEUES, used);
          } else if (plan.distinct() && choices > queues) {
            continue;
          } else {
            asked =
                asked
                    .with(new ChoiceRule(choices, queues, plan.distinct()))
                    .with(Parameter.STICKINESS, stickiness);
          }
          cases.add(new Case(engine, kind, threads, asked.parameters()));
          plan.checkSize(cases.size());
        }
      }
    }
  }

  /** A map was always of the paper's queue. */
  static void upgradeMap(JsonObject map) {
    JsonObject parameters = new JsonObject();
    parameters.add("choices", map.remove("choices"));
    parameters.add("queues", map.remove("queues"));
    parameters.addProperty("distinct", map.remove("distinct").getAsBoolean() ? 1 : 0);
    parameters.add("stickiness", map.remove("stickiness"));
    map.addProperty("engine", "simulated");
    map.add("parameters", parameters);
  }
}
