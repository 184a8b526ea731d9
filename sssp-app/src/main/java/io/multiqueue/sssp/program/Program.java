package io.multiqueue.sssp.program;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import com.google.common.hash.Funnels;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.Strictness;
import io.multiqueue.datasets.InputException;
import io.multiqueue.datasets.Network;
import io.multiqueue.datasets.Progress;
import io.multiqueue.datasets.io.Input;
import io.multiqueue.datasets.registry.Format;
import io.multiqueue.sssp.design.Guests;
import io.multiqueue.sssp.engine.Counters;
import io.multiqueue.sssp.engine.Design;
import io.multiqueue.sssp.engine.Parameter;
import io.multiqueue.sssp.engine.Query;
import io.multiqueue.sssp.engine.Search;
import io.multiqueue.sssp.engine.ThreadKind;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An executable as an engine. It runs in a process of its own, through a {@link Call}. */
public final class Program extends Design {
  final Description description;
  final Path executable;

  /** Where it runs, and so where the other names in its command are looked for. */
  final Path folder;

  private final List<Parameter.Default> defaults;
  private final String fingerprint;

  private Program(
      Description description, Path executable, Path folder, List<Parameter> known, String hash) {
    super(
        description.name(),
        description.placeholders().contains(Placeholders.THREADS)
            ? ThreadKind.REAL
            : ThreadKind.SEQUENTIAL);
    this.description = description;
    this.executable = executable;
    this.folder = folder;
    defaults = Guests.defaults(description.parameters(), known);
    fingerprint =
        hash + " " + new GsonBuilder().disableHtmlEscaping().create().toJson(description.command());
  }

  /** Reads a description's file. A parameter with the name of a {@code known} one is that one. */
  public static Program read(Path file, List<Parameter> known) throws IOException {
    JsonElement json;
    try (Input input = Input.open(file, null, Progress.NONE)) {
      json =
          new GsonBuilder()
              .setStrictness(Strictness.STRICT)
              .create()
              .fromJson(input.characters(), JsonElement.class);
    } catch (JsonParseException fault) {
      Matcher place =
          Pattern.compile(" at line (\\d+)").matcher(String.valueOf(fault.getMessage()));
      String cause = "is not JSON; --program takes a file that describes the executable";
      throw place.find()
          ? new InputException(file.toString(), Long.parseLong(place.group(1)), cause)
          : new InputException(file.toString(), cause);
    }
    if (!(json instanceof JsonObject object)) {
      throw new InputException(
          file.toString(), "must hold one JSON object, with a name and a command");
    }
    try {
      return of(object, Objects.requireNonNull(file.toAbsolutePath().getParent()), known);
    } catch (IllegalArgumentException fault) {
      throw new InputException(file.toString(), String.valueOf(fault.getMessage()));
    }
  }

  /**
   * Takes a description that lies in {@code home}. A relative executable is looked for there and
   * then in the current folder; a bare name first on the PATH.
   *
   * @throws IllegalArgumentException with what is wrong
   */
  public static Program of(JsonObject json, Path home, List<Parameter> known) throws IOException {
    Description description = Description.of(json);
    String name = description.command().get(0);
    Path here = Path.of("").toAbsolutePath();
    Stream<Path> onPath =
        name.contains("/")
            ? Stream.empty()
            : Splitter.on(File.pathSeparator)
                .omitEmptyStrings()
                .splitToStream(Objects.requireNonNullElse(System.getenv("PATH"), ""))
                .map(here::resolve);
    Path found =
        Stream.concat(onPath, Stream.of(home, here))
            .filter(
                place ->
                    Files.isRegularFile(place.resolve(name))
                        && Files.isExecutable(place.resolve(name)))
            .findFirst()
            .orElseThrow(() -> new IllegalArgumentException(whyNotFound(name, home, here)));
    Path folder = found.equals(here) ? here : home;
    return new Program(
        description,
        found.resolve(name),
        folder,
        known,
        hash(json, found.resolve(name), description, folder));
  }

  private static String whyNotFound(String name, Path home, Path here) {
    if (Files.exists(home.resolve(name)) || Files.exists(here.resolve(name))) {
      return name + " is not an executable file";
    }
    return Path.of(name).isAbsolute()
        ? name + ": no such file"
        : name
            + " is neither "
            + (name.contains("/") ? "" : "on the PATH, nor ")
            + "beside this file, nor in the current folder";
  }

  /**
   * Covers what decides its results: the description, the executable, and the files before the
   * graph, such as a script.
   */
  private static String hash(JsonObject json, Path executable, Description description, Path folder)
      throws IOException {
    JsonObject binding = json.deepCopy();
    binding.remove("comment");
    Hasher hasher = Hashing.sha256().newHasher().putString(binding.toString(), UTF_8);
    List<Path> files = Lists.newArrayList(executable);
    description.command().stream()
        .skip(1)
        .takeWhile(word -> !word.contains("{" + Placeholders.GRAPH + "}"))
        .map(folder::resolve)
        .forEach(files::add);
    for (Path file : files) {
      if (Files.isRegularFile(file) && Files.isReadable(file)) {
        MoreFiles.asByteSource(file).copyTo(Funnels.asOutputStream(hasher));
      }
    }
    return hasher.hash().toString().substring(0, 16);
  }

  /** Refuses a search that its command has no place for. */
  public void checkCanSearch(Query.Kind search) {
    Set<String> used = description.placeholders();
    boolean takesTarget = used.contains(Placeholders.TARGET);
    if (takesTarget != (search != Query.Kind.ALL)) {
      throw new IllegalArgumentException(
          "program "
              + name()
              + (takesTarget
                  ? " needs a target; add --search target"
                  : " has no {target} in its command, and so cannot search for one"));
    }
  }

  /** Refuses a network that its files cannot hold. */
  public void checkCanRead(Network network) {
    Format format = description.format();
    try {
      format.output().requireFittingWeights(format.name(), network);
    } catch (IllegalArgumentException unfit) {
      throw new IllegalArgumentException(
          "program "
              + name()
              + " cannot be given this graph, unless 'sssp datasets convert' changes it: "
              + unfit.getMessage(),
          unfit);
    }
    if (description.placeholdersWithLog().contains(Placeholders.COORDINATES)
        && network.coordinates().isEmpty()) {
      throw new IllegalArgumentException(
          "program " + name() + " needs coordinates; give them with --coordinates FILE");
    }
  }

  public boolean wantsCoordinates() {
    return description.placeholdersWithLog().contains(Placeholders.COORDINATES);
  }

  /** Returns whether one more run, which is not timed, writes its log of operations. */
  public boolean logsApart() {
    return !description.logArguments().isEmpty();
  }

  /** Returns how many solves each of its processes makes before those that count. */
  public int warmup() {
    return description.warmup();
  }

  @Override
  public List<Parameter.Default> defaults(int threads) {
    return defaults;
  }

  @Override
  public Optional<String> fingerprint() {
    return Optional.of(fingerprint);
  }

  @Override
  public Optional<String> whyNotModelled() {
    return Optional.of("is another program, whose memory the model cannot follow");
  }

  @Override
  public Counters solve(Search search) {
    throw new UnsupportedOperationException("program " + name() + " does not run in this process");
  }
}
