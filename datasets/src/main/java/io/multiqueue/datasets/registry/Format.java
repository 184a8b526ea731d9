package io.multiqueue.datasets.registry;

import static io.multiqueue.datasets.write.Output.Holds.ANY;
import static io.multiqueue.datasets.write.Output.Holds.INTEGERS;
import static io.multiqueue.datasets.write.Output.Holds.ONES;
import static io.multiqueue.datasets.write.Output.Holds.SMALL_INTEGERS;

import io.multiqueue.datasets.Network;
import io.multiqueue.datasets.io.Input;
import io.multiqueue.datasets.io.Lines;
import io.multiqueue.datasets.read.Options;
import io.multiqueue.datasets.read.document.DictionaryListReader;
import io.multiqueue.datasets.read.document.DotReader;
import io.multiqueue.datasets.read.document.GmlReader;
import io.multiqueue.datasets.read.document.GraphMlReader;
import io.multiqueue.datasets.read.document.JsonReader;
import io.multiqueue.datasets.read.numbered.DimacsReader;
import io.multiqueue.datasets.read.numbered.GaloisReader;
import io.multiqueue.datasets.read.numbered.GapReader;
import io.multiqueue.datasets.read.numbered.MatrixMarketReader;
import io.multiqueue.datasets.read.numbered.MetisReader;
import io.multiqueue.datasets.read.numbered.PbbsReader;
import io.multiqueue.datasets.read.numbered.TntpReader;
import io.multiqueue.datasets.read.osm.OsmReader;
import io.multiqueue.datasets.read.table.TableReader;
import io.multiqueue.datasets.write.NetworkWriter;
import io.multiqueue.datasets.write.Output;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** All that is known of a graph format: how it is recognised, read and written. */
public final class Format {
  /**
   * Returns what a constant of {@code GraphFormat} stands for. A switch links only the case that is
   * asked for. Arguments of the constants would all be linked at each start, which takes 5 ms.
   */
  public static Format of(Enum<?> constant) {
    Format format = new Format(constant.name());
    return switch (format.name) {
      case "DIMACS" ->
          format
              .reader(DimacsReader::readDimacs, "gr", "dimacs")
              .header(DimacsReader::announcesDimacs)
              .writer("gr", INTEGERS, 1, NetworkWriter::dimacs);
      case "PACE" -> format.reader(DimacsReader::readPace).header(DimacsReader::announcesPace);
      case "METIS" -> format.reader(MetisReader::read, "metis", "graph");
      case "MTX" ->
          format
              .reader(MatrixMarketReader::read, "mtx")
              .header(MatrixMarketReader::isBanner)
              .writer("mtx", ANY, 1, NetworkWriter::matrixMarket);
      case "EDGES" ->
          format
              .reader(Format::readEdges, "el", "wel", "e", "edges", "edgelist", "csv", "tsv")
              .table();
      case "CSV" ->
          format
              .reader((in, how) -> new TableReader(in, true, how).read())
              .table()
              .writer("csv", ANY, 1, NetworkWriter::csv);
      case "OSM" ->
          format.reader((in, how) -> OsmReader.read(in, false, how), "osm").start("<osm>");
      case "PBF" -> format.reader((in, how) -> OsmReader.read(in, true, how), "pbf");
      case "GRAPHML" -> format.reader(GraphMlReader::read, "graphml").document().start("<graphml>");
      case "GML" -> format.reader(GmlReader::read, "gml").document().start(GmlReader.START);
      case "DOT" -> format.reader(DotReader::read, "dot", "gv").document().start(DotReader.START);
      case "JSON" -> format.reader(JsonReader::read, "json").document().start(JsonReader.START);
      case "TNTP" ->
          format
              .reader((in, how) -> new TntpReader(in, how).read(), "tntp")
              .header(TntpReader::isSize);
      case "GALOIS" ->
          format.reader(GaloisReader::read).writer("", SMALL_INTEGERS, 0, NetworkWriter::galois);
      case "SG" ->
          format
              .reader((in, how) -> GapReader.read(in, false, how))
              .writer("sg", ONES, 0, to -> to.gap(false));
      case "WSG" ->
          format
              .reader((in, how) -> GapReader.read(in, true, how))
              .writer("wsg", SMALL_INTEGERS, 0, to -> to.gap(true));
      case "PBBS" ->
          format
              .reader((in, how) -> new PbbsReader(in).read(how))
              .header(PbbsReader::isTitle)
              .writer("adj", SMALL_INTEGERS, 0, NetworkWriter::pbbs);
      default -> throw new IllegalArgumentException(constant + " is not registered");
    };
  }

  /** Reads the whole input. */
  private interface Reader {
    Network read(Input input, Options options) throws IOException;
  }

  private final String name;
  private @Nullable Reader reader;
  private List<String> endings = List.of();
  private @Nullable Predicate<Lines> header;
  private @Nullable String start;
  private boolean hasColumns;
  private boolean hasAttributes;
  private @Nullable Output output;

  private Format(String name) {
    this.name = name;
  }

  private Format reader(Reader reader, String... endings) {
    this.reader = reader;
    this.endings = List.of(endings);
    return this;
  }

  /** Sets the test of a line, at its first field, for being this format's header. */
  private Format header(Predicate<Lines> test) {
    header = test;
    return this;
  }

  /** Sets the pattern of how a file begins without its comments, or of its XML root in brackets. */
  private Format start(String regex) {
    start = regex;
    return this;
  }

  private Format table() {
    hasColumns = true;
    return this;
  }

  private Format document() {
    hasAttributes = true;
    return this;
  }

  private Format writer(
      String ending, Output.Holds holds, int firstNumber, NetworkWriter.Layout layout) {
    output = new Output(name, ending, holds, firstNumber, layout);
    return this;
  }

  private static Network readEdges(Input input, Options options) throws IOException {
    return options.table().givenFlag() == null && DictionaryListReader.fits(input)
        ? DictionaryListReader.read(input, options)
        : new TableReader(input, false, options).read();
  }

  /** Looks for the header line, which must come before the first row of numbers. */
  public boolean hasHeaderIn(Input input) throws IOException {
    Lines lines = input.preview();
    while (header != null
        && lines.nextFilled()
        && (lines.digits() < 0 || !lines.nextField() || lines.digits() < 0)) {
      lines.rewind();
      if (lines.nextField() && header.test(lines)) {
        return true;
      }
    }
    return false;
  }

  public boolean startsLike(String text) {
    return start != null && Pattern.compile(start).matcher(text).lookingAt();
  }

  /** Returns the endings that stand for this format where the content leaves it open. */
  public List<String> endings() {
    return endings;
  }

  /** Reads the whole input, unless a choice was made that this format does not have. */
  public Network read(Input input, Options options) throws IOException {
    String flag = options.table().givenFlag();
    if (flag != null && !hasColumns) {
      throw input.fault(flag + " is for edge lists and tables, and this is " + name);
    }
    if (options.direction() != null
        && !options.ignoresDirection()
        && !hasColumns
        && !hasAttributes) {
      throw input.fault("--direction is for tables and documents, and this is " + name);
    }
    return Objects.requireNonNull(reader).read(input, options);
  }

  public Optional<Output> output() {
    return Optional.ofNullable(output);
  }
}
