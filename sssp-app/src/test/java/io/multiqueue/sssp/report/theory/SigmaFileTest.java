package io.multiqueue.sssp.report.theory;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.multiqueue.datasets.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SigmaFileTest {
  @TempDir Path folder;

  private static double[] read(Path file) throws IOException {
    var sigma = SigmaFile.read(file);
    return IntStream.rangeClosed(1, sigma.queues()).mapToDouble(sigma::probability).toArray();
  }

  private double[] read(String text) throws IOException {
    return read(Files.writeString(folder.resolve("sigma.txt"), text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.5 0.3 0.2 0",
        "0.5,0.3,0.2,0\n",
        "[\n 0.5,\n 0.3,\n 0.2,\n 0.0\n]",
        "\uFEFF# mine\r\n.5 # best\r\n\r\n3e-1\r\n+0.2\r\n0",
        "1/2\t3/10\t1/5\t0",
        "50% 30 % 20% 0%",
        "p,i,note\n0.5,1.0,best\n0.3,2.0,\n0.2,3.0,\n0,4.0,never used",
        "0,5;0,3;0,2;0",
        "0,5\n0,3\n0,2\n0",
        "My rule,\nqueue,sigma\n1,0.5\n2,0.3\n3,0.2\n4,0\n,\n",
        ",p\n0,0.5\n1,0.3\n2,0.2\n3,0.0\n",
        "\"i\";\"p\"\n\"1\";\"0,5\"\n\"2\";\"0,3\"\n\"3\";\"0,2\"\n\"4\";\"0\""
      })
  void readsWhatPeopleWrite(String text) throws IOException {
    assertThat(read(text)).containsExactly(new double[] {0.5, 0.3, 0.2, 0}, within(1e-15));
  }

  @Test
  void readsUtf16AndListsWithoutAPoint() throws IOException {
    assertThat(read(Files.writeString(folder.resolve("wide"), "0.75\n0.25", UTF_16)))
        .containsExactly(0.75, 0.25);
    assertThat(read("1,0,0")).containsExactly(1, 0, 0);
    assertThat(read("75%,25%")).containsExactly(0.75, 0.25);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0.7~0.5~-0.2 | line 3: the probability '-0.2' is negative",
        "0.5 0.4      | sum to 0.9, not to 1",
        "0.5~O.5      | line 2: 'O.5' is not a number",
        "NaN~1        | line 1: 'NaN' is not a number",
        "0.5,,0.5     | line 1: a probability is missing",
        "1,0.5~2,~3,0.5 | line 2: a probability is missing",
        "1 .6 .7~2 .4 .3 | several columns",
        "5 3 2         | must sum to 1",
        "1/0          | no probability",
        "only a title | at least one probability"
      })
  void refusesWithCauseAndPlace(String text, String cause) {
    assertThatThrownBy(() -> read(text.replace('~', '\n')))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("sigma.txt", cause);
  }
}
