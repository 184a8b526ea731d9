package io.multiqueue.datasets.catalog;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One file of the 9th DIMACS challenge's road networks.
 *
 * @param region the challenge's short name, such as NY
 */
public record Dataset(String region, String title, int vertices, int arcs, Kind kind) {
  /** What a file holds. */
  public enum Kind {
    DISTANCES,
    TRAVEL_TIMES,
    COORDINATES
  }

  private static final String TIMES_SUFFIX = "-t";

  private static final List<Dataset> ALL =
      List.of(
          roads("NY", "New York City", 264_346, 733_846),
          roads("BAY", "San Francisco Bay Area", 321_270, 800_172),
          roads("COL", "Colorado", 435_666, 1_057_066),
          roads("FLA", "Florida", 1_070_376, 2_712_798),
          roads("NW", "Northwest USA", 1_207_945, 2_840_208),
          roads("NE", "Northeast USA", 1_524_453, 3_897_636),
          roads("CAL", "California and Nevada", 1_890_815, 4_657_742),
          roads("LKS", "Great Lakes", 2_758_119, 6_885_658),
          roads("E", "Eastern USA", 3_598_623, 8_778_114),
          roads("W", "Western USA", 6_262_104, 15_248_146),
          roads("CTR", "Central USA", 14_081_816, 34_292_496),
          roads("USA", "The contiguous USA", 23_947_347, 58_333_344));

  private static final Map<String, String> SHA_256 =
      Map.of(
          "USA-road-d.NY.gr.gz", "7b2446c7ffe6179efbc42af6812448e8cb782f12968ca2bb1d50d979343056d4",
          "USA-road-t.NY.gr.gz", "de902573142dbf12c42b065d9a6a679e4794372eb91d2748ee78089720377156",
          "USA-road-d.NY.co.gz", "02547a628742164e02bd73f59e33a65d23dfac8fc54c09275c8b9169c38eafdf",
          "USA-road-d.BAY.gr.gz",
              "630c4a96869b3ecdd631ceb0f63923fb954ee4c7c26d983863612e2c4442462e",
          "USA-road-d.NE.gr.gz", "edd4f51db01345f44d8972a8c372b6baaa5b2026182dd95668572035db55471e",
          "USA-road-d.E.gr.gz", "d2e59a82ec5892491d4bfe1e30b0fd3344ae5864e783eb225a843bc5368fe17d");

  private static Dataset roads(String region, String title, int vertices, int arcs) {
    return new Dataset(region, title, vertices, arcs, Kind.DISTANCES);
  }

  /** Returns the twelve networks with distances as weights, smallest first. */
  public static List<Dataset> all() {
    return ALL;
  }

  /** Finds NY, or NY-t for its travel times, in any case. */
  public static Optional<Dataset> named(String name) {
    for (Dataset distances : ALL) {
      if (name.equalsIgnoreCase(distances.region)) {
        return Optional.of(distances);
      } else if (name.equalsIgnoreCase(distances.region + TIMES_SUFFIX)) {
        return Optional.of(distances.as(Kind.TRAVEL_TIMES));
      }
    }
    return Optional.empty();
  }

  /** Returns another file of the same region. */
  public Dataset as(Kind other) {
    return new Dataset(region, title, vertices, arcs, other);
  }

  /** Returns the name that {@link #named} takes. */
  public String name() {
    return kind == Kind.TRAVEL_TIMES ? region + TIMES_SUFFIX : region;
  }

  /** Returns the challenge's folder for this file. */
  public String folder() {
    return kind == Kind.TRAVEL_TIMES ? "USA-road-t" : "USA-road-d";
  }

  /** Returns the challenge's name for this file. */
  public String fileName() {
    return folder() + "." + region + (kind == Kind.COORDINATES ? ".co.gz" : ".gr.gz");
  }

  /** Returns the file's SHA-256 in hexadecimal, where it is known. */
  public Optional<String> sha256() {
    return Optional.ofNullable(SHA_256.get(fileName()));
  }
}
