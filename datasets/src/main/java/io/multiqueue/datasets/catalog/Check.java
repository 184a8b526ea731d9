package io.multiqueue.datasets.catalog;

import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import io.multiqueue.datasets.InputException;
import io.multiqueue.datasets.Progress;
import io.multiqueue.datasets.io.Input;
import io.multiqueue.datasets.io.Lines;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Decides whether a download is the file that was asked for. */
final class Check {
  private Check() {}

  /** Returns what is wrong with the file, if anything. */
  static Optional<String> faultOf(Path file, Dataset dataset, Progress progress)
      throws IOException {
    Optional<String> expected = dataset.sha256();
    if (expected.isPresent()) {
      String found = MoreFiles.asByteSource(file).hash(Hashing.sha256()).toString();
      return found.equals(expected.get()) ? Optional.empty() : Optional.of("its SHA-256 is wrong");
    }
    // Reading to the end checks the archive's own sum and length.
    try (Input input = Input.open(file, null, progress)) {
      return sizeFault(input.lines(), dataset);
    } catch (InputException fault) {
      return Optional.of(String.valueOf(fault.getMessage()).replace(file + ": ", ""));
    }
  }

  private static Optional<String> sizeFault(Lines lines, Dataset dataset) throws IOException {
    boolean graph = dataset.kind() != Dataset.Kind.COORDINATES;
    List<Long> declared = new ArrayList<>();
    long entries = 0;
    while (lines.nextFilled()) {
      if (lines.is(graph ? "a" : "v")) {
        entries++;
      } else if (lines.is("p")) {
        while (lines.nextField() && declared.size() < 3) {
          if (lines.digits() >= 0) {
            declared.add(lines.digits());
          }
        }
      }
    }
    long vertices = dataset.vertices();
    boolean right =
        graph
            ? declared.equals(List.of(vertices, entries)) && entries == dataset.arcs()
            : declared.equals(List.of(vertices)) && entries == vertices;
    return right
        ? Optional.empty()
        : Optional.of("it does not have the size of " + dataset.region());
  }
}
