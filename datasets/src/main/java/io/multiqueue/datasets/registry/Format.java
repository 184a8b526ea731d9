package io.multiqueue.datasets.registry;

import static io.multiqueue.datasets.registry.Format.Kind.DOCUMENT;
import static io.multiqueue.datasets.registry.Format.Kind.FIXED;
import static io.multiqueue.datasets.registry.Format.Kind.TABLE;
import static io.multiqueue.datasets.registry.Signature.NONE;
import static io.multiqueue.datasets.registry.Signature.header;
import static io.multiqueue.datasets.registry.Signature.start;
import static io.multiqueue.datasets.write.Output.Holds.ANY;
import static io.multiqueue.datasets.write.Output.Holds.INTEGERS;
import static io.multiqueue.datasets.write.Output.Holds.ONES;
import static io.multiqueue.datasets.write.Output.Holds.SMALL_INTEGERS;

import io.multiqueue.datasets.Network;
import io.multiqueue.datasets.io.Input;
import io.multiqueue.datasets.read.Options;
import io.multiqueue.datasets.read.document.DictionaryListReader;
import io.multiqueue.datasets.read.document.DotReader;
import io.multiqueue.datasets.read.document.GmlReader;
import io.multiqueue.datasets.read.document.GraphMlReader;
import io.multiqueue.datasets.read.document.JsonReader;
import io.multiqueue.datasets.read.document.MatsimReader;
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
import org.jspecify.annotations.Nullable;

/**
 * All that is known of each graph format, under its name in {@code GraphFormat}. The constants hold
 * no method references, since linking those would load every reader at each start.
 */
@SuppressWarnings("ImmutableEnumChecker") // Records of texts and numbers, and List.of.
public enum Format {
  DIMACS(FIXED, header("p sp|aux|max|edge * *"), new Output("gr", INTEGERS, 1), "gr", "dimacs"),
  PACE(FIXED, header("p " + DimacsReader.PACE_PROBLEMS + " * *"), null),
  METIS(FIXED, NONE, null, "metis", "graph"),
  MTX(FIXED, header(MatrixMarketReader.FIRST_WORD), new Output("mtx", ANY, 1), "mtx"),
  EDGES(TABLE, NONE, null, "el", "wel", "e", "edges", "edgelist", "csv", "tsv"),
  CSV(TABLE, NONE, new Output("csv", ANY, 1)),
  OSM(FIXED, start("<osm>"), null, "osm"),
  PBF(FIXED, NONE, null, "pbf"),
  GRAPHML(DOCUMENT, start("<graphml>"), null, "graphml"),
  DOT(DOCUMENT, start(DotReader.START), null, "dot", "gv"),
  GML(DOCUMENT, start(GmlReader.START), null, "gml"),
  JSON(DOCUMENT, start(JsonReader.START), null, "json"),
  TNTP(FIXED, header("<number of"), null, "tntp"),
  GALOIS(FIXED, NONE, new Output("", SMALL_INTEGERS, 0)),
  WSG(FIXED, NONE, new Output("wsg", SMALL_INTEGERS, 0)),
  SG(FIXED, NONE, new Output("sg", ONES, 0)),
  PBBS(FIXED, header(PbbsReader.TITLE), new Output("adj", SMALL_INTEGERS, 0)),
  MATSIM(FIXED, start("<network>"), null);

  /** What the user may choose: a direction in a document, and in a table its layout too. */
  enum Kind {
    FIXED,
    DOCUMENT,
    TABLE
  }

  private final Kind kind;
  final Signature signature;
  private final @Nullable Output output;

  /** The endings that stand for this format where the content leaves it open. */
  final List<String> endings;

  Format(Kind kind, Signature signature, @Nullable Output output, String... endings) {
    this.kind = kind;
    this.signature = signature;
    this.output = output;
    this.endings = List.of(endings);
  }

  /** Reads the whole input, unless a choice was made that this format does not have. */
  public Network read(Input input, Options options) throws IOException {
    String flag = options.table().givenFlag();
    if (flag != null && kind != TABLE) {
      throw input.fault(flag + " is for edge lists and tables, and this is " + this);
    } else if (options.direction() != null && !options.ignoresDirection() && kind == FIXED) {
      throw input.fault("--direction is for tables and documents, and this is " + this);
    }
    return switch (this) {
      case DIMACS, PACE -> DimacsReader.read(input, this == PACE, options);
      case METIS -> MetisReader.read(input, options);
      case MTX -> MatrixMarketReader.read(input, options);
      case EDGES ->
          flag == null && DictionaryListReader.fits(input)
              ? DictionaryListReader.read(input, options)
              : new TableReader(input, false, options).read();
      case CSV -> new TableReader(input, true, options).read();
      case OSM, PBF -> OsmReader.read(input, this == PBF, options);
      case GRAPHML -> GraphMlReader.read(input, options);
      case DOT -> DotReader.read(input, options);
      case GML -> GmlReader.read(input, options);
      case JSON -> JsonReader.read(input, options);
      case MATSIM -> MatsimReader.read(input, options);
      case TNTP -> new TntpReader(input, options).read();
      case GALOIS -> GaloisReader.read(input, options);
      case WSG, SG -> GapReader.read(input, this == WSG, options);
      case PBBS -> new PbbsReader(input).read(options);
    };
  }

  public boolean isWritten() {
    return output != null;
  }

  /** Returns what a format that {@linkplain #isWritten is written} can hold. */
  public Output output() {
    return Objects.requireNonNull(output);
  }

  public void write(NetworkWriter to) throws IOException {
    switch (this) {
      case DIMACS -> to.dimacs();
      case MTX -> to.matrixMarket();
      case CSV -> to.csv();
      case GALOIS -> to.galois();
      case WSG, SG -> to.gap(this == WSG);
      case PBBS -> to.pbbs();
      default -> throw new UnsupportedOperationException(this + " is only read");
    }
  }
}
