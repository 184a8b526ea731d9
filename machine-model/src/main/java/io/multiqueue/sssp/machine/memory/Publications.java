package io.multiqueue.sssp.machine.memory;

import java.util.Arrays;

/**
 * Orders a guest's threads by their plain data, whatever kind of lock guards it.
 *
 * <p>What a thread writes plainly may be used by another only after the writer's next volatile or
 * atomic write. So a core that touches such a line earlier would have had to wait. For a racy read,
 * or a line that is only falsely shared, this charges too much.
 */
final class Publications {
  private int[] unpublished = new int[64];
  private int count;

  /** For each line, when its last plain write was published. */
  private double[] times = {};

  void written(int line) {
    if (count > 0 && unpublished[count - 1] == line) {
      return;
    }
    if (count == unpublished.length) {
      unpublished = Arrays.copyOf(unpublished, 2 * count);
    }
    unpublished[count++] = line;
  }

  void publish(double time) {
    while (count > 0) {
      int line = unpublished[--count];
      if (line >= times.length) {
        times = Arrays.copyOf(times, Math.max(line + 1, 2 * times.length));
      }
      times[line] = time;
    }
  }

  /** What a step leaves unpublished is its thread's own. */
  void forgetUnpublished() {
    count = 0;
  }

  double timeOf(int line) {
    return line < times.length ? times[line] : 0;
  }
}
