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
        + " are unverified: that takes a checksum or all distances, or in a search for a target its distance.";
  }

  public static String belowClock(List<String> programs) {
    return "A time of "
        + String.join(", ", programs)
        + " is 0, below what its clock can tell, so its times are not compared.";
  }
}
