package io.multiqueue.sssp.program;

import com.google.common.base.Strings;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.math.DoubleMath;
import com.google.common.primitives.Doubles;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import io.multiqueue.datasets.io.Lines;
import io.multiqueue.sssp.output.Numbers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The figures that a program has printed, as texts by their keys. A key may have several. */
final class Reply {
  static final Map<String, Double> MILLIS_PER_UNIT =
      ImmutableMap.of("time_s", 1e3, "time_ms", 1.0, "time_us", 1e-3, "time_ns", 1e-6);

  /** What a pattern can stand for. */
  static final List<String> KEYS =
      Stream.concat(
              MILLIS_PER_UNIT.keySet().stream(),
              Stream.of("reached", "checksum", "max_distance", "distance", "scans"))
          .toList();

  /** In JSON it may also list all distances. */
  static final String DISTANCES = "distances";

  private final Map<String, List<String>> figures = new HashMap<>();

  private Reply() {}

  static Reply of(Description description, String output, String errors) throws Fault {
    Reply reply = new Reply();
    String lastLine = output.strip().lines().reduce("", (earlier, later) -> later).strip();
    if (description.patterns().isEmpty()
        && (!description.wholeProcess() || lastLine.startsWith("{"))) {
      reply.readJson(lastLine);
    }
    for (Map.Entry<String, Pattern> pattern : description.patterns().entrySet()) {
      List<String> found = matches(pattern.getValue(), output);
      found = found.isEmpty() ? matches(pattern.getValue(), errors) : found;
      if (found.isEmpty()) {
        throw new Fault("printed nothing that matches the pattern for " + pattern.getKey());
      }
      reply.figures.put(pattern.getKey(), found);
    }
    return reply;
  }

  private static List<String> matches(Pattern pattern, String text) {
    return pattern
        .matcher(text)
        .results()
        .map(match -> Strings.nullToEmpty(match.group(1)).strip())
        .toList();
  }

  private void readJson(String line) throws Fault {
    JsonObject json;
    try {
      json = JsonParser.parseString(line).getAsJsonObject();
    } catch (JsonParseException | IllegalStateException notAnObject) {
      throw new Fault(
          line.isEmpty()
              ? "printed nothing, where one line of JSON with time_ms was expected"
              : "printed no JSON object as its last line, but " + Lines.shown(line));
    }
    json.asMap()
        .forEach(
            (key, value) -> {
              if (value.isJsonArray()) {
                figures.put(
                    key, value.getAsJsonArray().asList().stream().map(Reply::text).toList());
              } else if (!value.isJsonNull() || key.equals("distance")) {
                figures.put(key, List.of(text(value)));
              }
            });
  }

  private static String text(JsonElement value) {
    return value.isJsonPrimitive() ? value.getAsString() : value.toString();
  }

  /** Returns the times, but for so many at the start. */
  List<Double> millis(int warmup) throws Fault {
    String key =
        MILLIS_PER_UNIT.keySet().stream()
            .filter(figures::containsKey)
            .findFirst()
            .orElse("time_ms");
    List<String> times = all(key);
    if (times.size() <= warmup) {
      throw new Fault(
          times.isEmpty()
              ? "gave no " + key
              : "printed only "
                  + Numbers.counted(times.size(), "time")
                  + ", all within its warmup");
    }
    List<Double> millis = new ArrayList<>();
    for (String text : times.subList(warmup, times.size())) {
      Double time = Doubles.tryParse(text);
      double converted =
          time == null ? Double.NaN : time * Objects.requireNonNull(MILLIS_PER_UNIT.get(key));
      if (!(converted >= 0 && Double.isFinite(converted))) {
        throw new Fault("gave " + Lines.shown(text) + " for " + key + ", which is no time");
      }
      millis.add(converted);
    }
    return millis;
  }

  List<String> all(String key) {
    return figures.getOrDefault(key, List.of());
  }

  @Nullable String last(String key) {
    return all(key).isEmpty() ? null : Iterables.getLast(all(key));
  }

  @Nullable Long count(String key) throws Fault {
    String text = last(key);
    if (text == null) {
      return null;
    }
    Double count = Doubles.tryParse(text);
    if (count == null || count < 0 || !DoubleMath.isMathematicalInteger(count)) {
      throw new Fault("gave " + Lines.shown(text) + " for " + key + ", which is no count");
    }
    return count.longValue();
  }
}
