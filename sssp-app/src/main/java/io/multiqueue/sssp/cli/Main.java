package io.multiqueue.sssp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;

/** The {@code sssp} command. */
public final class Main {
  /** Is let go so that a full heap can be reported, even if a plugin holds on to all the rest. */
  @SuppressWarnings("unused")
  private static byte @Nullable [] reserve;

  private Main() {}

  /** Runs the command and exits with its status. */
  public static void main(String[] args) {
    System.exit(run(writer(FileDescriptor.out), writer(FileDescriptor.err), args));
  }

  static void freeReserve() {
    reserve = null;
  }

  /** Returns 0 on success, 2 for bad usage or input, and 1 for anything else. */
  static int run(PrintWriter out, PrintWriter err, String... args) {
    try {
      reserve = new byte[1 << 20];
      int status = execute(out, err, args);
      if (out.checkError() && status == 0) {
        err.println("sssp: the result could not be written to standard output");
        return 1;
      }
      return status;
    } catch (OutOfMemoryError | IOException | InterruptedException | RuntimeException failure) {
      return Failures.report(failure, err);
    } finally {
      TerminalProgress.commandEnded();
      err.flush();
    }
  }

  private static int execute(PrintWriter out, PrintWriter err, String[] args)
      throws IOException, InterruptedException {
    if (args.length == 1 && args[0].equals("--version")) {
      out.println(Version.text());
      return 0;
    }
    SolveCommand plain = PlainArguments.read(args);
    return plain == null ? Commands.execute(out, err, args) : plain.run(out, err);
  }

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(new OutputStreamWriter(new FileOutputStream(stream), UTF_8), true);
  }
}
