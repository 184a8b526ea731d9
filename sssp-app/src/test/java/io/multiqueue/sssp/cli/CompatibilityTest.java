package io.multiqueue.sssp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Holds the product to its releases. The lists under {@code released/} are what {@link Signatures}
 * and {@link CommandSurface} gave for the commit that names their folder, and are never changed.
 */
class CompatibilityTest {
  private static final List<String> RELEASES = List.of("2566969", "94f3666");

  @TempDir Path folder;

  @Test
  void everyPublicSignatureStays() throws IOException {
    assertThat(Signatures.current()).containsAll(released("signatures.txt"));
  }

  @Test
  void noInterfaceAsksMoreOfThoseWhoImplementIt() throws IOException {
    for (String release : RELEASES) {
      Set<String> released = Set.copyOf(released(release, "signatures.txt"));
      assertThat(Signatures.current())
          .filteredOn(line -> line.contains(" abstract "))
          .filteredOn(line -> released.contains(line.split(" ", 2)[0] + " can be extended"))
          .isNotEmpty()
          .isSubsetOf(released);
    }
  }

  @Test
  void everyFlagStays() throws IOException {
    assertThat(CommandSurface.flags(Commands.commandLine())).containsAll(released("flags.txt"));
  }

  @Test
  void everyJsonKeyStaysWithItsType() throws IOException {
    Set<String> keys = new CommandSurface(folder).jsonKeys();
    for (String line : released("json-keys.txt")) {
      if (line.endsWith(" null")) {
        String path = line.substring(0, line.length() - " null".length());
        assertThat(keys)
            .as(line)
            .anyMatch(key -> key.startsWith(path + " ") || key.startsWith(path + "."));
      } else {
        assertThat(keys).contains(line);
      }
    }
  }

  @Test
  void theTunedEngineCountsItsLocksEvenWhereItTakesNone() {
    assertThat(
            Cli.on(
                    Cli.roads(folder.resolve("roads.gr"), 2000),
                    "--engine bucket --threads 1 --format json")
                .out())
        .contains("\"lock_attempts\": 0");
  }

  @Test
  void newCsvColumnsComeAfterTheReleasedOnes() throws IOException {
    assertEachIsContinued(released("csv-headers.txt"), new CommandSurface(folder).csvHeaders());
  }

  @Test
  void aStudyAndItsFiguresKeepTheirFilesAndColumns() throws IOException {
    // Two charts ranked designs as if sharing were free, and are now drawn only on request.
    List<String> kept =
        released("94f3666", "study-files.txt").stream()
            .filter(file -> !file.startsWith("ideal-speed-up-against-"))
            .toList();
    assertEachIsContinued(kept, new CommandSurface(folder).studyFiles());
  }

  @Test
  void aSeedGivesTheSameCounts() throws IOException {
    assertThat(new CommandSurface(folder).simulatedCounts())
        .isEqualTo(released("2566969", "simulated-counts.txt"));
  }

  @Test
  void aSeedGivesTheSameCountsForEveryDesign() throws IOException {
    assertThat(withoutTheOrderOfBucket(new CommandSurface(folder).designCounts()))
        .isEqualTo(withoutTheOrderOfBucket(released("94f3666", "design-counts.txt")));
  }

  /** That engine is built for speed, and promises only its distances. */
  private static List<String> withoutTheOrderOfBucket(List<String> lines) {
    return lines.stream()
        .map(line -> line.startsWith("--engine bucket") ? line.replaceFirst(", scans.*", "") : line)
        .toList();
  }

  private static void assertEachIsContinued(List<String> released, List<String> now) {
    assertThat(released)
        .isNotEmpty()
        .allSatisfy(
            then -> assertThat(now).as(then).anyMatch(line -> (line + ",").startsWith(then + ",")));
  }

  private static List<String> released(String name) throws IOException {
    List<String> lines = new ArrayList<>();
    for (String release : RELEASES) {
      lines.addAll(released(release, name));
    }
    return lines;
  }

  private static List<String> released(String release, String name) throws IOException {
    return Files.readAllLines(Path.of("src/test/resources/released", release, name));
  }
}
