package io.multiqueue.sssp.report.theory;

import io.multiqueue.sssp.chart.Page;
import io.multiqueue.sssp.output.Fields;
import io.multiqueue.sssp.report.Outline;
import java.util.List;
import java.util.Objects;

/** A result of {@code sssp theory} or {@code sssp simulate}, in each of its forms. */
public abstract class Report {
  private final Model model;
  private final long seed;

  Report(Model model, long seed) {
    this.model = model;
    this.seed = seed;
  }

  abstract Outline outline();

  /** Returns the values. A group that does not apply is there, with null for each member. */
  abstract Fields fields();

  /** Adds the charts of this result. */
  abstract void draw(Page page);

  public final String text() {
    return outline().text();
  }

  /** Returns the values, with null for a group that does not apply. */
  public final Fields json() {
    return collapse(fields());
  }

  /** Returns the table's rows, whose columns stay the same whether or not they apply. */
  public List<Fields> csv() {
    return List.of(fields());
  }

  /** Returns the page, for which it simulates the paper's figures. */
  public final Page page() {
    Page page = outline().page().section("Charts");
    draw(page);
    PaperFigures.draw(page, model, seed);
    return page;
  }

  static Fields collapse(Fields fields) {
    Fields result = new Fields();
    fields
        .asMap()
        .forEach(
            (name, value) -> {
              boolean empty =
                  value instanceof Fields group
                      && group.flatten().values().stream().allMatch(Objects::isNull);
              result.put(name, empty ? null : value);
            });
    return result;
  }
}
