package io.multiqueue.sssp.forecast;

import io.multiqueue.theory.ChoiceRule;

/**
 * The size at which a {@link SteadyQueue} is drawn. A process with twice the queues, entries and
 * threads has twice the rank error and twice the delays, so a large one is drawn smaller.
 *
 * @param held the most entries that the threads hold
 * @param factor how many real deletions one of the smaller process stands for
 * @param relaxation about the deletions after which the process has forgotten its state
 */
record Scaled(
    ChoiceRule rule, Leads leads, int entries, int held, double factor, double relaxation) {
  /** So many queues and entries behave much like any larger number. */
  private static final int ENOUGH = 64;

  /** Beyond this only the ratio of c to n matters. */
  private static final double MOST_CHOICES = 16;

  /** No deletion reaches an entry that lies this many times the queue's disorder ahead. */
  private static final int REACH = 16;

  /** Takes the exact run's leads, and by what factor wasted scans make the queue longer. */
  static Scaled of(Relaxation asked, Leads exactLeads, double growth) {
    double choices = Math.min(asked.rule().choices(), MOST_CHOICES);
    double wait = asked.rule().queues() / asked.rule().choices();
    Leads leads =
        exactLeads.times(growth).atMost(REACH * (1 + asked.rankError() + wait + asked.hold()));
    double length = leads.mean();
    // With far more queues than entries each entry is alone, and further queues change nothing.
    double queues = Math.min(wait, 4 * length) * choices;
    double factor = Math.max(1, Math.min(queues, length) / ENOUGH);
    int n = (int) Math.max(1, Math.round(queues / factor));
    ChoiceRule rule =
        asked.rule().distinct()
            ? ChoiceRule.bestOfDistinct(Math.min(choices, n), n)
            : ChoiceRule.bestOf(choices, n);
    int entries = (int) Math.max(1, Math.round(length / factor));
    int held = (int) Math.round(asked.hold() / factor);
    // A queue's lag is a random walk that gains a variance of about n per deletion.
    double lag = Math.min(asked.rankError() / factor, entries);
    double relaxation = lag * lag / n + lag + Math.min(held, entries);
    return new Scaled(rule, leads.times(1 / factor), entries, held, factor, relaxation);
  }
}
