package io.multiqueue.datasets.io;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.regex.Pattern;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * An output that must be written where it is: a standard stream, a pipe, a device, or a file that
 * the shell has opened for us. Renaming a new file over it would lose what it holds.
 */
enum OpenStream {
  STANDARD_OUTPUT,
  STANDARD_ERROR,
  OTHER;

  private static final Pattern DESCRIPTOR = Pattern.compile("/dev/fd|/proc/.*/fd");
  private static final int MOST_LINKS = 40;

  /** Returns null for an ordinary file, and for one that does not exist yet. */
  static @Nullable OpenStream of(Path path) throws IOException {
    if (path.equals(OutputFile.STANDARD_OUTPUT) || isSameFile(path, "/dev/stdout")) {
      return STANDARD_OUTPUT;
    } else if (isSameFile(path, "/dev/stderr")) {
      return STANDARD_ERROR;
    }
    return Files.exists(path) && (!Files.isRegularFile(path) || isDescriptor(path)) ? OTHER : null;
  }

  private static boolean isSameFile(Path path, String stream) throws IOException {
    return Files.exists(path)
        && Files.exists(Path.of(stream))
        && Files.isSameFile(path, Path.of(stream));
  }

  /** Follows links one by one, since the last one leads from /dev/fd to an ordinary file. */
  private static boolean isDescriptor(Path path) throws IOException {
    Path step = path.toAbsolutePath();
    for (int links = 0; links < MOST_LINKS; links++) {
      Path folder = step.getParent();
      if (folder != null && DESCRIPTOR.matcher(folder.toRealPath().toString()).matches()) {
        return true;
      } else if (!Files.isSymbolicLink(step)) {
        return false;
      }
      step = step.resolveSibling(Files.readSymbolicLink(step));
    }
    return false;
  }

  /** Opens it behind what it holds. Closing the result leaves a standard stream open. */
  OutputStream open(Path path) throws IOException {
    return switch (this) {
      case STANDARD_OUTPUT ->
          CloseShieldOutputStream.wrap(new FileOutputStream(FileDescriptor.out));
      case STANDARD_ERROR -> CloseShieldOutputStream.wrap(new FileOutputStream(FileDescriptor.err));
      case OTHER -> Files.newOutputStream(path, StandardOpenOption.APPEND);
    };
  }
}
