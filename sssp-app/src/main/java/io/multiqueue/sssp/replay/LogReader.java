package io.multiqueue.sssp.replay;

import io.multiqueue.datasets.InputException;
import io.multiqueue.datasets.io.Input;
import io.multiqueue.datasets.io.Lines;
import io.multiqueue.internal.LongMap;
import io.multiqueue.quality.RankMeter;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Queue;

/**
 * Replays a log in the format of Williams's {@code multiqueue_experiments}, in one pass and with
 * memory for the queue's content only.
 *
 * <p>The first line is {@code INSERTIONS DELETIONS}. Then {@code +KEY} inserts, and {@code -I}
 * deletes what insertion number I, from 0, has inserted. Lines are in the order of time stamps that
 * are taken outside the queue, so a deletion can stand before its insertion. As in the authors'
 * tool, it then waits for that insertion, and the deletions after it wait with it.
 */
public final class LogReader {
  private record Deletion(long insertion, long line) {}

  private final Input input;
  private final Lines lines;
  private final RankMeter meter = new RankMeter();

  /** The keys of the entries in the queue, by the number of their insertion. */
  private final LongMap keys = new LongMap();

  private final Queue<Deletion> waiting = new ArrayDeque<>();
  private long declaredInsertions;
  private long declaredDeletions;
  private long insertions;
  private long deletions;
  private long earlyDeletions;
  private double lengths;

  private LogReader(Input input) {
    this.input = input;
    lines = input.lines();
  }

  public static Replay replay(Input input) throws IOException {
    return new LogReader(input).replay();
  }

  private Replay replay() throws IOException {
    readHeader();
    while (lines.nextFilled()) {
      if (lines.initial() == '+') {
        insert(number("the key"));
      } else if (lines.initial() == '-') {
        delete(number("the insertion's number"));
      } else {
        throw lines.fault("expected +KEY or -INSERTION, not " + lines.shown());
      }
    }
    if (insertions < declaredInsertions || deletions < declaredDeletions) {
      throw input.fault(
          "ends at line "
              + lines.number()
              + " with "
              + insertions
              + " of "
              + declaredInsertions
              + " insertions and "
              + deletions
              + " of "
              + declaredDeletions
              + " deletions; is it cut off?");
    }
    return new Replay(
        insertions,
        deletions,
        earlyDeletions,
        lengths / (double) deletions,
        meter.rankErrors(),
        meter.delays());
  }

  private void readHeader() throws IOException {
    if (!lines.nextFilled()) {
      throw input.fault("is empty; a log begins with the line INSERTIONS DELETIONS");
    }
    declaredInsertions = lines.digits();
    declaredDeletions = lines.nextField() ? lines.digits() : -1;
    if (declaredInsertions < 0 || declaredDeletions < 0 || lines.nextField()) {
      throw lines.fault(
          "expected the two counts INSERTIONS DELETIONS, not " + Lines.shown(lines.line()));
    }
  }

  /** Returns what follows the line's sign, with or without a blank between them. */
  private long number(String what) throws InputException {
    String text = lines.field().substring(1);
    if (text.isEmpty()) {
      lines.expect(what);
      text = lines.field();
    }
    lines.expectEnd();
    try {
      return Long.parseLong(text);
    } catch (NumberFormatException notANumber) {
      throw lines.fault(
          what + " is no whole number that fits a signed 64-bit integer: " + Lines.shown(text));
    }
  }

  private void insert(long key) throws InputException {
    if (insertions == declaredInsertions) {
      throw lines.fault("more insertions than the " + declaredInsertions + " of the first line");
    }
    keys.put(insertions, key);
    meter.inserted(key, insertions++);
    carryOutWaiting();
  }

  private void delete(long insertion) throws InputException {
    if (deletions++ == declaredDeletions) {
      throw lines.fault("more deletions than the " + declaredDeletions + " of the first line");
    }
    if (insertion < 0 || insertion >= declaredInsertions) {
      throw lines.fault(
          "there is no insertion "
              + insertion
              + ": the first line counts "
              + declaredInsertions
              + ", numbered from 0");
    }
    earlyDeletions += insertion >= insertions ? 1 : 0;
    waiting.add(new Deletion(insertion, lines.number()));
    carryOutWaiting();
  }

  private void carryOutWaiting() throws InputException {
    for (Deletion next = waiting.peek();
        next != null && next.insertion() < insertions;
        next = waiting.peek()) {
      waiting.remove();
      int slot = keys.find(next.insertion());
      if (slot == LongMap.ABSENT) {
        throw new InputException(
            input.name(), next.line(), "insertion " + next.insertion() + " was deleted before");
      }
      lengths += meter.size();
      meter.deleted(keys.removeAt(slot), next.insertion());
    }
  }
}
