/**
 * The commands. Each reads its options, calls the other packages and prints. Only this package
 * prints or exits, and nothing uses it.
 */
package io.multiqueue.sssp.cli;
