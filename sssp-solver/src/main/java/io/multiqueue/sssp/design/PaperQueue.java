package io.multiqueue.sssp.design;

import io.multiqueue.LongMultiQueue;
import io.multiqueue.QueueObserver;
import io.multiqueue.sssp.engine.EntryDesign;
import io.multiqueue.sssp.engine.EntryQueue;
import io.multiqueue.sssp.engine.Parameter;
import io.multiqueue.sssp.engine.Settings;
import io.multiqueue.sssp.engine.ThreadKind;
import io.multiqueue.theory.ChoiceRule;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The MultiQueue that Walzer and Williams analyse: the library's {@link LongMultiQueue}. */
final class PaperQueue extends EntryDesign {
  PaperQueue(String name, @Nullable ThreadKind onlyKind) {
    super(name, onlyKind);
  }

  @Override
  public List<Parameter.Default> defaults(int threads) {
    return List.of(
        Parameter.CHOICES.byDefault(2),
        Parameter.QUEUES.byDefault(Settings.defaultQueues(threads)),
        Parameter.DISTINCT.byDefault(0),
        Parameter.STICKINESS.byDefault(1));
  }

  @Override
  public Optional<String> whyNotModelled() {
    return Optional.empty();
  }

  @Override
  public Optional<ChoiceRule> paperRule(Settings settings) {
    return Optional.of(settings.rule());
  }

  @Override
  public EntryQueue newQueue(Settings settings, @Nullable QueueObserver observer) {
    return new Shared(
        LongMultiQueue.builder(settings.rule())
            .stickiness(settings.whole(Parameter.STICKINESS))
            .seed(settings.seed())
            .observer(observer)
            .build());
  }

  private record Shared(LongMultiQueue queue) implements EntryQueue {
    @Override
    public EntryQueue.Handle handle(int thread) {
      return new Access(queue.handle(thread));
    }

    @Override
    public boolean isEmpty() {
      return queue.isEmpty();
    }
  }

  private record Access(LongMultiQueue.Handle handle) implements EntryQueue.Handle {
    @Override
    public void insert(long key, long value) {
      handle.insert(key, value);
    }

    @Override
    public boolean poll() {
      return handle.poll();
    }

    @Override
    public long key() {
      return handle.key();
    }

    @Override
    public long value() {
      return handle.value();
    }

    @Override
    public long lockAttempts() {
      return handle.lockAttempts();
    }
  }
}
