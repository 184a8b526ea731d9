package io.multiqueue.sssp.machine;

/**
 * A solve's time on a modelled machine, in ms. The three parts are means over the threads that took
 * part.
 *
 * @param working that of scans and of the queue's operations, apart from their transfers
 * @param waiting for locks, barriers and work
 */
public record ModelledTime(
    double millis, double working, double transferring, double waiting, Transfers transfers) {}
