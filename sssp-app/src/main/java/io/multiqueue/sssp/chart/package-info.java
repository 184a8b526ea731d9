/**
 * Charts, and the offline page that holds them. It draws what it is given, and uses only {@code
 * output}.
 */
package io.multiqueue.sssp.chart;
