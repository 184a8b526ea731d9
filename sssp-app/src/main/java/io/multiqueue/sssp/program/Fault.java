package io.multiqueue.sssp.program;

/** What a program did wrong. The message follows its name, as in "ended with status 3". */
final class Fault extends Exception {
  private static final long serialVersionUID = 1;

  Fault(String deed) {
    super(deed);
  }
}
