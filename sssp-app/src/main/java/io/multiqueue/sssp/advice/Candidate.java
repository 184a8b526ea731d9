package io.multiqueue.sssp.advice;

import io.multiqueue.sssp.engine.Design;
import io.multiqueue.sssp.engine.Settings;
import io.multiqueue.sssp.machine.Transfers;

/**
 * A design with the settings that it used, and what the model says of it.
 *
 * @param millis with {@code transfers}, a mean over the sources
 * @param speedup the time of {@code dijkstra} from those sources, over this one's
 * @param waste the wasted scans from all sources, per vertex that they reach
 */
public record Candidate(
    Design design,
    Settings settings,
    double millis,
    double speedup,
    double waste,
    Transfers transfers) {}
