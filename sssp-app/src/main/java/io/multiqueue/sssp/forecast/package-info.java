/**
 * Our model of the waste and the rank error on the paper's queue. Nothing here is timed, and no
 * relaxed queue runs on the graph. It uses {@code engine} and {@code design} for one exact run.
 *
 * <p>An example. In the exact run, vertex v is offered the label 107 at the 1,000th deletion, and
 * its final label, 100, at the 1,020th. The entry for 107 would be the 1,050th to leave the queue,
 * so exact Dijkstra never scans it. A relaxed queue wastes that scan if it deletes the entry more
 * than 30 places early, or scans the vertex that offers 100 that much too late. We call this a
 * <i>race</i> between the two labels.
 *
 * <ul>
 *   <li>{@code ExactRun} records the order of exact Dijkstra's deletions. {@code Periods} cuts it
 *       up, and each {@code Stratum} gathers the periods with about the same length of queue.
 *   <li>{@code SteadyQueue} draws the paper's process with as many entries as a stratum has,
 *       inserted as far ahead as its {@code Leads} say. That gives the rank error, and a {@code
 *       DrawLog}, from which a {@code Timetable} reads when any further entry would be deleted.
 *   <li>{@code Races} plays the races of a part of the run by those timetables, and {@code Sample}
 *       chooses the parts.
 *   <li>Waste changes the queue, and the queue the waste. {@code Rounds} repeats the last two steps
 *       until the {@code Load} that they assume is the one that they find.
 *   <li>{@code Limits} says where the result cannot be trusted.
 * </ul>
 */
package io.multiqueue.sssp.forecast;
