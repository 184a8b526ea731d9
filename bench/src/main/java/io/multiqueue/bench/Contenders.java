package io.multiqueue.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.Resources;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import io.multiqueue.datasets.Progress;
import io.multiqueue.sssp.design.Designs;
import io.multiqueue.sssp.engine.Parameter;
import io.multiqueue.sssp.engine.Settings;
import io.multiqueue.sssp.measure.Effort;
import io.multiqueue.sssp.measure.ProgramRun;
import io.multiqueue.sssp.measure.Reference;
import io.multiqueue.sssp.measure.Timing;
import io.multiqueue.sssp.program.Program;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * The programs of a comparison, sssp among them. Each is described as for {@code --program}, and so
 * gets the same graph and source, and has its answer checked.
 */
final class Contenders {
  private static final int WARMUP = 3;
  private static final int TRIALS = 9;

  /** One measurement in a process of its own, in milliseconds. */
  interface Contender {
    double measure() throws IOException, InterruptedException;
  }

  private final Path launcher;
  private final Reference reference;
  private final int threads;

  Contenders(Path launcher, Reference reference, int threads) {
    this.launcher = launcher;
    this.reference = reference;
    this.threads = threads;
  }

  /** Returns the median of warm solves, with these further options. */
  Contender ours(String engine, int p, Object... settings) throws IOException {
    JsonObject description = sssp(engine, "wsg");
    append(description, settings);
    append(description, "--warmup", WARMUP, "--trials", TRIALS, "--solve-only");
    return contender(description, Settings.forThreads(p));
  }

  Contender ourWholeProcess() throws IOException {
    return contender(wholeProcess(sssp("bucket", "dimacs")), Settings.forThreads(threads));
  }

  private JsonObject sssp(String engine, String format) {
    JsonObject patterns = new JsonObject();
    patterns.addProperty("time_ms", "\"time_ms\": ([^,]+)");
    patterns.addProperty("checksum", "\"checksum\": \"([^\"]+)");
    JsonObject description = new JsonObject();
    description.addProperty("name", "sssp");
    description.addProperty("format", reference.network().hasRealWeights() ? "mtx" : format);
    description.add("command", new JsonArray());
    description.add("patterns", patterns);
    append(description, launcher.toAbsolutePath(), "--graph", "{graph}", "--source", "{source}");
    append(description, "--engine", engine, "--threads", "{threads}", "--format", "json");
    return description;
  }

  /** Returns GAP or Wasp, by the name of its description. */
  Contender stepping(String name, Path executable, long delta) throws IOException {
    return contender(solving(shipped(name, executable), TRIALS), withDelta(delta));
  }

  Contender gapWholeProcess(Path gap, long delta) throws IOException {
    JsonObject description = wholeProcess(solving(shipped("gap", gap), 0));
    description.addProperty("format", "dimacs");
    return contender(description, withDelta(delta));
  }

  /** Walks by factors of two from a first guess, until two steps each way bring no gain. */
  long bestDelta(String name, Path executable) throws IOException, InterruptedException {
    Program program = program(solving(shipped(name, executable), 2 * TRIALS));
    long start =
        Long.highestOneBit(
            reference.exact().distances().summary().maxDistance().longValue() / 128 + 1);
    long best = start;
    // The fastest trial is the one that the machine's noise has touched least.
    double least = time(program, withDelta(best)).min();
    for (boolean up : new boolean[] {true, false}) {
      long delta = start;
      for (int misses = 0; misses < 2 && (up ? delta < 1 << 29 : delta > 1); misses++) {
        delta = up ? delta * 2 : delta / 2;
        double millis = time(program, withDelta(delta)).min();
        if (millis < least) {
          least = millis;
          best = delta;
          misses = -1;
        }
      }
    }
    return best;
  }

  /** The authors' programs solve once per process. These options replace the description's. */
  Contender authors(Path executable, Object... options) throws IOException {
    JsonObject description = shipped("multiqueue", executable);
    description
        .getAsJsonArray("command")
        .asList()
        .subList(2, description.getAsJsonArray("command").size())
        .clear();
    append(description, options);
    return contender(description, Settings.forThreads(threads));
  }

  /** Returns one of the descriptions in {@code examples/programs}, for this executable. */
  private static JsonObject shipped(String name, Path executable) throws IOException {
    String text =
        Resources.toString(Resources.getResource(Contenders.class, name + ".json"), UTF_8);
    JsonObject description = JsonParser.parseString(text).getAsJsonObject();
    description
        .getAsJsonArray("command")
        .set(0, new JsonPrimitive(executable.toAbsolutePath().toString()));
    return description;
  }

  /** Lets each process make so many solves after its one of warm-up. */
  private static JsonObject solving(JsonObject description, int trials) {
    description.getAsJsonObject("parameters").addProperty("solves", 1 + trials);
    return description;
  }

  private static JsonObject wholeProcess(JsonObject description) {
    description.remove("warmup");
    description.addProperty("whole_process", true);
    return description;
  }

  private static void append(JsonObject description, Object... words) {
    Stream.of(words).map(String::valueOf).forEach(description.getAsJsonArray("command")::add);
  }

  private Settings withDelta(long delta) {
    return Settings.forThreads(threads).with(Parameter.DELTA, (double) delta);
  }

  private Contender contender(JsonObject description, Settings settings) throws IOException {
    Program program = program(description);
    return () -> time(program, settings).median();
  }

  private static Program program(JsonObject description) throws IOException {
    return Program.of(description, Path.of("").toAbsolutePath(), Designs.BUILT_IN.parameters());
  }

  private Timing time(Program program, Settings settings) throws IOException, InterruptedException {
    var oneProcess = new Effort(0, 1, false, false, null);
    return Objects.requireNonNull(
        new ProgramRun(reference, program, settings, oneProcess).run(Progress.NONE).timing());
  }
}
