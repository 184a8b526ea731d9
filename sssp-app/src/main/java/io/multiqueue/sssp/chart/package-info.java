/**
 * Charts, the offline page that holds them, and their files for print. It draws what it is given,
 * and uses only {@code output} and the writing of whole files.
 *
 * <p>A {@code Chart} lays itself out once, as a {@code Drawing}, which {@code Svg} and {@code Pdf}
 * write. The page holds the same SVG as the file. Nothing here uses AWT's fonts, which fail on a
 * machine that has none installed.
 */
package io.multiqueue.sssp.chart;
