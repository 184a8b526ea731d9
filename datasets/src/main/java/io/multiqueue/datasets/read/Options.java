package io.multiqueue.datasets.read;

import io.multiqueue.datasets.InputException;
import io.multiqueue.datasets.io.Input;
import io.multiqueue.datasets.io.Lines;
import org.jspecify.annotations.Nullable;

/**
 * The user's choices that readers follow.
 *
 * @param direction the column or attribute that says which way an edge leads, or "none"
 * @param table the choices that only edge lists and tables have
 */
public record Options(
    boolean undirected,
    @Nullable String weight,
    @Nullable String direction,
    Table table,
    boolean formatGiven,
    boolean throughJGraphT) {
  /**
   * How a table is laid out. What is null or 0 is left to the file.
   *
   * @param decimalMark a point or a comma
   * @param delimiter a space stands for any run of blanks
   * @param header whether the first row is no edge
   */
  public record Table(
      char decimalMark,
      char delimiter,
      @Nullable Boolean header,
      @Nullable String tailColumn,
      @Nullable String headColumn) {
    /** Returns the flag of a choice that shapes the columns, if one was made. */
    public @Nullable String givenFlag() {
      if (tailColumn != null) {
        return "--columns";
      }
      return delimiter != 0 ? "--delimiter" : header != null ? "--header" : null;
    }
  }

  /** The deepest nesting of elements, lists or subgraphs. */
  public static final int MAX_NESTING = 100;

  /** Returns whether every weight is to be 1, whatever the file says. */
  public boolean unweighted() {
    return "none".equalsIgnoreCase(weight);
  }

  /** Returns whether each edge is to be read as it stands, whatever its columns say. */
  public boolean ignoresDirection() {
    return "none".equalsIgnoreCase(direction);
  }

  /** Returns the same choices without {@code undirected}. */
  public Options oneWay() {
    return new Options(false, weight, direction, table, formatGiven, throughJGraphT);
  }

  /** Refuses a choice of weight for a format that has nothing to choose from. */
  public void requireUnnamedWeight(Input input) throws InputException {
    if (weight != null && !unweighted()) {
      throw input.fault(
          "this format has no weight called " + Lines.shown(weight) + "; leave out --weight");
    }
  }
}
