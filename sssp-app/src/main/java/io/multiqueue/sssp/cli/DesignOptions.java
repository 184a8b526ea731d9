package io.multiqueue.sssp.cli;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.primitives.Doubles;
import io.multiqueue.datasets.Network;
import io.multiqueue.sssp.design.Designs;
import io.multiqueue.sssp.engine.Design;
import io.multiqueue.sssp.engine.Parameter;
import io.multiqueue.sssp.engine.Query;
import io.multiqueue.sssp.engine.ThreadKind;
import io.multiqueue.sssp.measure.RunFields;
import io.multiqueue.sssp.program.Program;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/**
 * The options that come from the designs: {@code --plugin}, {@code --program}, and a flag for each
 * parameter. The first two add flags, so their files are loaded before the command line is parsed.
 */
final class DesignOptions {
  static final String PLUGIN = "--plugin";
  private static final String PROGRAM = "--program";

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--virtual",
      description = "Run on virtual threads: any number, simulated, and the same on every machine.")
  private boolean virtual;

  @Option(
      names = PLUGIN,
      paramLabel = "JAR",
      description = "Add the queue designs in this jar. May be repeated.")
  private List<Path> plugins = new ArrayList<>();

  @Option(
      names = PROGRAM,
      paramLabel = "FILE",
      description =
          "Also run the executable that this JSON file describes, as an engine. May be repeated.")
  private List<Path> descriptions = new ArrayList<>();

  private Designs designs = Designs.BUILT_IN;
  private final Map<Parameter, OptionSpec> flags = new LinkedHashMap<>();

  /** Returns our designs and the plugins and programs that these arguments name. */
  static Designs load(String... args) throws IOException, InterruptedException {
    return Watchdog.run(
        Double.POSITIVE_INFINITY, !valuesOf(PLUGIN, args).isEmpty(), () -> loadUnwatched(args));
  }

  private static Designs loadUnwatched(String... args) throws IOException {
    Designs designs = Designs.BUILT_IN;
    for (String jar : valuesOf(PLUGIN, args)) {
      designs = designs.with(Path.of(jar));
    }
    for (String file : valuesOf(PROGRAM, args)) {
      designs = designs.with(Program.read(Path.of(file), designs.parameters()), file);
    }
    return designs;
  }

  private static Set<String> valuesOf(String flag, String[] args) {
    Set<String> values = new LinkedHashSet<>();
    for (int i = 0; i < args.length; i++) {
      if (args[i].equals(flag) && i + 1 < args.length) {
        values.add(args[++i]);
      } else if (args[i].startsWith(flag + "=")) {
        values.add(args[i].substring(flag.length() + 1));
      }
    }
    return values;
  }

  /** Gives the command a flag for each parameter but c, n and their kin, which it has already. */
  void addFlags(Designs available, boolean takeLists) {
    designs = available;
    for (Parameter parameter : designs.parameters()) {
      if (Designs.PAPER.parameters().contains(parameter)) {
        continue;
      }
      boolean ours = Designs.BUILT_IN.parameters().contains(parameter);
      if (!ours
          && (command.findOption(parameter.flag()) != null
              || isFlagOfSweep(parameter.flag())
              || RunFields.isReserved(parameter.key()))) {
        throw new IllegalArgumentException(
            "engine "
                + String.join(", ", takers(parameter))
                + ": the parameter name '"
                + parameter.key()
                + "' is taken by sssp itself");
      }
      OptionSpec.Builder flag =
          OptionSpec.builder(parameter.flag())
              .paramLabel(takeLists ? "LIST" : parameter.kind() == Parameter.Kind.WHOLE ? "K" : "X")
              .description(parameter.help() + " (" + String.join(", ", takers(parameter)) + ").");
      OptionSpec option =
          takeLists
              ? flag.type(double[].class).splitRegex(",").build()
              : flag.type(Double.class).build();
      command.addOption(option);
      flags.put(parameter, option);
    }
  }

  /** A plugin must work in a sweep too. */
  private static boolean isFlagOfSweep(String flag) {
    return new CommandLine(new SweepCommand()).getCommandSpec().findOption(flag) != null;
  }

  private List<String> takers(Parameter parameter) {
    return designs.all().stream()
        .filter(design -> design.parameters().contains(parameter))
        .map(Design::name)
        .toList();
  }

  Designs designs() {
    return designs;
  }

  /** Returns the files of plugins and programs, which no output may replace. */
  List<Path> inputs() {
    return ImmutableList.copyOf(Iterables.concat(plugins, descriptions));
  }

  boolean hasPlugins() {
    return !plugins.isEmpty();
  }

  List<Program> programs() {
    return descriptions.isEmpty()
        ? List.of()
        : ImmutableList.copyOf(Iterables.filter(designs.guests(), Program.class));
  }

  /** Returns the engines of these names, and the programs, which were named by their files. */
  List<Design> named(List<String> engines) {
    Set<Design> chosen = new LinkedHashSet<>(designs.named(engines));
    chosen.addAll(programs());
    return List.copyOf(chosen);
  }

  /** Refuses a program that cannot do this search, or that would have no real threads. */
  void checkPrograms(Query.Kind search, boolean hasRealThreads) {
    for (Program program : programs()) {
      program.checkCanSearch(search);
      if (!hasRealThreads) {
        throw new IllegalArgumentException(
            "program "
                + program.name()
                + " can only be timed, so it cannot go with --virtual, nor with --machine but in a sweep with --timed");
      }
    }
  }

  /** Refuses a graph that a program cannot be given. */
  void checkPrograms(Network network) {
    for (Program program : programs()) {
      program.checkCanRead(network);
    }
  }

  boolean needCoordinates() {
    return !descriptions.isEmpty() && programs().stream().anyMatch(Program::wantsCoordinates);
  }

  ThreadKind threadKind() {
    return virtual ? ThreadKind.VIRTUAL : ThreadKind.REAL;
  }

  /** Returns the values that were given, having checked them. */
  Map<Parameter, List<Double>> given() {
    Map<Parameter, List<Double>> given = new LinkedHashMap<>();
    for (Map.Entry<Parameter, OptionSpec> flag : flags.entrySet()) {
      Object value = flag.getValue().getValue();
      if (value != null) {
        List<Double> values =
            value instanceof double[] list ? Doubles.asList(list) : List.of((Double) value);
        values.forEach(flag.getKey()::check);
        given.put(flag.getKey(), values);
      }
    }
    return given;
  }

  /** Warns of a flag that would otherwise be ignored in silence. */
  void warnIfUnused(List<Design> chosen, PrintWriter err) {
    if (flags.isEmpty()) {
      return;
    }
    for (Parameter parameter : designs.parameters()) {
      if (command.commandLine().getParseResult().hasMatchedOption(parameter.flag())
          && chosen.stream().noneMatch(design -> design.parameters().contains(parameter))) {
        err.println(
            "sssp: warning: "
                + parameter.flag()
                + " has no effect here; it is for --engine "
                + String.join(",", takers(parameter)));
      }
    }
  }

  /** The names of our designs, for {@code --help} and completion. */
  static final class Names implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Designs.BUILT_IN.names().iterator();
    }
  }
}
