package io.multiqueue.sssp.forecast;

import io.multiqueue.internal.Rng;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Chooses the parts of the exact run whose races are played, and plays them. A small graph is
 * played whole. Of a large one every stratum gets evenly spaced windows, and the more of them the
 * shorter its queue is.
 */
final class Sample {
  /** A window is so many times as long as the run-up that it needs. */
  private static final int RUN_UPS_PER_WINDOW = 3;

  private static final int SHORTEST_WINDOW = 256;

  /** So much of the sample is shared out equally, so that no stratum goes without. */
  private static final double EQUAL_SHARE = 0.2;

  private final ExactRun exact;
  private final Periods periods;
  private final List<Timetable> timetables;
  private final Rng random;

  /** For each stratum, the places that are played uncounted to let the disorder build up. */
  private final int[] runUps;

  private final List<Stratum.Piece> pieces = new ArrayList<>();

  /** Chooses about {@code size} places. */
  Sample(ExactRun exact, Periods periods, List<Timetable> timetables, double size, Rng random) {
    this.exact = exact;
    this.periods = periods;
    this.timetables = timetables;
    this.random = random;
    List<Stratum> strata = periods.strata();
    runUps = new int[strata.size()];
    int[] shares = shares(strata, size);
    for (int i = 0; i < shares.length; i++) {
      double memory = timetables.get(i).memory();
      int window =
          (int) Math.min(shares[i], Math.max(SHORTEST_WINDOW, RUN_UPS_PER_WINDOW * memory));
      runUps[i] = (int) Math.min(memory, 2.0 * window);
      addWindows(strata.get(i), shares[i], shares[i] / window);
    }
    pieces.sort(Comparator.comparingInt(Stratum.Piece::from));
  }

  /** Serves the shortest queues first, so that the others get what those cannot use. */
  private static int[] shares(List<Stratum> strata, double size) {
    int[] shares = new int[strata.size()];
    double weights = strata.stream().mapToDouble(Sample::weight).sum();
    double left = size;
    Comparator<Integer> byLength = Comparator.comparingDouble(i -> strata.get(i).length());
    for (int i : IntStream.range(0, shares.length).boxed().sorted(byLength).toList()) {
      Stratum stratum = strata.get(i);
      double share = Math.max(EQUAL_SHARE * size / shares.length, left * weight(stratum) / weights);
      shares[i] = (int) Math.min(stratum.places(), Math.ceil(share) + 1);
      left -= shares[i];
      weights -= weight(stratum);
    }
    return shares;
  }

  private static double weight(Stratum stratum) {
    return stratum.places() / stratum.length();
  }

  private void addWindows(Stratum stratum, int share, int windows) {
    long places = stratum.places();
    if (share == places) {
      pieces.addAll(stratum.pieces(0, share));
      return;
    }
    int first = random.nextInt(stratum.places());
    for (int i = 0; i < windows; i++) {
      pieces.addAll(
          stratum.pieces((int) ((first + i * places / windows) % places), share / windows));
    }
  }

  /** Adds what the races find to each stratum's counts. */
  void play(List<RaceCounts> counts, Budget budget) {
    for (int first = 0, last = 0; first < pieces.size(); ) {
      last = Math.max(first, last);
      while (last + 1 < pieces.size() && runUpStart(last + 1) <= pieces.get(last).until()) {
        last++;
      }
      int end = pieces.get(last).until();
      Races races = new Races(exact, periods, timetables, runUpStart(first), end, random, budget);
      boolean inOrder = true;
      while (inOrder && first <= last) {
        Stratum.Piece piece = pieces.get(first++);
        RaceCounts runUp = new RaceCounts();
        RaceCounts counted = counts.get(piece.stratum());
        if (races.playUntil(piece.from(), runUp)) {
          inOrder = races.playUntil(piece.until(), counted);
        } else {
          counted.add(runUp);
          inOrder = false;
        }
      }
    }
  }

  private int runUpStart(int piece) {
    return Math.max(0, pieces.get(piece).from() - runUps[pieces.get(piece).stratum()]);
  }
}
