package io.multiqueue.sssp.study;

/** One run of a study, numbered from 1. Its graph and source are positions in their lists. */
public record PlannedRun(int number, int graph, int source, int trial, Case setting) {}
