package io.multiqueue.datasets.format;

import io.multiqueue.datasets.InputException;
import io.multiqueue.datasets.Network;
import io.multiqueue.datasets.Progress;
import io.multiqueue.datasets.io.Input;
import io.multiqueue.datasets.read.Options;
import io.multiqueue.datasets.read.numbered.DimacsAuxiliary;
import io.multiqueue.datasets.registry.Format;
import io.multiqueue.datasets.registry.FormatDetection;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads a graph in any {@link GraphFormat}, plain or packed as gz, xz, bz2, zst, zip or tar.
 *
 * <pre>{@code
 * Network roads = new GraphReader().read(Path.of("USA-road-d.NY.gr.gz"));
 * Network rail = new GraphReader().undirected(true).weight("minutes").read(Path.of("rail.csv"));
 * }</pre>
 *
 * <p>A file that is missing, malformed or ambiguous ends in an {@link InputException} that names
 * the place and the cause. One that could be read in another way too gives a {@linkplain #warnings
 * warning}. The result does not depend on the number of cores. Each setter returns this reader,
 * which may be used again but is not thread-safe.
 */
public final class GraphReader {
  private @Nullable GraphFormat format;
  private boolean undirected;
  private @Nullable String weight;
  private @Nullable Charset encoding;
  private @Nullable String tailColumn;
  private @Nullable String headColumn;
  private @Nullable String direction;
  private @Nullable Boolean header;
  private char decimalMark;
  private char delimiter;
  private @Nullable Consumer<String> warnings;
  private boolean throughJGraphT;
  private Progress progress = Progress.NONE;

  /** Makes a reader that goes by each file's content. */
  public GraphReader() {}

  /** Sets the format; with null, the content decides where it can, and otherwise the name. */
  public GraphReader format(@Nullable GraphFormat format) {
    this.format = format;
    return this;
  }

  /** Sets whether each arc of a directed file also leads the other way. */
  public GraphReader undirected(boolean undirected) {
    this.undirected = undirected;
    return this;
  }

  /**
   * Chooses the weight: a column's name or its number from 1, an attribute's name, {@code length}
   * or {@code time} for OpenStreetMap, TNTP and MATSim, or {@code none} for weights of 1. With
   * null, the format's usual weight is taken.
   */
  public GraphReader weight(@Nullable String name) {
    this.weight = name;
    return this;
  }

  /** Chooses the columns of a table that hold an arc's ends, by name or by number from 1. */
  public GraphReader columns(String tail, String head) {
    this.tailColumn = tail;
    this.headColumn = head;
    return this;
  }

  /**
   * Chooses the column or attribute that says which way each edge leads, such as {@code oneway}.
   * With {@code none}, each edge is read as it stands. With null, only those are followed that mean
   * the same everywhere.
   */
  public GraphReader direction(@Nullable String name) {
    this.direction = name;
    return this;
  }

  /**
   * Sets whether a table's first row is a header, and so no edge. Otherwise its content decides.
   */
  public GraphReader header(boolean header) {
    this.header = header;
    return this;
  }

  /**
   * Sets the character between a table's cells. A space stands for any run of blanks.
   *
   * @throws IllegalArgumentException for a quote, a letter, a digit or a line break
   */
  public GraphReader delimiter(char delimiter) {
    if (Character.isLetterOrDigit(delimiter) || "\0\"\r\n".indexOf(delimiter) >= 0) {
      throw new IllegalArgumentException(
          "a quote, a letter, a digit or a line break cannot separate cells");
    }
    this.delimiter = delimiter;
    return this;
  }

  /**
   * Sets who hears of a second plausible reading, or of a weight or direction that was passed over.
   * Each warning is one line, and comes once the file has been read. By default they go to {@link
   * System#getLogger}.
   */
  public GraphReader warnings(Consumer<String> listener) {
    this.warnings = listener;
    return this;
  }

  /** Sets the encoding of text without a byte-order mark; with null, UTF-8 or UTF-16. */
  public GraphReader encoding(@Nullable Charset encoding) {
    this.encoding = encoding;
    return this;
  }

  /**
   * Sets the decimal mark of edge lists and tables. The other mark may then group thousands.
   *
   * @throws IllegalArgumentException unless it is a point or a comma
   */
  public GraphReader decimalMark(char mark) {
    if (mark != '.' && mark != ',') {
      throw new IllegalArgumentException("the decimal mark is a point or a comma, not " + mark);
    }
    this.decimalMark = mark;
    return this;
  }

  /** Sets whether DIMACS goes through JGraphT's importer, which gives the same network slowly. */
  public GraphReader throughJGraphT(boolean throughJGraphT) {
    this.throughJGraphT = throughJGraphT;
    return this;
  }

  /** Sets who hears how many of a file's bytes have been read. */
  public GraphReader progress(Progress progress) {
    this.progress = progress;
    return this;
  }

  /**
   * Reads a file or a named pipe.
   *
   * @throws IOException if it cannot be read or holds no valid graph
   */
  public Network read(Path file) throws IOException {
    try (Input input = Input.open(file, encoding, progress)) {
      return read(input);
    }
  }

  /**
   * Reads a stream and closes it. The name stands in messages, and its extension hints at the
   * format.
   *
   * @throws IOException if it cannot be read or holds no valid graph
   */
  public Network read(InputStream in, String name) throws IOException {
    try (Input input = Input.of(in, name, encoding, progress)) {
      return read(input);
    }
  }

  private Network read(Input input) throws IOException {
    Options.Table table = new Options.Table(decimalMark, delimiter, header, tailColumn, headColumn);
    Options options =
        new Options(undirected, weight, direction, table, format != null, throughJGraphT);
    Network network =
        format != null
            ? Format.valueOf(format.name()).read(input, options)
            : FormatDetection.read(input, options);
    for (String warning : input.warnings()) {
      if (warnings != null) {
        warnings.accept(warning);
      } else {
        System.getLogger(GraphReader.class.getName()).log(System.Logger.Level.WARNING, warning);
      }
    }
    return network;
  }

  /**
   * Returns the network with the coordinates of a DIMACS {@code .co} file.
   *
   * @throws IOException if the file cannot be read or does not place each vertex once
   */
  public Network readCoordinates(Path file, Network network) throws IOException {
    try (Input input = Input.open(file, encoding, progress)) {
      return network.withCoordinates(DimacsAuxiliary.coordinates(input, network));
    }
  }

  /**
   * Returns the vertices that a DIMACS {@code .ss} file names, in its order.
   *
   * @throws IOException if the file cannot be read, names no source, or names an unknown one
   */
  public int[] readSources(Path file, Network network) throws IOException {
    try (Input input = Input.open(file, encoding, progress)) {
      return DimacsAuxiliary.sources(input, network);
    }
  }
}
