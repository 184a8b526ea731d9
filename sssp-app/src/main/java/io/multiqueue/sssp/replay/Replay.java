package io.multiqueue.sssp.replay;

import io.multiqueue.quality.Histogram;

/**
 * What a log of operations shows.
 *
 * @param earlyDeletions how many deletions stood before their own insertion
 * @param meanLength the mean number of entries in the queue before a deletion; NaN with no deletion
 */
public record Replay(
    long insertions,
    long deletions,
    long earlyDeletions,
    double meanLength,
    Histogram rankErrors,
    Histogram delays) {}
