/**
 * The computer that runs the command: the order of its cores, the pinning of threads to them, and
 * the latencies between them. It uses {@code engine} for a solver's threads, and {@code machine}
 * for the description that it measures.
 */
package io.multiqueue.sssp.host;
