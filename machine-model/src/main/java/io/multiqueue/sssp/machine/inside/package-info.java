/**
 * What runs beside the rewritten copy, and so sees the copy's classes in place of the engine's own.
 * Each of the model's class loaders defines this package anew, without rewriting it.
 */
package io.multiqueue.sssp.machine.inside;
