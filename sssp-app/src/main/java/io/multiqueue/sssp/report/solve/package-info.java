/**
 * The report of one solve command: on the terminal, as JSON and CSV, and as a page. It uses {@code
 * report} and {@code measure}.
 */
package io.multiqueue.sssp.report.solve;
