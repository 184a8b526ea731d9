package io.multiqueue.datasets.catalog;

import io.multiqueue.datasets.InputException;
import io.multiqueue.datasets.Progress;
import io.multiqueue.datasets.io.Lines;
import io.multiqueue.datasets.io.OutputFile;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Fetches files into the cache. Bytes collect in a {@code .part} file, which a later attempt or a
 * later run continues, and which gets its final name only after it has passed its check.
 */
public final class Downloader {
  private static final String ORIGIN = "http://www.diag.uniroma1.it/challenge9/data";
  private static final String ARCHIVE = "https://web.archive.org/web/%sid_/%s";

  /**
   * The challenge's former site, whose archived copy has the coordinates that the newer one lacks.
   */
  private static final String FORMER_ORIGIN = "http://www.dis.uniroma1.it/~challenge9/data";

  /** The one file whose copy of 2011 is cut short, and when a whole one was made. */
  private static final Map<String, String> LATER_COPIES =
      Map.of("USA-road-t.USA.gr.gz", "20120206064312");

  /** A server may ask us to wait for up to so many time-outs. */
  private static final int TIMEOUTS_TO_WAIT = 4;

  /** How often an address may fail without bringing the file further. */
  private static final int ATTEMPTS = 3;

  /** Several times what any of the files takes unpacked. */
  private static final long MOST_BYTES_PER_VERTEX = 200;

  private static final int PAUSES_PER_TIMEOUT = 30;

  private final Cache cache;
  private final List<String> mirrors;
  private final Duration timeout;

  /**
   * Makes a downloader.
   *
   * @param mirrors the folders to try in turn; if none, the challenge's site and its archived
   *     copies
   * @param timeout how long a server may be silent
   */
  public Downloader(Cache cache, List<String> mirrors, Duration timeout) {
    for (String mirror : mirrors) {
      if (!isWebAddress(mirror)) {
        throw new IllegalArgumentException(
            "a mirror is an http or https address, not " + Lines.shown(mirror));
      }
    }
    if (timeout.toMillis() <= 0) {
      throw new IllegalArgumentException("the time-out must be positive");
    }
    this.cache = cache;
    this.mirrors = List.copyOf(mirrors);
    this.timeout = timeout;
  }

  private static boolean isWebAddress(String address) {
    try {
      return isWebAddress(new URI(address));
    } catch (URISyntaxException malformed) {
      return false;
    }
  }

  static boolean isWebAddress(URI address) {
    return address.getHost() != null && String.valueOf(address.getScheme()).matches("(?i)https?");
  }

  /** A mirror of the user's may have the challenge's folders, or all files in one. */
  List<URI> addresses(Dataset dataset) {
    List<URI> all = new ArrayList<>();
    List<String> usual =
        List.of(
            ORIGIN,
            String.format(ARCHIVE, "2024", ORIGIN),
            String.format(
                ARCHIVE, LATER_COPIES.getOrDefault(dataset.fileName(), "2011"), FORMER_ORIGIN));
    for (String mirror : mirrors.isEmpty() ? usual : mirrors) {
      String base = mirror.endsWith("/") ? mirror : mirror + "/";
      all.add(URI.create(base + dataset.folder() + "/" + dataset.fileName()));
      if (!mirrors.isEmpty()) {
        all.add(URI.create(base + dataset.fileName()));
      }
    }
    return all;
  }

  /** Makes sure that the cache holds a sound copy, and returns whether it had to be downloaded. */
  public boolean fetch(Dataset dataset, Progress progress) throws IOException {
    Path file = cache.path(dataset);
    if (cache.has(dataset) && Check.faultOf(file, dataset, progress).isEmpty()) {
      return false;
    }
    if (Files.exists(cache.folder()) && !Files.isDirectory(cache.folder())) {
      throw new InputException(
          cache.folder().toString(), "is no folder; choose one with SSSP_CACHE");
    }
    Files.createDirectories(cache.folder());
    // The lock has a file of its own: closing any stream on a locked file would release it.
    Path lock = cache.folder().resolve("." + dataset.fileName() + ".lock");
    try (FileChannel guard =
        FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      if (!tryLock(guard)) {
        throw new IOException(dataset.fileName() + " is being fetched by another process");
      }
      Path part = file.resolveSibling(dataset.fileName() + ".part");
      download(dataset, part, progress);
      Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
      return true;
    }
  }

  private static boolean tryLock(FileChannel channel) throws IOException {
    try {
      return channel.tryLock() != null;
    } catch (OverlappingFileLockException heldInThisProcess) {
      return false;
    }
  }

  private void download(Dataset dataset, Path part, Progress progress) throws IOException {
    List<String> failures = new ArrayList<>();
    try (FileChannel channel =
        FileChannel.open(part, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      for (URI address : addresses(dataset)) {
        try {
          downloadFrom(address, dataset, part, channel, progress);
          channel.force(false);
          return;
        } catch (Transfer.Failure failure) {
          failures.add(address + ": " + failure.getMessage());
        }
      }
    } catch (InterruptedIOException interrupt) {
      throw interrupt;
    } catch (IOException diskFailure) {
      throw OutputFile.naming(part, diskFailure);
    }
    boolean resumable = Files.size(part) > 0;
    if (!resumable) {
      Files.delete(part);
    }
    throw new IOException(
        ("could not fetch " + dataset.fileName() + " (" + String.join("; ", failures) + "); ")
            + (resumable ? "run the command again to resume, or " : "")
            + "try another source with --mirror URL");
  }

  private void downloadFrom(
      URI address, Dataset dataset, Path part, FileChannel channel, Progress progress)
      throws IOException, Transfer.Failure {
    Transfer transfer =
        new Transfer(channel, MOST_BYTES_PER_VERTEX * dataset.vertices(), timeout, progress);
    long furthest = channel.size();
    boolean restarted = false;
    for (int failures = 0; ; ) {
      try {
        Transfer.Outcome outcome = transfer.complete(address);
        Optional<String> fault = Check.faultOf(part, dataset, progress);
        if (fault.isEmpty()) {
          return;
        }
        if (outcome == Transfer.Outcome.PERHAPS_MORE) {
          throw new Transfer.Failure("it sent only a part of the file", true);
        }
        channel.truncate(0);
        if (outcome == Transfer.Outcome.WHOLE || restarted) {
          throw new Transfer.Failure("the file failed its check: " + fault.get(), false);
        }
        // The bytes that were kept may have come from another file.
        restarted = true;
        furthest = 0;
      } catch (Transfer.Failure failure) {
        failures = channel.size() > furthest ? 0 : failures + 1;
        furthest = Math.max(furthest, channel.size());
        if (!failure.passing || failures == ATTEMPTS) {
          throw failure;
        }
        if (failure.wait.compareTo(timeout.multipliedBy(TIMEOUTS_TO_WAIT)) > 0) {
          String request = ", and it asks to come back in " + failure.wait.toSeconds() + " s";
          throw new Transfer.Failure(failure.getMessage() + request, false);
        }
        long backOff = failures * Math.min(1000, timeout.toMillis() / PAUSES_PER_TIMEOUT);
        pause(Math.max(backOff, failure.wait.toMillis()));
      }
    }
  }

  private static void pause(long millis) throws InterruptedIOException {
    try {
      Thread.sleep(millis);
    } catch (InterruptedException interrupt) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted while downloading");
    }
  }
}
