/**
 * A machine with many cores, and what the model of a solve's time on it says.
 *
 * <p>{@code rewrite} loads a second copy of the engine and the designs, in which each access to
 * memory calls a hook. {@code inside} holds those hooks and runs the copy's workers in turn. {@code
 * memory} follows the cache lines and keeps each core's clock. {@code model} is the way in.
 */
package io.multiqueue.sssp.machine;
