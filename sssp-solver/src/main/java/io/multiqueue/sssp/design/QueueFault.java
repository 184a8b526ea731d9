package io.multiqueue.sssp.design;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A user's queue broke its contract, or threw. The message is one line for that user. */
public final class QueueFault extends RuntimeException {
  private static final long serialVersionUID = 1;

  public QueueFault(String engine, String what, @Nullable Throwable cause) {
    super("the queue of engine " + engine + " " + what, cause);
  }

  /**
   * Reports what the user's code threw in one of its methods. Too little memory is no fault of it.
   */
  public static QueueFault threw(String engine, String method, Throwable thrown) {
    if (thrown instanceof OutOfMemoryError error) {
      throw error;
    }
    return new QueueFault(engine, "threw in " + method + ": " + describe(thrown), thrown);
  }

  /** Returns an exception with its innermost place outside the JDK. */
  public static String describe(Throwable thrown) {
    return thrown
        + Stream.of(thrown.getStackTrace())
            .filter(frame -> frame.getModuleName() == null && frame.getFileName() != null)
            .findFirst()
            .map(frame -> " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")")
            .orElse("");
  }
}
