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
 *   <li>{@code ExactRun} records the order of exact Dijkstra's deletions.
 *   <li>{@code SteadyQueue} draws the paper's process with as many entries as the exact run's
 *       queue, inserted as far ahead as its {@code Leads} say. That gives the rank error, and a
 *       {@code Timetable} of when any further entry would be deleted.
 *   <li>{@code Races} plays one race, and the further races that a wasted scan starts. {@code
 *       Rivals} knows the second-best offers, which can end a race early.
 *   <li>A {@code Stratum} averages the races of those parts of the run in which the queue was about
 *       equally long, and {@code WasteForecast} adds the strata up.
 * </ul>
 */
package io.multiqueue.sssp.forecast;
