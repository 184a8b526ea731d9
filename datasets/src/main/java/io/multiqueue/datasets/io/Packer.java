package io.multiqueue.datasets.io;

import com.google.common.io.Closer;
import io.multiqueue.datasets.InputException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

/** Packs an output as its name asks. */
public final class Packer {
  private static final int XZ_PRESET = 2;

  private Packer() {}

  /** Returns the content packed as gz, xz, bz2, zst or zip if the file's name ends so. */
  public static OutputFile.Content byName(Path file, OutputFile.Content content)
      throws InputException {
    String name = String.valueOf(file.getFileName());
    String plain = Packing.withoutSuffix(name);
    String suffix = name.substring(plain.length()).toLowerCase(Locale.ROOT);
    if (!List.of("", ".gz", ".xz", ".bz2", ".zst", ".zip").contains(suffix)) {
      throw new InputException(
          file.toString(), "cannot write " + suffix + "; use .gz, .xz, .bz2, .zst or .zip");
    }
    return out -> {
      // After a failed write, xz throws the same exception again on closing. A plain try would turn
      // that into "Self-suppression not permitted".
      try (Closer closer = Closer.create()) {
        try {
          content.writeTo(closer.register(open(suffix, plain, CloseShieldOutputStream.wrap(out))));
        } catch (IOException | RuntimeException failure) {
          throw closer.rethrow(failure);
        }
      }
    };
  }

  private static OutputStream open(String suffix, String entry, OutputStream out)
      throws IOException {
    return switch (suffix) {
      case ".gz" -> new QuickGzip(out);
      case ".xz" -> new XZOutputStream(out, new LZMA2Options(XZ_PRESET));
      case ".bz2" -> new BZip2CompressorOutputStream(out);
      case ".zst" -> Zstd.encoder(out, entry + suffix);
      case ".zip" -> {
        ZipOutputStream zip = new ZipOutputStream(out);
        zip.putNextEntry(new ZipEntry(entry));
        yield zip;
      }
      default -> out;
    };
  }

  private static final class QuickGzip extends GZIPOutputStream {
    QuickGzip(OutputStream out) throws IOException {
      super(out, 1 << 16);
      def.setLevel(Deflater.BEST_SPEED);
    }
  }
}
