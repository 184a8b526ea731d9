package io.multiqueue.datasets.io;

import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import com.github.luben.zstd.ZstdOutputStreamNoFinalizer;
import io.multiqueue.datasets.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** Zstandard, whose library is native code that it unpacks into the temporary folder. */
final class Zstd {
  /** Allows the windows of {@code zstd --long=31}. */
  private static final int LARGEST_WINDOW_BITS = 31;

  private Zstd() {}

  static InputStream decoder(InputStream in, String name) throws IOException {
    try {
      return new ZstdInputStreamNoFinalizer(in).setLongMax(LARGEST_WINDOW_BITS);
    } catch (LinkageError failure) {
      throw unavailable(name, failure);
    }
  }

  static OutputStream encoder(OutputStream out, String name) throws IOException {
    try {
      return new ZstdOutputStreamNoFinalizer(out).setChecksum(true);
    } catch (LinkageError failure) {
      throw unavailable(name, failure);
    }
  }

  private static InputException unavailable(String name, LinkageError cause) {
    InputException fault =
        new InputException(
            name,
            "the zstd library cannot be loaded from the temporary folder; choose another with"
                + " SSSP_OPTS=-Djava.io.tmpdir=DIR, or use the zstd program");
    fault.initCause(cause);
    return fault;
  }
}
