package io.multiqueue.sssp.chart;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.util.Matrix;

/** Writes a drawing as a PDF of one page of its own size, with the font embedded and no date. */
final class Pdf {
  private static final int ROUND_JOIN = 1;

  static {
    // PDFBox starts AWT's colour code, which would load X11's libraries wherever DISPLAY is set.
    System.getProperties().putIfAbsent("java.awt.headless", "true");
  }

  private final PDPageContentStream page;
  private final PDFont font;
  private final Typeface typeface;
  private final double height;
  private final Map<Double, PDExtendedGraphicsState> opacities = new HashMap<>();

  private Pdf(PDPageContentStream page, PDFont font, Typeface typeface, double height) {
    this.page = page;
    this.font = font;
    this.typeface = typeface;
    this.height = height;
  }

  static byte[] of(Drawing drawing) throws IOException {
    Typeface typeface = drawing.typeface();
    try (PDDocument document = new PDDocument()) {
      document.setDocumentId(0L); // Or else the file's identifier is made from the clock.
      document.getDocumentInformation().setTitle(drawing.title());
      PDPage sheet = new PDPage(new PDRectangle(rounded(Drawing.WIDTH), rounded(drawing.height())));
      document.addPage(sheet);
      PDFont font = PDType0Font.load(document, typeface.font(), true);
      try (PDPageContentStream page = new PDPageContentStream(document, sheet)) {
        page.setLineJoinStyle(ROUND_JOIN);
        new Pdf(page, font, typeface, drawing.height()).paint(drawing.parts());
      }
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      // Object streams would need PDF 1.6, which pdfTeX warns of. Page and font are still packed.
      document.save(bytes, CompressParameters.NO_COMPRESSION);
      return bytes.toByteArray();
    }
  }

  private void paint(List<Drawing.Part> parts) throws IOException {
    for (Drawing.Part part : parts) {
      if (part instanceof Drawing.Group group) {
        paint(group.parts());
      } else if (part instanceof Drawing.Shape shape) {
        paint(shape);
      } else {
        write((Drawing.Text) part);
      }
    }
  }

  private void paint(Drawing.Shape shape) throws IOException {
    page.saveGraphicsState();
    Box clip = shape.clip();
    if (clip != null) {
      trace(clip.corners());
      page.clip();
    }
    if (shape.opacity() < 1) {
      page.setGraphicsStateParameters(opacities.computeIfAbsent(shape.opacity(), Pdf::translucent));
    }
    String fill = shape.fill();
    if (fill != null) {
      fillWith(fill);
    }
    Pen pen = shape.pen();
    if (pen != null) {
      strokeWith(pen);
    }
    trace(shape.points());
    if (fill == null) {
      page.stroke();
    } else if (pen == null) {
      page.fill();
    } else {
      page.closeAndFillAndStroke();
    }
    page.restoreGraphicsState();
  }

  private void write(Drawing.Text text) throws IOException {
    double lead = text.anchor().lead(typeface.width(text.text()));
    Point start = text.turned() ? text.at().plus(0, lead) : text.at().plus(-lead, 0);
    float x = rounded(start.x());
    float y = rounded(height - start.y());
    fillWith(text.colour());
    page.beginText();
    page.setFont(font, (float) Drawing.TEXT_SIZE);
    page.setTextMatrix(
        text.turned() ? new Matrix(0, 1, -1, 0, x, y) : Matrix.getTranslateInstance(x, y));
    page.showText(typeface.settable(text.text()));
    page.endText();
  }

  private void trace(List<Point> points) throws IOException {
    page.moveTo(rounded(points.get(0).x()), rounded(height - points.get(0).y()));
    for (Point point : points.subList(1, points.size())) {
      page.lineTo(rounded(point.x()), rounded(height - point.y()));
    }
  }

  private void fillWith(String colour) throws IOException {
    page.setNonStrokingColor(channel(colour, 0), channel(colour, 1), channel(colour, 2));
  }

  private void strokeWith(Pen pen) throws IOException {
    String colour = pen.colour();
    page.setStrokingColor(channel(colour, 0), channel(colour, 1), channel(colour, 2));
    page.setLineWidth((float) pen.width());
    float[] dash = new float[pen.dash().size()];
    for (int i = 0; i < dash.length; i++) {
      dash[i] = pen.dash().get(i).floatValue();
    }
    page.setLineDashPattern(dash, 0);
  }

  private static PDExtendedGraphicsState translucent(double opacity) {
    PDExtendedGraphicsState state = new PDExtendedGraphicsState();
    state.setNonStrokingAlphaConstant((float) opacity);
    return state;
  }

  /** Returns the red, green or blue of {@code #rrggbb}, from 0 to 1. */
  private static float channel(String colour, int index) {
    return HexFormat.fromHexDigits(colour, 1 + 2 * index, 3 + 2 * index) / 255f;
  }

  private static float rounded(double length) {
    return (float) (Math.rint(100 * length) / 100);
  }
}
