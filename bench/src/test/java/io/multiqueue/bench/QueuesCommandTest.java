package io.multiqueue.bench;

import static org.assertj.core.api.Assertions.assertThat;

import io.multiqueue.sssp.engine.Settings;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class QueuesCommandTest {
  @TempDir Path folder;

  @Test
  void onlyAnExactQueueHasARankErrorWithoutALog() {
    Settings settings = Settings.forThreads(2);
    assertThat(QueuesCommand.errorWithoutLog(ObjectQueue.PRIORITY_BLOCKING_QUEUE, settings))
        .hasValue(0);
    assertThat(QueuesCommand.errorWithoutLog(ObjectQueue.CONCURRENT_SKIP_LIST_SET, settings))
        .hasValue(0);
    assertThat(
            QueuesCommand.errorWithoutLog(
                ObjectQueue.MULTIQUEUE, ObjectQueue.MULTIQUEUE.settle(settings)))
        .isEmpty();
  }

  @Test
  void refusesABadOutputBeforeItMeasures() throws IOException {
    assertRefused("--html", folder.resolve("fig.svg"), "--figures OUT");
    assertRefused("--html", folder.resolve("absent/page.html"), "its folder does not exist");
    assertRefused("--figures", Files.createFile(folder.resolve("file")), "is a file");
  }

  private static void assertRefused(String option, Path path, String cause) {
    StringWriter err = new StringWriter();
    int status =
        Bench.commandLine()
            .setErr(new PrintWriter(err, true))
            .execute("queues", option, path.toString());
    assertThat(status).isNotZero();
    assertThat(err.toString()).contains(path.toString(), cause).hasLineCount(1);
  }
}
