package io.multiqueue.sssp.forecast;

import io.multiqueue.internal.LongMap;
import io.multiqueue.sssp.engine.Labels;
import java.util.Arrays;

/** The best label that each vertex has been offered, in one window of the exact run. */
final class Offers {
  private final int start;

  /** By the vertex's place from the window's start. */
  private final long[] inWindow;

  /** By the vertex's place, for the few that the exact run settles later. */
  private final LongMap beyond = new LongMap();

  Offers(int start, int end) {
    this.start = start;
    inWindow = new long[end - start];
    Arrays.fill(inWindow, Labels.UNREACHED);
  }

  /** Returns the label of the vertex that the exact run settles at a place; 0 if that is past. */
  long best(int place) {
    if (place < start) {
      return 0;
    }
    if (place - start < inWindow.length) {
      return inWindow[place - start];
    }
    int slot = beyond.find(place);
    return slot == LongMap.ABSENT ? Labels.UNREACHED : beyond.valueAt(slot);
  }

  /** Keeps a label if it is the best so far, and returns whether it is. */
  boolean improve(int place, long label) {
    if (label >= best(place)) {
      return false;
    }
    if (place - start < inWindow.length) {
      inWindow[place - start] = label;
    } else {
      beyond.put(place, label);
    }
    return true;
  }
}
