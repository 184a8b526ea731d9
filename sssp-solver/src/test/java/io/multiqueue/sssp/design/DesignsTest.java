package io.multiqueue.sssp.design;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import io.multiqueue.plugin.QueueDesign;
import io.multiqueue.plugin.QueueSettings;
import io.multiqueue.plugin.RelaxedQueue;
import io.multiqueue.sssp.engine.Counters;
import io.multiqueue.sssp.engine.Design;
import io.multiqueue.sssp.engine.Parameter;
import io.multiqueue.sssp.engine.Settings;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DesignsTest {
  @TempDir Path folder;

  /** A plugin that is listed, and never run. */
  public static final class Listed implements QueueDesign {
    @Override
    public String name() {
      return "listed";
    }

    @Override
    public RelaxedQueue create(QueueSettings settings) {
      throw new UnsupportedOperationException();
    }
  }

  @Test
  void onlyTheTunedDesignDescribesItselfAsSuch() {
    for (Design design : Designs.BUILT_IN.all()) {
      boolean tuned = design.name().equals("bucket");
      assertThat(design.extraCounts()).contains(Counters.Extra.LOCK_ATTEMPTS);
      assertThat(design.extraCounts().contains(Counters.Extra.EXACT_SCANS)).isEqualTo(tuned);
      assertThat(design.isBuiltForSpeed()).isEqualTo(tuned);
      assertThat(design.firstSchema()).isEqualTo(tuned ? 4 : 1);
    }
  }

  @Test
  void aPluginRunsByDefaultAndCountsNothingExtra() throws IOException {
    Designs designs = withPlugin(serviceEntry());
    assertThat(designs.byDefault())
        .map(Design::name)
        .containsExactly("dijkstra", "multiqueue", "bucket", "listed");
    assertThat(designs.alsoVirtual()).map(Design::name).containsExactly("simulated", "bucket");
    assertThat(designs.named("listed").extraCounts()).isEmpty();
  }

  /** Stored studies hold fingerprints that Guava computed. */
  @Test
  void aPluginKeepsItsFingerprint() throws IOException {
    ZipEntry entry = serviceEntry();
    Design plugin = withPlugin(entry).named("listed");
    Hasher expected =
        Hashing.sha256().newHasher().putUnencodedChars(entry.getName()).putLong(entry.getCrc());
    assertThat(plugin.fingerprint()).contains(expected.hash().toString().substring(0, 16));
  }

  @Test
  void onlyTheSimulatedEngineIsShownUnderAnotherName() {
    assertThat(List.of("simulated", "multiqueue", "bucket", "listed"))
        .map(Designs::shownName)
        .containsExactly("multiqueue", "multiqueue", "bucket", "listed");
  }

  @Test
  void settledSettingsSettleToThemselves() {
    Settings plain = Settings.forThreads(5);
    for (Design design : Designs.BUILT_IN.all()) {
      for (Settings asked :
          List.of(plain, plain.with(Parameter.QUEUES, 9), plain.with(Parameter.REGION, 100))) {
        Settings settled = design.settle(asked);
        assertThat(design.settle(settled)).as(design.name()).isEqualTo(settled);
      }
    }
  }

  private static ZipEntry serviceEntry() {
    return new ZipEntry("META-INF/services/" + QueueDesign.class.getName());
  }

  private Designs withPlugin(ZipEntry services) throws IOException {
    Path jar = folder.resolve("plugin.jar");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(services);
      out.write(Listed.class.getName().getBytes(StandardCharsets.UTF_8));
    }
    return Designs.BUILT_IN.with(jar);
  }
}
