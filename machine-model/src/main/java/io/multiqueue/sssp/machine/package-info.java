/**
 * The model of a solve's time on a machine with many cores. {@code MachineModel} is the way in.
 *
 * <p>{@code rewrite} loads a second copy of the engine and the designs, in which each access to
 * memory calls a hook. {@code inside} holds those hooks and runs the copy's workers in turn. {@code
 * memory} follows the cache lines and keeps each core's clock.
 */
package io.multiqueue.sssp.machine;
