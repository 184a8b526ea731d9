/**
 * The search for the most relaxed setting within a budget of waste. It uses {@code measure} and the
 * packages below that.
 */
package io.multiqueue.sssp.advice;
