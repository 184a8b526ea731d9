package io.multiqueue.sssp.cli;

import io.multiqueue.datasets.Network;
import io.multiqueue.sssp.export.GraphExport;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that {@code generate} and {@code convert} share, and what they say as they write. */
final class DatasetsOutput {
  @Option(
      names = "--to",
      paramLabel = "FORMAT",
      completionCandidates = Formats.class,
      description = "${COMPLETION-CANDIDATES} (default: by the name, where .gr is dimacs).")
  private @Nullable String format;

  @Option(
      names = "--coordinates-out",
      paramLabel = "FILE",
      description = "Where to write coordinates (default: a .co file beside a .gr file).")
  private @Nullable Path coordinates;

  GraphExport to(Path graph, List<Path> inputs) throws IOException {
    return new GraphExport(graph, format, coordinates, inputs);
  }

  /** Writes the {@linkplain GraphExport#parts parts} of an export. */
  static void write(
      GraphExport export, Network original, Network arcs, @Nullable Path ids, PrintWriter err)
      throws IOException {
    for (GraphExport.Part part : export.parts(original, arcs, ids)) {
      try (var progress = new TerminalProgress(err, "Writing " + part.file().getFileName())) {
        export.write(part, progress);
      }
      // Standard output may be the file itself.
      err.println("Wrote " + part.description() + " to " + part.file());
    }
    Path old = export.foreignCoordinates(original);
    if (old != null) {
      err.println("sssp: warning: " + old + " was there before, and may belong to another graph");
    }
  }

  static final class Formats implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return GraphExport.formats().keySet().iterator();
    }
  }
}
