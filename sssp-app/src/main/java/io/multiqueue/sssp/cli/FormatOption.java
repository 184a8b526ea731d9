package io.multiqueue.sssp.cli;

import io.multiqueue.sssp.output.Csv;
import io.multiqueue.sssp.output.Fields;
import io.multiqueue.sssp.output.Json;
import java.io.PrintWriter;
import java.util.List;
import java.util.function.Supplier;
import picocli.CommandLine.Option;

/** The {@code --format} option. Only the chosen form is built, so only its library is loaded. */
final class FormatOption {
  enum Format {
    TEXT,
    JSON,
    CSV
  }

  @Option(
      names = "--format",
      paramLabel = "text|json|csv",
      description = "Form of the result (default: text).")
  Format format = Format.TEXT;

  void print(
      PrintWriter out, Supplier<String> text, Supplier<Fields> json, Supplier<List<Fields>> csv) {
    out.print(
        switch (format) {
          case TEXT -> text.get();
          case JSON -> Json.indented(json.get());
          case CSV -> Csv.table(csv.get());
        });
    out.flush();
  }

  /** Prints a result whose CSV form is its JSON form on one row. */
  void print(PrintWriter out, Supplier<String> text, Supplier<Fields> fields) {
    print(out, text, fields, () -> List.of(fields.get()));
  }
}
