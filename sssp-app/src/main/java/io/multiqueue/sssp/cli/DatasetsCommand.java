package io.multiqueue.sssp.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;

/** The commands that get, make, convert and describe graphs. */
@Command(
    name = "datasets",
    mixinStandardHelpOptions = true,
    description = "Download, generate, convert and describe graphs.",
    synopsisSubcommandLabel = "list|fetch|generate|convert|info",
    subcommands = {
      DatasetsList.class,
      DatasetsFetch.class,
      DatasetsGenerate.class,
      DatasetsConvert.class,
      DatasetsInfo.class
    })
final class DatasetsCommand implements Runnable {
  @Override
  public void run() {
    throw new IllegalArgumentException(
        "'sssp datasets' needs one of list, fetch, generate, convert and info");
  }

  /** Returns an argument that may be given by its place or by an option, but not both ways. */
  static <T> T either(@Nullable T byPlace, @Nullable T byOption, String option) {
    if (byPlace != null && byOption != null) {
      throw new IllegalArgumentException(
          "both '" + byPlace + "' and " + option + " are given; give one");
    }
    T value = byPlace != null ? byPlace : byOption;
    if (value == null) {
      throw new IllegalArgumentException(option + " FILE is missing");
    }
    return value;
  }
}
