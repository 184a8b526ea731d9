package io.multiqueue.datasets;

import java.io.IOException;

/** Input that cannot be used. The message is one line for the user, with the place and cause. */
public final class InputException extends IOException {
  private static final long serialVersionUID = 1;

  /** Reports a fault of the whole of {@code source}, which is usually a file's name. */
  public InputException(String source, String cause) {
    super(source + ": " + cause);
  }

  /** Reports a fault in one line of {@code source}, counted from 1. */
  public InputException(String source, long line, String cause) {
    this(source, "line " + line + ": " + cause);
  }
}
