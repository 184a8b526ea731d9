package io.multiqueue.datasets.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.multiqueue.datasets.InputException;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** A file that appears whole or not at all, and never in the place of an input. */
public final class OutputFile {
  /** The name that stands for standard output. */
  public static final Path STANDARD_OUTPUT = Path.of("-");

  /** Produces a file's bytes, and leaves the stream open. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private final Path path;

  private final @Nullable OpenStream stream;

  private OutputFile(Path path, @Nullable OpenStream stream) {
    this.stream = stream;
    this.path = path;
  }

  /** Checks the place now, so that a long run does not end in a file that cannot be written. */
  public static OutputFile at(Path path, Collection<Path> inputs) throws IOException {
    String name = path.toString();
    Path target = path.equals(STANDARD_OUTPUT) ? Path.of("/dev/stdout") : path;
    if (Files.isDirectory(target)) {
      throw new InputException(name, "is a folder; name a file to write");
    }
    for (Path input : inputs) {
      if (Files.isRegularFile(target) && Files.exists(input) && Files.isSameFile(target, input)) {
        throw new InputException(name, "is an input of this command; choose another output");
      }
    }
    OpenStream stream = OpenStream.of(path);
    if (stream != null) {
      return new OutputFile(path, stream);
    }
    Path real = Files.exists(path) ? path.toRealPath() : path.toAbsolutePath();
    Path folder = real.getParent();
    if (folder == null || !Files.isDirectory(folder)) {
      throw new InputException(name, "its folder does not exist");
    }
    if (!Files.isWritable(folder)) {
      throw new InputException(name, "no permission to write in its folder");
    }
    return new OutputFile(real, null);
  }

  /** Returns whether both would be written to the same path. */
  public boolean isSamePlace(@Nullable OutputFile other) {
    return other != null && path.normalize().equals(other.path.normalize());
  }

  /** Writes text as UTF-8. */
  public void write(String text) throws IOException {
    write(out -> out.write(text.getBytes(UTF_8)));
  }

  /** Writes beside the file and then renames; an {@link OpenStream} is written directly. */
  public void write(Content content) throws IOException {
    try {
      send(content);
    } catch (IOException failure) {
      throw naming(path, failure);
    }
  }

  /**
   * Returns a failure to write a file, with a message that begins with that file. The system's own
   * words, such as "No space left on device", name no file or only a draft.
   */
  public static IOException naming(Path file, IOException failure) {
    if (failure instanceof InputException) {
      return failure;
    }
    String name = file.equals(STANDARD_OUTPUT) ? "standard output" : file.toString();
    IOException named;
    if (failure instanceof AccessDeniedException) {
      named = new AccessDeniedException(name);
    } else if (failure instanceof NoSuchFileException) {
      named = new NoSuchFileException(name);
    } else {
      String reason =
          failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
      named = new IOException(name + ": " + requireNonNullElse(reason, "could not be written"));
    }
    named.initCause(failure);
    return named;
  }

  private void send(Content content) throws IOException {
    if (stream != null) {
      try (OutputStream out = new BufferedOutputStream(stream.open(path), 1 << 16)) {
        content.writeTo(out);
      }
      return;
    }
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path draft = path.resolveSibling(".sssp-" + unique + ".part");
    draft.toFile().deleteOnExit();
    try {
      try (FileChannel channel =
          FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
        content.writeTo(out);
        out.flush();
        channel.force(false);
      }
      Files.move(draft, path, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
