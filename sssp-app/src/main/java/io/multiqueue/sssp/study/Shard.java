package io.multiqueue.sssp.study;

import io.multiqueue.internal.Rng;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One of {@code count} parts of a study, which are dealt runs in turn. So 0/K and K/K are the same.
 */
public record Shard(int index, int count) {
  private static final Pattern FORM = Pattern.compile("(\\d{1,9})/(\\d{1,9})");

  public static Shard parse(String text) {
    Matcher parts = FORM.matcher(text);
    if (parts.matches()) {
      int index = Integer.parseInt(parts.group(1));
      int count = Integer.parseInt(parts.group(2));
      if (count >= 1 && index <= count) {
        return new Shard(index == 0 ? count : index, count);
      }
    }
    throw new IllegalArgumentException("--shard takes I/K with I from 1 to K, not '" + text + "'");
  }

  /** Returns the one that is dealt the run with this number. */
  static Shard of(int number, int count) {
    return new Shard((number - 1) % count + 1, count);
  }

  /**
   * Returns the one that is dealt a round of timed runs. Each lap begins at a random shard, or a
   * pattern in the rounds, such as that of the Dijkstra ranks, could fall on one node.
   */
  static Shard ofRound(int round, int count) {
    int lap = (round - 1) / count;
    return of(round + (lap == 0 ? 0 : Math.floorMod(Rng.hash(lap), count)), count);
  }

  @Override
  public String toString() {
    return index + "/" + count;
  }
}
