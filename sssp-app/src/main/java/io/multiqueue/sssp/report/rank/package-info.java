/**
 * Many searches with a target, by the Dijkstra rank of that target, for a solve and for a study
 * alike.
 */
package io.multiqueue.sssp.report.rank;
