package io.multiqueue;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.List;
import java.util.Queue;

/**
 * One call of {@link MultiQueue#drainTo}. It polls as many elements as the queue had, which keeps
 * the queue's order. Some of those may be new ones, taken in place of old ones, so it then empties
 * each shard once. No element moves between shards, so that leaves no old one, and it ends however
 * fast others insert. The target is called with no lock held.
 */
final class Drain<E> {
  private final MultiQueue<E> queue;
  private final Collection<? super E> target;
  private final int most;

  /** The elements that have left the queue and not yet reached the target. */
  private final Queue<E> inHand = new ArrayDeque<>();

  private int moved;

  Drain(MultiQueue<E> queue, Collection<? super E> target, int most) {
    this.queue = queue;
    this.target = target;
    this.most = most;
  }

  /** Returns how many elements were moved. If the target throws, those in hand are put back. */
  int run() {
    try {
      if (pollAsManyAsThereAre()) {
        emptyEachShard();
      }
      return moved;
    } finally {
      inHand.forEach(queue::offer);
    }
  }

  /** Returns false if the queue ran empty. */
  private boolean pollAsManyAsThereAre() {
    // Counting locks every shard, which would cost more than a small batch does.
    int polls = most <= queue.contents().size() ? most : Math.min(most, queue.size());
    while (moved < polls) {
      E element = queue.poll();
      if (element == null) {
        return false;
      }
      inHand.add(element);
      handOver();
    }
    return true;
  }

  private void emptyEachShard() {
    List<Contents<E>> shards = queue.contents();
    for (int i = 0; i < shards.size() && moved < most; i++) {
      try {
        shards.get(i).moveLeastTo(inHand, most - moved);
      } finally {
        // If the comparator has thrown, putting these back could fail too, and lose them.
        handOver();
      }
    }
  }

  private void handOver() {
    for (; !inHand.isEmpty(); moved++) {
      target.add(inHand.element());
      inHand.remove();
    }
  }
}
