package io.multiqueue.sssp.cli;

import com.google.common.primitives.Doubles;
import io.multiqueue.datasets.InputException;
import io.multiqueue.sssp.design.Designs;
import io.multiqueue.sssp.engine.Design;
import io.multiqueue.sssp.engine.Parameter;
import io.multiqueue.sssp.engine.ThreadKind;
import io.multiqueue.sssp.measure.RunFields;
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
 * The options that come from the designs: {@code --plugin}, and a flag for each parameter. A plugin
 * adds flags, so its jar is loaded before the command line is parsed.
 */
final class DesignOptions {
  static final String PLUGIN = "--plugin";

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

  private Designs designs = Designs.BUILT_IN;
  private final Map<Parameter, OptionSpec> flags = new LinkedHashMap<>();

  /** Returns our designs and those of the plugins that these arguments name. */
  static Designs load(String... args) throws InputException {
    Designs designs = Designs.BUILT_IN;
    for (String jar : pluginsIn(args)) {
      designs = designs.with(Path.of(jar));
    }
    return designs;
  }

  private static Set<String> pluginsIn(String[] args) {
    Set<String> jars = new LinkedHashSet<>();
    for (int i = 0; i < args.length; i++) {
      if (args[i].equals(PLUGIN) && i + 1 < args.length) {
        jars.add(args[++i]);
      } else if (args[i].startsWith(PLUGIN + "=")) {
        jars.add(args[i].substring(PLUGIN.length() + 1));
      }
    }
    return jars;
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

  /** Returns the jars, which no output may replace. */
  List<Path> jars() {
    return plugins;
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
