package io.multiqueue.sssp.forecast;

import io.multiqueue.theory.ChoiceRule;

/**
 * The setting that a forecast is for.
 *
 * @param rankError the paper's mean
 * @param hold the deletions that pass while a thread holds an entry, if all threads have one
 */
record Relaxation(ChoiceRule rule, double rankError, double hold) {}
