package io.multiqueue.sssp.chart;

import com.google.common.xml.XmlEscapers;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** Writes a drawing as SVG, whose text stays text that can be searched and edited. */
final class Svg {
  private Svg() {}

  static String of(Drawing drawing, Typeface typeface) {
    StringBuilder svg =
        new StringBuilder(
            String.format(
                """
        <?xml version="1.0" encoding="UTF-8"?>
        <svg xmlns="http://www.w3.org/2000/svg" width="%1$spt" height="%2$spt" viewBox="0 0 %1$s %2$s" \
        font-family="'Liberation Sans', Arial, Helvetica, sans-serif" font-size="%3$s" stroke-linejoin="round">
        <title>%4$s</title>
        <rect width="%1$s" height="%2$s" fill="#ffffff"/>
        """,
                number(Drawing.WIDTH),
                number(drawing.height()),
                number(Drawing.TEXT_SIZE),
                escape(drawing.title())));
    List<Box> clips =
        drawing.parts().stream()
            .map(part -> part instanceof Drawing.Shape shape ? shape.clip() : null)
            .filter(Objects::nonNull)
            .distinct()
            .toList();
    for (int i = 0; i < clips.size(); i++) {
      svg.append("<clipPath id=\"clip" + i + "\"><polygon")
          .append(points(clips.get(i).corners()))
          .append("/></clipPath>\n");
    }
    for (Drawing.Part part : drawing.parts()) {
      svg.append(
          part instanceof Drawing.Shape shape
              ? shape(shape, clips)
              : text((Drawing.Text) part, typeface));
    }
    return svg.append("</svg>\n").toString();
  }

  private static String shape(Drawing.Shape shape, List<Box> clips) {
    StringBuilder element = new StringBuilder(shape.fill() == null ? "<polyline" : "<polygon");
    element
        .append(points(shape.points()))
        .append(attribute("fill", Objects.requireNonNullElse(shape.fill(), "none")));
    if (shape.opacity() < 1) {
      element.append(attribute("fill-opacity", number(shape.opacity())));
    }
    Pen pen = shape.pen();
    if (pen != null) {
      element
          .append(attribute("stroke", pen.colour()))
          .append(attribute("stroke-width", number(pen.width())));
      if (!pen.dash().isEmpty()) {
        element.append(
            attribute(
                "stroke-dasharray",
                String.join(" ", pen.dash().stream().map(Svg::number).toList())));
      }
    }
    if (shape.clip() != null) {
      element.append(attribute("clip-path", "url(#clip" + clips.indexOf(shape.clip()) + ")"));
    }
    return element.append("/>\n").toString();
  }

  /** Where a text's width is known it is stated, so that a viewer with a wider font keeps to it. */
  private static String text(Drawing.Text text, Typeface typeface) {
    String length =
        typeface.settable(text.text()).equals(text.text())
            ? attribute("textLength", number(typeface.width(text.text())))
                + attribute("lengthAdjust", "spacingAndGlyphs")
            : "";
    return "<text"
        + attribute("x", number(text.at().x()))
        + attribute("y", number(text.at().y()))
        + attribute("text-anchor", text.anchor().name().toLowerCase(Locale.ROOT))
        + attribute("fill", text.colour())
        + length
        + (text.turned() ? attribute("transform", "rotate(-90," + pair(text.at()) + ")") : "")
        + ">"
        + escape(text.text())
        + "</text>\n";
  }

  private static String points(List<Point> points) {
    return attribute("points", String.join(" ", points.stream().map(Svg::pair).toList()));
  }

  private static String pair(Point point) {
    return number(point.x()) + "," + number(point.y());
  }

  private static String attribute(String name, String value) {
    return " " + name + "=\"" + value + "\"";
  }

  private static String number(double value) {
    return BigDecimal.valueOf(Math.round(100 * value), 2).stripTrailingZeros().toPlainString();
  }

  private static String escape(String text) {
    return XmlEscapers.xmlContentEscaper().escape(text);
  }
}
