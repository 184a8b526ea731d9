/**
 * The findings and the page of a stored study, drawn from its rows alone. It uses {@code report}
 * and {@code study}.
 */
package io.multiqueue.sssp.report.study;
