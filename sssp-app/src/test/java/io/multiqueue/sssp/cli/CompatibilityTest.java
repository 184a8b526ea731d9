package io.multiqueue.sssp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Holds the product to its release. The lists under {@code released/} are what {@link Signatures}
 * and {@link CommandSurface} gave for commit 2566969; lines may be added, but never changed.
 */
class CompatibilityTest {
  @TempDir Path folder;

  @Test
  void everyPublicSignatureStays() throws IOException {
    assertThat(Signatures.current()).containsAll(released("signatures.txt"));
  }

  @Test
  void noInterfaceAsksMoreOfThoseWhoImplementIt() throws IOException {
    Set<String> released = Set.copyOf(released("signatures.txt"));
    assertThat(Signatures.current())
        .filteredOn(line -> line.contains(" abstract "))
        .filteredOn(line -> released.contains(line.split(" ", 2)[0] + " can be extended"))
        .isNotEmpty()
        .isSubsetOf(released);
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
    assertThat(new CommandSurface(folder).csvHeaders())
        .zipSatisfy(
            released("csv-headers.txt"),
            (now, then) -> assertThat(now + ",").startsWith(then + ","));
  }

  @Test
  void aSeedGivesTheSameCounts() throws IOException {
    assertThat(new CommandSurface(folder).simulatedCounts())
        .isEqualTo(released("simulated-counts.txt"));
  }

  private static List<String> released(String name) throws IOException {
    return Files.readAllLines(Path.of("src/test/resources/released", name));
  }
}
