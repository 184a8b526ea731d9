package io.multiqueue.sssp.report;

import java.util.List;

/** What every report says beside the figures of other programs. */
public final class ProgramWords {
  private ProgramWords() {}

  public static String onTimes(List<String> programs) {
    return "The times of "
        + String.join(", ", programs)
        + " are another program's, in a new process for each trial; what they cover is up to that program.";
  }

  public static String unverified(List<String> programs) {
    return "The runs of "
        + String.join(", ", programs)
        + " are unverified: that takes a checksum or distances.";
  }
}
