package io.multiqueue.sssp.measure;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;

/** The release and the machine that figures came from. */
public record Machine(String version, String jvm, String os, String cpu, int cores) {
  public static Machine current() {
    return new Machine(
        release(),
        System.getProperty("java.vm.name") + " " + Runtime.version(),
        System.getProperty("os.name") + " " + System.getProperty("os.arch"),
        cpuName(),
        Runtime.getRuntime().availableProcessors());
  }

  /** Returns the release's number, from the jar's manifest. */
  public static String release() {
    return Objects.requireNonNullElse(
        Machine.class.getPackage().getImplementationVersion(), "unreleased");
  }

  private static String cpuName() {
    String otherwise =
        Objects.requireNonNullElse(System.getenv("PROCESSOR_IDENTIFIER"), "unknown CPU");
    try (Stream<String> lines = Files.lines(Path.of("/proc/cpuinfo"))) {
      return lines
          .filter(line -> line.startsWith("model name"))
          .map(line -> line.substring(line.indexOf(':') + 1).strip())
          .findFirst()
          .orElse(otherwise);
    } catch (IOException notLinux) {
      return otherwise;
    }
  }

  /** Returns what two times must have in common to be compared. */
  public String processor() {
    return cpu + ", " + cores + " cores";
  }

  @Override
  public String toString() {
    return "sssp " + version + ", " + jvm + ", " + os + ", " + processor();
  }
}
