package io.multiqueue.datasets.read;

import com.google.common.primitives.Longs;
import io.multiqueue.datasets.InputException;
import io.multiqueue.datasets.Network;
import io.multiqueue.datasets.io.Input;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the vertices of a file by their ids. While every id is a number, no object is kept per
 * vertex, and the network is finally put in the order of the ids. Texts keep the order of the file.
 */
public final class VertexTable {
  private static final Pattern WHOLE = Pattern.compile("[+-]?[0-9]{1,40}");

  private final Arcs arcs;

  /** Open addressing: a vertex plus 1, or 0 for a free slot. */
  private int[] slots = new int[1 << 10];

  private long[] numbers = new long[1 << 9];
  private @Nullable Map<String, Integer> names;
  private int count;

  /** Makes a table that adds each new vertex to {@code arcs}, which must have none yet. */
  public VertexTable(Arcs arcs) {
    this.arcs = arcs;
  }

  /** Returns the number of vertices. */
  public int count() {
    return count;
  }

  /** Returns the vertex of an id, adding it if it is new. */
  public int of(long id) {
    if (names != null) {
      return of(Long.toString(id));
    }
    int slot = slot(id);
    if (slots[slot] != 0) {
      return slots[slot] - 1;
    }
    int v = arcs.builder().addVertex();
    numbers[v] = id;
    slots[slot] = ++count;
    if (count == numbers.length) {
      grow();
    }
    return v;
  }

  /** Returns the vertex of an id, adding it if it is new. */
  public int of(String id) {
    if (names == null) {
      Long number = Longs.tryParse(id);
      if (number != null && number.toString().equals(id)) {
        return of(number.longValue());
      }
      names = new LinkedHashMap<>();
      for (int v = 0; v < count; v++) {
        names.put(Long.toString(numbers[v]), v);
      }
    }
    Integer known = names.putIfAbsent(id, count);
    if (known != null) {
      return known;
    }
    count++;
    return arcs.builder().addVertex();
  }

  private int slot(long id) {
    int mask = slots.length - 1;
    int slot = (int) ((id * 0x9E3779B97F4A7C15L) >>> Long.numberOfLeadingZeros(mask));
    while (slots[slot] != 0 && numbers[slots[slot] - 1] != id) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private void grow() {
    if (slots.length == 1 << 30) {
      throw new IllegalArgumentException("more than the limit of " + count + " vertices with ids");
    }
    numbers = Arrays.copyOf(numbers, 2 * count);
    slots = new int[4 * count];
    for (int v = 0; v < count; v++) {
      slots[slot(numbers[v])] = v + 1;
    }
  }

  /** Adds the missing ids from 0 to the largest, unless that would be more than {@code most}. */
  public void fillGaps(long most) {
    long[] ids = Arrays.copyOf(numbers, names == null ? count : 0);
    if (ids.length > 0 && Longs.min(ids) >= 0 && Longs.max(ids) < most) {
      LongStream.range(0, Longs.max(ids)).forEach(this::of);
    }
  }

  /** Refuses ids such as 7 and 007 side by side, which one vertex or two may stand behind. */
  public void requireOneSpelling(Input input) throws InputException {
    Map<BigInteger, String> spellings = new HashMap<>();
    if (names == null || !names.keySet().stream().allMatch(WHOLE.asMatchPredicate())) {
      return;
    }
    for (String name : names.keySet()) {
      String other = spellings.put(new BigInteger(name), name);
      if (other != null) {
        throw input.fault(
            "the ids " + Names.listed(List.of(other, name)) + " are one number spelled two ways");
      }
    }
  }

  /** Builds the network with its ids. The arguments are those of {@link Arcs#build}. */
  public Network build(String format, @Nullable String weights) {
    if (names != null) {
      return arcs.build(format + " with text ids", weights).withIds(List.copyOf(names.keySet()));
    }
    long[] ascending = Arrays.copyOf(numbers, count);
    Arrays.sort(ascending);
    int[] places = new int[count];
    for (int place = 0; place < count; place++) {
      places[slots[slot(ascending[place])] - 1] = place;
    }
    arcs.builder().renumber(places);
    return arcs.build(format, weights).withIds(ascending);
  }

  /** Returns the vertex of the built network that {@link #of} called {@code v}. */
  public int placeIn(Network network, int v) {
    return names != null ? v : network.vertex(Long.toString(numbers[v])).orElseThrow();
  }
}
