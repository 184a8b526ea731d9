package io.multiqueue.sssp.cli;

import io.multiqueue.datasets.catalog.Cache;
import io.multiqueue.datasets.catalog.Dataset;
import io.multiqueue.datasets.catalog.Downloader;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Downloads networks of the catalog. */
@Command(
    name = "fetch",
    mixinStandardHelpOptions = true,
    description = {
      "Download DIMACS road networks and their coordinates into the cache.",
      "A broken download resumes. SSSP_CACHE chooses the folder."
    })
final class DatasetsFetch implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      arity = "1..*",
      paramLabel = "NAME",
      description = "A name from 'sssp datasets list', such as NY; NY-t has travel times.")
  private List<String> names = new ArrayList<>();

  @Option(
      names = "--mirror",
      paramLabel = "URL",
      description = "Folder to download from, in place of the usual three. May be repeated.")
  private List<String> mirrors = new ArrayList<>();

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "How long a server may be silent (default: 30).")
  private double timeout = 30;

  @Option(names = "--no-coordinates", description = "Leave out the coordinates, which maps need.")
  private boolean noCoordinates;

  @Override
  public Integer call() throws IOException {
    List<Dataset> datasets = names.stream().map(DatasetsFetch::find).toList();
    Cache cache = Cache.ofUser();
    Downloader downloader =
        new Downloader(cache, mirrors, Duration.ofMillis((long) (timeout * 1000)));
    for (Dataset dataset : datasets) {
      fetch(dataset, downloader, cache);
      try {
        if (!noCoordinates) {
          fetch(dataset.as(Dataset.Kind.COORDINATES), downloader, cache);
        }
      } catch (IOException failure) {
        spec.commandLine()
            .getErr()
            .println(
                "sssp: warning: the graph is ready, but without coordinates: "
                    + failure.getMessage());
      }
    }
    return 0;
  }

  private static Dataset find(String name) {
    String known = Dataset.all().stream().map(Dataset::name).collect(Collectors.joining(", "));
    return Dataset.named(name)
        .orElseThrow(
            () -> new IllegalArgumentException("no dataset '" + name + "'; there are " + known));
  }

  private void fetch(Dataset dataset, Downloader downloader, Cache cache) throws IOException {
    boolean downloaded;
    try (TerminalProgress progress =
        new TerminalProgress(spec.commandLine().getErr(), "Fetching " + dataset.fileName())) {
      downloaded = downloader.fetch(dataset, progress);
    }
    String check = dataset.sha256().isPresent() ? "SHA-256" : "size and archive checksum";
    spec.commandLine()
        .getOut()
        .println(
            cache.path(dataset)
                + (downloaded ? ": fetched" : ": already there")
                + ", checked by "
                + check);
  }
}
