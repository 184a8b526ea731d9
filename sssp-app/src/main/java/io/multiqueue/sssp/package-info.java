/**
 * The JGraphT algorithm, and the only package of this module that callers may use. It copies a
 * graph into arrays and runs one of the {@code design} package's designs on it. It uses nothing of
 * the command.
 */
package io.multiqueue.sssp;
