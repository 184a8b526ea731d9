package io.multiqueue.sssp.report;

/**
 * Words that follow from a study's numbers, and whether they quote an interval, which a reader must
 * have explained.
 */
public record Finding(String text, boolean holdsInterval) {
  public static Finding of(String text) {
    return new Finding(text, false);
  }

  public Finding then(String more) {
    return then(of(more));
  }

  public Finding then(Finding more) {
    return new Finding(text + more.text, holdsInterval || more.holdsInterval);
  }
}
