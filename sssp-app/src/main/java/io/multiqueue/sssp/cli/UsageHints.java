package io.multiqueue.sssp.cli;

import io.multiqueue.sssp.design.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Adds to a mistake on the command line what the user may have meant. */
final class UsageHints {
  private UsageHints() {}

  /** Returns the message for a command line that picocli refused. */
  static String explain(ParameterException failure, List<String> args) {
    CommandLine command = failure.getCommandLine();
    List<String> unmatched =
        failure instanceof UnmatchedArgumentException unknown
            ? unknown.getUnmatched()
            : command.getUnmatchedArguments();
    return mistypedFlag(command.getCommandSpec(), unmatched, args)
        .or(() -> listForOneValue(failure))
        .or(() -> unknownChoice(failure))
        .or(() -> strayWord(command, unmatched))
        .orElse(String.valueOf(failure.getMessage()));
  }

  /** Returns the message for a word that stands where a command should. */
  static String unknownCommand(CommandLine parent, String word) {
    List<String> names = new ArrayList<>(parent.getSubcommands().keySet());
    boolean main = parent.getParent() == null;
    String hint =
        Spelling.suggestion(word, names)
            .or(() -> nestedCommand(parent, word))
            .or(() -> Spelling.suggestion(word, List.of("help")).filter(unused -> main))
            .orElse("; the commands are " + String.join(", ", names));
    return (main ? "no command or file" : "no command") + " is called '" + word + "'" + hint;
  }

  private static Optional<String> nestedCommand(CommandLine parent, String word) {
    return parent.getSubcommands().values().stream()
        .filter(command -> command.getSubcommands().containsKey(word))
        .findFirst()
        .map(command -> "; did you mean '" + command.getCommandName() + " " + word + "'?");
  }

  private static Optional<String> mistypedFlag(
      CommandSpec command, List<String> unmatched, List<String> args) {
    List<String> flags = command.options().stream().map(OptionSpec::longestName).toList();
    for (String arg : args) {
      String flag = arg.split("=", 2)[0];
      // With one dash, -threads has been read as -t with the value hreads.
      if (flag.startsWith("-") && (unmatched.contains(arg) || flags.contains("-" + flag))) {
        return Spelling.suggestion(flag, flags)
            .map(guess -> "Unknown option: '" + flag + "'" + guess);
      }
    }
    return Optional.empty();
  }

  private static Optional<String> listForOneValue(ParameterException failure) {
    String value = failure.getValue();
    if (!(failure.getArgSpec() instanceof OptionSpec option)
        || option.isMultiValue()
        || value == null
        || !isList(value)) {
      return Optional.empty();
    }
    String name = option.longestName();
    String fault = name + " takes one value here, not the list '" + value + "'";
    if (failure.getCommandLine().getParent() != null) {
      return Optional.of(fault);
    }
    CommandLine sweep =
        Objects.requireNonNull(Commands.commandLine().getSubcommands().get("sweep"));
    OptionSpec there = sweep.getCommandSpec().findOption(name);
    // A flag that the plain sweep lacks is a plugin's, and those all take lists.
    return Optional.of(
        there == null || there.isMultiValue()
            ? fault + "; to run each, use 'sssp sweep " + name + " " + value + " --out DIR'"
            : fault);
  }

  private static Optional<String> unknownChoice(ParameterException failure) {
    if (!(failure.getArgSpec() instanceof OptionSpec option)
        || !option.type().isEnum()
        || failure.getValue() == null) {
      return Optional.empty();
    }
    String choices = String.join(", ", option.completionCandidates()).toLowerCase(Locale.ROOT);
    return Optional.of(
        option.longestName() + " takes one of " + choices + ", not '" + failure.getValue() + "'");
  }

  private static boolean isList(String value) {
    return value.matches("[0-9][0-9.,eE+]*") && (value.contains(",") || value.contains(".."));
  }

  private static Optional<String> strayWord(CommandLine command, List<String> unmatched) {
    if (unmatched.isEmpty() || unmatched.get(0).startsWith("-")) {
      return Optional.empty();
    }
    String word = unmatched.get(0);
    if (command.getParent() == null) {
      return Optional.of(
          "'"
              + word
              + "' is one argument too many; a command comes first, and several graphs need 'sssp sweep'");
    }
    return command.getSubcommands().isEmpty()
        ? Optional.empty()
        : Optional.of(unknownCommand(command, word));
  }
}
