package io.multiqueue.sssp.cli;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads the most common command lines without picocli, whose set-up takes longer than loading and
 * solving New York. It knows a few flags with plain values, and leaves all else, every mistake
 * included, to picocli.
 */
final class PlainArguments {
  private static final List<String> FLAGS =
      List.of("--graph", "--source", "--threads", "--engine", "--format");

  private PlainArguments() {}

  /** Returns the solve that these arguments ask for, or null if they are not plain. */
  static @Nullable SolveCommand read(String[] args) {
    Map<String, String> values = new HashMap<>();
    for (int i = 0; i < args.length; i += 2) {
      if (i + 1 == args.length
          || !FLAGS.contains(args[i])
          || !isPlain(args[i + 1])
          || values.put(args[i], args[i + 1]) != null) {
        return null;
      }
    }
    SolveCommand solve = new SolveCommand();
    solve.start.graph = values.get("--graph");
    solve.start.source = values.get("--source");
    String engine = values.get("--engine");
    if (engine != null) {
      solve.engines.add(engine);
    }
    try {
      solve.format.format =
          FormatOption.Format.valueOf(
              values.getOrDefault("--format", "text").toUpperCase(Locale.ROOT));
      String threads = values.get("--threads");
      solve.threads = threads == null ? solve.threads : Integer.parseInt(threads);
      return solve;
    } catch (IllegalArgumentException notPlain) {
      return null;
    }
  }

  /** A value is not plain if it could be a flag or a list. */
  private static boolean isPlain(String value) {
    return !value.isEmpty() && value.charAt(0) != '-' && value.indexOf(',') < 0;
  }
}
