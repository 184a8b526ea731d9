package io.multiqueue.sssp.chart;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;

/**
 * Liberation Sans, which comes with PDFBox. It has the widths of Arial and Helvetica, so a layout
 * made with it also holds where an SVG is shown in one of those.
 */
final class Typeface implements Closeable {
  private static final String FILE = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

  private final TrueTypeFont font;
  private final CmapLookup glyphs;

  Typeface() throws IOException {
    try (InputStream in = PDDocument.class.getResourceAsStream(FILE)) {
      if (in == null) {
        throw new IOException(FILE + " is missing from the class path");
      }
      font = new TTFParser().parse(new RandomAccessReadBuffer(in));
    }
    font.setEnableGsub(false); // No ligatures, which would change widths and hinder searching.
    glyphs = font.getUnicodeCmapLookup();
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

  /** Breaks text into lines at spaces, and within a word only if that is too long for a line. */
  List<String> wrap(String text, double width) {
    List<String> lines = new ArrayList<>();
    String rest = text.strip();
    while (!rest.isEmpty()) {
      int end = rest.offsetByCodePoints(0, 1);
      while (end < rest.length()
          && width(rest.substring(0, rest.offsetByCodePoints(end, 1))) <= width) {
        end = rest.offsetByCodePoints(end, 1);
      }
      int space = rest.lastIndexOf(' ', end);
      if (end < rest.length() && space > 0) {
        end = space;
      }
      lines.add(rest.substring(0, end));
      rest = rest.substring(end).strip();
    }
    return lines;
  }

  @Override
  public void close() throws IOException {
    font.close();
  }
}
