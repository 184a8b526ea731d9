package io.multiqueue.bench;

import io.multiqueue.datasets.Progress;
import io.multiqueue.datasets.format.GraphReader;
import io.multiqueue.datasets.format.GraphWriter;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Loading a DIMACS file, with our reader and through JGraphT's importer. */
public class LoadBenchmark extends GraphBenchmark {
  @Param({"native", "jgrapht"})
  public String loader;

  private Path file;

  @Setup
  public void find() throws IOException {
    file = Path.of(graph);
    if (graph.equals(GENERATED)) {
      file = Files.createTempFile("bench", ".gr");
      file.toFile().deleteOnExit();
      try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
        new GraphWriter(loadNetwork(), Progress.NONE).writeDimacs(out);
      }
    }
  }

  @Benchmark
  public Object load() throws IOException {
    return new GraphReader().throughJGraphT(loader.equals("jgrapht")).read(file);
  }
}
