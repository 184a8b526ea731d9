package io.multiqueue.sssp.design;

import io.multiqueue.QueueObserver;
import io.multiqueue.internal.Rng;
import io.multiqueue.sssp.engine.EntryDesign;
import io.multiqueue.sssp.engine.EntryQueue;
import io.multiqueue.sssp.engine.Parameter;
import io.multiqueue.sssp.engine.Settings;
import io.multiqueue.sssp.engine.ThreadKind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The SprayList (Alistarh, Kopinsky, Li and Shavit, 2015): a skip list in which a deletion takes a
 * short random walk from the head, the <i>spray</i>, so that threads seldom want the same entry.
 *
 * <p>For p threads, with h = ⌊log₂ p⌋, a spray starts on level h + 1. On each level it goes a
 * uniformly random number of nodes forward, up to the jump length, and then one level down. The
 * list counts as padded with p h / 2 dummies in front. A spray that ends among them, or beyond the
 * last entry, is repeated. Before each spray, with probability 1/p, the thread takes the least
 * entry instead. These are the constants of the authors' code; the paper proves its bound for
 * longer jumps.
 *
 * <p>Ours is sequential, for virtual threads. A deletion unlinks its node at once, so no spray
 * collides with another or passes over deleted nodes.
 */
final class SprayList implements EntryDesign {
  static final Parameter SPRAY_THREADS =
      Parameter.whole(
          "spray_threads", Settings.MAX_THREADS, "Number of threads that the spray is shaped for");
  static final Parameter SPRAY_JUMP =
      Parameter.whole("spray_jump", 4096, "Most steps of the spray on one level");

  private static final int BY_SPRAY_THREADS = 0;
  private static final int LEVELS = 32;

  @Override
  public String name() {
    return "spray";
  }

  @Override
  public ThreadKind threadKind(ThreadKind asked) {
    return ThreadKind.VIRTUAL;
  }

  @Override
  public List<Parameter.Default> defaults(int threads) {
    return List.of(SPRAY_THREADS.byDefault(threads), SPRAY_JUMP.byDefault(BY_SPRAY_THREADS));
  }

  @Override
  public Settings adjust(Settings settings) {
    return settings.whole(SPRAY_JUMP) == BY_SPRAY_THREADS
        ? settings.with(SPRAY_JUMP, log2(settings.whole(SPRAY_THREADS)) + 1)
        : settings;
  }

  @Override
  public EntryQueue newQueue(Settings settings, @Nullable QueueObserver observer) {
    return new SkipList(settings, observer);
  }

  private static int log2(int number) {
    return Integer.SIZE - 1 - Integer.numberOfLeadingZeros(number);
  }

  private static final class Node {
    final long key;
    final long value;

    /** Orders equal keys by their insertion. */
    final long serial;

    final @Nullable Node[] next;

    Node(long key, long value, long serial, int levels) {
      this.key = key;
      this.value = value;
      this.serial = serial;
      next = new Node[levels];
    }

    boolean precedes(Node other) {
      return key < other.key || (key == other.key && serial < other.serial);
    }
  }

  private static final class SkipList implements EntryQueue {
    private final Node head = new Node(0, 0, 0, LEVELS);
    private final @Nullable QueueObserver observer;
    private final Rng random;
    private final int sprayThreads;
    private final int jump;
    private long insertions;

    SkipList(Settings settings, @Nullable QueueObserver observer) {
      this.observer = observer;
      random = new Rng(settings.seed(), 0);
      sprayThreads = settings.whole(SPRAY_THREADS);
      jump = settings.whole(SPRAY_JUMP);
    }

    @Override
    public boolean isEmpty() {
      return head.next[0] == null;
    }

    @Override
    public EntryQueue.Handle handle(int thread) {
      return new EntryQueue.ObservedHandle(observer) {
        @Override
        public void insert(long key, long value) {
          reportInserted(key, value);
          int levels = Math.min(LEVELS, 1 + Long.numberOfTrailingZeros(random.nextLong()));
          link(new Node(key, value, insertions++, levels));
        }

        @Override
        public boolean poll() {
          Node first = head.next[0];
          if (first == null) {
            return false;
          }
          Node chosen = null;
          while (chosen == null) {
            chosen = random.nextInt(sprayThreads) == 0 ? first : spray();
          }
          unlink(chosen);
          return deliver(chosen.key, chosen.value);
        }
      };
    }

    /** Returns where a spray ends, or null if that is in the padding or beyond the list. */
    private @Nullable Node spray() {
      int paddingLeft = sprayThreads * log2(sprayThreads) / 2;
      Node at = head;
      for (int level = log2(sprayThreads) + 1; level >= 0; level--) {
        for (int steps = random.nextInt(jump + 1); steps > 0; steps--) {
          if (paddingLeft > 0) {
            paddingLeft -= 1 << level;
          } else {
            at = at.next[level];
            if (at == null) {
              return null;
            }
          }
        }
      }
      return at.equals(head) ? null : at;
    }

    private void link(Node node) {
      Node before = head;
      for (int level = LEVELS - 1; level >= 0; level--) {
        before = lastBefore(node, before, level);
        if (level < node.next.length) {
          node.next[level] = before.next[level];
          before.next[level] = node;
        }
      }
    }

    private void unlink(Node node) {
      Node before = head;
      for (int level = LEVELS - 1; level >= 0; level--) {
        before = lastBefore(node, before, level);
        if (level < node.next.length) {
          before.next[level] = node.next[level];
        }
      }
    }

    private static Node lastBefore(Node node, Node start, int level) {
      Node at = start;
      for (Node next = at.next[level]; next != null && next.precedes(node); next = at.next[level]) {
        at = next;
      }
      return at;
    }
  }
}
