package io.multiqueue.sssp.cli;

import io.multiqueue.datasets.InputException;
import io.multiqueue.datasets.Network;
import io.multiqueue.datasets.catalog.Cache;
import io.multiqueue.datasets.catalog.Dataset;
import io.multiqueue.datasets.format.GraphFormat;
import io.multiqueue.datasets.format.GraphReader;
import io.multiqueue.datasets.generate.Generators;
import io.multiqueue.datasets.io.Packing;
import io.multiqueue.datasets.io.Siblings;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/**
 * The options that say how to read a graph. A graph is named by a path, by {@code -} for standard
 * input, by a name from the catalog, or by null for the generated default.
 */
final class GraphOptions {
  private static final String STANDARD_INPUT = "-";
  static final int DEFAULT_VERTICES = 264_346;
  static final long DEFAULT_SEED = 1;

  enum Loader {
    NATIVE,
    JGRAPHT
  }

  enum Decimal {
    POINT,
    COMMA
  }

  static final class Formats implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Stream.of(GraphFormat.values()).map(GraphOptions::typed).iterator();
    }
  }

  @Option(
      names = "--graph-format",
      paramLabel = "FORMAT",
      completionCandidates = Formats.class,
      description = "${COMPLETION-CANDIDATES} (default: by content).")
  private @Nullable GraphFormat format;

  @Option(names = "--undirected", description = "Let every arc lead both ways.")
  private boolean undirected;

  @Option(
      names = "--weight",
      paramLabel = "NAME",
      description =
          "Column or attribute that holds the weight; length or time for OpenStreetMap, TNTP and MATSim;"
              + " none for weights of 1.")
  private @Nullable String weight;

  @Option(
      names = "--columns",
      paramLabel = "FROM,TO",
      description = "Names or numbers of the columns that hold an arc's ends (default: by header).")
  private @Nullable String columns;

  @Option(
      names = "--direction",
      paramLabel = "NAME",
      description =
          "Column or attribute that says which way an edge leads, such as oneway; none to read each edge as it stands.")
  private @Nullable String direction;

  @Option(
      names = "--delimiter",
      paramLabel = "CHAR",
      description =
          "What separates a table's cells: a character, tab or space (default: by content).")
  private @Nullable String delimiter;

  @Option(
      names = "--header",
      negatable = true,
      description =
          "Whether a table's first row is a header, and so no edge (default: by content).")
  private @Nullable Boolean header;

  @Option(
      names = "--loader",
      paramLabel = "native|jgrapht",
      description = "Who parses DIMACS; the result is the same (default: native).")
  private Loader loader = Loader.NATIVE;

  @Option(
      names = "--coordinates",
      paramLabel = "FILE",
      description = "DIMACS .co file (default: the one beside the graph, if a map needs it).")
  private @Nullable Path coordinates;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "Code page of the file, such as windows-1252 (default: UTF-8 or UTF-16).")
  private @Nullable String encoding;

  @Option(
      names = "--decimal",
      paramLabel = "point|comma",
      description = "Decimal mark of an edge list or table (default: by content).")
  private @Nullable Decimal decimal;

  /** Returns the options whose {@link #settings} and coordinates a study has stored. */
  static GraphOptions of(List<String> settings, @Nullable String coordinates) {
    GraphOptions options = new GraphOptions();
    new CommandLine(options)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .parseArgs(settings.toArray(String[]::new));
    options.coordinates = coordinates == null ? null : Path.of(coordinates);
    return options;
  }

  @Nullable String coordinatesFile() {
    return coordinates == null ? null : coordinates.toAbsolutePath().toString();
  }

  /** Returns the name to show for a graph. */
  static String name(@Nullable String graph) {
    if (graph == null) {
      return "generated road-like network";
    }
    Path file = Path.of(graph).getFileName();
    return graph.equals(STANDARD_INPUT) ? "standard input" : file == null ? graph : file.toString();
  }

  /** Reads a graph, and looks for its coordinates if they are wanted. */
  Network load(@Nullable String graph, boolean wantCoordinates, PrintWriter err)
      throws IOException {
    List<String> warnings = new ArrayList<>();
    Network network;
    try (TerminalProgress progress = new TerminalProgress(err, "Loading " + name(graph))) {
      GraphReader reader = reader().progress(progress).warnings(warnings::add);
      network = placed(read(reader, graph), reader, wantCoordinates ? graph : null);
    }
    for (String warning : warnings) {
      err.println("sssp: warning: " + warning.replaceAll("\\p{Cntrl}+", " "));
    }
    return network;
  }

  private static Network read(GraphReader reader, @Nullable String graph) throws IOException {
    if (graph == null) {
      return Generators.roadLike(DEFAULT_VERTICES, DEFAULT_SEED);
    } else if (graph.equals(STANDARD_INPUT)) {
      return reader.read(System.in, name(graph));
    }
    requirePresent(graph);
    return reader.read(file(graph));
  }

  /** Adds the coordinates that the user named, or else those that lie beside a graph. */
  private Network placed(Network network, GraphReader reader, @Nullable String graph)
      throws IOException {
    if (coordinates != null) {
      return reader.readCoordinates(coordinates, network);
    }
    // Galois's .gr numbers the vertices from 0, and so a .co file cannot be meant for it.
    boolean wanted =
        graph != null && network.coordinates().isEmpty() && network.vertex("0").isEmpty();
    Optional<Path> beside = wanted && graph != null ? coordinatesOf(graph) : Optional.empty();
    return beside.isPresent() ? reader.readCoordinates(beside.get(), network) : network;
  }

  /** Returns every file that reading this graph may open. */
  List<Path> inputs(@Nullable String graph) {
    List<Path> files = new ArrayList<>();
    if (coordinates != null) {
      files.add(coordinates);
    }
    if (graph != null) {
      files.add(graph.equals(STANDARD_INPUT) ? Path.of("/dev/stdin") : file(graph));
      coordinatesOf(graph).ifPresent(files::add);
      Siblings.find(file(graph), "v").ifPresent(files::add);
      Siblings.find(file(graph), "properties").ifPresent(files::add);
    }
    return files;
  }

  /** Returns the options that were given and that decide which network a file is. */
  List<String> settings() {
    List<String> given = new ArrayList<>();
    addIfGiven(given, "--graph-format", format);
    addIfGiven(given, "--undirected", undirected ? true : null);
    addIfGiven(given, "--weight", weight);
    addIfGiven(given, "--columns", columns);
    addIfGiven(given, "--encoding", encoding);
    addIfGiven(given, "--decimal", decimal);
    addIfGiven(given, "--direction", direction);
    addIfGiven(given, "--delimiter", delimiter);
    addIfGiven(given, "--header", header);
    return given;
  }

  private static void addIfGiven(List<String> given, String option, @Nullable Object value) {
    if (value != null) {
      given.add(option + "=" + typed(value));
    }
  }

  private static String typed(Object value) {
    return value instanceof Enum<?> name ? name.name().toLowerCase(Locale.ROOT) : value.toString();
  }

  /** A file goes before a dataset of the same name. */
  private static Optional<Dataset> dataset(String graph) {
    return Files.isRegularFile(Path.of(graph)) ? Optional.empty() : Dataset.named(graph);
  }

  private static Path file(String graph) {
    Optional<Dataset> dataset = dataset(graph);
    return dataset.isPresent() ? Cache.ofUser().path(dataset.get()) : Path.of(graph);
  }

  /** Tells whether a word is the name of a file or of a dataset, fetched or not. */
  static boolean isKnown(String graph) {
    return dataset(graph).isPresent() || Files.exists(Path.of(graph));
  }

  /** Refuses a graph that is not there, without reading it. */
  static void requirePresent(String graph) throws InputException {
    Optional<Dataset> dataset = dataset(graph);
    if (dataset.isPresent() && !Cache.ofUser().has(dataset.get())) {
      throw new InputException(
          graph, "not downloaded yet; run 'sssp datasets fetch " + dataset.get().name() + "'");
    }
    if (!graph.equals(STANDARD_INPUT) && Files.notExists(file(graph))) {
      throw new InputException(graph, "no such file");
    }
  }

  /** A .co file beside any other format would number the vertices in another way. */
  private static Optional<Path> coordinatesOf(String graph) {
    Path file = file(graph);
    String name = String.valueOf(file.getFileName());
    if (!Packing.withoutSuffix(name).endsWith(".gr")) {
      return Optional.empty();
    }
    // The challenge's travel-time graphs share the coordinates of its distance graphs.
    Path distances = file.resolveSibling(name.replace("USA-road-t.", "USA-road-d."));
    return Siblings.find(file, "co").or(() -> Siblings.find(distances, "co"));
  }

  private GraphReader reader() {
    GraphReader reader =
        new GraphReader()
            .format(format)
            .undirected(undirected)
            .weight(weight)
            .direction(direction)
            .encoding(charset())
            .throughJGraphT(loader == Loader.JGRAPHT);
    if (columns != null) {
      String[] ends = columns.split(",", -1);
      if (ends.length != 2) {
        throw new IllegalArgumentException(
            "--columns takes two, as in FROM,TO; not '" + columns + "'");
      }
      reader.columns(ends[0].strip(), ends[1].strip());
    }
    if (delimiter != null) {
      reader.delimiter(character(delimiter));
    }
    if (header != null) {
      reader.header(header);
    }
    return decimal == null ? reader : reader.decimalMark(decimal == Decimal.COMMA ? ',' : '.');
  }

  private static char character(String delimiter) {
    return switch (delimiter.toLowerCase(Locale.ROOT)) {
      case "tab", "\\t" -> '\t';
      case "space", "blank" -> ' ';
      case "comma" -> ',';
      case "semicolon" -> ';';
      case "bar", "pipe" -> '|';
      default -> {
        if (delimiter.length() != 1) {
          throw new IllegalArgumentException(
              "--delimiter takes one character, tab or space; not '" + delimiter + "'");
        }
        yield delimiter.charAt(0);
      }
    };
  }

  private @Nullable Charset charset() {
    try {
      return encoding == null ? null : Charset.forName(encoding);
    } catch (IllegalArgumentException unknown) {
      throw new IllegalArgumentException(
          "unknown --encoding '" + encoding + "'; try windows-1252, ISO-8859-2 or Shift_JIS",
          unknown);
    }
  }
}
