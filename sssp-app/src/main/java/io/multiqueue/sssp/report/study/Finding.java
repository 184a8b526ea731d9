package io.multiqueue.sssp.report.study;

/**
 * Words that follow from a study's numbers, and whether they quote an interval, which a reader must
 * have explained.
 */
record Finding(String text, boolean holdsInterval) {
  static Finding of(String text) {
    return new Finding(text, false);
  }

  Finding then(String more) {
    return then(of(more));
  }

  Finding then(Finding more) {
    return new Finding(text + more.text, holdsInterval || more.holdsInterval);
  }
}
