package io.multiqueue.datasets.catalog;

import com.google.common.primitives.Ints;
import com.google.common.primitives.Longs;
import io.multiqueue.datasets.Progress;
import io.multiqueue.datasets.io.Lines;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.time.Duration;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One attempt to complete a partial file from one address. */
final class Transfer {
  private static final int MAX_REDIRECTS = 10;
  private static final int RANGE_NOT_SATISFIABLE = 416;
  private static final int TOO_MANY_REQUESTS = 429;
  private static final byte[] GZIP = {0x1F, (byte) 0x8B};
  private static final Pattern RANGE =
      Pattern.compile("bytes ([0-9]{1,18})-([0-9]{1,18})/([0-9]{1,18}|\\*)");

  /** What an attempt has brought. */
  enum Outcome {
    /** The file from its first byte to its last. */
    WHOLE,
    /** The end of the file, behind bytes that were kept. */
    REST,
    /** A further part, from a server that does not say how long the file is. */
    PERHAPS_MORE
  }

  /** The server's or the network's failure, as opposed to the disk's. */
  static final class Failure extends Exception {
    private static final long serialVersionUID = 1;

    /** Whether asking the same address again may help. */
    final boolean passing;

    /** How long the server wants to be left alone. */
    final Duration wait;

    Failure(String cause, boolean passing) {
      this(cause, passing, Duration.ZERO);
    }

    Failure(String cause, boolean passing, Duration wait) {
      super(cause);
      this.wait = wait;
      this.passing = passing;
    }
  }

  private final FileChannel part;
  private final long mostBytes;
  private final int timeoutMillis;
  private final Progress progress;

  Transfer(FileChannel part, long mostBytes, Duration timeout, Progress progress) {
    this.part = part;
    this.mostBytes = mostBytes;
    this.timeoutMillis = Ints.saturatedCast(timeout.toMillis());
    this.progress = progress;
  }

  /** Fetches what is missing. */
  Outcome complete(URI address) throws IOException, Failure {
    long have = part.size();
    HttpURLConnection connection = connect(address, have);
    try {
      int status = connection.getResponseCode();
      if (status == RANGE_NOT_SATISFIABLE && have > 0) {
        return Outcome.REST;
      } else if (status == HttpURLConnection.HTTP_OK) {
        copy(connection, 0, connection.getContentLengthLong());
        return Outcome.WHOLE;
      } else if (status != HttpURLConnection.HTTP_PARTIAL) {
        throw new Failure(
            "HTTP " + status, status >= 500 || status == TOO_MANY_REQUESTS, retryAfter(connection));
      }
      Matcher range = RANGE.matcher(String.valueOf(connection.getHeaderField("Content-Range")));
      if (!range.matches() || Long.parseLong(range.group(1)) > have) {
        part.truncate(0);
        throw new Failure("it sent another part of the file than was asked for", true);
      }
      long from = Long.parseLong(range.group(1));
      if (range.group(3).equals("*")) {
        copy(connection, from, Long.parseLong(range.group(2)) + 1);
        return part.size() > have ? Outcome.PERHAPS_MORE : Outcome.REST;
      }
      copy(connection, from, Long.parseLong(range.group(3)));
      return from > 0 ? Outcome.REST : Outcome.WHOLE;
    } finally {
      connection.disconnect();
    }
  }

  /** The header holds seconds or a date. A date is set against the server's own clock. */
  private static Duration retryAfter(HttpURLConnection connection) {
    Long seconds = Longs.tryParse(String.valueOf(connection.getHeaderField("Retry-After")).strip());
    if (seconds != null) {
      return Duration.ofSeconds(Math.max(0, seconds));
    }
    long now = connection.getHeaderFieldDate("Date", System.currentTimeMillis());
    return Duration.ofMillis(Math.max(0, connection.getHeaderFieldDate("Retry-After", now) - now));
  }

  /** Follows redirects itself, because Java follows none from http to https. */
  private HttpURLConnection connect(URI first, long from) throws Failure {
    URI address = first;
    try {
      for (int hops = 0; hops <= MAX_REDIRECTS; hops++) {
        HttpURLConnection connection = request(address, from);
        int status = connection.getResponseCode();
        String location = connection.getHeaderField("Location");
        if (status / 100 != 3 || location == null) {
          return connection;
        }
        connection.disconnect();
        // Java would resolve a bare query against the folder, and so lose the file's name.
        URI next =
            address.resolve(location.startsWith("?") ? address.getRawPath() + location : location);
        if (!Downloader.isWebAddress(next) || (isSecure(address) && !isSecure(next))) {
          throw new Failure(
              "it redirects to " + Lines.shown(location) + ", which is not followed", false);
        }
        address = next;
      }
      throw new Failure("it redirects in a circle", false);
    } catch (IllegalArgumentException malformed) {
      throw new Failure("it redirects to a malformed address", false);
    } catch (IOException failure) {
      throw explain(failure);
    }
  }

  private static boolean isSecure(URI address) {
    return "https".equalsIgnoreCase(address.getScheme());
  }

  private HttpURLConnection request(URI address, long from) throws IOException {
    HttpURLConnection connection = (HttpURLConnection) address.toURL().openConnection();
    connection.setInstanceFollowRedirects(false);
    connection.setConnectTimeout(timeoutMillis);
    connection.setReadTimeout(timeoutMillis);
    connection.setRequestProperty("User-Agent", "sssp");
    connection.setRequestProperty("Accept", "*/*");
    connection.setRequestProperty("Accept-Encoding", "identity");
    if (from > 0) {
      connection.setRequestProperty("Range", "bytes=" + from + "-");
    }
    return connection;
  }

  private void copy(HttpURLConnection connection, long from, long total)
      throws IOException, Failure {
    byte[] buffer = new byte[1 << 16];
    int count = receive(connection, buffer, GZIP.length);
    if (from == 0 && (count < GZIP.length || buffer[0] != GZIP[0] || buffer[1] != GZIP[1])) {
      throw new Failure("it sent no gzip file; probably an error page", false);
    }
    part.truncate(from).position(from);
    for (long done = from; count > 0; count = receive(connection, buffer, 0)) {
      done += count;
      if (Math.max(done, total) > mostBytes) {
        part.truncate(0);
        throw new Failure("it sent far more than the file can be", false);
      }
      for (ByteBuffer bytes = ByteBuffer.wrap(buffer, 0, count); bytes.hasRemaining(); ) {
        part.write(bytes);
      }
      progress.update(done, total);
    }
    if (part.size() < total) {
      throw new Failure("cut off after " + part.size() + " of " + total + " bytes", true);
    }
  }

  /** Reads so many bytes, or with 0 whatever has arrived. */
  private int receive(HttpURLConnection connection, byte[] buffer, int exactly) throws Failure {
    try {
      InputStream in = connection.getInputStream();
      return exactly > 0 ? in.readNBytes(buffer, 0, exactly) : in.read(buffer);
    } catch (IOException failure) {
      throw explain(failure);
    }
  }

  private Failure explain(IOException failure) {
    if (failure instanceof SocketTimeoutException) {
      return new Failure("timed out", true);
    } else if (failure instanceof UnknownHostException) {
      return new Failure("unknown host", false);
    }
    return new Failure(
        Objects.requireNonNullElse(failure.getMessage(), "the connection broke"), true);
  }
}
