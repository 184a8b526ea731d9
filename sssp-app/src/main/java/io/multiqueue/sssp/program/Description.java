package io.multiqueue.sssp.program;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import com.google.common.primitives.Ints;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import io.multiqueue.datasets.registry.Format;
import io.multiqueue.sssp.design.Guests;
import io.multiqueue.sssp.export.GraphExport;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a user's JSON file says of a program.
 *
 * @param logArguments follow the command in one more run, which is not timed
 * @param patterns by {@link Reply#KEYS key}; none if the program answers in JSON
 * @param warmup how many of the times that one process prints do not count
 * @param wholeProcess whether the time is that of the process, and not one that it prints
 */
record Description(
    String name,
    List<String> command,
    List<String> logArguments,
    Map<String, String> environment,
    Format format,
    Map<String, Number> parameters,
    Map<String, Pattern> patterns,
    int warmup,
    boolean wholeProcess) {
  private static final List<String> KEYS =
      List.of(
          "name",
          "command",
          "format",
          "environment",
          "parameters",
          "patterns",
          "warmup",
          "log_arguments",
          "whole_process",
          "comment");

  /**
   * Reads a description.
   *
   * @throws IllegalArgumentException with what is wrong
   */
  static Description of(JsonObject json) {
    requireAmong(json.keySet(), KEYS, "key");
    Description description =
        new Description(
            Guests.checkName(text(json.get("name"), "name")),
            words(json, "command"),
            words(json, "log_arguments"),
            members(json, "environment", Description::text),
            json.has("format") ? format(text(json.get("format"), "format")) : Format.DIMACS,
            members(json, "parameters", Description::number),
            members(json, "patterns", Description::pattern),
            json.has("warmup") ? count(json.get("warmup"), "warmup") : 0,
            json.has("whole_process") && truth(json.get("whole_process"), "whole_process"));
    description.check();
    return description;
  }

  /** Returns the names in braces that a timed run fills in. */
  Set<String> placeholders() {
    return Placeholders.in(Stream.concat(command.stream(), environment.values().stream()));
  }

  Set<String> placeholdersWithLog() {
    return Sets.union(placeholders(), Placeholders.in(logArguments.stream()));
  }

  private void check() {
    require(
        !command.isEmpty() && !command.get(0).isEmpty(),
        "command must list the executable and its arguments");
    require(
        Placeholders.in(Stream.of(command.get(0))).isEmpty(),
        "the executable's name may have no placeholder");
    for (String parameter : parameters.keySet()) {
      require(
          !Placeholders.BUILT_IN.contains(parameter),
          "the parameter name '" + parameter + "' is taken by sssp itself");
      require(
          placeholdersWithLog().contains(parameter),
          "the command never uses the parameter {" + parameter + "}");
    }
    requireAmong(
        placeholdersWithLog(),
        ImmutableList.copyOf(Iterables.concat(Placeholders.BUILT_IN, parameters.keySet())),
        "placeholder");
    require(placeholders().contains(Placeholders.GRAPH), "the command has no {graph}");
    require(
        logArguments.isEmpty() || placeholdersWithLog().contains(Placeholders.LOG),
        "log_arguments has no {log}");
    require(
        !placeholdersWithLog().containsAll(List.of(Placeholders.TARGET, Placeholders.DISTANCES)),
        "a search for a {target} answers with its distance, and has no {distances}");
    requireAmong(patterns.keySet(), Reply.KEYS, "pattern");
    long times = patterns.keySet().stream().filter(Reply.MILLIS_PER_UNIT::containsKey).count();
    require(
        patterns.isEmpty() || wholeProcess || times == 1,
        "patterns must have just one of " + String.join(", ", Reply.MILLIS_PER_UNIT.keySet()));
    require(warmup == 0 || (times == 1 && !wholeProcess), "warmup needs a pattern for the times");
    environment
        .keySet()
        .forEach(
            key -> require(key.matches("[^=\\x00]+"), "'" + key + "' is no name of a variable"));
  }

  private static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new IllegalArgumentException(otherwise);
    }
  }

  private static void requireAmong(Set<String> given, List<String> known, String what) {
    for (String name : given) {
      require(
          known.contains(name),
          "unknown " + what + " '" + name + "'; there are " + String.join(", ", known));
    }
  }

  private static Format format(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    requireAmong(Set.of(lower), List.copyOf(GraphExport.formats().keySet()), "format");
    return Objects.requireNonNull(GraphExport.formats().get(lower));
  }

  /** A number is a word too, as in {@code ["-n", 4]}. */
  private static String text(@Nullable JsonElement value, String key) {
    if (value instanceof JsonPrimitive plain && !plain.getAsString().contains("\0")) {
      return plain.getAsString();
    }
    throw new IllegalArgumentException(
        value == null ? key + " is missing" : key + " must be text, not " + value);
  }

  private static Number number(JsonElement value, String key) {
    require(
        value instanceof JsonPrimitive plain && plain.isNumber(),
        key + " must be a number, not " + value);
    Integer whole = Ints.tryParse(value.getAsString());
    return whole == null ? (Number) value.getAsDouble() : (Number) whole;
  }

  private static int count(JsonElement value, String key) {
    require(
        number(value, key) instanceof Integer whole && whole >= 0,
        key + " must be a whole number from 0, not " + value);
    return value.getAsInt();
  }

  private static boolean truth(JsonElement value, String key) {
    require(
        value instanceof JsonPrimitive plain && plain.isBoolean(),
        key + " must be true or false, not " + value);
    return value.getAsBoolean();
  }

  private static Pattern pattern(JsonElement value, String key) {
    try {
      Pattern pattern = Pattern.compile(text(value, key), Pattern.MULTILINE);
      require(
          pattern.matcher("").groupCount() == 1,
          key + " must have one group in brackets, around the number");
      return pattern;
    } catch (PatternSyntaxException fault) {
      throw new IllegalArgumentException(
          key + " is no regular expression: " + fault.getDescription(), fault);
    }
  }

  private static List<String> words(JsonObject json, String key) {
    if (!json.has(key)) {
      return List.of();
    }
    require(
        json.get(key).isJsonArray(),
        key + " must be a list with one text for each argument, since no shell splits it");
    return json.getAsJsonArray(key).asList().stream()
        .map(word -> text(word, "each word of " + key))
        .toList();
  }

  private static <T> Map<String, T> members(
      JsonObject json, String key, BiFunction<JsonElement, String, T> read) {
    Map<String, T> members = new LinkedHashMap<>();
    if (json.has(key)) {
      require(json.get(key).isJsonObject(), key + " must be an object of names and values");
      json.getAsJsonObject(key)
          .asMap()
          .forEach((name, value) -> members.put(name, read.apply(value, key + "." + name)));
    }
    return members;
  }
}
