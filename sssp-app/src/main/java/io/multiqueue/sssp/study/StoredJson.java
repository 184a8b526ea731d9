package io.multiqueue.sssp.study;

import com.google.common.base.Throwables;
import com.google.gson.FieldNamingPolicy;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import io.multiqueue.datasets.InputException;
import io.multiqueue.datasets.Progress;
import io.multiqueue.datasets.io.Input;
import io.multiqueue.datasets.io.OutputFile;
import io.multiqueue.sssp.engine.Engine;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Records as the JSON files of a study's folder. Each file carries the schema's version. */
final class StoredJson {
  private static final Gson GSON =
      new GsonBuilder()
          .setFieldNamingPolicy(FieldNamingPolicy.LOWER_CASE_WITH_UNDERSCORES)
          .registerTypeAdapter(
              Engine.class,
              (JsonSerializer<Engine>)
                  (engine, type, context) -> new JsonPrimitive(engine.toString()))
          .disableHtmlEscaping()
          .create();

  private StoredJson() {}

  static Map<String, JsonElement> fields(Record value) {
    return GSON.toJsonTree(value).getAsJsonObject().asMap();
  }

  static void write(Path file, Record value, boolean indented) throws IOException {
    JsonObject json = new JsonObject();
    json.addProperty("schema", Manifest.SCHEMA);
    fields(value).forEach(json::add);
    Gson gson = indented ? GSON.newBuilder().setPrettyPrinting().create() : GSON;
    OutputFile.at(file, List.of()).write(gson.toJson(json) + "\n");
  }

  static <T extends Record> T read(Path file, Class<T> type) throws IOException {
    try (Input input = Input.open(file, null, Progress.NONE)) {
      JsonObject json = JsonParser.parseReader(input.characters()).getAsJsonObject();
      checkSchema(json.get("schema").getAsString(), file);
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
    if (!schema.equals(Integer.toString(Manifest.SCHEMA))) {
      throw new InputException(
          file.toString(),
          "has schema '" + schema + "', but this release reads only " + Manifest.SCHEMA);
    }
  }
}
