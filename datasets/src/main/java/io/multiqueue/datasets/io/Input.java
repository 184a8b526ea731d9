package io.multiqueue.datasets.io;

import io.multiqueue.datasets.InputException;
import io.multiqueue.datasets.Progress;
import java.io.Closeable;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A file or pipe as every reader gets it: unpacked and, if it is text, in UTF-8 without a
 * byte-order mark. The content decides both, and never the name.
 */
public final class Input implements Closeable {
  private static final int MAX_ARCHIVE_DEPTH = 4;

  private final String name;
  private final List<String> warnings = new ArrayList<>();

  /** The name of the file that is read within a zip or tar archive. */
  private @Nullable String member;

  private @Nullable Binary binary;
  private long size;
  private Lookahead stream;
  private @Nullable Path file;
  private @Nullable Charset encoding;
  private final Progress progress;

  private Input(InputStream raw, String name, long size, Progress progress) {
    this.name = name;

    this.size = size;
    this.progress = progress;
    this.stream = new Lookahead(new Metered(raw, size, progress));
  }

  /** Opens a file or a named pipe. Without an encoding, text is UTF-8 unless it says otherwise. */
  public static Input open(Path file, @Nullable Charset encoding, Progress progress)
      throws IOException {
    try {
      return open(file, encoding, progress, Wanted.GRAPH);
    } catch (Wanted.Missing onlyLooksLikeACompanion) {
      return open(file, encoding, progress, Wanted.ANY);
    }
  }

  private static Input open(Path file, @Nullable Charset encoding, Progress progress, Wanted wanted)
      throws IOException {
    String name = file.toString();
    if (Files.isDirectory(file)) {
      throw new InputException(name, "is a folder, not a file");
    }
    if (!Files.isReadable(file)) {
      throw new InputException(name, Files.exists(file) ? "permission denied" : "no such file");
    }
    long size = Files.isRegularFile(file) ? Files.size(file) : -1;
    Input input = new Input(bytesOf(file), name, size, progress);
    input.file = size < 0 ? null : file;
    return input.prepare(encoding, wanted);
  }

  /** Takes over a stream, which messages call {@code name}. */
  public static Input of(InputStream in, String name, @Nullable Charset encoding, Progress progress)
      throws IOException {
    return new Input(in, name, -1, progress).prepare(encoding, Wanted.GRAPH);
  }

  /** A file stream starts sooner than a channel, and also reads pipes. */
  private static InputStream bytesOf(Path file) throws IOException {
    try {
      return file.getFileSystem().equals(FileSystems.getDefault())
          ? new FileInputStream(file.toFile())
          : Files.newInputStream(file);
    } catch (FileNotFoundException failure) {
      throw new InputException(file.toString(), "cannot be opened: " + failure.getMessage());
    }
  }

  private Input prepare(@Nullable Charset encoding, Wanted wanted) throws IOException {
    this.encoding = encoding;
    try {
      unpack(wanted);
      binary = Binary.of(stream);
      if (binary == null) {
        UnsupportedBinaries.refuse(this, stream);
        stream = Encodings.toUtf8(stream, encoding, name);
      }
      return this;
    } catch (IOException | RuntimeException failure) {
      close();
      if (failure instanceof Wanted.Missing && file == null) {
        throw fault("the archive seems to hold only what goes with a graph; unpack it first");
      }
      throw failure;
    }
  }

  private void unpack(Wanted wanted) throws IOException {
    for (int depth = 0; ; depth++) {
      Packing packing = Packing.of(stream);
      if (packing == null) {
        return;
      }
      if (depth == MAX_ARCHIVE_DEPTH) {
        throw fault("archives are nested more than " + MAX_ARCHIVE_DEPTH + " deep");
      }
      Unpacked unpacked = Unpacked.open(packing, stream, name, wanted);
      member = unpacked.memberName() == null ? member : unpacked.memberName();
      stream = new Lookahead(unpacked);
      size = -1;
    }
  }

  /** Returns the binary format that the content begins like, or null for anything else. */
  public @Nullable Binary binary() {
    return binary;
  }

  /** Returns the name for messages. */
  public String name() {
    return name;
  }

  /** Returns the unpacked file's extension in lower case: "gr" for NY.gr.gz. It may be empty. */
  public String extension() {
    String plain = Packing.withoutSuffix(member == null ? name : member);
    int dot = plain.lastIndexOf('.');
    return dot < 0 ? "" : plain.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  /** Returns the length in bytes of a plain file, and -1 for a pipe or an archive. */
  public long size() {
    return size;
  }

  /** Returns the content. */
  public InputStream stream() {
    return stream;
  }

  /** Returns the file, unless this is a pipe. */
  public Optional<Path> file() {
    return Optional.ofNullable(file);
  }

  /** Opens this or another file in the same way. */
  public Input openLikewise(Path other) throws IOException {
    return open(other, encoding, progress);
  }

  /**
   * Opens the file that differs from this one only in its extension, in the same folder or archive.
   * Returns null if there is none, or if this is a pipe.
   */
  public @Nullable Input openCompanion(String extension) throws IOException {
    if (file == null) {
      return null;
    }
    if (member != null) {
      String stem = member.substring(0, member.lastIndexOf('.') + 1);
      try {
        return open(file, encoding, Progress.NONE, Wanted.named(stem + extension));
      } catch (Wanted.Missing notInTheArchive) {
        // It may lie beside the archive.
      }
    }
    Optional<Path> beside = Siblings.find(file, extension);
    return beside.isPresent() ? openLikewise(beside.get()) : null;
  }

  /** Returns the content as characters, for a format whose lines mean nothing. */
  public Reader characters() {
    return Encodings.strictReader(stream, name);
  }

  /** Returns whether {@link #preview} holds the whole content. */
  public boolean isShort() throws IOException {
    return stream.isShort();
  }

  /** Returns the content as lines. */
  public Lines lines() {
    return new Lines(name, new Blocks(stream, name));
  }

  /** Returns the lines of the first 64 KB, without using them up. */
  public Lines preview() throws IOException {
    return new Lines(name, new Blocks(stream.preview(), name));
  }

  /** Returns a fault of the whole input, to be thrown. */
  public InputException fault(String cause) {
    return new InputException(name, cause);
  }

  /** Returns a fault of one line, to be thrown. */
  public InputException fault(long line, String cause) {
    return new InputException(name, line, cause);
  }

  /** Notes that the file could be read in another way, or that something in it is passed over. */
  public void warn(String doubt) {
    warnings.add(name + ": " + doubt);
  }

  /** Returns the warnings so far, each a line for the user. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  @Override
  public void close() throws IOException {
    stream.close();
  }
}
