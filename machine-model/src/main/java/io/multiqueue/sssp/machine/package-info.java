/**
 * The model of a solve's time on a machine with many cores, and the description of such a machine.
 */
package io.multiqueue.sssp.machine;
