package io.multiqueue.sssp.cli;

/** Descriptions of options that several commands have. */
final class Help {
  static final String CHOICES =
      "Queues compared per deletion, any real number from 1 (default: 2). This is not the c of the"
          + " authors' C++ code, which counts queues per thread.";
  static final String DISTINCT =
      "Compare different queues, as the authors' C++ code does; Walzer and Williams draw with replacement.";
  static final String STICKINESS =
      "Operations for which a thread keeps its queues (default: 1; for mbq, 8).";
  static final String SEED = "Seed of the random choices (default: 1).";

  private Help() {}
}
