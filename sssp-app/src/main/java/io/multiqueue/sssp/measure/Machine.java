package io.multiqueue.sssp.measure;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import io.multiqueue.sssp.output.Numbers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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

  /**
   * Returns "16 cores" from what {@link #processor} gave, or "fewer cores" if that names several
   * processors or none.
   */
  public static String coresOf(String processor) {
    Matcher cores = Pattern.compile(", (\\d+) cores").matcher(processor);
    List<String> counts = cores.results().map(found -> found.group(1)).distinct().toList();
    return counts.size() == 1
        ? Numbers.counted(Long.parseLong(counts.get(0)), "core")
        : "fewer cores";
  }

  @Override
  public String toString() {
    return "sssp " + version + ", " + jvm + ", " + os + ", " + processor();
  }

  /** Returns a short hash of this computer's name, which tells nodes apart and gives none away. */
  public static String node() {
    String name;
    try {
      name = Files.readString(Path.of("/proc/sys/kernel/hostname"));
    } catch (IOException notLinux) {
      name = Objects.requireNonNullElse(System.getenv("COMPUTERNAME"), "");
    }
    return "n" + Hashing.sha256().hashString(name.strip(), UTF_8).toString().substring(0, 8);
  }
}
