package io.multiqueue.bench;

import io.multiqueue.QueueObserver;
import io.multiqueue.sssp.engine.EntryDesign;
import io.multiqueue.sssp.engine.EntryQueue;
import io.multiqueue.sssp.engine.Settings;
import io.multiqueue.theory.ChoiceRule;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The queue of a design, with no graph around it. */
record DesignQueue(String name, EntryDesign design) implements QueueKind {
  @Override
  public Settings settle(Settings asked) {
    return design.settle(asked);
  }

  @Override
  public Optional<ChoiceRule> paperRule(Settings settings) {
    return design.paperRule(settings);
  }

  @Override
  public boolean isObservable() {
    return true;
  }

  @Override
  public List<Access> create(Settings settings, @Nullable QueueObserver observer) {
    EntryQueue queue = design.newQueue(settle(settings), observer);
    return IntStream.range(0, settings.threads())
        .mapToObj(queue::handle)
        .map(
            handle ->
                new Access(
                    key -> handle.insert(key, 0), () -> handle.poll() ? handle.key() : EMPTY))
        .toList();
  }
}
