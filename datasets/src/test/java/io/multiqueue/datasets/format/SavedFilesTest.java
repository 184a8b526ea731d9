package io.multiqueue.datasets.format;

import static io.multiqueue.datasets.Graphs.arcs;
import static io.multiqueue.datasets.Graphs.assertRefused;
import static io.multiqueue.datasets.Graphs.read;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.primitives.Bytes;
import io.multiqueue.datasets.InputException;
import io.multiqueue.datasets.io.Lines;
import io.multiqueue.datasets.io.Packer;
import io.multiqueue.datasets.io.TextFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The ways in which files are packed, saved and damaged, across all formats. */
class SavedFilesTest {
  private static final String DIMACS = "c roads\np sp 3 2\na 1 2 5\na 2 3 7\n";
  private static final String CITIES = "from,to,km\nKöln,Zürich,5\n";

  static List<String> samples() {
    return List.of(
        DIMACS,
        "p tw 3 2\n1 2\n2 3\n",
        "3 2 1\n2 5\n1 5 3 7\n2 7\n",
        "%%MatrixMarket matrix coordinate real symmetric\n3 3 2\n2 1 1.5\n3 2 2\n",
        "# edges\n10 20 1.5\n20 30 2\n",
        "3 2\n1 2 5\n2 3 7\n",
        "1 2 {'length': 4, 'name': 'a'}\n2 3 {'length': 2}\n",
        "id,source,target,cost,reverse_cost\n1,1,2,4,-1\n2,2,3,2,2\n",
        "from,to,directed,length\n1,2,0,4\n2,3,1,2\n",
        "WeightedAdjacencyGraph\n3\n2\n0\n1\n2\n1\n2\n5\n7\n",
        "<NUMBER OF NODES> 3\n<NUMBER OF LINKS> 2\n<END OF METADATA>\n~ tail head cap length ;\n1 2 9 5 ;\n2 3 9 7 ;\n",
        CITIES,
        "Roads\nfrom;to;weight\n\"a\";b;1,5\nb;c;2\n",
        DocumentsTest.OSMNX,
        OpenStreetMapTest.map("1 2 3", "highway=primary maxspeed=30"),
        "graph [\n directed 1\n node [ id 1 label \"a\" ]\n node [ id 2 ]\n edge [ source 1 target 2 weight 3 ]\n]\n",
        "// roads\ndigraph {\n a -> {b c} [weight=2]\n \"b\" -> c\n}\n",
        "{\"nodes\": [{\"id\": 1}, {\"id\": 2}],\n\"edges\": [{\"source\": 1, \"target\": 2, \"weight\": 3}]}\n");
  }

  private static byte[] packed(String suffix, byte[] bytes) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Packer.byName(Path.of("graph" + suffix), stream -> stream.write(bytes)).writeTo(out);
    return out.toByteArray();
  }

  @ParameterizedTest
  @MethodSource("samples")
  void everyWayOfSavingGivesTheSameGraph(String text) throws IOException {
    List<byte[]> copies = new ArrayList<>();
    for (String edited :
        List.of(
            text.replace("\n", "\r\n"),
            text.replace('\n', '\r'),
            text.strip(),
            text.replace("\n", " \t\n"),
            text + "\n\n")) {
      copies.add(edited.getBytes(UTF_8));
    }
    for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE")) {
      copies.add(("\uFEFF" + text).getBytes(Charset.forName(charset)));
    }
    copies.add(text.getBytes(UTF_16LE));
    for (String suffix : List.of(".gz", ".xz", ".bz2", ".zst", ".zip")) {
      copies.add(packed(suffix, text.getBytes(UTF_8)));
    }
    for (byte[] copy : copies) {
      assertThat(arcs(read(new GraphReader(), copy))).isEqualTo(arcs(read(text))).isNotEmpty();
    }
  }

  @Test
  void aCodePageIsNeverGuessed() throws IOException {
    byte[] legacy = CITIES.getBytes(ISO_8859_1);
    assertRefused(new GraphReader(), legacy, "line 2", "--encoding");
    assertThat(arcs(read(new GraphReader().encoding(ISO_8859_1), legacy)))
        .isEqualTo("Köln>Zürich:5");
    assertThat(
            arcs(read(new GraphReader(), "Straßen\nfrom,to,name\n1,2,Allée".getBytes(ISO_8859_1))))
        .isEqualTo("1>2:1");
    assertThat(
            read(new GraphReader(), "graph [ node [ id 1 label \"é\" ] ]".getBytes(ISO_8859_1))
                .vertexCount())
        .isOne();
    assertRefused(new GraphReader(), "graph { é -- è }".getBytes(ISO_8859_1), "--encoding");
    String declared =
        "<?xml version='1.0' encoding='ISO-8859-1'?><graphml><graph><node id='é'/></graph></graphml>";
    assertThat(read(new GraphReader(), declared.getBytes(ISO_8859_1)).id(0)).isEqualTo("é");
  }

  @ParameterizedTest
  @ValueSource(strings = {".gz", ".xz", ".bz2", ".zst", ".zip"})
  void noPartOfAnArchivePassesForTheWhole(String suffix) throws IOException {
    String text =
        IntStream.range(0, 60).mapToObj(i -> i + " " + i * i + "\n").collect(Collectors.joining());
    byte[] whole = packed(suffix, text.getBytes(UTF_8));
    // A zip file ends in a directory, which its one entry does not need.
    int needed = whole.length - (suffix.equals(".zip") ? 80 : 0);
    for (int length = 10; length < needed; length += 7) {
      assertRefused(new GraphReader(), Arrays.copyOf(whole, length), "archive");
    }
  }

  @Test
  void archivesMayBeJoinedOrNested() throws IOException {
    byte[] joined =
        Bytes.concat(
            packed(".gz", "1 2\n".getBytes(UTF_8)), packed(".gz", "2 3\n".getBytes(UTF_8)));
    assertThat(arcs(read(new GraphReader(), joined))).isEqualTo("1>2:1 2>3:1");

    ByteArrayOutputStream tar = new ByteArrayOutputStream();
    try (TarArchiveOutputStream out = new TarArchiveOutputStream(tar)) {
      TarArchiveEntry entry = new TarArchiveEntry("roads/roads.gr");
      entry.setSize(DIMACS.length());
      out.putArchiveEntry(entry);
      out.write(DIMACS.getBytes(UTF_8));
      out.closeArchiveEntry();
    }
    assertThat(read(new GraphReader(), packed(".gz", tar.toByteArray())).arcCount()).isEqualTo(2);
  }

  @Test
  void aZipFileHoldsOneGraph() throws IOException {
    assertThat(read(new GraphReader(), zip("README.txt", "a.gr", "__MACOSX/._a.gr")).arcCount())
        .isEqualTo(2);
    assertRefused(new GraphReader(), zip("a.gr", "b.gr"), "several files (a.gr, b.gr)");
    assertRefused(new GraphReader(), zip("[Content_Types].xml"), "save it as CSV");
  }

  private static byte[] zip(String... names) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (String name : names) {
        out.putNextEntry(new ZipEntry(name));
        out.write(DIMACS.getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  @Test
  void whatIsNoGraphIsNamed() {
    assertRefused(" \n", "empty");
    assertRefused("<html><body>404</body></html>", "an HTML page");
    assertRefused("<svg><g/></svg>", "XML with the root 'svg'");
    assertRefused("<gexf><graph/></gexf>", "GEXF", "GraphML");
    assertRefused("<net version='1.9'><edge id='a'/></net>", "SUMO", "--matsim-output");
    assertRefused("\0\0'\n" + "\0".repeat(96), "a shapefile", "ogr2ogr");
    assertRefused("SQLite format 3" + "\0".repeat(53) + "GPKG", "a GeoPackage", "ogr2ogr");
    assertRefused("SQLite format 3" + "\0".repeat(57), "SQLite", "-csv");
    assertRefused("version https://git-lfs.github.com/spec/v1\noid sha256:0\n", "Git LFS");
    assertRefused(DIMACS + "c" + "x".repeat(Lines.MAX_LENGTH), "line 5: longer than the limit");
  }

  @Test
  void aSmallTextFileKeepsItsLineNumbers(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("small"), "\uFEFFa \r\n\r\n b", UTF_16LE);
    assertThat(TextFile.read(file))
        .containsExactly(new TextFile.Line(1, "a"), new TextFile.Line(3, "b"));
  }

  @Property(tries = 6000, seed = "6")
  void aMutatedFileEndsInAGraphOrAClearError(@ForAll("seeds") long seed) throws IOException {
    Random random = new Random(seed);
    byte[] bytes = samples().get(random.nextInt(samples().size())).getBytes(UTF_8);
    if (random.nextInt(8) == 0) {
      bytes = packed(List.of(".gz", ".zip").get(random.nextInt(2)), bytes);
    }
    for (int edits = 1 + random.nextInt(3); edits > 0 && bytes.length > 0; edits--) {
      bytes = mutated(bytes, random);
    }
    List<GraphFormat> formats = List.of(GraphFormat.values());
    GraphFormat forced =
        random.nextInt(8) == 0 ? formats.get(random.nextInt(formats.size())) : null;
    try {
      assertThat(
              read(new GraphReader().format(forced).warnings(warning -> {}), bytes).vertexCount())
          .isPositive();
    } catch (InputException refusal) {
      assertThat(refusal.getMessage())
          .startsWith("input: ")
          .hasLineCount(1)
          .doesNotContain("Exception", "null");
    }
  }

  @Provide
  Arbitrary<Long> seeds() {
    return Arbitraries.randomValue(Random::nextLong);
  }

  private static byte[] mutated(byte[] bytes, Random random) {
    int from = random.nextInt(bytes.length);
    int to =
        random.nextInt(10) == 0 ? bytes.length : Math.min(bytes.length, from + random.nextInt(6));
    int other = random.nextInt(bytes.length);
    String marks = "\n\r\t \"'#%,;.-+0199e<>[]{}&\\/=";
    byte[] middle =
        switch (random.nextInt(4)) {
          case 0 -> new byte[0];
          case 1 -> new byte[] {(byte) random.nextInt(256)};
          case 2 -> new byte[] {(byte) marks.charAt(random.nextInt(marks.length()))};
          default ->
              Arrays.copyOfRange(bytes, other, Math.min(bytes.length, other + random.nextInt(30)));
        };
    return Bytes.concat(
        Arrays.copyOf(bytes, from), middle, Arrays.copyOfRange(bytes, to, bytes.length));
  }
}
