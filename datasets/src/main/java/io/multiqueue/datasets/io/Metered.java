package io.multiqueue.datasets.io;

import io.multiqueue.datasets.Progress;
import java.io.IOException;
import java.io.InputStream;

/** Notes and reports how much has been read, and whether more was asked for than there is. */
final class Metered extends BulkStream {
  private final long total;
  private final Progress progress;
  long done;
  boolean ended;

  Metered(InputStream in, long total, Progress progress) {
    super(in);
    this.total = total;
    this.progress = progress;
  }

  @Override
  public int read(byte[] into, int from, int length) throws IOException {
    int count = source.read(into, from, length);
    done += Math.max(0, count);
    ended |= count < 0;
    progress.update(done, total);
    return count;
  }
}
