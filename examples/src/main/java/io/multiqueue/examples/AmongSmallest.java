package io.multiqueue.examples;

import io.multiqueue.plugin.QueueDesign;
import io.multiqueue.plugin.QueueSettings;
import io.multiqueue.plugin.RelaxedQueue;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** A plugin: a queue that deletes one of its k smallest entries, each with the same chance. */
public final class AmongSmallest implements QueueDesign {
  /** Is called by {@code sssp --plugin}. */
  public AmongSmallest() {}

  @Override
  public String name() {
    return "among-smallest";
  }

  @Override
  public Map<String, Number> parameters() {
    return Map.of("k", 16);
  }

  @Override
  public RelaxedQueue create(QueueSettings settings) {
    int k = (int) settings.parameter("k");
    if (k < 1) {
      throw new IllegalArgumentException("k must be at least 1, not " + k);
    }
    return new SortedList(k, new Random(settings.seed()));
  }

  /** The entries stand in falling order, so the smallest are at the end and cheap to remove. */
  private static final class SortedList implements RelaxedQueue {
    private static final Comparator<Entry> FALLING =
        Comparator.comparingLong(Entry::key).reversed();

    private final List<Entry> entries = new ArrayList<>();
    private final int k;
    private final Random random;

    SortedList(int k, Random random) {
      this.k = k;
      this.random = random;
    }

    @Override
    public void insert(int thread, long key, long value) {
      Entry entry = new Entry(key, value);
      int found = Collections.binarySearch(entries, entry, FALLING);
      entries.add(found >= 0 ? found : -found - 1, entry);
    }

    @Override
    @SuppressWarnings(
        "NullAway") // Null means none. With no annotation, our jars are all that javac needs.
    public Entry poll(int thread) {
      if (entries.isEmpty()) {
        return null;
      }
      int rank = random.nextInt(Math.min(k, entries.size()));
      return entries.remove(entries.size() - 1 - rank);
    }
  }
}
