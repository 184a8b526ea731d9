package io.multiqueue;

import io.multiqueue.internal.Chooser;
import io.multiqueue.internal.Rng;
import io.multiqueue.theory.ChoiceDistribution;
import io.multiqueue.theory.ChoiceRule;
import io.multiqueue.theory.RankErrorDistribution;
import java.util.AbstractQueue;
import java.util.Comparator;
import java.util.Iterator;
import java.util.Objects;
import java.util.Optional;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * An unbounded concurrent priority queue that deletes a small element, not always the least. It is
 * the MultiQueue of Walzer and Williams, <i>A Simple yet Exact Analysis of the MultiQueue</i>: n
 * heaps, of which an insertion uses a random one and a deletion the best of c random ones, in O(c +
 * log size) time. {@link #predictedRankError} says how many smaller elements a deletion passes
 * over.
 *
 * <p>Any thread may call the {@link java.util.Queue} methods. A {@link Handle} is faster, because
 * it need not look up the thread's random state. Null elements are not allowed.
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
 *       {@link WorkLoop} tells when all work is really done.
 *   <li><b>Size and iteration are weakly consistent.</b> They visit one heap after another. They
 *       include each element that is present throughout exactly once, may include those inserted or
 *       deleted meanwhile, follow no order, and never throw {@link
 *       java.util.ConcurrentModificationException}. Bulk operations are not atomic.
 *   <li><b>A comparator that throws</b> passes its exception to the caller, and that insertion or
 *       deletion has not happened: the queue has the same elements as before and holds no lock.
 * </ul>
 *
 * <p>The comparator is called from many threads, and may still be given an element that another
 * thread has just deleted, so an element's priority should never change. Neither the comparator nor
 * an element's {@code equals} may use the queue.
 *
 * @param <E> the type of the elements
 */
public final class MultiQueue<E> extends AbstractQueue<E> {
  // The protocol and its memory orderings are those of Shards.
  private final ChoiceRule rule;
  private final int stickiness;
  private final long seed;
  private final OrderedShards<E> shards;
  private final AtomicLong streams = new AtomicLong();

  @SuppressWarnings("ThreadLocalUsage") // Per queue; a chooser does not keep its queue alive.
  private final ThreadLocal<@Nullable Chooser> choosers = new ThreadLocal<>();

  private MultiQueue(Builder<E> builder) {

    rule = builder.rule;
    stickiness = builder.stickiness;
    seed = builder.seed;
    shards = new OrderedShards<>(builder.order, rule.queues());
  }

  /** Returns a queue in natural order with the default settings. */
  public static <E extends Comparable<? super E>> MultiQueue<E> create() {
    return MultiQueue.<E>builder(Comparator.naturalOrder()).build();
  }

  /** Starts building a queue in which elements that come first in {@code order} leave first. */
  public static <E> Builder<E> builder(Comparator<? super E> order) {
    return new Builder<>(Objects.requireNonNull(order));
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

  /** Deletes and returns a small element, or returns null if the queue is empty. */
  @Override
  public @Nullable E poll() {
    return delete(threadsChooser());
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
    for (Shard<E> shard : shards.all()) {
      size += shard.size();
    }
    return (int) Math.min(size, Integer.MAX_VALUE);
  }

  @Override
  public boolean remove(@Nullable Object element) {
    return element != null
        && shards.all().stream().anyMatch(shard -> shard.removeFirst(element::equals));
  }

  @Override
  public void clear() {
    shards.all().forEach(Shard::clear);
  }

  @Override
  public Iterator<E> iterator() {
    return new ShardIterator<>(shards.all());
  }

  @Override
  public Spliterator<E> spliterator() {
    return Spliterators.spliterator(this, Spliterator.CONCURRENT | Spliterator.NONNULL);
  }

  private void insert(E element, Chooser chooser) {
    Objects.requireNonNull(element);
    Shard<E> shard = shards.lockForInsertion(chooser);
    try {
      shard.push(element);
    } finally {
      shard.unlock();
    }
  }

  private @Nullable E delete(Chooser chooser) {
    Shard<E> shard = shards.lockForDeletion(chooser);
    if (shard == null) {
      return null;
    }
    try {
      return shard.pop();
    } finally {
      shard.unlock();
    }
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
      return queue.delete(chooser);
    }
  }

  /**
   * The settings of a {@link MultiQueue}. With none changed, it suits as many threads as cores.
   *
   * @param <E> the type of the elements
   */
  public static final class Builder<E> {
    private final Comparator<? super E> order;
    private ChoiceRule rule = ChoiceRule.bestOf(2, 2 * Runtime.getRuntime().availableProcessors());
    private int stickiness = 1;
    private long seed = 1;

    private Builder(Comparator<? super E> order) {
      this.order = order;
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
