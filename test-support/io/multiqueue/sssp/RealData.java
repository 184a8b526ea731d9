package io.multiqueue.sssp;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** The real graphs and their answers, which are kept outside the repository. */
public final class RealData {
  private RealData() {}

  /** Returns a file's path, or skips the test where the file is absent. */
  public static Path file(String name) {
    Path path = Path.of(System.getProperty("sssp.data", "")).resolve(name);
    assumeTrue(Files.exists(path), "the real graphs are not in the folder that -Dsssp.data names");
    return path;
  }
}
