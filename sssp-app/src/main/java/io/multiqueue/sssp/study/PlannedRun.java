package io.multiqueue.sssp.study;

/**
 * One run of a study, numbered from 1. Its graph and source are positions in their lists.
 *
 * @param round numbers its graph, source and trial from 1. The settings of one round are compared
 *     with each other
 */
public record PlannedRun(int number, int graph, int source, int trial, int round, Case setting) {}
