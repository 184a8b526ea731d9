/**
 * The JGraphT algorithm, and the only package of this module that callers may use. It searches for
 * a near target in the caller's graph, and else runs the design {@code bucket} on a copy in arrays.
 */
package io.multiqueue.sssp;
