package io.multiqueue.sssp.chart;

import com.google.common.xml.XmlEscapers;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** Writes a drawing as SVG, whose text stays text that can be searched and edited. */
final class Svg {
  /** What a file has before the picture. */
  static final String PROLOGUE = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

  private final StringBuilder svg = new StringBuilder();
  private final List<Box> clips = new ArrayList<>();
  private final Typeface typeface;
  private final String id;

  private Svg(Typeface typeface, String id) {
    this.typeface = typeface;
    this.id = id;
  }

  /** The {@code id} keeps the names within this picture apart from those of others on a page. */
  static String of(Drawing drawing, String id) {
    Svg writer = new Svg(drawing.typeface(), id);
    writer.svg.append(
        String.format(
            """
        <svg xmlns="http://www.w3.org/2000/svg" width="%1$spt" height="%2$spt" viewBox="0 0 %1$s %2$s" \
        font-family="'Liberation Sans', Arial, Helvetica, sans-serif" font-size="%3$s" stroke-linejoin="round">
        <title>%4$s</title>
        <rect width="%1$s" height="%2$s" fill="#ffffff"/>
        """,
            number(Drawing.WIDTH),
            number(drawing.height()),
            number(Drawing.TEXT_SIZE),
            escape(drawing.title())));
    drawing.parts().forEach(writer::write);
    for (Box clip : writer.clips) {
      writer.svg.append(
          "<clipPath"
              + attribute("id", writer.idOf(clip))
              + "><polygon"
              + points(clip.corners())
              + "/></clipPath>\n");
    }
    return writer.svg.append("</svg>\n").toString();
  }

  private void write(Drawing.Part part) {
    if (part instanceof Drawing.Group group) {
      svg.append(
          "<g"
              + attribute(
                  group.isLegend() ? "data-legend" : "data-series",
                  Integer.toString(group.series()))
              + ">\n");
      group.parts().forEach(this::write);
      svg.append("</g>\n");
    } else {
      svg.append(part instanceof Drawing.Shape shape ? shape(shape) : text((Drawing.Text) part));
    }
  }

  private String idOf(Box clip) {
    if (!clips.contains(clip)) {
      clips.add(clip);
    }
    return "clip" + clips.indexOf(clip) + "-" + id;
  }

  private String shape(Drawing.Shape shape) {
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
      element.append(attribute("clip-path", "url(#" + idOf(shape.clip()) + ")"));
    }
    return element.append("/>\n").toString();
  }

  /** Where a text's width is known it is stated, so that a viewer with a wider font keeps to it. */
  private String text(Drawing.Text text) {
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
