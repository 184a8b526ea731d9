package io.multiqueue.sssp.host;

/** This computer cannot do what was asked. The message is a clause that gives a user the cause. */
public final class HostException extends Exception {
  private static final long serialVersionUID = 1;

  HostException(String reason) {
    super(reason);
  }

  HostException(String reason, Throwable cause) {
    super(reason, cause);
  }

  /** Returns the cause in words. */
  public String reason() {
    return String.valueOf(getMessage());
  }
}
