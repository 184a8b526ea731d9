package io.multiqueue.datasets.write;

import io.multiqueue.datasets.Network;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * What a written format can hold.
 *
 * @param ending of a file's name that asks for this format; empty if none does
 * @param firstNumber what the first vertex is called in place of its id
 */
public record Output(String ending, Holds holds, int firstNumber) {
  /** The weights that a format can hold. Small integers are those below 2^31. */
  public enum Holds {
    ANY,
    INTEGERS,
    SMALL_INTEGERS,
    ONES
  }

  /** Refuses weights that the named format cannot hold, and says what to do about them. */
  public void requireFittingWeights(String name, Network network) {
    if (holds == Holds.ONES
        && IntStream.range(0, network.arcCount()).anyMatch(arc -> network.weightBits(arc) != 1)) {
      throw new IllegalArgumentException(
          "an .sg file holds no weights; write .wsg, or let 'convert' drop them with --weight none");
    } else if (holds != Holds.ANY && network.hasRealWeights()) {
      throw new IllegalArgumentException(
          (name + " holds only integers, and these weights are real; round them, for example with")
              + " --multiply 1000, or write .mtx or .csv");
    } else if (holds == Holds.SMALL_INTEGERS && network.maxWeightBits() > Integer.MAX_VALUE) {
      throw new IllegalArgumentException(
          (name + " holds weights up to 2,147,483,647, and the largest is ")
              + String.format(Locale.ROOT, "%,d", network.maxWeightBits())
              + "; scale them down with --multiply, or write .mtx or .csv");
    }
  }
}
