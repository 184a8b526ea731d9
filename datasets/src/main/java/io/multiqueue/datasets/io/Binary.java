package io.multiqueue.datasets.io;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The formats that are not text, known by their first bytes and named as in {@code Format}. */
public enum Binary {
  /** OpenStreetMap's PBF. */
  PBF,
  /** Galois's {@code .gr}: its version and the size of a weight, as numbers of eight bytes. */
  GALOIS,
  /** GAP's {@code .sg} and {@code .wsg}: a flag, two counts of eight bytes, and the offset 0. */
  WSG;

  private static final String SEVEN_ZEROS = "\0\0\0\0\0\0\0";

  static @Nullable Binary of(Lookahead stream) throws IOException {
    if (stream.has(0, "\0\0") && stream.has(4, "\n\tOSMHeader")) {
      return PBF;
    }
    if ((stream.has(0, "\1") || stream.has(0, "\2"))
        && stream.has(1, SEVEN_ZEROS)
        && stream.has(9, SEVEN_ZEROS)) {
      return GALOIS;
    }
    boolean gap =
        (stream.has(0, "\0") || stream.has(0, "\1"))
            && stream.has(6, "\0\0\0")
            && stream.has(14, "\0\0\0\0" + SEVEN_ZEROS)
            && !stream.has(9, SEVEN_ZEROS);
    return gap ? WSG : null;
  }
}
