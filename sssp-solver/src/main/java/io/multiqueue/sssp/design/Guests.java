package io.multiqueue.sssp.design;

import io.multiqueue.sssp.engine.Parameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The rules for the names and parameters of engines that users bring. */
public final class Guests {
  private Guests() {}

  /** Returns an engine's name, or refuses it. */
  public static String checkName(@Nullable String name) {
    return check(name, "engine", '-');
  }

  /**
   * Returns the parameters with these defaults, by their names. One that has the name of a {@code
   * known} one is that one; any other is whole if its default is an {@code Integer}.
   */
  public static List<Parameter.Default> defaults(
      Map<String, ? extends Number> values, List<Parameter> known) {
    List<Parameter.Default> defaults = new ArrayList<>();
    new TreeMap<String, Number>(values)
        .forEach(
            (key, value) -> {
              Parameter parameter = parameter(check(key, "parameter", '_'), value, known);
              defaults.add(parameter.byDefault(parameter.check(value.doubleValue())));
            });
    return List.copyOf(defaults);
  }

  private static String check(@Nullable String name, String what, char separator) {
    if (name == null || !name.matches("[a-z][a-z0-9" + separator + "]{0,39}")) {
      throw new IllegalArgumentException(
          "the "
              + what
              + " name '"
              + name
              + "' must be a lower-case letter and then up to 39 of a to z, 0 to 9 and "
              + separator);
    }
    return name;
  }

  private static Parameter parameter(String key, Number value, List<Parameter> known) {
    for (Parameter parameter : known) {
      if (parameter.key().equals(key)) {
        return parameter;
      }
    }
    String help = "A parameter of your own engine";
    return value instanceof Integer
        ? new Parameter(key, Parameter.Kind.WHOLE, Integer.MIN_VALUE, Integer.MAX_VALUE, help)
        : new Parameter(key, Parameter.Kind.REAL, -Double.MAX_VALUE, Double.MAX_VALUE, help);
  }
}
