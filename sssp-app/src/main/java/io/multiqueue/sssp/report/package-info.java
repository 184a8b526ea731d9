/**
 * Results as sentences, tables and charts. This package has the small reports and what all share;
 * those of a solve, a study and the theory have a package each below it. Reports may use every
 * package but {@code cli}, and return text without printing it.
 */
package io.multiqueue.sssp.report;
