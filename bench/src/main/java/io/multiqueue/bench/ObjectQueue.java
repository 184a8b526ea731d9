package io.multiqueue.bench;

import io.multiqueue.MultiQueue;
import io.multiqueue.QueueObserver;
import io.multiqueue.sssp.design.Designs;
import io.multiqueue.sssp.engine.Parameter;
import io.multiqueue.sssp.engine.Settings;
import io.multiqueue.theory.ChoiceRule;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.PriorityBlockingQueue;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The queues that hold boxed keys: the library's, by comparator and by number, and the JDK's exact
 * ones.
 */
enum ObjectQueue implements QueueKind {
  MULTIQUEUE,
  MULTIQUEUE_BY_LONG,
  PRIORITY_BLOCKING_QUEUE,
  CONCURRENT_SKIP_LIST_SET;

  boolean isOurs() {
    return this == MULTIQUEUE || this == MULTIQUEUE_BY_LONG;
  }

  @Override
  public Settings settle(Settings asked) {
    return isOurs() ? Designs.PAPER.settle(asked) : Settings.forThreads(asked.threads());
  }

  @Override
  public Optional<ChoiceRule> paperRule(Settings settings) {
    return Optional.of(isOurs() ? settings.rule() : ChoiceRule.bestOf(1, 1));
  }

  @Override
  public boolean isObservable() {
    return false;
  }

  @Override
  public List<Access> create(Settings asked, @Nullable QueueObserver observer) {
    Settings settings = settle(asked);
    Supplier<Access> access =
        switch (this) {
          case MULTIQUEUE, MULTIQUEUE_BY_LONG -> {
            var queue =
                builder(/* byComparator= */ this == MULTIQUEUE)
                    .rule(settings.rule())
                    .stickiness(settings.whole(Parameter.STICKINESS))
                    .build();
            yield () -> {
              var handle = queue.handle();
              return new Access(handle::insert, () -> unbox(handle.poll()));
            };
          }
          case PRIORITY_BLOCKING_QUEUE -> {
            var queue = new PriorityBlockingQueue<Long>();
            yield () -> new Access(queue::add, () -> unbox(queue.poll()));
          }
          case CONCURRENT_SKIP_LIST_SET -> {
            var queue = new ConcurrentSkipListSet<Long>();
            yield () -> new Access(queue::add, () -> unbox(queue.pollFirst()));
          }
        };
    return Stream.generate(access).limit(settings.threads()).toList();
  }

  static MultiQueue.Builder<Long> builder(boolean byComparator) {
    return byComparator
        ? MultiQueue.builder(Comparator.naturalOrder())
        : MultiQueue.byLongPriority(Long::longValue);
  }

  private static long unbox(@Nullable Long key) {
    return key == null ? EMPTY : key;
  }
}
