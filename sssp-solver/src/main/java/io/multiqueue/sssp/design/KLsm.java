package io.multiqueue.sssp.design;

import io.multiqueue.QueueObserver;
import io.multiqueue.internal.Rng;
import io.multiqueue.sssp.engine.EntryDesign;
import io.multiqueue.sssp.engine.EntryQueue;
import io.multiqueue.sssp.engine.Parameter;
import io.multiqueue.sssp.engine.Settings;
import io.multiqueue.sssp.engine.ThreadKind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The k-LSM (Wimmer, Gruber, Träff and Tsigas, 2015), whose deletions pass over at most k p entries
 * with p threads.
 *
 * <p>A log-structured merge tree, or LSM, is a list of sorted blocks whose sizes fall by powers of
 * two; a new entry is a block of one, and blocks of the same size class are merged. Each thread has
 * an LSM of at most k entries, and moves a block that grows to k/2 into one shared LSM. A deletion
 * takes the smaller of two entries: the thread's own least, and a random one of the k + 1 least
 * shared ones. If there is neither, it <i>spies</i>: it copies the references to a random thread's
 * entries. Whoever deletes an entry marks it as taken, so it may stand in several blocks.
 *
 * <p>Ours is sequential, for virtual threads, so every thread sees the current shared LSM. Like
 * Gruber's stand-alone code, and unlike the paper, it does not keep a thread from passing over its
 * own entries in the shared LSM. It always renews its candidates to k + 1, where that code settles
 * for any number from k/2 up, so its mean rank error is higher.
 */
final class KLsm implements EntryDesign {
  static final Parameter RELAXATION =
      Parameter.whole(
          "relaxation", 1 << 20, "The k of the k-LSM: most entries that a thread keeps to itself");

  @Override
  public String name() {
    return "klsm";
  }

  @Override
  public ThreadKind threadKind(ThreadKind asked) {
    return ThreadKind.VIRTUAL;
  }

  @Override
  public List<Parameter.Default> defaults(int threads) {
    return List.of(RELAXATION.byDefault(256));
  }

  @Override
  public EntryQueue newQueue(Settings settings, @Nullable QueueObserver observer) {
    return new Shared(settings, observer);
  }

  private static final class Item {
    final long key;
    final long value;
    boolean taken;

    Item(long key, long value) {
      this.key = key;
      this.value = value;
    }

    /** Returns the one with the smaller key; on a tie, the first. */
    static @Nullable Item least(@Nullable Item first, @Nullable Item second) {
      return first == null || (second != null && second.key < first.key) ? second : first;
    }
  }

  /** Items in order of their keys. At most 2^sizeClass of them were there when it was made. */
  private static final class Block {
    private final Item[] items;
    private int next;
    final int sizeClass;

    Block(Item... items) {
      this.items = items;
      sizeClass = Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(0, items.length - 1));
    }

    /** Returns the first item that is not taken or skipped. */
    @Nullable Item peek() {
      while (next < items.length && items[next].taken) {
        next++;
      }
      return next < items.length ? items[next] : null;
    }

    /** Returns a second cursor over the same items. */
    Block copy() {
      Block copy = new Block(items);
      copy.next = next;
      return copy;
    }

    /** Returns up to {@code limit} of the least items that are not taken, in order. */
    static List<Item> merge(List<Block> blocks, int limit) {
      List<Block> cursors = blocks.stream().map(Block::copy).toList();
      List<Item> merged = new ArrayList<>();
      while (merged.size() < limit) {
        Item least = leastOf(cursors);
        if (least == null) {
          break;
        }
        merged.add(least);
        for (Block cursor : cursors) {
          cursor.next += least.equals(cursor.peek()) ? 1 : 0;
        }
      }
      return merged;
    }

    static @Nullable Item leastOf(List<Block> blocks) {
      Item least = null;
      for (Block block : blocks) {
        least = Item.least(least, block.peek());
      }
      return least;
    }

    /**
     * Removes the last blocks of an LSM that are no larger than this one, and merges them into it.
     */
    Block absorbTail(List<Block> lsm) {
      Block merged = this;
      while (!lsm.isEmpty() && lsm.get(lsm.size() - 1).sizeClass <= merged.sizeClass) {
        List<Block> pair = List.of(lsm.remove(lsm.size() - 1), merged);
        merged = new Block(merge(pair, Integer.MAX_VALUE).toArray(new Item[0]));
      }
      return merged;
    }
  }

  private static final class Shared implements EntryQueue {
    final int k;
    final Rng random;
    final @Nullable QueueObserver observer;
    final List<List<Block>> localLsms = new ArrayList<>();
    private final List<Block> lsm = new ArrayList<>();

    /** The least shared items, from which deletions draw. */
    private List<Item> candidates = new ArrayList<>();

    private boolean candidatesAreAll = true;

    /** Counts the changes of the shared LSM, after each of which a thread draws anew. */
    long version;

    long size;

    Shared(Settings settings, @Nullable QueueObserver observer) {
      k = settings.whole(RELAXATION);
      random = new Rng(settings.seed(), 0);
      this.observer = observer;
      for (int thread = 0; thread < settings.threads(); thread++) {
        localLsms.add(new ArrayList<>());
      }
    }

    void add(Block block) {
      lsm.add(block.absorbTail(lsm));
      version++;
      findCandidates();
    }

    private void findCandidates() {
      lsm.removeIf(block -> block.peek() == null);
      candidates = Block.merge(lsm, k + 1);
      candidatesAreAll = candidates.size() <= k;
    }

    /** Returns a random one of the candidates, which are renewed once half of them are gone. */
    @Nullable Item draw() {
      while (true) {
        if (candidates.size() <= k / 2 && !candidatesAreAll) {
          findCandidates();
        }
        if (candidates.isEmpty()) {
          return null;
        }
        int drawn = random.nextInt(candidates.size());
        if (!candidates.get(drawn).taken) {
          return candidates.get(drawn);
        }
        Collections.swap(candidates, drawn, candidates.size() - 1);
        candidates.remove(candidates.size() - 1);
      }
    }

    @Override
    public EntryQueue.Handle handle(int thread) {
      return new Access(this, thread);
    }

    @Override
    public boolean isEmpty() {
      return size == 0;
    }
  }

  private static final class Access extends EntryQueue.ObservedHandle {
    private final Shared shared;
    private final int thread;
    private final List<Block> own;
    private List<Block> spied = List.of();
    private @Nullable Item drawn;
    private long drawnInVersion;

    Access(Shared shared, int thread) {
      super(shared.observer);
      this.shared = shared;
      this.thread = thread;
      own = shared.localLsms.get(thread);
    }

    @Override
    public void insert(long key, long value) {
      reportInserted(key, value);
      shared.size++;
      Block block = new Block(new Item(key, value)).absorbTail(own);
      // Size classes differ within an LSM, so those up to k/2 hold under k entries together.
      if (block.items.length >= (shared.k + 1) / 2 || 1 << block.sizeClass > shared.k / 2) {
        shared.add(block);
      } else {
        own.add(block);
      }
    }

    @Override
    public boolean poll() {
      Item item =
          Item.least(Item.least(Block.leastOf(own), Block.leastOf(spied)), sharedCandidate());
      if (item == null) {
        item = spy();
      }
      if (item == null) {
        return false;
      }
      item.taken = true;
      shared.size--;
      return deliver(item.key, item.value);
    }

    private @Nullable Item sharedCandidate() {
      if (drawn == null || drawn.taken || drawnInVersion != shared.version) {
        drawn = shared.draw();
        drawnInVersion = shared.version;
      }
      return drawn;
    }

    private @Nullable Item spy() {
      int threads = shared.localLsms.size();
      if (threads > 1) {
        int victim = (thread + 1 + shared.random.nextInt(threads - 1)) % threads;
        spied = List.copyOf(shared.localLsms.get(victim));
      }
      return Block.leastOf(spied);
    }
  }
}
