package io.multiqueue.datasets.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.multiqueue.datasets.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.ArchiveEntry;
import org.apache.commons.compress.archivers.ArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.jspecify.annotations.Nullable;

/** One file in a zip or tar archive. Folders, hidden files and read-mes do not count. */
final class ArchiveMember extends BulkStream {
  private static final Pattern NO_DATA =
      Pattern.compile("(?is)(.*/)?(|\\.[^/]*|(readme|licen[cs]e|copying)[^/]*|thumbs\\.db)");
  private static final Pattern OFFICE =
      Pattern.compile("(?s).*\\[Content_Types]\\.xml|mimetype|(?:docProps|xl)/.*");

  private final ArchiveInputStream<?> entries;
  private final String archive;
  private final boolean onlyOne;
  private final ArchiveEntry entry;
  private final CRC32 checksum = new CRC32();

  /** The files that came before this one. */
  private final List<String> passed = new ArrayList<>();

  private boolean ended;

  private ArchiveMember(ArchiveInputStream<?> entries, String archive, Wanted wanted)
      throws IOException {
    super(entries);
    this.entries = entries;
    this.archive = archive;
    onlyOne = wanted.onlyOne();
    ArchiveEntry next = nextDataFile();
    for (; next != null && !wanted.name().test(next.getName()); next = nextDataFile()) {
      passed.add(next.getName());
    }
    if (next == null) {
      throw passed.isEmpty()
          ? new InputException(archive, "the archive holds no data file")
          : new Wanted.Missing();
    }
    if (OFFICE.matcher(next.getName()).matches()) {
      throw new InputException(archive, "a spreadsheet or other office document; save it as CSV");
    }
    UnsupportedBinaries.refuseMember(archive, next.getName());
    entry = next;
  }

  static ArchiveMember ofTar(InputStream in, String archive, Wanted wanted) throws IOException {
    return new ArchiveMember(new TarArchiveInputStream(in), archive, wanted);
  }

  /** A zip that was written to a pipe gives each file's size only behind it. */
  static ArchiveMember ofZip(InputStream in, String archive, Wanted wanted) throws IOException {
    // Any bytes are a name in this charset.
    var zip =
        new ZipArchiveInputStream(
            in,
            ISO_8859_1.name(),
            /* useUnicodeExtraFields= */ true,
            /* supportStoredEntryDataDescriptor= */ true);
    return new ArchiveMember(zip, archive, wanted);
  }

  String name() {
    return entry.getName();
  }

  private @Nullable ArchiveEntry nextDataFile() throws IOException {
    ArchiveEntry next;
    do {
      next = entries.getNextEntry();
    } while (next != null && NO_DATA.matcher(next.getName()).matches());
    return next;
  }

  @Override
  public int read(byte[] into, int from, int length) throws IOException {
    int count = ended ? -1 : source.read(into, from, length);
    if (count >= 0) {
      checksum.update(into, from, count);
    } else if (!ended) {
      ended = true;
      checkRest();
    }
    return count;
  }

  private void checkRest() throws IOException {
    // Only moving on reads a checksum that stands behind the file.
    ArchiveEntry next = nextDataFile();
    if (entry instanceof ZipArchiveEntry zipped && zipped.getCrc() != checksum.getValue()) {
      throw new ZipException("its checksum is wrong");
    }
    if (onlyOne) {
      for (String other : passed) {
        requireCompanion(other);
      }
      for (; next != null; next = nextDataFile()) {
        requireCompanion(next.getName());
      }
    }
  }

  private void requireCompanion(String other) throws InputException {
    if (!Bundle.belongTogether(name(), other)) {
      String both = name() + ", " + other;
      throw new InputException(
          archive, "the archive holds several files (" + both + "); unpack it and name one");
    }
  }
}
