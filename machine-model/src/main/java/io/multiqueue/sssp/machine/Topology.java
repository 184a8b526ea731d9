package io.multiqueue.sssp.machine;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A machine as groups of cores, with the time in which a cache line moves between two of them.
 *
 * @param groups outermost first: 4 sockets of 16 cores are 4 and 16
 * @param latencies in ns, innermost first. An outermost group of 1 needs none
 */
public record Topology(List<Integer> groups, List<Double> latencies) {
  public static final int MAX_CORES = 4096;

  private static final int MAX_LEVELS = 6;
  private static final double MAX_LATENCY = 100_000;
  private static final Pattern FORM =
      Pattern.compile(
          "(\\d{1,9}(?:x\\d{1,9}){0,9}):(\\d{1,9}(?:\\.\\d{1,9})?(?:/\\d{1,9}(?:\\.\\d{1,9})?){0,9})");

  /** Medians from the tables of nviennot/core-to-core-latency. */
  private static final Map<String, String> SERVERS =
      Map.of(
          "epyc-7r13", "2x6x8:23/107/197",
          "graviton3", "1x64:46",
          "xeon-6242", "2x16:48/136",
          "xeon-8275cl", "2x24:47/134",
          "xeon-8375c", "2x32:51/108");

  public Topology {
    groups = List.copyOf(groups);
    latencies = List.copyOf(latencies);
    if (groups.contains(0)
        || groups.size() > MAX_LEVELS
        || groups.stream().mapToDouble(size -> size).reduce(1, (a, b) -> a * b) > MAX_CORES) {
      throw new IllegalArgumentException(
          "a machine has 1 to "
              + MAX_CORES
              + " cores, in at most "
              + MAX_LEVELS
              + " levels of groups");
    }
    long needed = Math.max(1, groups.stream().dropWhile(size -> size == 1).count());
    if (latencies.size() < needed || latencies.size() > groups.size()) {
      throw new IllegalArgumentException(
          "it needs one latency for each level of groups, which is "
              + needed
              + " and not "
              + latencies.size());
    }
    if (latencies.stream().anyMatch(nanos -> !(nanos > 0 && nanos <= MAX_LATENCY))) {
      throw new IllegalArgumentException("a latency is above 0 and at most 100000 ns");
    }
    if (!latencies.stream().sorted().toList().equals(latencies)) {
      throw new IllegalArgumentException(
          "the latencies go from the innermost group outwards, and so cannot fall");
    }
  }

  /** Reads the name of a server, or a description such as 4x16:47/140. */
  public static Topology parse(String text) {
    String word = text.strip().toLowerCase(Locale.ROOT);
    Matcher parts = FORM.matcher(SERVERS.getOrDefault(word, word));
    try {
      if (!parts.matches()) {
        throw new IllegalArgumentException(
            "give the groups of cores and then the latencies in ns, as in 1x64:100 or 4x16:47/140, or one of "
                + String.join(", ", servers()));
      }
      return new Topology(
          Stream.of(parts.group(1).split("x")).map(Integer::valueOf).toList(),
          Stream.of(parts.group(2).split("/")).map(Double::valueOf).toList());
    } catch (IllegalArgumentException fault) {
      throw new IllegalArgumentException(
          "'" + text + "' describes no machine: " + fault.getMessage(), fault);
    }
  }

  /** Returns the names that {@link #parse} knows. */
  public static List<String> servers() {
    return SERVERS.keySet().stream().sorted().toList();
  }

  public int cores() {
    return groups.stream().reduce(1, (a, b) -> a * b);
  }

  /** Returns the description that {@link #parse} reads. */
  @Override
  public String toString() {
    return groups.stream().map(String::valueOf).collect(Collectors.joining("x"))
        + ":"
        + latencies.stream()
            .map(nanos -> BigDecimal.valueOf(nanos).stripTrailingZeros().toPlainString())
            .collect(Collectors.joining("/"));
  }
}
