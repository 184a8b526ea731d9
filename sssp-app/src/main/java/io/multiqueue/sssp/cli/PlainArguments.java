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
    // No command has a dot in its name.
    boolean graphFirst = args.length > 0 && isPlain(args[0]) && args[0].indexOf('.') >= 0;
    if (graphFirst) {
      values.put("--graph", args[0]);
    }
    for (int i = graphFirst ? 1 : 0; i < args.length; i += 2) {
      String flag = args[i].equals("-t") || args[i].equals("-j") ? "--threads" : args[i];
      if (i + 1 == args.length
          || !FLAGS.contains(flag)
          || !isPlain(args[i + 1])
          || values.put(flag, args[i + 1]) != null) {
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
      solve.threads = threads == null ? null : Integer.valueOf(threads);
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
