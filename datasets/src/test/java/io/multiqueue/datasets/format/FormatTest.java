package io.multiqueue.datasets.format;

import static org.assertj.core.api.Assertions.assertThat;

import io.multiqueue.datasets.Graphs;
import io.multiqueue.datasets.Network;
import io.multiqueue.datasets.NetworkBuilder;
import io.multiqueue.datasets.Progress;
import io.multiqueue.datasets.registry.Format;
import io.multiqueue.datasets.write.NetworkWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FormatTest {
  @Test
  void thePublicNamesAreThoseThatAreRegistered() {
    assertThat(Stream.of(Format.values()).map(Enum::name))
        .containsExactlyInAnyOrderElementsOf(
            Stream.of(GraphFormat.values()).map(Enum::name).toList());
  }

  @Test
  void eachWrittenFormatReadsBackFromItsFirstNumber() throws IOException {
    Network network = new NetworkBuilder(3).addArc(0, 2, 1).addArc(2, 1, 1).build().withIdsFrom(1);
    List<Format> written = Stream.of(Format.values()).filter(Format::isWritten).toList();
    assertThat(written).isNotEmpty();
    for (Format format : written) {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      NetworkWriter.write(network, Progress.NONE, out, format::write);
      Network read =
          Graphs.read(
              new GraphReader().format(GraphFormat.valueOf(format.name())), out.toByteArray());
      assertThat(read.fingerprint()).as(format.name()).isEqualTo(network.fingerprint());
      assertThat(read.id(0)).as(format.name()).isEqualTo("" + format.output().firstNumber());
    }
  }
}
