package io.multiqueue.sssp.chart;

import com.google.common.base.Suppliers;
import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.Locale;
import java.util.function.Supplier;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;

/**
 * Liberation Sans, which comes with PDFBox. It has the widths of Arial and Helvetica, so a layout
 * made with it also holds where an SVG is shown in one of those.
 */
final class Typeface {
  private static final String FILE = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

  private static final Supplier<Typeface> SHARED = Suppliers.memoize(Typeface::new);

  private final TrueTypeFont font;
  private final CmapLookup glyphs;

  private Typeface() {
    try {
      font =
          new TTFParser()
              .parse(
                  new RandomAccessReadBuffer(
                      Resources.toByteArray(Resources.getResource(PDDocument.class, FILE))));
      glyphs = font.getUnicodeCmapLookup();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    font.setEnableGsub(false); // No ligatures, which would change widths and hinder searching.
  }

  static Typeface shared() {
    return SHARED.get();
  }

  TrueTypeFont font() {
    return font;
  }

  /**
   * Returns text that this font can set from left to right. Any other character becomes its code,
   * such as [U+6771], so that different names stay different.
   */
  String settable(String text) {
    StringBuilder result = new StringBuilder();
    for (int character : Normalizer.normalize(text, Normalizer.Form.NFC).codePoints().toArray()) {
      boolean leftwards =
          Character.getDirectionality(character) == Character.DIRECTIONALITY_RIGHT_TO_LEFT;
      if (glyphs.getGlyphId(character) == 0 || leftwards) {
        result.append(String.format(Locale.ROOT, "[U+%04X]", character));
      } else {
        result.appendCodePoint(character);
      }
    }
    return result.toString();
  }

  /** Returns a text's width in points. */
  double width(String text) {
    try {
      double units = 0;
      for (int character : settable(text).codePoints().toArray()) {
        units += font.getAdvanceWidth(glyphs.getGlyphId(character));
      }
      return units * Drawing.TEXT_SIZE / font.getUnitsPerEm();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
