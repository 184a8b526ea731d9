package io.multiqueue.sssp.chart;

import java.util.HexFormat;
import java.util.List;

/** Colours that stay distinct with colour blindness. */
final class Colours {
  static final String INK = "#222222";
  static final String PAPER = "#ffffff";
  static final String RULE = "#555555";
  static final String GRID = "#e8e8e8";
  static final String NO_VALUE = "#d9d9d9";

  /** Six colours of Okabe and Ito, and two of Paul Tol. Black is left for references. */
  static final List<String> RESERVED =
      List.of(
          "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#882255", "#999933");

  /** Others of Paul Tol's and a grey, for the series that have no colour of their own. */
  static final List<String> FREE =
      List.of("#332288", "#117733", "#cc3311", "#aa4499", "#44aa99", "#997700", "#777777");

  /** Evenly spaced samples of viridis, by van der Walt and Smith. */
  private static final int[] VIRIDIS = {
    0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c, 0x28ae80, 0x5ec962, 0xaddc30, 0xfde725
  };

  private Colours() {}

  /** Returns the colour at a share from 0 (dark) to 1 (light). */
  static String viridis(double share) {
    double place = share * (VIRIDIS.length - 1);
    int below = Math.min((int) place, VIRIDIS.length - 2);
    StringBuilder colour = new StringBuilder("#");
    for (int shift = 16; shift >= 0; shift -= 8) {
      int from = (VIRIDIS[below] >> shift) & 0xff;
      int to = (VIRIDIS[below + 1] >> shift) & 0xff;
      colour.append(
          HexFormat.of().toHexDigits((byte) Math.round(from + (to - from) * (place - below))));
    }
    return colour.toString();
  }
}
