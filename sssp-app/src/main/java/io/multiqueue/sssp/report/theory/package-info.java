/**
 * The reports of {@code theory} and {@code simulate}, with the settings that they describe. No
 * graph is involved: it uses {@code report} and the formulas and simulations of {@code
 * multiqueue-core}.
 */
package io.multiqueue.sssp.report.theory;
