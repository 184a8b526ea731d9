/**
 * Charts, the offline page that holds them, and their files for print. It draws what it is given,
 * and uses only {@code output} and the writing of whole files.
 *
 * <p>A {@code Chart} becomes ECharts options for the page, and a {@code Figure} for print. A figure
 * lays itself out as a {@code Drawing}, which {@code Svg} and {@code Pdf} write. Nothing here uses
 * AWT's fonts, which fail on a machine that has none installed.
 */
package io.multiqueue.sssp.chart;
