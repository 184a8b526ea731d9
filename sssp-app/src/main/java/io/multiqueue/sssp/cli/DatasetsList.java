package io.multiqueue.sssp.cli;

import io.multiqueue.datasets.catalog.Cache;
import io.multiqueue.sssp.report.CatalogReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Lists the catalog. */
@Command(
    name = "list",
    mixinStandardHelpOptions = true,
    description = "List the DIMACS road networks, and which are in the cache.")
final class DatasetsList implements Runnable {
  @Spec private CommandSpec spec;
  @Mixin private FormatOption format;

  @Override
  public void run() {
    CatalogReport report = new CatalogReport(Cache.ofUser());
    format.print(spec.commandLine().getOut(), report::text, report::json, report::rows);
  }
}
