/**
 * What every queue design runs on: labels, the scan of a vertex, real and virtual threads, and the
 * {@link io.multiqueue.sssp.engine.Solver} that puts them together. It defines what a {@link
 * io.multiqueue.sssp.engine.Design} is, but knows none by name, and uses no other package of this
 * module.
 */
package io.multiqueue.sssp.engine;
