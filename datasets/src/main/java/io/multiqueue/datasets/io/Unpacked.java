package io.multiqueue.datasets.io;

import io.multiqueue.datasets.InputException;
import io.multiqueue.datasets.Progress;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.XZInputStream;

/** The content of an archive. Whatever a decoder throws becomes a message about the file. */
final class Unpacked extends BulkStream {
  private static final int XZ_MEMORY_KB = 1 << 20;
  private static final String UNPACK_FIRST =
      " archive; unpack it first, or use gz, xz, bz2, zst or zip";

  // Graphs shrink to no less than a twentieth or so. These limits stop a small file that would
  // keep us busy for minutes.
  private static final int MOST_EXPANSION = 300;
  private static final long HARMLESS_BYTES = 32 << 20;

  private final Metered packed;
  private final String name;
  private long unpacked;

  private Unpacked(InputStream decoder, Metered packed, String name) {
    super(decoder);
    this.packed = packed;
    this.name = name;
  }

  static Unpacked open(Packing packing, InputStream in, String name, Wanted wanted)
      throws IOException {
    Metered packed = new Metered(in, -1, Progress.NONE);
    BufferedInputStream buffered = new BufferedInputStream(packed, 1 << 16);
    try {
      InputStream decoder =
          switch (packing) {
            case GZIP -> new GzipMembers(buffered);
            case XZ -> new XZInputStream(buffered, XZ_MEMORY_KB);
            case BZIP2 -> new BZip2CompressorInputStream(buffered, true);
            case ZSTD -> Zstd.decoder(buffered, name);
            case ZIP -> ArchiveMember.ofZip(buffered, name, wanted);
            case TAR -> ArchiveMember.ofTar(buffered, name, wanted);
            case SEVEN_ZIP, RAR ->
                throw new InputException(name, "a " + packing.suffix() + UNPACK_FIRST);
          };
      return new Unpacked(decoder, packed, name);
    } catch (IOException | RuntimeException failure) {
      throw explain(failure, packed, name);
    }
  }

  /** Returns the name of the file that is read, if this is a zip or tar archive. */
  @Nullable String memberName() {
    return source instanceof ArchiveMember member ? member.name() : null;
  }

  @Override
  public int read(byte[] into, int from, int length) throws IOException {
    try {
      int count = source.read(into, from, length);
      unpacked += Math.max(0, count);
      if (unpacked > HARMLESS_BYTES + MOST_EXPANSION * packed.done) {
        throw new InputException(
            name,
            ("it unpacks to over " + MOST_EXPANSION + " times its size, which is the limit;")
                + " if it is a graph, unpack it first");
      }
      if (count < 0) {
        // An archive around this one checks its sum only at its own end.
        packed.transferTo(OutputStream.nullOutputStream());
      }
      return count;
    } catch (IOException | RuntimeException failure) {
      throw explain(failure, packed, name);
    }
  }

  private static IOException explain(Exception failure, Metered packed, String name) {
    if (failure instanceof InputException || failure instanceof Wanted.Missing) {
      return (IOException) failure;
    }
    String detail =
        failure instanceof IOException && failure.getMessage() != null
            ? ": " + failure.getMessage()
            : "";
    String cause =
        failure instanceof EOFException || packed.ended
            ? "the archive ends early; the file is cut short"
            : "the archive is damaged" + detail;
    InputException fault = new InputException(name, cause);
    fault.initCause(failure);
    return fault;
  }
}
