package io.multiqueue.sssp.study;

import com.google.common.base.Throwables;
import com.google.gson.FieldNamingPolicy;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonDeserializer;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import io.multiqueue.datasets.InputException;
import io.multiqueue.datasets.Progress;
import io.multiqueue.datasets.io.Input;
import io.multiqueue.datasets.io.OutputFile;
import io.multiqueue.sssp.engine.ThreadKind;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Records as the JSON files of a study's folder. Each file carries the schema's version. */
final class StoredJson {
  /** The version of study.json, runs.csv and the maps together. */
  static final int SCHEMA = 4;

  private static final List<String> KNOWN_SCHEMAS =
      IntStream.rangeClosed(1, SCHEMA).mapToObj(Integer::toString).toList();

  static final Gson GSON =
      new GsonBuilder()
          .setFieldNamingPolicy(FieldNamingPolicy.LOWER_CASE_WITH_UNDERSCORES)
          .registerTypeAdapter(
              ThreadKind.class,
              (JsonSerializer<ThreadKind>)
                  (kind, type, context) -> new JsonPrimitive(kind.name().toLowerCase(Locale.ROOT)))
          .registerTypeAdapter(
              ThreadKind.class,
              (JsonDeserializer<ThreadKind>)
                  (json, type, context) ->
                      ThreadKind.valueOf(json.getAsString().toUpperCase(Locale.ROOT)))
          .disableHtmlEscaping()
          .create();

  private StoredJson() {}

  static Map<String, JsonElement> fields(Record value) {
    return GSON.toJsonTree(value).getAsJsonObject().asMap();
  }

  static void write(Path file, Record value, boolean indented) throws IOException {
    JsonObject json = new JsonObject();
    json.addProperty("schema", SCHEMA);
    fields(value).forEach(json::add);
    Gson gson = indented ? GSON.newBuilder().setPrettyPrinting().create() : GSON;
    OutputFile.at(file, List.of()).write(gson.toJson(json) + "\n");
  }

  /**
   * Reads a file. The {@code upgrades} turn schema 1 into 2, 2 into 3, and so on while it changed.
   */
  static <T extends Record> T read(Path file, Class<T> type, List<Consumer<JsonObject>> upgrades)
      throws IOException {
    try (Input input = Input.open(file, null, Progress.NONE)) {
      JsonObject json = JsonParser.parseReader(input.characters()).getAsJsonObject();
      String schema = json.get("schema").getAsString();
      checkSchema(schema, file);
      upgrades.stream()
          .skip(Integer.parseInt(schema) - 1L)
          .forEach(upgrade -> upgrade.accept(json));
      return GSON.fromJson(json, type);
    } catch (RuntimeException damage) {
      Throwable cause = Throwables.getRootCause(damage);
      String why =
          cause instanceof NullPointerException || cause.getMessage() == null
              ? "a value is missing"
              : cause.getMessage().lines().findFirst().orElse("");
      throw new InputException(file.toString(), "is damaged: " + why);
    }
  }

  static void checkSchema(String schema, Path file) throws InputException {
    if (!KNOWN_SCHEMAS.contains(schema)) {
      throw new InputException(
          file.toString(),
          "has schema '" + schema + "', but this release reads only 1 to " + SCHEMA);
    }
  }
}
