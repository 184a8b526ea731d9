package io.multiqueue;

import io.multiqueue.internal.Chooser;
import io.multiqueue.internal.Deadline;
import io.multiqueue.internal.Patience;
import io.multiqueue.internal.Rng;
import io.multiqueue.internal.Sleepers;
import io.multiqueue.theory.ChoiceDistribution;
import io.multiqueue.theory.ChoiceRule;
import io.multiqueue.theory.RankErrorDistribution;
import java.util.AbstractQueue;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An unbounded concurrent priority queue that deletes a small element, not always the least. It is
 * the MultiQueue of Walzer and Williams, <i>A Simple yet Exact Analysis of the MultiQueue</i>: n
 * heaps, of which an insertion uses a random one and a deletion the best of c random ones, in O(c +
 * log size) time. {@link #predictedRankError} says how many smaller elements a deletion passes
 * over. A short queue uses fewer of its heaps, so that its speed does not depend on n, and the
 * heaps give memory back as they empty.
 *
 * <p>Elements are ordered by a {@linkplain #builder comparator}, or several times as fast by a
 * {@link #byLongPriority long} or {@link #byDoublePriority double} that is kept beside each. Any
 * thread may call the {@link BlockingQueue} methods, so a {@link
 * java.util.concurrent.ThreadPoolExecutor} can run on this queue. Consumers that wait use no
 * processor time. A {@link Handle} is a little faster, because it need not look up the thread's
 * random state. Null elements are not allowed.
 *
 * <h2>Promises</h2>
 *
 * <ul>
 *   <li><b>Nothing is lost or doubled.</b> Each insertion is matched by at most one deletion, and
 *       an element stays until it is deleted.
 *   <li><b>Happens-before.</b> What a thread did before inserting an element <i>happens-before</i>
 *       what another does after deleting that element, or seeing it in the queue.
 *   <li><b>An empty result</b> from {@code poll}, {@code peek} or {@code isEmpty} means that each
 *       internal heap was empty at some moment during the call. So no element was in the queue
 *       throughout the call; but there need not have been a moment when the whole queue was empty.
 *       {@link WorkLoop} tells when all work is really done. A {@linkplain #poll(long, TimeUnit)
 *       timed poll} may also return null because a lock was held for all of its time.
 *   <li><b>No wake-up is lost.</b> A producer may insert and then read a volatile flag, while a
 *       consumer sets the flag and then polls: at least one of them sees what the other did.
 *   <li><b>Size and iteration are weakly consistent.</b> They visit one heap after another. They
 *       include each element that is present throughout exactly once, may include those inserted or
 *       deleted meanwhile, follow no order, and never throw {@link
 *       java.util.ConcurrentModificationException}. Bulk operations are not atomic.
 *   <li><b>A comparator that throws</b> passes its exception to the caller, and that insertion or
 *       deletion has not happened: the queue has the same elements as before and holds no lock. A
 *       new element is always compared with something, with itself if the queue is empty.
 * </ul>
 *
 * <p>A comparator is called from many threads, and may still be given an element that another
 * thread has just deleted, so what it compares should never change. Neither the comparator nor an
 * element's {@code equals} may use the queue.
 *
 * @param <E> the type of the elements
 */
public final class MultiQueue<E> extends AbstractQueue<E> implements BlockingQueue<E> {
  // The protocol and its memory orderings are those of ElasticShards and Sleepers.
  private final ChoiceRule rule;
  private final int stickiness;
  private final long seed;
  private final Store<E> shards;
  private final List<Contents<E>> allContents;
  private final Sleepers sleepers = new Sleepers();
  private final AtomicLong streams = new AtomicLong();

  @SuppressWarnings("ThreadLocalUsage") // Per queue; a chooser does not keep its queue alive.
  private final ThreadLocal<@Nullable Chooser> choosers = new ThreadLocal<>();

  private MultiQueue(Builder<E> builder) {
    rule = builder.rule;
    stickiness = builder.stickiness;
    seed = builder.seed;
    shards = builder.newShards.apply(rule.queues());
    allContents =
        IntStream.range(0, rule.queues()).mapToObj(i -> new Contents<E>(shards.get(i))).toList();
  }

  /** Returns a queue in natural order with the default settings. */
  public static <E extends Comparable<? super E>> MultiQueue<E> create() {
    return MultiQueue.<E>builder(Comparator.naturalOrder()).build();
  }

  /** Starts building a queue in which elements that come first in {@code order} leave first. */
  public static <E> Builder<E> builder(Comparator<? super E> order) {
    Objects.requireNonNull(order);
    return new Builder<>(count -> new OrderedShards<>(order, count));
  }

  /**
   * Starts building a queue in which elements with a small {@code priority} leave first. It is
   * computed once, by the inserting thread, so an element may change while it is in the queue.
   */
  public static <E> Builder<E> byLongPriority(ToLongFunction<? super E> priority) {
    Objects.requireNonNull(priority);
    return new Builder<>(count -> new NumberedShards<>(priority, count));
  }

  /**
   * Does what {@link #byLongPriority} does for real priorities. Inserting an element whose priority
   * is NaN causes an {@link IllegalArgumentException}.
   */
  public static <E> Builder<E> byDoublePriority(ToDoubleFunction<? super E> priority) {
    Objects.requireNonNull(priority);
    return byLongPriority(element -> NumberedShards.sortable(priority.applyAsDouble(element)));
  }

  /** Returns the rule that this queue deletes by. */
  public ChoiceRule rule() {
    return rule;
  }

  /**
   * Returns the long-run distribution of the number of smaller elements that a deletion passes
   * over. It is exact for one thread that only deletes from a long queue; a short queue has less.
   * There is none if the queue is sticky, or if c = 1 and n &gt; 1, where the error grows for ever.
   */
  public Optional<RankErrorDistribution> predictedRankError() {
    ChoiceDistribution choice = ChoiceDistribution.of(rule);
    return stickiness == 1 && choice.converges()
        ? Optional.of(RankErrorDistribution.of(choice))
        : Optional.empty();
  }

  /** Returns a new handle, for one thread at a time. */
  public Handle<E> handle() {
    return new Handle<>(this);
  }

  /** Inserts an element, and returns true. */
  @Override
  public boolean offer(E element) {
    insert(element, threadsChooser());
    return true;
  }

  /** Inserts an element at once, since the queue has no bound, and returns true. */
  @Override
  public boolean offer(E element, long timeout, TimeUnit unit) {
    return offer(element);
  }

  /** Inserts an element at once, since the queue has no bound. */
  @Override
  public void put(E element) {
    offer(element);
  }

  /** Deletes and returns a small element, or returns null if the queue is empty. */
  @Override
  public @Nullable E poll() {
    return shards.poll(threadsChooser(), Patience.ENDLESS);
  }

  /**
   * Deletes and returns a small element, or returns null if none can be had in time. The time and
   * an interrupt also end the wait for a heap that another thread has locked, as with a slow
   * comparator; but that wait is given a millisecond at least.
   */
  @Override
  public @Nullable E poll(long timeout, TimeUnit unit) throws InterruptedException {
    long nanos = unit.toNanos(timeout);
    throwIfInterrupted();
    Chooser chooser = threadsChooser();
    E element = shards.poll(chooser, Patience.A_FEW_SPINS);
    return element != null ? element : awaitElement(chooser, new Deadline(nanos));
  }

  private @Nullable E awaitElement(Chooser chooser, Deadline deadline) throws InterruptedException {
    E element = null;
    try {
      do {
        long left = deadline.nanosLeft();
        if (left > 0 && isEmpty()) {
          sleepers.await(() -> !isEmpty(), left);
        }
        element = shards.poll(chooser, deadline);
        if (element == null) {
          throwIfInterrupted();
        }
      } while (element == null && deadline.nanosLeft() > 0);
      return element;
    } finally {
      if (element == null && !isEmpty()) {
        // This thread may have been woken for an element that is still there.
        sleepers.wakeOne();
      }
    }
  }

  private static void throwIfInterrupted() throws InterruptedException {
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
  }

  /** Deletes and returns a small element, and waits for one if the queue is empty. */
  @Override
  public E take() throws InterruptedException {
    return Objects.requireNonNull(poll(Sleepers.FOR_EVER, TimeUnit.NANOSECONDS));
  }

  @Override
  public int remainingCapacity() {
    return Integer.MAX_VALUE;
  }

  /**
   * Moves every element that was in the queue before the call, unless another thread deletes it,
   * and perhaps some that are inserted meanwhile. It ends however fast others insert.
   */
  @Override
  public int drainTo(Collection<? super E> target) {
    return drainTo(target, Integer.MAX_VALUE);
  }

  /**
   * Does what {@link #drainTo(Collection)} does, but stops after so many elements. While nobody
   * inserts, they come in the order of {@link #poll}. What the target refuses is put back.
   */
  @Override
  public int drainTo(Collection<? super E> target, int most) {
    if (Objects.requireNonNull(target) == this) {
      throw new IllegalArgumentException("a queue cannot be drained into itself");
    }
    return new Drain<>(this, target, most).run();
  }

  /** Returns the least element in O(n) time, or null. The next {@link #poll} may take another. */
  @Override
  public @Nullable E peek() {
    return shards.least();
  }

  @Override
  public boolean isEmpty() {
    return shards.isEmpty();
  }

  /** Counts the elements in O(n) time, locking each heap in turn. */
  @Override
  public int size() {
    long size = 0;
    for (Contents<E> shard : contents()) {
      size += shard.size();
    }
    return (int) Math.min(size, Integer.MAX_VALUE);
  }

  @Override
  public boolean remove(@Nullable Object element) {
    return element != null
        && contents().stream().anyMatch(shard -> shard.removeFirst(element::equals));
  }

  /** Removes elements in about linear time. The filter runs with no lock held. */
  @Override
  public boolean removeIf(Predicate<? super E> filter) {
    Objects.requireNonNull(filter);
    boolean removed = false;
    for (Contents<E> shard : contents()) {
      removed |= shard.removeIf(filter);
    }
    return removed;
  }

  @Override
  public boolean removeAll(Collection<?> unwanted) {
    return removeIf(unwanted::contains);
  }

  @Override
  public boolean retainAll(Collection<?> wanted) {
    return removeIf(Predicate.not(wanted::contains));
  }

  @Override
  public void clear() {
    contents().forEach(Contents::clear);
  }

  @Override
  public Iterator<E> iterator() {
    return new ShardIterator<>(contents());
  }

  @Override
  public Spliterator<E> spliterator() {
    return Spliterators.spliterator(this, Spliterator.CONCURRENT | Spliterator.NONNULL);
  }

  /** Returns the shards in use. An element that is present now lies in one of them. */
  List<Contents<E>> contents() {
    return allContents.subList(0, shards.width());
  }

  Sleepers sleepers() {
    return sleepers;
  }

  private void insert(E element, Chooser chooser) {
    shards.insert(Objects.requireNonNull(element), chooser);
    sleepers.wakeOne();
  }

  private Chooser threadsChooser() {
    Chooser chooser = choosers.get();
    if (chooser == null) {
      chooser = newChooser();
      choosers.set(chooser);
    }
    return chooser;
  }

  private Chooser newChooser() {
    return new Chooser(rule, stickiness, new Rng(seed, streams.getAndIncrement()));
  }

  /**
   * One thread's fast access to the queue. It holds no elements, and needs no closing.
   *
   * @param <E> the type of the elements
   */
  public static final class Handle<E> {
    private final MultiQueue<E> queue;
    private final Chooser chooser;

    private Handle(MultiQueue<E> queue) {
      this.queue = queue;
      chooser = queue.newChooser();
    }

    /** Inserts an element. */
    public void insert(E element) {
      queue.insert(element, chooser);
    }

    /** Deletes and returns a small element, or returns null if the queue is empty. */
    public @Nullable E poll() {
      return poll(Patience.ENDLESS);
    }

    @Nullable E poll(Patience patience) {
      return queue.shards.poll(chooser, patience);
    }
  }

  /**
   * The settings of a {@link MultiQueue}. With none changed, it suits as many threads as cores.
   *
   * @param <E> the type of the elements
   */
  public static final class Builder<E> {
    private final IntFunction<Store<E>> newShards;
    private ChoiceRule rule = ChoiceRule.bestOf(2, 2 * Runtime.getRuntime().availableProcessors());
    private int stickiness = 1;
    private long seed = 1;

    private Builder(IntFunction<Store<E>> newShards) {
      this.newShards = newShards;
    }

    /** Sets c and n; the default is the best of 2, out of two queues per core. */
    public Builder<E> rule(ChoiceRule rule) {
      this.rule = Objects.requireNonNull(rule);
      return this;
    }

    /** See {@link LongMultiQueue.Builder#stickiness}; the default is 1. */
    public Builder<E> stickiness(int operations) {
      stickiness = Chooser.checkStickiness(operations);
      return this;
    }

    /** Sets the seed, 1 by default. One thread with the same calls always gets the same order. */
    public Builder<E> seed(long seed) {
      this.seed = seed;
      return this;
    }

    /** Returns a new, empty queue. */
    public MultiQueue<E> build() {
      return new MultiQueue<>(this);
    }
  }
}
