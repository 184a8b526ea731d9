package io.multiqueue.sssp.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Writes the release's man page and completion script from the commands' own descriptions. */
public final class Manuals {
  private Manuals() {}

  /** Takes the archive's {@code share} folder. */
  public static void main(String[] args) throws IOException {
    CommandLine sssp = Commands.commandLine();
    write(
        Path.of(args[0], "bash-completion", "completions"),
        "sssp",
        AutoComplete.bash("sssp", sssp));
    write(Path.of(args[0], "man", "man1"), "sssp.1", manPage(sssp));
  }

  private static void write(Path folder, String name, String text) throws IOException {
    Files.writeString(Files.createDirectories(folder).resolve(name), text);
  }

  static String manPage(CommandLine sssp) {
    StringBuilder page = new StringBuilder(".TH SSSP 1\n.SH NAME\n");
    page.append("sssp \\- a workbench for relaxed priority queues\n");
    describe(sssp, page);
    return page.append(
            """
            .SH ENVIRONMENT
            JAVA_HOME picks the JVM. JAVA_OPTS and SSSP_OPTS add its options, such as \\-Xmx8g.
            .SH EXIT STATUS
            0 on success, 2 for bad usage or input, 1 for anything else.
            """)
        .toString();
  }

  private static void describe(CommandLine command, StringBuilder page) {
    CommandSpec spec = command.getCommandSpec();
    String name = spec.qualifiedName();
    page.append(".SH ")
        .append(spec.parent() == null ? "DESCRIPTION" : name.toUpperCase(Locale.ROOT));
    page.append("\n.B ").append(name).append("\n[options]");
    spec.positionalParameters().forEach(p -> page.append(' ').append(escape(p.paramLabel())));
    page.append("\n.PP\n").append(text(spec.usageMessage().description()));
    for (ArgSpec argument : spec.args()) {
      String label = argument.paramLabel();
      if (argument instanceof OptionSpec option) {
        if (option.usageHelp() || option.versionHelp()) {
          continue;
        }
        label = String.join(", ", option.names()) + (option.arity().max() > 0 ? " " + label : "");
      }
      page.append(".TP\n\\fB").append(escape(label)).append("\\fR\n");
      page.append("\\&").append(escape(String.join(" ", argument.description()))).append('\n');
    }
    if (spec.usageMessage().footer().length > 0) {
      page.append(".PP\n").append(text(spec.usageMessage().footer()));
    }
    command.getSubcommands().values().forEach(subcommand -> describe(subcommand, page));
  }

  /** Descriptions are format strings, in which %n is a line break. */
  private static String text(String[] lines) {
    String plain = String.join("%n", lines).replace("%n", "\n").replace("%%", "%").strip();
    return "\\&" + escape(plain).replace("\n", "\n.br\n\\&") + "\n";
  }

  private static String escape(String text) {
    return text.replace("\\", "\\e").replace("-", "\\-");
  }
}
