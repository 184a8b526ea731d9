package io.multiqueue.quality;

/**
 * A few entries of a {@link RankTree}, in ascending order. New entries are mostly large and deleted
 * ones small, so an insertion moves the larger ones up, and a deletion the smaller ones.
 */
final class RankLeaf extends RankTree.Node {
  private static final int MOST_ENTRIES = 32;

  /** An entry is its key, its value and its delay. */
  private static final int WORDS = 3;

  private static final int VALUE = 1;
  private static final int DELAY = 2;

  private final long[] words = new long[WORDS * MOST_ENTRIES * 3 / 2];
  private int start;
  private int end;

  @Override
  int slots() {
    return (end - start) / WORDS;
  }

  @Override
  boolean isFull() {
    return end - start == WORDS * MOST_ENTRIES;
  }

  @Override
  int size() {
    return slots();
  }

  @Override
  long lastKey() {
    return words[end - WORDS];
  }

  @Override
  long lastValue() {
    return words[end - WORDS + VALUE];
  }

  @Override
  void add(long key, long value, long delayAbove) {
    if (end == words.length) {
      moveToStart();
    }
    long[] w = words;
    int at = end;
    for (int first = start; at > first && isAbove(at - WORDS, key, value); at -= WORDS) {
      w[at] = w[at - WORDS];
      w[at + VALUE] = w[at - WORDS + VALUE];
      w[at + DELAY] = w[at - WORDS + DELAY];
    }
    w[at] = key;
    w[at + VALUE] = value;
    w[at + DELAY] = -delayAbove;
    end += WORDS;
  }

  private boolean isAbove(int at, long key, long value) {
    return words[at] > key || (words[at] == key && words[at + VALUE] > value);
  }

  @Override
  boolean remove(long key, long value, RankTree.Deletion deletion) {
    long[] w = words;
    int firstTie = firstFrom(key);
    int at = firstTie;
    while (at < end && w[at] == key && w[at + VALUE] != value) {
      at += WORDS;
    }
    if (at == end || w[at] != key) {
      return false;
    }
    deletion.rank += (firstTie - start) / WORDS;
    deletion.delay += w[at + DELAY];
    for (int first = start; at > first; at -= WORDS) {
      w[at] = w[at - WORDS];
      w[at + VALUE] = w[at - WORDS + VALUE];
      w[at + DELAY] = w[at - WORDS + DELAY] + (at <= firstTie ? 1 : 0);
    }
    start += WORDS;
    return true;
  }

  @Override
  int overtake(long key) {
    int firstTie = firstFrom(key);
    for (int at = start; at < firstTie; at += WORDS) {
      words[at + DELAY]++;
    }
    return (firstTie - start) / WORDS;
  }

  private int firstFrom(long key) {
    int at = start;
    while (at < end && words[at] < key) {
      at += WORDS;
    }
    return at;
  }

  @Override
  void addToDelays(long delay) {
    for (int at = start; at < end; at += WORDS) {
      words[at + DELAY] += delay;
    }
  }

  @Override
  RankLeaf split() {
    RankLeaf later = new RankLeaf();
    later.end = WORDS * MOST_ENTRIES / 2;
    end -= later.end;
    System.arraycopy(words, end, later.words, 0, later.end);
    return later;
  }

  @Override
  boolean canTake(RankTree.Node next) {
    return slots() + next.slots() <= MOST_ENTRIES / 2;
  }

  @Override
  void take(RankTree.Node next, long boundKey, long boundValue) {
    RankLeaf later = (RankLeaf) next;
    moveToStart();
    System.arraycopy(later.words, later.start, words, end, later.end - later.start);
    end += later.end - later.start;
  }

  private void moveToStart() {
    System.arraycopy(words, start, words, 0, end - start);
    end -= start;
    start = 0;
  }
}
