package io.multiqueue.sssp.program;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Throwables;
import com.google.common.collect.Lists;
import com.google.common.io.MoreFiles;
import io.multiqueue.datasets.InputException;
import io.multiqueue.datasets.Network;
import io.multiqueue.datasets.Progress;
import io.multiqueue.datasets.io.Input;
import io.multiqueue.sssp.engine.Query;
import io.multiqueue.sssp.engine.Settings;
import io.multiqueue.sssp.engine.Solved;
import io.multiqueue.sssp.output.Numbers;
import io.multiqueue.sssp.replay.LogReader;
import io.multiqueue.sssp.replay.Replay;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One query to a program, which may be put several times. Only one call may run at once. */
public final class Call {
  /** So much of the end of its output is read. */
  private static final int MOST_BYTES = 64 << 20;

  private static final int SHOWN_CHARACTERS = 400;

  /**
   * What one process found.
   *
   * @param isVerified whether it told enough to be sure of its distances
   * @param log that of its queue's operations, if it wrote one
   */
  public record Outcome(
      List<Double> millis, boolean isVerified, @Nullable Long scans, @Nullable Replay log) {}

  private final Program program;
  private final GraphFiles files;
  private final Query query;
  private final Settings settings;
  private final double limitSeconds;
  private final GraphFiles.Copy copy;

  /**
   * Prepares a call.
   *
   * @param limitSeconds for each process; may be infinite
   * @throws IllegalArgumentException if the program cannot take this graph or query
   */
  public Call(
      Program program, GraphFiles files, Query query, Settings settings, double limitSeconds) {
    this.program = program;
    this.files = files;
    this.query = query;
    this.settings = settings;
    this.limitSeconds = limitSeconds;
    program.checkCanSearch(query.kind());
    program.checkCanRead(files.network());
    boolean takesSource = program.description.placeholders().contains(Placeholders.SOURCE);
    copy = new GraphFiles.Copy(program.description.format(), takesSource ? 0 : query.source());
  }

  /**
   * Runs the program, and holds its answer against the right one.
   *
   * @param withLog whether to add the arguments that ask for a log
   * @throws IOException with the end of its standard error, if it fails, is wrong or takes too long
   */
  public Outcome run(Solved right, boolean withLog) throws IOException, InterruptedException {
    Description description = program.description;
    Set<String> used = withLog ? description.placeholdersWithLog() : description.placeholders();
    Map<String, String> values = values(used);
    List<String> words = Lists.newArrayList(program.executable.toString());
    Stream.concat(
            description.command().stream().skip(1),
            withLog ? description.logArguments().stream() : Stream.empty())
        .forEach(word -> words.add(Placeholders.fill(word, values)));
    Path out = files.scratch("stdout");
    Path err = files.scratch("stderr");
    ProcessBuilder builder =
        new ProcessBuilder(words)
            .directory(program.folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    description
        .environment()
        .forEach(
            (name, value) -> builder.environment().put(name, Placeholders.fill(value, values)));
    try {
      double processMillis = runProcess(builder);
      Reply reply = Reply.of(description, endOf(out), endOf(err));
      ReplyCheck check = new ReplyCheck(files.network(), copy, right);
      boolean isVerified = check.verifies(reply, written(values, Placeholders.DISTANCES));
      Path log = written(values, Placeholders.LOG);
      return new Outcome(
          description.wholeProcess() ? List.of(processMillis) : reply.millis(description.warmup()),
          isVerified,
          reply.count("scans"),
          log == null ? null : replay(log));
    } catch (Fault fault) {
      throw new IOException(explain(fault, endOf(err)), fault);
    }
  }

  private Map<String, String> values(Set<String> used) throws IOException {
    Map<String, String> values = new HashMap<>();
    for (String name : used) {
      values.put(
          name,
          switch (name) {
            case Placeholders.GRAPH -> files.graph(copy).toString();
            case Placeholders.COORDINATES -> files.coordinates(copy).toString();
            case Placeholders.SOURCE -> copy.number(query.source());
            case Placeholders.TARGET -> copy.number(query.target());
            case Placeholders.SEARCH -> query.kind().code();
            case Placeholders.THREADS -> Integer.toString(settings.threads());
            case Placeholders.SEED -> Long.toString(settings.seed());
            case Placeholders.DISTANCES, Placeholders.LOG -> files.scratch(name).toString();
            default -> Numbers.plain(Objects.requireNonNull(settings.parameters().get(name)));
          });
    }
    return values;
  }

  /** Returns how long the process lived. */
  private double runProcess(ProcessBuilder builder) throws Fault, InterruptedException {
    long start = System.nanoTime();
    try (Child child = new Child(builder)) {
      OptionalInt status = child.await(limitSeconds);
      double millis = (double) (System.nanoTime() - start) / 1e6;
      if (status.isEmpty()) {
        throw new Fault("was stopped at the time limit of " + Numbers.plain(limitSeconds) + " s");
      }
      if (status.getAsInt() != 0) {
        int signal = status.getAsInt() - 128;
        throw new Fault(
            "ended with status "
                + status.getAsInt()
                + (signal > 0 && signal < 32 ? ", as on signal " + signal : ""));
      }
      return millis;
    } catch (IOException failure) {
      throw new Fault("could not be started: " + Throwables.getRootCause(failure).getMessage());
    }
  }

  private static @Nullable Path written(Map<String, String> values, String name) throws Fault {
    String file = values.get(name);
    if (file != null && !Files.isRegularFile(Path.of(file))) {
      throw new Fault("did not write the file {" + name + "}");
    }
    return file == null ? null : Path.of(file);
  }

  private static Replay replay(Path log) throws IOException, Fault {
    try (Input input = Input.of(Files.newInputStream(log), "{log}", null, Progress.NONE)) {
      return LogReader.replay(input);
    } catch (InputException fault) {
      throw new Fault("wrote a log that cannot be read: " + fault.getMessage());
    }
  }

  private static String endOf(Path file) throws IOException {
    if (Files.notExists(file)) {
      return "";
    }
    long size = Files.size(file);
    return MoreFiles.asByteSource(file)
        .slice(Math.max(0, size - MOST_BYTES), MOST_BYTES)
        .asCharSource(UTF_8)
        .read();
  }

  private String explain(Fault fault, String errors) {
    Network network = files.network();
    String text = errors.strip();
    String end =
        text.length() > SHOWN_CHARACTERS
            ? "..." + text.substring(text.length() - SHOWN_CHARACTERS)
            : text;
    return ("program " + program.name() + ", from vertex " + network.id(query.source()))
        + (query.hasTarget() ? " to " + network.id(query.target()) : "")
        + (", " + fault.getMessage())
        + (end.isEmpty()
            ? "; its standard error is empty"
            : "; its standard error ends: " + end.replaceAll("\\s*\\R\\s*", " | "));
  }
}
