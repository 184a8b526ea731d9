/**
 * Sweeps: planning many runs, carrying them out, and the folder that stores them. It uses {@code
 * measure} and the packages below that, and draws no conclusions.
 */
package io.multiqueue.sssp.study;
