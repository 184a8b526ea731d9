/**
 * Rank error and delay from the log of any program's queue. No graph is involved, and it uses no
 * other package of this module.
 */
package io.multiqueue.sssp.replay;
