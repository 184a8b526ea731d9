package io.multiqueue.datasets.io;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The archives that are recognised, by the bytes that they begin with. */
public enum Packing {
  GZIP(".gz", 0, "\037\213"),
  XZ(".xz", 0, "\3757zXZ\0"),
  BZIP2(".bz2", 0, "BZh"),
  ZIP(".zip", 0, "PK\3\4"),
  TAR(".tar", 257, "ustar"),
  ZSTD(".zst", 0, "(\265/\375"),
  SEVEN_ZIP(".7z", 0, "7z\274\257"),
  RAR(".rar", 0, "Rar!\032");

  private final String suffix;
  private final int offset;
  private final String magic;

  Packing(String suffix, int offset, String magic) {
    this.suffix = suffix;
    this.offset = offset;
    this.magic = magic;
  }

  /** Returns the usual end of a file's name, with its dot. */
  public String suffix() {
    return suffix;
  }

  /** Returns a file's name without the suffixes of archives: NY.gr for NY.gr.gz. */
  public static String withoutSuffix(String name) {
    for (Packing packing : values()) {
      int stem = name.length() - packing.suffix.length();
      if (name.regionMatches(true, stem, packing.suffix, 0, packing.suffix.length())) {
        return withoutSuffix(name.substring(0, stem));
      }
    }
    return name;
  }

  static @Nullable Packing of(Lookahead stream) throws IOException {
    for (Packing packing : values()) {
      if (stream.has(packing.offset, packing.magic) && packing.isConfirmedBy(stream)) {
        return packing;
      }
    }
    // zstd may begin with a frame that decoders skip. Its sixteen types are 0x50 to 0x5F.
    return stream.has(1, "*M\030") && (stream.head()[0] & 0xF0) == 0x50 ? ZSTD : null;
  }

  /** Two of the signatures are plain letters, which a text could hold by chance. */
  private boolean isConfirmedBy(Lookahead stream) throws IOException {
    if (this == BZIP2) {
      return stream.has(4, "1AY&SY") || stream.has(4, "\027rE8P");
    }
    return this != TAR || stream.has(262, "\0") || stream.has(262, "  \0");
  }
}
