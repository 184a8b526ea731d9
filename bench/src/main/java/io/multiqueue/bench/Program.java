package io.multiqueue.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.math.Quantiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One finished run of another process: what it printed, and how long it lived. */
record Program(String name, String output, double wallMillis) {
  /** Runs a command, with {@code more} words at its end. */
  static Program run(int threads, List<Object> command, Object... more)
      throws IOException, InterruptedException {
    List<String> words =
        Stream.concat(command.stream(), Stream.of(more)).map(String::valueOf).toList();
    Path errors = Files.createTempFile("bench", ".err");
    try {
      ProcessBuilder builder = new ProcessBuilder(words).redirectError(errors.toFile());
      builder.environment().put("OMP_NUM_THREADS", Integer.toString(threads));
      long start = System.nanoTime();
      Process process = builder.start();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      int status = process.waitFor();
      double millis = (double) (System.nanoTime() - start) / 1e6;
      if (status != 0) {
        String all = output + new String(Files.readAllBytes(errors), UTF_8);
        String last = all.strip().lines().reduce("", (earlier, later) -> later);
        throw new IOException(words.get(0) + " ended with status " + status + ": " + last);
      }
      return new Program(words.get(0), output, millis);
    } finally {
      Files.delete(errors);
    }
  }

  /** Returns the median of the numbers that follow {@code label} in the output. */
  double number(String label) throws IOException {
    return Quantiles.median().compute(numbers(label));
  }

  List<Double> numbers(String label) throws IOException {
    List<Double> numbers =
        Pattern.compile(Pattern.quote(label) + "\\s*([0-9][0-9.eE+-]*)")
            .matcher(output)
            .results()
            .map(match -> Double.valueOf(match.group(1)))
            .toList();
    if (numbers.isEmpty()) {
      throw new IOException(
          name + " printed no number after " + label + "; is it the right program?");
    }
    return numbers;
  }

  /** Refuses a time that belongs to a wrong answer. */
  void require(String label, double expected) throws IOException {
    if (number(label) != expected) {
      throw new IOException(name + " gives " + label + " " + number(label) + ", not " + expected);
    }
  }
}
