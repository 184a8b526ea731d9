package io.multiqueue.datasets.read.osm;

import com.google.common.base.Splitter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What the tags of a way mean for a car.
 *
 * @param forward the speed in km/h along the way, or 0 where that direction is closed
 * @param backward the same against the way
 */
record CarRoad(double forward, double backward) {
  /** The kinds of highway for cars, with the speed in km/h where no limit is tagged. */
  private static final Map<String, Integer> SPEEDS =
      Map.ofEntries(
          Map.entry("motorway", 110),
          Map.entry("motorway_link", 60),
          Map.entry("trunk", 90),
          Map.entry("trunk_link", 50),
          Map.entry("primary", 70),
          Map.entry("primary_link", 40),
          Map.entry("secondary", 60),
          Map.entry("secondary_link", 40),
          Map.entry("tertiary", 50),
          Map.entry("tertiary_link", 30),
          Map.entry("unclassified", 40),
          Map.entry("residential", 30),
          Map.entry("road", 30),
          Map.entry("service", 20),
          Map.entry("living_street", 10));

  /** From the tag that speaks of cars alone to the one that speaks of everybody. */
  private static final List<String> ACCESS_KEYS =
      List.of("motorcar", "motor_vehicle", "vehicle", "access");

  private static final Set<String> OPEN =
      Set.of(
          "yes",
          "permissive",
          "designated",
          "official",
          "public",
          "destination",
          "delivery",
          "customers",
          "discouraged");
  private static final Set<String> CLOSED =
      Set.of("no", "private", "agricultural", "forestry", "emergency", "military", "psv", "bus");
  private static final Pattern LIMIT =
      Pattern.compile("([0-9]{1,3}(?:\\.[0-9]+)?) ?(mph|km/h|kmh|kph)?");
  private static final double KM_PER_MILE = 1.609344;

  /** Returns the road, or null if cars may not use the way. */
  static @Nullable CarRoad of(Map<String, String> tags) {
    String highway = tags.getOrDefault("highway", "");
    Integer usual = SPEEDS.get(highway);
    if (usual == null || "yes".equals(tags.get("area")) || isImpassable(tags)) {
      return null;
    }

    String oneway =
        first(tags, "oneway:motorcar", "oneway:motor_vehicle", "oneway:vehicle", "oneway");
    if (oneway.equals("reversible")) {
      return null;
    }
    String junction = tags.getOrDefault("junction", "");
    boolean implied =
        highway.equals("motorway") || junction.equals("roundabout") || junction.equals("circular");
    double forward = speed(tags, "forward", usual);
    double backward = speed(tags, "backward", usual);
    CarRoad road =
        switch (oneway) {
          case "yes", "true", "1" -> new CarRoad(forward, 0);
          case "-1", "reverse" -> new CarRoad(0, backward);
          case "no", "false", "0", "alternating" -> new CarRoad(forward, backward);
          default -> new CarRoad(forward, implied ? 0 : backward);
        };
    return road.forward > 0 || road.backward > 0 ? road : null;
  }

  private static boolean isImpassable(Map<String, String> tags) {
    return "yes".equals(tags.get("impassable"))
        || "impassable".equals(tags.get("status"))
        || "impassable".equals(tags.get("smoothness"));
  }

  /** The most specific tag with a value that we know decides. */
  private static boolean isOpen(Map<String, String> tags, String direction) {
    for (String mode : ACCESS_KEYS) {
      for (String key : List.of(mode + ":" + direction, mode)) {
        String value = tags.get(key);
        List<String> values =
            value == null
                ? List.of()
                : Splitter.on(';').trimResults().splitToList(value.toLowerCase(Locale.ROOT));
        if (values.stream().anyMatch(OPEN::contains)) {
          return true;
        } else if (values.stream().anyMatch(CLOSED::contains)) {
          return false;
        }
      }
    }
    return !"emergency_access".equals(tags.get("service"));
  }

  /** Returns the value of the first key that is present, in lower case: scripts write "True". */
  private static String first(Map<String, String> tags, String... keys) {
    for (String key : keys) {
      String value = tags.get(key);
      if (value != null) {
        return value.toLowerCase(Locale.ROOT);
      }
    }
    return "";
  }

  /** Returns 0 if the direction is closed. */
  private static double speed(Map<String, String> tags, String direction, int usual) {
    if (!isOpen(tags, direction)) {
      return 0;
    }
    Matcher number = LIMIT.matcher(first(tags, "maxspeed:" + direction, "maxspeed"));
    if (!number.matches() || Double.parseDouble(number.group(1)) < 1) {
      return usual;
    }
    return Double.parseDouble(number.group(1)) * ("mph".equals(number.group(2)) ? KM_PER_MILE : 1);
  }
}
