package io.multiqueue.sssp.program;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.primitives.Longs;
import io.multiqueue.datasets.Network;
import io.multiqueue.datasets.io.Lines;
import io.multiqueue.sssp.engine.Arrival;
import io.multiqueue.sssp.engine.Distances;
import io.multiqueue.sssp.engine.Solved;
import java.io.BufferedReader;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Holds what a program says against the right answer. All that it says must be right, but only a
 * checksum, all distances, or the distance to a target make it verified.
 */
record ReplyCheck(Network network, GraphFiles.Copy copy, Solved right) {
  /** Another program may print fewer digits of a real number, or add in another order. */
  private static final double TOLERANCE = 1e-9;

  private static final BigInteger CHECKSUM_MODULUS = BigInteger.ONE.shiftLeft(62);

  /** Beside any number above all distances, these stand for a vertex that is not reached. */
  private static final Pattern NO_PATH =
      Pattern.compile("(?i)|null|none|-1(\\.0*)?|\\+?inf(inity)?");

  /** From here up, a number that is not a target's distance is taken for a program's infinity. */
  private static final double LEAST_INFINITY = 1e9;

  /** Returns whether the reply, and the file of distances if there is one, prove the answer. */
  boolean verifies(Reply reply, @Nullable Path distancesFile) throws IOException, Fault {
    if (right instanceof Arrival arrival) {
      String said = reply.last("distance");
      if (said != null) {
        checkDistance("the distance", said, arrival.distance(), LEAST_INFINITY);
      }
      return said != null;
    }
    Distances distances = (Distances) right;
    Distances.Summary summary = distances.summary();
    Long reached = reply.count("reached");
    if (reached != null && reached != summary.reached()) {
      throw wrong("reached", reached.toString(), Integer.toString(summary.reached()));
    }
    String largest = reply.last("max_distance");
    if (largest != null) {
      checkDistance("max_distance", largest, summary.maxDistance(), LEAST_INFINITY);
    }
    String checksum = reply.last("checksum");
    if (checksum != null && !isChecksum(checksum, summary.checksum())) {
      throw wrong("the checksum", checksum, summary.checksum());
    }
    List<String> listed = reply.all(Reply.DISTANCES);
    if (!listed.isEmpty()) {
      checkAll(listed.iterator(), distances, summary);
    }
    if (distancesFile != null) {
      try (BufferedReader lines =
          Files.newBufferedReader(distancesFile, StandardCharsets.ISO_8859_1)) {
        checkAll(lines.lines().filter(line -> !line.isBlank()).iterator(), distances, summary);
      }
    }
    return checksum != null || !listed.isEmpty() || distancesFile != null;
  }

  /** Each line is the next vertex's distance, or a vertex and its distance. */
  private void checkAll(Iterator<String> lines, Distances distances, Distances.Summary summary)
      throws Fault {
    double infinity = Math.nextUp(summary.maxDistance().doubleValue());
    BitSet given = new BitSet();
    Splitter splitter = Splitter.on(CharMatcher.anyOf(" \t,;")).omitEmptyStrings();
    long next = 0;
    for (boolean isFirst = true; lines.hasNext(); isFirst = false) {
      String line = lines.next();
      List<String> cells = splitter.splitToList(line);
      Long number = cells.size() < 2 ? null : Longs.tryParse(cells.get(0));
      if (isFirst && isHeader(cells)) {
        continue;
      }
      long place =
          cells.size() < 2
              ? next++
              : number == null ? -1 : number - copy.format().output().firstNumber();
      if (place < 0 || place >= network.vertexCount()) {
        throw new Fault(
            "gave a distance to a vertex that the graph does not have: " + Lines.shown(line));
      }
      int vertex = copy.place((int) place);
      given.set(vertex);
      checkDistance(
          "the distance to vertex " + network.id(vertex),
          cells.isEmpty() ? "" : cells.get(Math.min(1, cells.size() - 1)),
          distances.reaches(vertex) ? distances.distance(vertex) : null,
          infinity);
    }
    for (int vertex = 0; vertex < network.vertexCount(); vertex++) {
      if (distances.reaches(vertex) && !given.get(vertex)) {
        throw new Fault("gave no distance to vertex " + network.id(vertex));
      }
    }
  }

  private static boolean isHeader(List<String> cells) {
    return cells.stream()
        .allMatch(cell -> number(cell) == null && !NO_PATH.matcher(cell).matches());
  }

  private static void checkDistance(
      String what, String said, @Nullable Number distance, double infinity) throws Fault {
    BigDecimal number = number(said);
    boolean isRight =
        distance == null
            ? NO_PATH.matcher(said).matches()
                || (number != null && number.doubleValue() >= infinity)
            : number != null && agree(number, distance);
    if (!isRight) {
      throw wrong(what, said, distance == null ? "no path" : Distances.text(distance));
    }
  }

  private static boolean agree(BigDecimal said, Number distance) {
    return distance instanceof Long whole
        ? said.compareTo(BigDecimal.valueOf(whole)) == 0
        : Math.abs(said.doubleValue() - distance.doubleValue())
            <= TOLERANCE * distance.doubleValue();
  }

  /** An integer sum may have wrapped around in 64 bits, or not at all. */
  private boolean isChecksum(String said, String checksum) {
    BigDecimal number = number(said);
    if (number == null || network.hasRealWeights()) {
      return number != null && agree(number, Double.valueOf(checksum));
    }
    boolean isWhole =
        number.stripTrailingZeros().scale() <= 0 && Double.isFinite(number.doubleValue());
    return isWhole && number.toBigInteger().mod(CHECKSUM_MODULUS).toString().equals(checksum);
  }

  private static @Nullable BigDecimal number(String text) {
    try {
      return new BigDecimal(text);
    } catch (NumberFormatException notANumber) {
      return null;
    }
  }

  private static Fault wrong(String what, String said, String right) {
    return new Fault(
        "gave a wrong answer: "
            + Lines.shown(said)
            + " for "
            + what
            + ", where exact Dijkstra has "
            + right);
  }
}
