package io.multiqueue.sssp.output;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Named values in order: the one form from which both JSON and CSV are written. A value is a
 * string, a number, a boolean, nested fields, a list of these, or null where it does not apply.
 */
public final class Fields {
  private final Map<String, @Nullable Object> values = new LinkedHashMap<>();

  private boolean nullIfEmpty;

  /** Adds a value. An infinite or undefined number does not apply, and becomes null. */
  public Fields put(String name, @Nullable Object value) {
    values.put(name, value instanceof Double real && !Double.isFinite(real) ? null : value);
    return this;
  }

  /**
   * Returns the nested fields of this name, which it adds if need be. They are {@link
   * #nullIfEmpty}.
   */
  public Fields group(String name) {
    return (Fields) values.computeIfAbsent(name, unused -> new Fields().nullIfEmpty());
  }

  /** Adds all values of {@code other}. */
  public Fields putAll(Fields other) {
    values.putAll(other.values);
    return this;
  }

  /** Lets JSON say null for the whole where no part applies. A table keeps the columns. */
  public Fields nullIfEmpty() {
    nullIfEmpty = true;
    return this;
  }

  boolean isNull() {
    return nullIfEmpty && values.values().stream().allMatch(Objects::isNull);
  }

  /**
   * Returns these fields with each list, nested ones too, as its items with blanks between them.
   */
  public Fields withListsAsText() {
    Fields copy = new Fields();
    values.forEach(
        (name, value) -> {
          if (value instanceof Fields nested) {
            copy.put(name, nested.withListsAsText());
          } else if (value instanceof List<?> items) {
            copy.put(name, items.stream().map(String::valueOf).collect(Collectors.joining(" ")));
          } else {
            copy.put(name, value);
          }
        });
    return copy;
  }

  /** Returns the values by name, in order. */
  public Map<String, @Nullable Object> asMap() {
    return Collections.unmodifiableMap(values);
  }

  /** Returns one table row: nested names are joined by an underscore, and lists are left out. */
  public Map<String, @Nullable Object> flatten() {
    Map<String, @Nullable Object> row = new LinkedHashMap<>();
    values.forEach(
        (name, value) -> {
          if (value instanceof Fields nested) {
            nested.flatten().forEach((inner, cell) -> row.put(name + "_" + inner, cell));
          } else if (!(value instanceof List)) {
            row.put(name, value);
          }
        });
    return row;
  }
}
