package io.multiqueue.datasets;

import java.util.Arrays;
import java.util.List;

/** The ids that a file gave to the vertices 0 to n − 1. */
interface VertexIds {
  String id(int v);

  /** Returns the vertex with this id, or a negative number. */
  int vertex(String id);

  /** The numbers from {@code first} on. */
  record Consecutive(long first, int count) implements VertexIds {
    @Override
    public String id(int v) {
      return Long.toString(first + v);
    }

    @Override
    public int vertex(String id) {
      try {
        long number = Long.parseLong(id);
        return number >= first && number <= first + (count - 1) ? (int) (number - first) : -1;
      } catch (NumberFormatException notANumber) {
        return -1;
      }
    }
  }

  /** Ascending numbers with gaps. */
  final class Sparse implements VertexIds {
    private final long[] numbers;

    Sparse(long[] numbers) {
      this.numbers = numbers;
    }

    @Override
    public String id(int v) {
      return Long.toString(numbers[v]);
    }

    @Override
    public int vertex(String id) {
      try {
        return Arrays.binarySearch(numbers, Long.parseLong(id));
      } catch (NumberFormatException notANumber) {
        return -1;
      }
    }
  }

  /** Texts. Few are ever looked up, so they are searched and not indexed. */
  record Named(List<String> names) implements VertexIds {
    @Override
    public String id(int v) {
      return names.get(v);
    }

    @Override
    public int vertex(String id) {
      return names.indexOf(id);
    }
  }
}
