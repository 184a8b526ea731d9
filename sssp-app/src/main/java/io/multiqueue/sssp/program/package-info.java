/**
 * Other people's solvers as engines: their descriptions, the files that they are given, their
 * processes, and what they answer. No shell is involved.
 */
package io.multiqueue.sssp.program;
