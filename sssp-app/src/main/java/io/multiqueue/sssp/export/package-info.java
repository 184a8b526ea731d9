/**
 * Writing a network out: which files it becomes, and what a format loses. It uses {@code output}.
 */
package io.multiqueue.sssp.export;
