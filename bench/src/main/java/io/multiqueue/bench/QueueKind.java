package io.multiqueue.bench;

import io.multiqueue.QueueObserver;
import io.multiqueue.sssp.design.Designs;
import io.multiqueue.sssp.engine.Design;
import io.multiqueue.sssp.engine.EntryDesign;
import io.multiqueue.sssp.engine.Settings;
import io.multiqueue.sssp.engine.ThreadKind;
import io.multiqueue.theory.ChoiceRule;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** A queue that is benchmarked, behind one face. Its keys are distinct and not negative. */
interface QueueKind {
  long EMPTY = -1;

  /** One thread's way into a queue. */
  record Access(LongConsumer insert, LongSupplier poll) {}

  String name();

  /** Returns the settings that the queue uses of those asked for. */
  Settings settle(Settings asked);

  /** Returns the choice rule if this is the MultiQueue, but for stickiness. */
  Optional<ChoiceRule> paperRule(Settings settings);

  /** Returns whether an observer hears its operations. */
  boolean isObservable();

  /** Makes a queue, and returns an access for each thread. */
  List<Access> create(Settings settings, @Nullable QueueObserver observer);

  /**
   * Returns the library's and the JDK's queues, and every design that is a queue for real threads.
   */
  static List<QueueKind> all(Designs designs) {
    List<QueueKind> kinds = new ArrayList<>();
    kinds.add(new DesignQueue("long_multiqueue", (EntryDesign) Designs.PAPER));
    kinds.addAll(List.of(ObjectQueue.values()));
    for (Design design : designs.parallel()) {
      if (design instanceof EntryDesign queue
          && !design.equals(Designs.PAPER)
          && design.threadKind(ThreadKind.REAL) == ThreadKind.REAL) {
        kinds.add(new DesignQueue(design.name(), queue));
      }
    }
    return kinds;
  }

  static List<String> names() {
    return all(Designs.BUILT_IN).stream()
        .map(kind -> kind.name().toLowerCase(Locale.ROOT))
        .toList();
  }

  static QueueKind named(String name) {
    return all(Designs.BUILT_IN).stream()
        .filter(kind -> kind.name().equalsIgnoreCase(name))
        .findAny()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "no queue is called '" + name + "'; there are " + String.join(", ", names())));
  }
}
