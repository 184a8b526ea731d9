package io.multiqueue.sssp.cli;

import io.multiqueue.datasets.io.OutputFile;
import io.multiqueue.sssp.chart.Page;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import picocli.CommandLine;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.TypeConversionException;

/**
 * What holds on every command that has the option in question: {@code -t} and {@code -j}, a graph
 * with no {@code --graph} before it, {@link WholeNumbers}, and that {@code --html} names a page. A
 * command gets these by the names and types of its options.
 */
final class Shorthands {
  private static final String GRAPH = "--graph";
  private static final Set<String> OUTPUTS = Set.of("--distances", "--html", "--csv");
  private static final Set<Class<?>> NUMBERS =
      Set.of(Integer.class, int.class, Long.class, long.class, Double.class, double.class);

  private Shorthands() {}

  /** Adds them to a command and its subcommands, which must have all their options by now. */
  static void addTo(CommandLine command) {
    // Each reference stands once, since Java 17 crashes on archiving two equal ones of this
    // interface.
    ITypeConverter<Integer> toInt = WholeNumbers::toInt;
    ITypeConverter<Long> toLong = WholeNumbers::toLong;
    command
        .registerConverter(int.class, toInt)
        .registerConverter(Integer.class, toInt)
        .registerConverter(long.class, toLong)
        .registerConverter(Long.class, toLong);
    CommandSpec spec = command.getCommandSpec();
    // An option cannot be changed, only replaced; replacing all keeps their order in the help.
    for (OptionSpec option : List.copyOf(spec.options())) {
      spec.remove(option);
      spec.addOption(extended(option));
    }
    OptionSpec graph = spec.findOption(GRAPH);
    if (graph != null && spec.positionalParameters().isEmpty()) {
      spec.addPositional(
          PositionalParamSpec.builder()
              .paramLabel("FILE")
              .index(graph.isMultiValue() ? "0..*" : "0")
              .arity(graph.isMultiValue() ? "0..*" : "0..1")
              .type(graph.type())
              .auxiliaryTypes(graph.auxiliaryTypes())
              .description("The same as --graph FILE.")
              .build());
    }
    command.getSubcommands().values().forEach(Shorthands::addTo);
  }

  /** Hands a graph that was given by its place to {@code --graph}. */
  static void passOnGraph(ParseResult parsed) {
    for (ParseResult level = parsed; level != null; level = level.subcommand()) {
      CommandSpec spec = level.commandSpec();
      OptionSpec graph = spec.findOption(GRAPH);
      for (PositionalParamSpec given : level.matchedPositionalsSet()) {
        // A parameter that the command declares has a field of its own.
        if (graph == null || given.userObject() != null) {
          continue;
        }
        if (level.hasMatchedOption(GRAPH)) {
          throw new ParameterException(
              spec.commandLine(),
              "both '" + given.originalStringValues().get(0) + "' and --graph are given; give one");
        }
        Object value = given.getValue();
        graph.setValue(value);
      }
      if (graph != null && graph.isMultiValue()) {
        refuseFlagsAmong(graph);
      }
    }
  }

  /** A list of graphs has no fixed length, and so takes in a mistyped flag behind it. */
  private static void refuseFlagsAmong(OptionSpec graphs) {
    for (String graph :
        Objects.requireNonNullElse(graphs.<List<String>>getValue(), List.<String>of())) {
      if (graph.startsWith("--") && !Files.exists(Path.of(graph))) {
        throw new CommandLine.UnmatchedArgumentException(
            graphs.command().commandLine(), List.of(graph));
      }
    }
  }

  /** Tells whether an output file is named {@code -}. The report must then make way for it. */
  static boolean writesFileToStandardOutput(ParseResult parsed) {
    ParseResult subcommand = parsed.subcommand();
    return subcommand != null
        ? writesFileToStandardOutput(subcommand)
        : OUTPUTS.stream()
            .anyMatch(
                name -> OutputFile.STANDARD_OUTPUT.equals(parsed.matchedOptionValue(name, null)));
  }

  private static OptionSpec extended(OptionSpec option) {
    String name = option.longestName();
    OptionSpec.Builder extended = option.toBuilder();
    if (name.equals("--threads")) {
      extended.names("-t", "-j", name);
    }
    if (option.isMultiValue() && NUMBERS.contains(option.auxiliaryTypes()[0])) {
      return extended.preprocessor(rewriting(name, WholeNumbers::expandRanges)).build();
    }
    return switch (name) {
      case "--threads" -> extended.build();
      case "--html" -> extended.preprocessor(rewriting(name, Page::checkName)).build();
      case "--sources", "--queries" ->
          extended.preprocessor(rewriting(name, Shorthands::plainCount)).build();
      default -> option;
    };
  }

  private static IParameterPreprocessor rewriting(String name, UnaryOperator<String> rewrite) {
    return (words, command, option, info) -> {
      try {
        if (!words.isEmpty()) {
          words.push(rewrite.apply(words.pop()));
        }
        return false;
      } catch (TypeConversionException | IllegalArgumentException fault) {
        throw new ParameterException(
            command.commandLine(),
            "Invalid value for option '" + name + "': " + fault.getMessage(),
            fault);
      }
    };
  }

  /**
   * The value of {@code --sources} or {@code --queries} is a count or a file, so no converter sees
   * it.
   */
  private static String plainCount(String value) {
    boolean count = value.matches("[0-9.]+[eE]\\+?[0-9]+") && Files.notExists(Path.of(value));
    return count ? Integer.toString(WholeNumbers.toInt(value)) : value;
  }
}
