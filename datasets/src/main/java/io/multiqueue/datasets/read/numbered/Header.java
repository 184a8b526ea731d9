package io.multiqueue.datasets.read.numbered;

import io.multiqueue.datasets.InputException;
import io.multiqueue.datasets.Network;
import io.multiqueue.datasets.io.Input;
import io.multiqueue.datasets.io.Lines;
import io.multiqueue.datasets.io.ParallelLines;
import io.multiqueue.datasets.io.ParallelLines.Parser;
import io.multiqueue.datasets.read.Arcs;
import java.io.IOException;

/** The size that a file declares, checked before anything is allocated for it. */
record Header(Input input, int vertices, long entries, String noun) {
  /** Up to here a false promise costs nothing, and counting gives the better message. */
  private static final long HARMLESS = 1 << 20;

  private static final int BYTES_PER_VERTEX = 4;

  /** 12 in the builder and 8 in the network. */
  private static final int BYTES_PER_ARC = 20;

  /** Makes a fault at the place where the size is declared. */
  interface Place {
    InputException fault(String cause);
  }

  /** Reads the next field as a count. */
  static long count(Lines line, String what) throws InputException {
    line.expect(what);
    long count = line.integer(what);
    if (count < 0) {
      throw line.fault(what + " is negative");
    }
    return count;
  }

  /**
   * Refuses a size beyond the file, the limits or the heap.
   *
   * @param noun what the entries are called, in the plural
   * @param entryBytes the fewest bytes that an entry takes in the file
   */
  static Header check(
      Input input, Place line, long vertices, long entries, String noun, int entryBytes)
      throws InputException {
    if (vertices == 0) {
      throw line.fault("the graph has no vertices");
    }
    checkRoom(input, line, entries, noun, entryBytes);
    checkLimit(line, vertices, "vertices", Network.MAX_VERTICES);
    checkLimit(line, entries, noun, Network.MAX_ARCS);
    long needed = BYTES_PER_VERTEX * vertices + BYTES_PER_ARC * entries;
    long heap = Runtime.getRuntime().maxMemory();
    if (needed > heap) {
      throw line.fault(
          ("too little memory: " + vertices + " vertices and " + entries + " " + noun)
              + (" need at least " + (needed >> 20) + " MB, and the Java heap has " + (heap >> 20))
              + (" MB; allow more, for example with SSSP_OPTS=-Xmx" + ((needed >> 29) + 1) + "g"));
    }
    return new Header(input, (int) vertices, entries, noun);
  }

  static void checkRoom(Input input, Place line, long count, String noun, int bytesEach)
      throws InputException {
    if (input.size() > 0 && count > HARMLESS && count > input.size() / bytesEach) {
      throw line.fault(
          (count + " " + noun + " declared, more than a file of " + input.size())
              + " bytes can hold; it is cut short or its header is wrong");
    }
  }

  private static void checkLimit(Place line, long count, String noun, int limit)
      throws InputException {
    if (count > limit) {
      throw line.fault(count + " " + noun + " declared, more than the limit of " + limit);
    }
  }

  /** Returns the vertex whose id, counted from 1, is the current field. */
  int vertex(Lines line) throws InputException {
    return vertex(line.integer("the vertex id"), line);
  }

  int vertex(long id, Lines line) throws InputException {
    if (id < 1 || id > vertices) {
      throw outside(id, line);
    }
    return (int) id - 1;
  }

  private InputException outside(long id, Lines line) {
    return line.fault(
        "vertex " + id + (id < 1 ? ", but ids start at 1" : ", but ids end at " + vertices));
  }

  /** Reads the rest of the lines on all cores, and adds the entries of each block to the arcs. */
  void readEntries(Lines lines, Parser<Arcs> parser, Arcs arcs) throws IOException {
    ParallelLines.parse(lines, parser, part -> checkSoFar(arcs.takeAll(part).count()));
    checkTotal(arcs.count());
    arcs.warnOfClosed(input);
  }

  /** Stops a file that runs far past its header before it fills the heap. */
  void checkSoFar(long found) throws InputException {
    if (found > entries + HARMLESS) {
      throw input.fault(entries + " " + noun + " declared, but there are many more");
    }
  }

  void checkTotal(long found) throws InputException {
    if (found != entries) {
      throw input.fault(
          (entries + " " + noun + " declared, " + found + " found")
              + (found < entries ? "; the file may be cut short" : ""));
    }
  }
}
