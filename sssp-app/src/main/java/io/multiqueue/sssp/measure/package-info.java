/**
 * Turns solves into a run record: timed trials, verification, a traced run for the rank error, and
 * the predictions to set beside them. It uses {@code engine}, {@code design} and {@code forecast},
 * and {@code output} for the record's keys. It writes no sentence.
 */
package io.multiqueue.sssp.measure;
