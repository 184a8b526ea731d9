package io.multiqueue.internal;

import io.multiqueue.theory.ChoiceRule;

/**
 * One thread's random choice of internal queues, by a {@link ChoiceRule}. With stickiness s, a draw
 * serves s operations: deletions compare its queues, and insertions go to a random one of them.
 */
public final class Chooser extends Padded {
  /** With this many draws per queue, the best queue is missed with a probability under e^-64. */
  private static final int DRAWS_TO_SEE_ALL = 64;

  private static final int FIRST = 2 * ARRAY_PADDING;

  private final Rng random;
  private final int queues;
  private final int stickiness;
  private final boolean distinct;
  private final boolean all;
  private final int whole;
  private final double fraction;
  private final int[] picks;
  private int count;
  private int usesLeft;
  private long lockAttempts;

  public Chooser(ChoiceRule rule, int stickiness, Rng random) {
    this.random = random;
    this.stickiness = stickiness;
    queues = rule.queues();
    distinct = rule.distinct();
    all = rule.choices() >= (double) DRAWS_TO_SEE_ALL * queues;
    whole = all ? queues : (int) rule.choices();
    fraction = all ? 0 : rule.choices() - Math.floor(rule.choices());
    int slots = distinct || all ? queues : Math.addExact(whole, 1);
    picks = new int[Math.addExact(slots, 2 * FIRST)];
    for (int i = 0; i < slots; i++) {
      picks[FIRST + i] = i;
    }
  }

  public static int checkStickiness(int stickiness) {
    if (stickiness < 1) {
      throw new IllegalArgumentException("stickiness must be at least 1, not " + stickiness);
    }
    return stickiness;
  }

  int forInsertion() {
    return stickiness == 1 ? random.nextInt(queues) : pick(random.nextInt(forDeletion()));
  }

  /** Returns how many queues to compare; {@link #pick} names them. */
  public int forDeletion() {
    if (--usesLeft < 0) {
      draw();
      usesLeft = stickiness - 1;
    }
    return count;
  }

  public int pick(int i) {
    return picks[FIRST + i];
  }

  /** Tries a shard's lock, and counts the attempt. */
  public boolean tryLock(TryLock shard) {
    lockAttempts++;
    return shard.tryLock();
  }

  /** Does the same for a shard whose top has not been read. */
  boolean tryLockUnseen(TryLock shard) {
    lockAttempts++;
    return shard.tryLockUnseen();
  }

  public long lockAttempts() {
    return lockAttempts;
  }

  /** Gives up the current draw, because its queues were locked or empty. */
  void unstick() {
    usesLeft = 0;
  }

  private void draw() {
    count = fraction > 0 && random.nextDouble() < fraction ? whole + 1 : whole;
    if (all) {
      return;
    }
    for (int i = 0; i < count; i++) {
      if (distinct) {
        int other = FIRST + i + random.nextInt(queues - i);
        int queue = picks[other];
        picks[other] = picks[FIRST + i];
        picks[FIRST + i] = queue;
      } else {
        picks[FIRST + i] = random.nextInt(queues);
      }
    }
  }
}
