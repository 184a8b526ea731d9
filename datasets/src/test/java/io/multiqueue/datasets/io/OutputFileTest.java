package io.multiqueue.datasets.io;

import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@EnabledOnOs(value = OS.LINUX, disabledReason = "it needs /dev/full")
class OutputFileTest {
  private static final Path FULL_DISK = Path.of("/dev/full");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"g", "g.gz", "g.xz", "g.bz2", "g.zst", "g.zip"})
  void aFullDiskIsNamedInEveryPacking(String name) throws IOException {
    byte[] noise = new byte[1 << 20];
    new Random(1).nextBytes(noise);
    OutputFile.Content content = Packer.byName(Path.of(name), out -> out.write(noise));
    assertThatIOException()
        .isThrownBy(() -> OutputFile.at(FULL_DISK, List.of()).write(content))
        .withMessageStartingWith(FULL_DISK + ": ");
  }

  @Test
  void aDraftThatCannotBeMadeIsReportedByTheNameOfItsFile() throws IOException {
    Path gone = Files.createDirectory(folder.resolve("gone"));
    OutputFile file = OutputFile.at(gone.resolve("out.csv"), List.of());
    Files.delete(gone);
    Files.createFile(gone);
    assertThatIOException()
        .isThrownBy(() -> file.write("text"))
        .withMessageStartingWith(gone.resolve("out.csv") + ": ");
  }
}
