package io.multiqueue.sssp.cli;

import io.multiqueue.datasets.Progress;
import io.multiqueue.datasets.format.GraphWriter;
import io.multiqueue.datasets.generate.Generators;
import io.multiqueue.datasets.io.OutputFile;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Runs the common commands once, so that the launcher can archive the classes that they load. A
 * class that is missing from that archive makes the JVM open its jars, which takes as long as a
 * small solve.
 */
public final class Rehearsal {
  /** Enough for threads to start, in the reader and in the solve. */
  private static final int VERTICES = 20_000;

  private Rehearsal() {}

  /** Takes the name of a scratch file that ends in .gr. */
  public static void main(String[] args) throws IOException {
    String file = args[0];
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    Files.writeString(Path.of(file), "p sp 2 1\nc a comment, as real files have\na 1 2 5\n");
    Main.run(nowhere, nowhere, "--graph", file, "--engine", "bucket");
    GraphWriter writer = new GraphWriter(Generators.roadLike(VERTICES, 1), Progress.NONE);
    write(file, writer::writeDimacs);
    Main.run(nowhere, nowhere, "--version");
    Main.run(nowhere, nowhere, "--graph", file, "--engine", "bucket");
    Main.run(
        nowhere,
        nowhere,
        "--graph",
        file,
        "--engine",
        "bucket",
        "--region",
        "4096",
        "--format",
        "json");
    Main.run(
        nowhere,
        nowhere,
        "--graph",
        file,
        "--threads",
        "4",
        "--warmup",
        "0",
        "--engine",
        "dijkstra,multiqueue,bucket,simulated");
    // The content decides the format, so the binary ones can have the same name.
    for (OutputFile.Content binary :
        List.<OutputFile.Content>of(writer::writeGalois, writer::writeWsg)) {
      write(file, binary);
      Main.run(nowhere, nowhere, "--graph", file, "--engine", "bucket");
    }
  }

  private static void write(String file, OutputFile.Content content) throws IOException {
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(Path.of(file)))) {
      content.writeTo(out);
    }
  }
}
