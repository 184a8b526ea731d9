package io.multiqueue.datasets.read.osm;

import com.google.common.primitives.Longs;
import io.multiqueue.datasets.InputException;
import io.multiqueue.datasets.io.Input;
import io.multiqueue.datasets.io.Lines;
import io.multiqueue.datasets.read.Weights;
import io.multiqueue.datasets.read.Xml;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Parses OpenStreetMap XML. */
final class OsmXml {
  private final Xml xml;
  private final Roads roads;

  // The element before this one. A history file lists each element's versions in a row.
  private String lastKind = "";
  private @Nullable String lastId;
  private @Nullable String lastVersion;

  OsmXml(Input input, Roads roads) throws IOException {
    xml = new Xml(input, "osm");
    this.roads = roads;
  }

  void parse() throws IOException {
    while (xml.next()) {
      if (xml.depth() != 2) {
        continue;
      }
      if (!xml.isStart()) {
        if (xml.name().equals("remark") && xml.textBefore().contains("error")) {
          throw xml.fault("the server broke off this download: " + Lines.shown(xml.textBefore()));
        }
        continue;
      }
      refuseSecondVersion();
      if (xml.name().equals("way") && !isDeleted()) {
        way();
      } else if (xml.name().equals("node")
          && roads.wantsPositions()
          && !isDeleted()
          && hasPosition()) {
        position(id("id"));
      }
    }
  }

  private void refuseSecondVersion() throws InputException {
    String id = xml.attribute("id");
    String version = xml.attribute("version");
    if (xml.name().equals(lastKind)
        && id != null
        && id.equals(lastId)
        && !Objects.equals(version, lastVersion)) {
      throw xml.fault(OsmReader.HISTORY);
    }
    lastKind = xml.name();
    lastId = id;
    lastVersion = version;
  }

  private boolean hasPosition() {
    return xml.attribute("lat") != null || xml.attribute("lon") != null;
  }

  /** Editors keep what the user has deleted, and mark it. */
  private boolean isDeleted() {
    return "delete".equals(xml.attribute("action")) || "false".equals(xml.attribute("visible"));
  }

  private void way() throws IOException {
    LongStream.Builder nodes = LongStream.builder();
    Map<String, String> tags = new HashMap<>();
    while (xml.next() && xml.depth() > 2) {
      if (xml.isStart() && xml.name().equals("nd")) {
        nodes.add(id("ref"));
        if (roads.wantsPositions() && xml.attribute("lat") != null) {
          position(id("ref"));
        }
      } else if (xml.isStart() && xml.name().equals("tag")) {
        tags.put(xml.required("k"), xml.required("v"));
      }
    }
    if (!roads.wantsPositions()) {
      roads.way(nodes.build().toArray(), tags);
    }
  }

  private void position(long node) throws InputException {
    if (!roads.position(node, units("lat"), units("lon"))) {
      throw xml.fault("node " + node + " does not lie on the globe");
    }
  }

  private double units(String attribute) throws InputException {
    String text = xml.required(attribute);
    if (!Weights.isNumber(text)) {
      throw xml.fault("'" + attribute + "' is no number: " + Lines.shown(text));
    }
    return Math.rint(Double.parseDouble(text) * Roads.UNITS_PER_DEGREE);
  }

  private long id(String attribute) throws InputException {
    String text = xml.required(attribute);
    Long id = Longs.tryParse(text);
    if (id == null) {
      throw xml.fault("'" + attribute + "' is no whole number: " + Lines.shown(text));
    }
    return id;
  }
}
