/**
 * Loads a second copy of the classes that a solve runs, with calls of the hooks put into their
 * bytecode.
 */
package io.multiqueue.sssp.machine.rewrite;
