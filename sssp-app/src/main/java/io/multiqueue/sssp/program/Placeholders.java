package io.multiqueue.sssp.program;

import com.google.common.collect.ImmutableSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The names in braces in a program's command. Twice the braces stand for the text itself. */
final class Placeholders {
  static final String GRAPH = "graph";
  static final String COORDINATES = "coordinates";
  static final String SOURCE = "source";
  static final String TARGET = "target";
  static final String SEARCH = "search";
  static final String THREADS = "threads";
  static final String SEED = "seed";
  static final String DISTANCES = "distances";
  static final String LOG = "log";

  /** Those that every program may use, beside its parameters. */
  static final List<String> BUILT_IN =
      List.of(GRAPH, COORDINATES, SOURCE, TARGET, SEARCH, THREADS, SEED, DISTANCES, LOG);

  /** After a dollar sign, the braces belong to a script that the command holds. */
  private static final Pattern NAME =
      Pattern.compile("\\{(\\{[a-z][a-z0-9_]*\\})\\}|(?<!\\$)\\{([a-z][a-z0-9_]*)\\}");

  private Placeholders() {}

  static Set<String> in(Stream<String> words) {
    return words
        .flatMap(word -> NAME.matcher(word).results())
        .map(match -> match.group(2))
        .filter(Objects::nonNull)
        .collect(ImmutableSet.toImmutableSet());
  }

  /** Puts the values in. Braces within a value stay as they are. */
  static String fill(String word, Map<String, String> values) {
    return NAME.matcher(word)
        .replaceAll(
            match ->
                Matcher.quoteReplacement(
                    match.group(1) != null
                        ? match.group(1)
                        : Objects.requireNonNull(values.get(match.group(2)))));
  }
}
