/**
 * The engine {@code bucket}, which is built for speed. It is not a MultiQueue. It uses only {@code
 * engine}.
 *
 * <p>What slows a parallel Dijkstra is cache lines that travel between cores. So where the
 * numbering of the vertices allows it, each vertex has one {@code Owner}, who alone reads and
 * writes its label. An offer to another owner's vertex goes by mail, and the {@code Horizon} keeps
 * any owner from running far ahead of the slowest. That is an {@code OwnedPhase}. Where too many
 * arcs would lead to another owner, a {@code SharedPhase} shares the labels, and threads steal
 * work.
 *
 * <p>No bucket width suits every graph. So a {@code Watch} ends a phase that wastes too much or
 * finds too little to do at once. An {@code ExactPhase} then goes on in Dijkstra's order, and
 * measures a better width for the next try. {@code TunedSolve} alternates between them.
 */
package io.multiqueue.sssp.design.tuned;
