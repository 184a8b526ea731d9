package io.multiqueue.sssp.engine;

import io.multiqueue.QueueObserver;
import org.jspecify.annotations.Nullable;

/**
 * A design that is just a queue of single entries, for any keys. Benchmarks can run it with no
 * graph.
 */
public abstract class EntryDesign extends Design {
  protected EntryDesign(String name, @Nullable ThreadKind onlyKind) {
    super(name, onlyKind);
  }

  /** Returns a new, empty queue for settled settings. */
  public abstract EntryQueue newQueue(Settings settings, @Nullable QueueObserver observer);

  /** Returns a new, empty queue for one solve. */
  protected EntryQueue newQueue(Search search) {
    return newQueue(search.settings(), search.observer());
  }

  @Override
  public final Counters solve(Search search) throws InterruptedException {
    EntryQueue queue = newQueue(search);
    Hoard hoard = new Hoard(search.network());
    Counters sum =
        search.run(
            new Team() {
              @Override
              public Worker worker(int number, Counters counters) {
                EntryQueue.Handle handle = queue.handle(number);
                if (number == 0) {
                  handle.insert(search.newAim().key(0, search.source()), search.source());
                }
                return new EntryWorker(search, handle, hoard, counters);
              }

              @Override
              public boolean hasWork() {
                return !queue.isEmpty();
              }
            });
    queue.finish();
    return sum;
  }
}
