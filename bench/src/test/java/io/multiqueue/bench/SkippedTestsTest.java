package io.multiqueue.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SkippedTestsTest {
  @Test
  void namesEachSkippedTestOfThisBuildUnderItsReason(@TempDir Path project) throws Exception {
    Files.writeString(
        Files.createDirectories(project.resolve("a/target/surefire-reports")).resolve("TEST-x.xml"),
        """
        <testsuite>
          <testcase classname="p.One" name="runs"/>
          <testcase classname="p.One" name="old"><skipped message="Disabled ==&gt; it needs Java 21"/></testcase>
          <testcase classname="p.Two" name="data(int)[1]"><skipped>x.Aborted: Assumption failed: data is absent
            at y</skipped></testcase>
        </testsuite>""");
    assertThat(SkippedTests.summary(project, Instant.EPOCH))
        .isEqualTo(
            "Skipped, because data is absent:\n  Two.data\nSkipped, because it needs Java 21:\n  One.old\n");
    assertThat(SkippedTests.summary(project, Instant.MAX)).isEqualTo("No test was skipped.\n");
  }
}
