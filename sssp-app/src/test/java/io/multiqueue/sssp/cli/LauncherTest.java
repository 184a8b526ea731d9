package io.multiqueue.sssp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the launcher on a mock of /proc and of the control groups, with a script for a JVM. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "it needs a Unix shell")
class LauncherTest {
  private static final long MB = 1 << 20;
  private static final String NO_LIMIT_IN_V1 = "9223372036854771712";

  /** A rehearsal notes its draft, and fails as told. Any other start prints its arguments. */
  private static final String JAVA =
      """
      #!/bin/sh
      for word; do
        case $word in -XX:ArchiveClassesAtExit=*) draft=${word#*=} ;; esac
      done
      if [ -n "$draft" ]; then
        echo "$draft" >>rehearsals
        echo classes >"$draft"
        [ ! -f broken ]
      elif [ -n "$REAL_JAVA" ]; then
        exec "$REAL_JAVA" -XX:+PrintFlagsFinal --dry-run "$@" 2>&1
      else
        echo "$@"
      fi
      """;

  @TempDir Path home;

  @BeforeEach
  void mockAMachineOf64Gigabytes() throws IOException {
    Files.setPosixFilePermissions(
        write("jvm/bin/java", JAVA), PosixFilePermissions.fromString("rwx------"));
    write("lib/sssp.jar", "");
    write("proc/meminfo", "MemTotal:       67108864 kB\nMemFree: 1 kB");
    write("rehearsals", "");
  }

  @Test
  void theHeapFollowsTheLeastLimitAboveTheProcess() throws Exception {
    mountGroups("0::/slurm/job_7/step_0/task_0", "/", "cgroup2 cgroup2 rw");
    write("my groups/slurm/memory.max", 4096 * MB);
    write("my groups/slurm/job_7/memory.max", 512 * MB);
    write("my groups/slurm/job_7/step_0/memory.max", 1024 * MB);
    write("my groups/slurm/job_7/step_0/task_0/memory.max", "max");
    write("my groups/slurm/job_8/memory.max", 256 * MB);
    assertHeap(384, "SSSP_OPTS", "");
    assertHeap(640, "SSSP_OPTS", "-Xmx640m");
    assertHeap(128, "JAVA_TOOL_OPTIONS", "-Xmx128m");
  }

  private void assertHeap(long megabytes, String variable, String value) throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    assertThat(launch(Map.of("REAL_JAVA", java, variable, value)))
        .containsPattern(" MaxHeapSize += " + megabytes * MB + " ");
  }

  @Test
  void version1IsFollowedAlsoWhereOnlyAPartOfTheTreeIsMounted() throws Exception {
    mountGroups("5:cpu:/other\n4:memory:/box/job/task\n0::/", "/box", "cgroup cgroup rw,memory");
    write("my groups/job/task/memory.limit_in_bytes", NO_LIMIT_IN_V1);
    write("my groups/job/memory.limit_in_bytes", 8192 * MB);
    assertThat(launch()).contains("-XX:MaxRAM=8192m");
    write("my groups/memory.limit_in_bytes", 6144 * MB);
    assertThat(launch()).contains("-XX:MaxRAM=6144m");
  }

  @Test
  void aLimitAboveTheMachinesMemoryIsNone() throws Exception {
    assertThat(launch()).doesNotContain("MaxRAM=");
    mountGroups("0::/", "/", "cgroup2 cgroup2 rw");
    write("my groups/memory.max", 100_000 * MB);
    assertThat(launch()).doesNotContain("MaxRAM=");
    write("my groups/memory.max", 50_000 * MB);
    assertThat(launch()).contains("-XX:MaxRAM=50000m");
  }

  @Test
  void aFailedRehearsalIsRepeatedAtTheNextStart() throws Exception {
    Path broken = write("broken", "");
    assertThat(launch()).doesNotContain("SharedArchiveFile");
    Files.delete(broken);
    assertThat(launch()).contains("SharedArchiveFile");
    List<String> drafts = rehearsals();
    assertThat(drafts).noneMatch(draft -> draft.matches(".*/[0-9]+"));
    launch();
    assertThat(rehearsals()).isEqualTo(drafts);
    assertThat(cachedFiles()).singleElement().asString().endsWith(".jsa");
  }

  @Test
  void aJvmThatAlwaysFailsRehearsesOnceADay() throws Exception {
    write("broken", "");
    launch();
    launch();
    int attempts = rehearsals().size();
    launch();
    assertThat(rehearsals()).hasSize(attempts);

    for (Path file : cachedFiles()) {
      Files.setLastModifiedTime(file, FileTime.from(Instant.now().minus(Duration.ofHours(25))));
    }
    launch();
    int afterADay = rehearsals().size();
    assertThat(afterADay).isGreaterThan(attempts);
    launch();
    assertThat(rehearsals()).hasSize(afterADay);
  }

  private void mountGroups(String groups, String root, String system) throws IOException {
    write("proc/self/cgroup", groups);
    String place = home.resolve("my groups").toString().replace(" ", "\\040");
    write(
        "proc/self/mountinfo",
        "1 0 8:1 / / rw - ext4 /dev/sda1 rw\n2 1 0:9 " + root + " " + place + " rw - " + system);
  }

  private Path write(String name, Object content) throws IOException {
    Path file = home.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, content + "\n");
  }

  private List<String> rehearsals() throws IOException {
    return Files.readAllLines(home.resolve("rehearsals"));
  }

  private List<Path> cachedFiles() throws IOException {
    try (Stream<Path> files = Files.list(home.resolve("my cache/sssp/classes"))) {
      return files.toList();
    }
  }

  private String launch() throws Exception {
    return launch(Map.of());
  }

  private String launch(Map<String, String> variables) throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder(Path.of("src/dist/bin/sssp").toAbsolutePath().toString(), "--version")
            .directory(home.toFile())
            .redirectErrorStream(true);
    Map<String, String> environment = builder.environment();
    environment.keySet().retainAll(List.of("PATH"));
    environment.put("JAVA_HOME", home.resolve("jvm").toString());
    environment.put("SSSP_LIB", home.resolve("lib").toString());
    environment.put("SSSP_PROC", home.resolve("proc").toString());
    environment.put("XDG_CACHE_HOME", home.resolve("my cache").toString());
    environment.putAll(variables);
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    process.waitFor();
    assertThat(output).isNotEmpty();
    return output;
  }
}
