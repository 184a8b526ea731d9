package io.multiqueue.datasets.format;

import static io.multiqueue.datasets.Graphs.assertRefused;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.fail;

import com.google.common.primitives.Bytes;
import io.multiqueue.datasets.Graphs;
import io.multiqueue.datasets.InputException;
import io.multiqueue.datasets.io.OutputFile;
import io.multiqueue.datasets.io.Packer;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Archives as collections distribute them and as pipes write them. */
class ArchivesTest {
  private static final byte[] EDGES = "1 2 5\n2 3 7\n".getBytes(UTF_8);

  @TempDir Path folder;

  private static byte[] packed(String suffix, OutputFile.Content content) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Packer.byName(Path.of("graph" + suffix), content).writeTo(out);
    return out.toByteArray();
  }

  /** Takes names and contents in turn. */
  private Path tar(String suffix, String... files) throws IOException {
    OutputFile.Content content =
        stream -> {
          TarArchiveOutputStream out = new TarArchiveOutputStream(stream);
          for (int i = 0; i < files.length; i += 2) {
            TarArchiveEntry entry = new TarArchiveEntry(files[i]);
            entry.setSize(files[i + 1].length());
            out.putArchiveEntry(entry);
            out.write(files[i + 1].getBytes(UTF_8));
            out.closeArchiveEntry();
          }
          out.finish();
        };
    return Files.write(folder.resolve("download.tar" + suffix), packed(suffix, content));
  }

  private static String arcs(Path file) throws IOException {
    return Graphs.arcs(new GraphReader().warnings(warning -> fail(warning)).read(file));
  }

  @Test
  void theGraphIsFoundAmongWhatGoesWithIt() throws IOException {
    String matrix = "%%MatrixMarket matrix coordinate pattern general\n2 2 1\n1 2\n";
    assertThat(arcs(tar(".gz", "m/m_coord.mtx", "x", "m/m.mtx", matrix, "m/m_nodename.txt", "x")))
        .isEqualTo("1>2:1");
    assertThat(
            arcs(
                tar(
                    ".bz2",
                    "k/meta.k",
                    "x",
                    "k/out.k",
                    "% sym unweighted\n1 2\n",
                    "k/README.k",
                    "x",
                    "k/ent.k",
                    "x")))
        .isEqualTo("1>2:1 2>1:1");
    Path graphalytics =
        tar(
            ".zst",
            "g-BFS",
            "x",
            "g.e",
            "5 9 0.5\n",
            "g.properties",
            "graph.g.directed = false\n",
            "g.v",
            "1\n5\n9\n");
    assertThat(arcs(graphalytics)).isEqualTo("5>9:0.5 9>5:0.5");
    assertThat(new GraphReader().read(graphalytics).vertexCount()).isEqualTo(3);

    List<String> warnings = new ArrayList<>();
    new GraphReader().warnings(warnings::add).read(Files.newInputStream(graphalytics), "pipe");
    assertThat(warnings).singleElement().asString().contains(".properties", "--undirected");
  }

  @Test
  void aNameLikeACompanionsIsNoReasonToPassOverAGraph() throws IOException {
    assertThat(arcs(tar(".gz", "roads/roads_2020.txt", "1 2\n"))).isEqualTo("1>2:1");
    Path two = tar(".gz", "roads/roads_2020.txt", "1 2\n", "roads/other.txt", "3 4\n");
    assertThatThrownBy(() -> arcs(two)).hasMessageContaining("several files");
  }

  @Test
  void gzipMayBePaddedWithZerosButWithNothingElse() throws IOException {
    byte[] gzip = packed(".gz", out -> out.write(EDGES));
    assertThat(
            Graphs.read(new GraphReader(), Bytes.concat(gzip, new byte[70_000], gzip, new byte[1]))
                .arcCount())
        .isEqualTo(4);
    assertRefused(new GraphReader(), Bytes.concat(gzip, new byte[9], EDGES), "archive");
  }

  @Test
  void aZipFromAPipeHasItsSizesAndChecksumBehindTheData() throws IOException {
    CRC32 checksum = new CRC32();
    checksum.update(EDGES);
    ByteBuffer zip = ByteBuffer.allocate(200).order(ByteOrder.LITTLE_ENDIAN);
    zip.putInt(0x04034b50)
        .putShort((short) 10)
        .putShort((short) 8)
        .put(new byte[18])
        .putInt(1)
        .put((byte) '-');
    int data = zip.position();
    zip.put(EDGES)
        .putInt(0x08074b50)
        .putInt((int) checksum.getValue())
        .putInt(EDGES.length)
        .putInt(EDGES.length);
    zip.putInt(0x02014b50).put(new byte[42]).putInt(0x06054b50);
    assertThat(Graphs.arcs(Graphs.read(new GraphReader(), zip.array()))).isEqualTo("1>2:5 2>3:7");
    zip.put(data, (byte) '9');
    assertRefused(new GraphReader(), zip.array(), "archive");
  }

  @ParameterizedTest
  @CsvSource({".gz, '\n', blank lines", ".zst, '1 2 # and so on\n', times its size"})
  void anEndlessArchiveIsRefusedEarly(String suffix, String line, String cause) throws IOException {
    byte[] megabyte = line.repeat((1 << 20) / line.length()).getBytes(UTF_8);
    byte[] part = packed(suffix, out -> out.write(megabyte));
    ByteArrayInputStream in =
        new ByteArrayInputStream(
            Bytes.concat(Collections.nCopies(2048, part).toArray(byte[][]::new)));
    assertThatThrownBy(() -> new GraphReader().read(in, "input"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void zstdMayBeginWithAnyOfItsSkippableFrames() throws IOException {
    byte[] frame = packed(".zst", out -> out.write(EDGES));
    for (int type = 0x50; type <= 0x5F; type++) {
      byte[] skipped = {(byte) type, 0x2A, 0x4D, 0x18, 1, 0, 0, 0, 9};
      assertThat(Graphs.arcs(Graphs.read(new GraphReader(), Bytes.concat(skipped, frame))))
          .isEqualTo("1>2:5 2>3:7");
    }
  }

  @Test
  void aPackedShapefileIsNamedWhicheverPartComesFirst() throws IOException {
    Path archive = tar(".gz", "roads.cpg", "UTF-8", "roads.dbf", "x", "roads.shp", "x");
    assertThatThrownBy(() -> new GraphReader().read(archive)).hasMessageContaining("shapefile");
  }
}
