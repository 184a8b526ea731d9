package io.multiqueue.datasets.io;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.io.input.CloseShieldInputStream;

/**
 * A gzip file: one or more packed parts, and the zeros with which tapes and some tools pad them.
 */
final class GzipMembers extends BulkStream {
  private InputStream member;

  /** The decoder needs a buffered stream, to put back what it has read beyond its part. */
  GzipMembers(BufferedInputStream in) throws IOException {
    super(in);
    member = open(in);
  }

  private static InputStream open(InputStream in) throws IOException {
    return GzipCompressorInputStream.builder()
        .setInputStream(CloseShieldInputStream.wrap(in))
        .get();
  }

  @Override
  public int read(byte[] into, int from, int length) throws IOException {
    int count = member.read(into, from, length);
    while (count < 0 && skipPadding()) {
      member.close();
      member = open(source);
      count = member.read(into, from, length);
    }
    return count;
  }

  /** Returns whether anything but zeros follows. */
  private boolean skipPadding() throws IOException {
    int next;
    do {
      source.mark(1);
      next = source.read();
    } while (next == 0);
    source.reset();
    return next > 0;
  }

  @Override
  public void close() throws IOException {
    member.close();
    super.close();
  }
}
