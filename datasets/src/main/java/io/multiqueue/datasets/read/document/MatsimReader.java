package io.multiqueue.datasets.read.document;

import com.google.common.base.Splitter;
import io.multiqueue.datasets.InputException;
import io.multiqueue.datasets.Network;
import io.multiqueue.datasets.io.Input;
import io.multiqueue.datasets.io.Lines;
import io.multiqueue.datasets.read.Options;
import io.multiqueue.datasets.read.Weights;
import io.multiqueue.datasets.read.Xml;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Reads the networks of the traffic simulator MATSim. Each link is one arc. MATSim itself ignores a
 * link's {@code oneway}, and so do we.
 */
public final class MatsimReader {
  private static final List<String> NUMBERS =
      List.of("length", "freespeed", "capacity", "permlanes");
  private static final Splitter MODES = Splitter.on(',').trimResults();
  private static final String TIME = "time";

  private final Xml xml;
  private final Document document;
  private final boolean timed;
  private int closedToCars;

  private MatsimReader(Input input, Options options) throws IOException {
    xml = new Xml(input, "network");
    document = new Document(input, options);
    timed = TIME.equalsIgnoreCase(options.weight());
  }

  public static Network read(Input input, Options options) throws IOException {
    MatsimReader reader = new MatsimReader(input, options);
    reader.elements();
    int links = reader.document.edges().size();
    if (reader.closedToCars > 0 && reader.closedToCars < links) {
      input.warn(
          ("the modes of " + reader.closedToCars + " of " + links + " links leave out cars, but")
              + " all links are open here, so a distance may be shorter than in MATSim");
    }
    return reader.document.build("MATSim", null);
  }

  private void elements() throws IOException {
    while (xml.next()) {
      if (xml.isStart() && xml.name().equals("node")) {
        node();
      } else if (xml.isStart() && xml.name().equals("link")) {
        link();
      } else if (xml.name().equals("attribute") && xml.textBefore().matches("EPSG:4326|WGS84")) {
        document.useDegrees();
      }
    }
  }

  private void node() throws InputException {
    String id = xml.required("id");
    if (!document.vertex(id)) {
      throw xml.fault("a second node with the id " + Lines.shown(id));
    }
    for (String axis : List.of("x", "y")) {
      document.vertexAttribute(id, axis, Objects.requireNonNullElse(xml.attribute(axis), ""));
    }
  }

  private void link() throws InputException {
    Map<String, String> numbers = new LinkedHashMap<>();
    for (String name : NUMBERS) {
      String value = xml.attribute(name);
      if (value != null) {
        numbers.put(name, value);
      }
    }
    if (timed) {
      numbers.put(TIME, Double.toString(seconds()));
    }
    String modes = xml.attribute("modes");
    if (modes != null && !MODES.splitToList(modes).contains("car")) {
      closedToCars++;
    }
    document.edge(xml.required("from"), xml.required("to"), true, xml.line()).attributes =
        document.kept(numbers);
  }

  /** A speed of 0 closes the link, and an infinite one makes it free. */
  private double seconds() throws InputException {
    double length = number("length");
    double speed = number("freespeed");
    return speed == 0 || Double.isInfinite(length) ? Double.POSITIVE_INFINITY : length / speed;
  }

  private double number(String name) throws InputException {
    String text = xml.required(name).strip();
    try {
      return Weights.toDouble(Weights.parse(text));
    } catch (NumberFormatException noWeight) {
      throw xml.fault(
          "--weight time needs a number from 0 as '" + name + "', not " + Lines.shown(text));
    }
  }
}
