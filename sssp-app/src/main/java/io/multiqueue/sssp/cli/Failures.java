package io.multiqueue.sssp.cli;

import io.multiqueue.datasets.InputException;
import io.multiqueue.sssp.design.QueueFault;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import picocli.CommandLine.ParameterException;

/** Turns whatever ended a command into one line and an exit status. */
final class Failures {
  private static final int BAD_INPUT = 2;
  private static final int OTHER = 1;

  private Failures() {}

  static int report(Throwable failure, PrintWriter err) {
    Main.freeReserve();
    if (Boolean.getBoolean("sssp.debug")) {
      failure.printStackTrace(err);
    }
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof OutOfMemoryError) {
        if (String.valueOf(cause.getMessage()).contains("native thread")) {
          return say(err, "the system refuses to start more threads; use fewer", BAD_INPUT);
        }
        return say(err, tooLittleMemory(), BAD_INPUT);
      }
    }
    if (failure instanceof UncheckedIOException && failure.getCause() != null) {
      return report(failure.getCause(), err);
    }
    String message = failure.getMessage() == null ? failure.toString() : failure.getMessage();
    if (failure instanceof ParameterException usage) {
      return sayWithHelp(err, message, usage);
    }
    if (failure instanceof InputException || failure instanceof IllegalArgumentException) {
      return say(err, message, BAD_INPUT);
    }
    if (failure instanceof NoSuchFileException) {
      return say(err, message + ": no such file", BAD_INPUT);
    }
    if (failure instanceof AccessDeniedException) {
      return say(err, message + ": permission denied", BAD_INPUT);
    }
    if (failure instanceof IOException || failure instanceof QueueFault) {
      return say(err, message, OTHER);
    }
    return say(err, failure + " (SSSP_OPTS=-Dsssp.debug=true shows where)", OTHER);
  }

  /** Reports a command line that could not be parsed, with a guess at what was meant. */
  static int reportUsage(ParameterException failure, List<String> args, PrintWriter err) {
    if (Boolean.getBoolean("sssp.debug")) {
      failure.printStackTrace(err);
    }
    return sayWithHelp(err, UsageHints.explain(failure, args), failure);
  }

  private static int sayWithHelp(PrintWriter err, String message, ParameterException usage) {
    String command = usage.getCommandLine().getCommandSpec().qualifiedName();
    return say(err, message + " (see '" + command + " --help')", BAD_INPUT);
  }

  private static String tooLittleMemory() {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    return "too little memory: the Java heap of "
        + megabytes
        + " MB is full; allow more, for example with SSSP_OPTS=-Xmx"
        + (megabytes / 512 + 1)
        + "g, or in a job by raising its memory limit";
  }

  private static int say(PrintWriter err, String message, int status) {
    err.println("sssp: " + message.replaceAll("\\p{Cntrl}+", " "));
    return status;
  }
}
