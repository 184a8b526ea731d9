package io.multiqueue.sssp.report.theory;

import io.multiqueue.simulation.Insertions;
import io.multiqueue.simulation.Simulation;
import io.multiqueue.sssp.output.Fields;
import org.jspecify.annotations.Nullable;

/** Everything that decides one simulated run. A length that is null takes its default. */
public record Setup(
    Model model,
    Kind process,
    @Nullable Long steps,
    @Nullable Long burnIn,
    long seed,
    int stickiness,
    int threads,
    Insertions insertions,
    double insertionRate) {
  /** The process to run. */
  public enum Kind {
    QUEUE,
    CHAIN,
    JUMP
  }

  /** Returns the real queue where it can run the model, and otherwise the chain. */
  public static Kind defaultProcess(Model model, int threads) {
    return model.rule().isPresent() && threads == 1 ? Kind.QUEUE : Kind.CHAIN;
  }

  Setup varied(long defaultSteps, int stickiness, int threads, Insertions insertions) {
    return new Setup(
        model,
        process,
        steps == null ? defaultSteps : steps,
        burnIn,
        seed,
        stickiness,
        threads,
        insertions,
        insertionRate);
  }

  /** Tells whether the run is within the paper's model. */
  boolean isCovered() {
    return stickiness == 1 && threads == 1 && insertions == Insertions.NONE;
  }

  /** Returns the insertion rate, or null if nothing is inserted. */
  @Nullable Double rateUsed() {
    return insertions == Insertions.NONE ? null : insertionRate;
  }

  Simulation simulation() {
    Simulation simulation =
        switch (process) {
          case QUEUE ->
              Simulation.queue(
                  model
                      .rule()
                      .orElseThrow(
                          () ->
                              new IllegalArgumentException(
                                  "the queue process compares c queues and cannot follow --sigma; the chain and jump processes can")));
          case CHAIN -> Simulation.chain(model.sigma());
          case JUMP -> Simulation.jump(model.sigma());
        };
    if (steps != null) {
      simulation.steps(steps);
    }
    if (burnIn != null) {
      simulation.burnIn(burnIn);
    }
    return simulation
        .seed(seed)
        .stickiness(stickiness)
        .threads(threads)
        .insertions(insertions)
        .insertionRate(insertionRate);
  }

  /** Returns how a caption begins. */
  String basis() {
    return "A MultiQueue with "
        + model.describe()
        + ", simulated with "
        + describeProcess()
        + ", from seed "
        + seed;
  }

  String describeProcess() {
    return switch (process) {
      case QUEUE -> "the concurrent queue class, on one thread";
      case CHAIN -> "the Markov chain of balls and dots";
      case JUMP -> "the exponential-jump process";
    };
  }

  Fields fields() {
    return new Fields()
        .put("process", Words.name(process))
        .put("seed", seed)
        .put("stickiness", stickiness)
        .put("threads", threads)
        .put("insertions", Words.name(insertions));
  }
}
