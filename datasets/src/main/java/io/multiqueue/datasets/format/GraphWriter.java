package io.multiqueue.datasets.format;

import io.multiqueue.datasets.Network;
import io.multiqueue.datasets.Progress;
import io.multiqueue.datasets.registry.Format;
import io.multiqueue.datasets.write.NetworkWriter;
import java.io.IOException;
import java.io.OutputStream;

/**
 * Writes a network with every arc in its order. DIMACS and Matrix Market number the vertices from
 * 1, and the formats of Galois, GAP and PBBS from 0. Only CSV keeps other ids, but it cannot hold a
 * vertex without arcs. Text is in UTF-8, and no method closes its stream.
 */
public final class GraphWriter {

  private final Network network;
  private final Progress progress;

  /** Makes a writer that tells {@code progress} how many vertices are done. */
  public GraphWriter(Network network, Progress progress) {
    this.network = network;
    this.progress = progress;
  }

  /**
   * Writes a DIMACS {@code .gr} file.
   *
   * @throws IllegalArgumentException if the weights are real, which the format does not allow
   * @throws IOException if the stream fails
   */
  public void writeDimacs(OutputStream stream) throws IOException {
    write(Format.DIMACS, stream);
  }

  /**
   * Writes a general matrix in coordinate format. Parallel arcs become repeated entries.
   *
   * @throws IOException if the stream fails
   */
  public void writeMatrixMarket(OutputStream stream) throws IOException {
    write(Format.MTX, stream);
  }

  /**
   * Writes the binary {@code .gr} of Galois.
   *
   * @throws IllegalArgumentException unless all weights are integers below 2<sup>31</sup>
   * @throws IOException if the stream fails
   */
  public void writeGalois(OutputStream stream) throws IOException {
    write(Format.GALOIS, stream);
  }

  /**
   * Writes GAP's {@code .wsg}.
   *
   * @throws IllegalArgumentException unless all weights are integers below 2<sup>31</sup>
   * @throws IOException if the stream fails
   */
  public void writeWsg(OutputStream stream) throws IOException {
    write(Format.WSG, stream);
  }

  /**
   * Writes GAP's {@code .sg}, which has no weights.
   *
   * @throws IllegalArgumentException unless all weights are 1
   * @throws IOException if the stream fails
   */
  public void writeSg(OutputStream stream) throws IOException {
    write(Format.SG, stream);
  }

  /**
   * Writes the weighted adjacency graph of PBBS.
   *
   * @throws IllegalArgumentException unless all weights are integers below 2<sup>31</sup>
   * @throws IOException if the stream fails
   */
  public void writePbbs(OutputStream stream) throws IOException {
    write(Format.PBBS, stream);
  }

  /**
   * Writes the columns source, target and weight. An id that a spreadsheet would take for a formula
   * gets an apostrophe, which {@link GraphReader} removes.
   *
   * @throws IllegalArgumentException for an id that would not read back, such as one with outer
   *     blanks or a line break
   * @throws IOException if the stream fails
   */
  public void writeCsv(OutputStream stream) throws IOException {
    write(Format.CSV, stream);
  }

  /**
   * Writes a CSV table of each vertex's number in DIMACS and Matrix Market, and its id.
   *
   * @throws IllegalArgumentException for an id that {@link #writeCsv} refuses
   * @throws IOException if the stream fails
   */
  public void writeIds(OutputStream stream) throws IOException {
    writeIds(stream, 1);
  }

  /**
   * Likewise, for a format that numbers the vertices from {@code first}.
   *
   * @throws IllegalArgumentException for an id that {@link #writeCsv} refuses
   * @throws IOException if the stream fails
   */
  public void writeIds(OutputStream stream, int first) throws IOException {
    NetworkWriter.write(network, progress, stream, to -> to.ids(first));
  }

  /**
   * Writes a DIMACS {@code .co} file; degrees are rounded to millionths.
   *
   * @throws java.util.NoSuchElementException if the network has no coordinates
   * @throws IOException if the stream fails
   */
  public void writeCoordinates(OutputStream stream) throws IOException {
    NetworkWriter.write(network, progress, stream, NetworkWriter::coordinates);
  }

  private void write(Format format, OutputStream stream) throws IOException {
    format.output().requireFittingWeights(format.name(), network);
    NetworkWriter.write(network, progress, stream, format::write);
  }
}
