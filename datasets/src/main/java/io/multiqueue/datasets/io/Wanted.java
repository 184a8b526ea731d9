package io.multiqueue.datasets.io;

import java.io.IOException;
import java.util.function.Predicate;

/**
 * Which file of a zip or tar archive to read.
 *
 * @param onlyOne whether any other file that could be a graph is a fault
 */
record Wanted(Predicate<String> name, boolean onlyOne) {
  /** The one data file, apart from those that a {@link Bundle} keeps beside it. */
  static final Wanted GRAPH = new Wanted(name -> !Bundle.mayBeCompanion(name), true);

  /** The one data file, however it is named. */
  static final Wanted ANY = new Wanted(name -> true, true);

  static Wanted named(String wanted) {
    return new Wanted(wanted::equals, false);
  }

  /** The archive has no such file. */
  static final class Missing extends IOException {
    private static final long serialVersionUID = 1;
  }
}
