package io.multiqueue.datasets.generate;

import io.multiqueue.datasets.inspect.Components;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * A connected random part of a grid with an exact number of edges: a spanning tree, and then
 * further streets that spare the cells marked as dead ends. Cells are numbered row by row; street
 * {@code 2 * cell} leads right and {@code 2 * cell + 1} leads to the next row.
 */
final class Streets {
  private static final double DEAD_ENDS = 0.13;
  private static final int ROUNDS = 4;

  /** Width over height. Real regions are not square, and that keeps their frontier smaller. */
  private static final double ASPECT = 1.6;

  /** Streets at a dead end are tried in this round, after all others. */
  private static final byte LAST = ROUNDS;

  private static final byte OFF_GRID = -1;
  private static final byte BUILT = -2;

  private final int cells;
  private final int width;

  /** Per street: the round in which it is tried, or one of the states above. */
  private final byte[] state;

  Streets(int cells, long edges, SplitMix random) {
    this.cells = cells;
    this.width = width(cells);
    BitSet deadEnds = new BitSet(cells);
    for (int cell = 0; cell < cells; cell++) {
      deadEnds.set(cell, random.nextUnit() < DEAD_ENDS);
    }
    state = new byte[2 * cells];
    for (int street = 0; street < state.length; street++) {
      state[street] = firstState(street, deadEnds, random);
    }
    span();
    long missing = edges - (cells - 1);
    missing -= add(missing, 0, LAST - 1, random);
    add(missing, LAST, LAST, random);
  }

  static int width(int cells) {
    return (int) Math.ceil(Math.sqrt(ASPECT * cells));
  }

  boolean exists(int street) {
    return state[street] == BUILT;
  }

  int farEnd(int street) {
    return street / 2 + (street % 2 == 0 ? 1 : width);
  }

  private byte firstState(int street, BitSet deadEnds, SplitMix random) {
    int far = farEnd(street);
    if (far >= cells || (street % 2 == 0 && far % width == 0)) {
      return OFF_GRID;
    }
    return deadEnds.get(street / 2) || deadEnds.get(far) ? LAST : (byte) random.nextBelow(ROUNDS);
  }

  /** Kruskal's algorithm, with the rounds as weights. */
  private void span() {
    int[] parent = IntStream.range(0, cells).toArray();
    for (int round = 0; round <= LAST; round++) {
      for (int street = 0; street < state.length; street++) {
        if (state[street] == round && Components.join(parent, street / 2, farEnd(street))) {
          state[street] = BUILT;
        }
      }
    }
  }

  /** Builds up to {@code wanted} uniformly chosen streets of these rounds, and returns how many. */
  private long add(long wanted, int firstRound, int lastRound, SplitMix random) {
    if (wanted <= 0) {
      return 0;
    }
    int left = 0;
    for (byte round : state) {
      left += round >= firstRound && round <= lastRound ? 1 : 0;
    }
    long added = 0;
    for (int street = 0; street < state.length; street++) {
      if (state[street] >= firstRound
          && state[street] <= lastRound
          && random.nextBelow(left--) < wanted - added) {
        state[street] = BUILT;
        added++;
      }
    }
    return added;
  }
}
