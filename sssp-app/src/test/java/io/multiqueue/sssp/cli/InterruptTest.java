package io.multiqueue.sssp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Sends SIGTERM, which the JVM treats like Ctrl-C, and which a background job does not ignore. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "it needs a Unix shell and its signals")
class InterruptTest {
  /** The command, with a line left for an interruption. */
  static final class Resumable {
    private Resumable() {}

    public static void main(String[] args) {
      TerminalProgress.onInterrupt(
          new PrintWriter(new OutputStreamWriter(System.err, UTF_8)), "resume");
      Main.main(args);
    }
  }

  private static Process start(String... args) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Dsssp.terminal=true",
                "-cp",
                System.getProperty("java.class.path"),
                Resumable.class.getName()));
    command.addAll(List.of(args));
    return new ProcessBuilder(command).redirectOutput(ProcessBuilder.Redirect.DISCARD).start();
  }

  @Test
  void wipesTheProgressLineAndThenSaysHowToResume() throws IOException {
    Process process = start("simulate", "--steps", "1e12");
    try (InputStream err = process.getErrorStream()) {
      int next = err.read();
      while (next >= 0 && next != '\r') {
        next = err.read();
      }
      process.toHandle().destroy();
      assertThat(new String(err.readAllBytes(), UTF_8))
          .matches("(?s)Simulating.*\r {12,}\rresume\n");
    } finally {
      process.destroyForcibly();
    }
  }

  @Test
  void anOrdinaryEndSaysNothingOfResuming() throws IOException, InterruptedException {
    Process process = start("--version");
    assertThat(new String(process.getErrorStream().readAllBytes(), UTF_8)).doesNotContain("resume");
    assertThat(process.waitFor()).isZero();
  }
}
