/**
 * The engine {@code bucket}, which is built for speed. It is not a MultiQueue. It uses only {@code
 * engine}.
 *
 * <p>What slows a parallel Dijkstra is cache lines that travel between cores. So each vertex has
 * one {@code Owner}, who alone writes its label and keeps its entries. An offer to another owner's
 * vertex goes to that one's {@code Inbox}. Vertices are owned in {@code Regions}, each of which
 * goes to a lightly loaded owner when the search first comes to it. An owner waits when one of its
 * {@code Peers} is far behind. Where arcs lead anywhere, each thread is a {@code Sharer} of all
 * labels instead. Either is a {@code RelaxedPhase}.
 *
 * <p>No bucket width suits every graph. So a {@code Watch} ends a phase that wastes too much, finds
 * too little to do at once, or has a thread that stalls. In the first two cases an {@code
 * ExactPhase} goes on in Dijkstra's order, and measures a better width for the next try. {@code
 * TunedSolve} alternates between them, within the {@code ArcBudget}.
 */
package io.multiqueue.sssp.design.tuned;
