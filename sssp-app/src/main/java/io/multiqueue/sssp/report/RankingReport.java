package io.multiqueue.sssp.report;

import io.multiqueue.sssp.advice.Asked;
import io.multiqueue.sssp.advice.Candidate;
import io.multiqueue.sssp.advice.Ranking;
import io.multiqueue.sssp.design.Designs;
import io.multiqueue.sssp.engine.Design;
import io.multiqueue.sssp.engine.Parameter;
import io.multiqueue.sssp.machine.ModelledMachine;
import io.multiqueue.sssp.machine.Transfers;
import io.multiqueue.sssp.machine.model.MachineModel;
import io.multiqueue.sssp.measure.Metric;
import io.multiqueue.sssp.measure.RunFields;
import io.multiqueue.sssp.output.Fields;
import io.multiqueue.sssp.output.Numbers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * The fastest design and setting on a modelled machine, and its rivals.
 *
 * @param budget the most waste, which may be infinite
 */
public record RankingReport(
    String graph,
    Asked asked,
    ModelledMachine machine,
    int threads,
    double budget,
    Ranking ranking) {
  public String text() {
    String question =
        graph
            + asked.words()
            + ", "
            + Numbers.counted(threads, "thread")
            + " on the modelled machine "
            + machine
            + (Double.isFinite(budget) ? ", at most " + Numbers.percent(budget) + " waste" : "");
    List<List<String>> rows = Outline.rows("engine", "modelled time", "speed-up", "waste");
    for (Candidate one : ranking.bestOfEachDesign()) {
      rows.add(
          List.of(
              one.design().name(),
              Metric.MODELLED_TIME.text(one.millis()),
              Metric.MODELLED_SPEEDUP.text(one.speedup()),
              Metric.WASTE.text(one.waste())));
    }
    return new Outline(question)
        .section("Use " + flags(winner()))
        .bullets(reasons())
        .section("Each design at the fastest setting that was found")
        .table(rows)
        .bullets(
            ranking.bestOfEachDesign().stream()
                .filter(one -> !one.settings().parameters().isEmpty())
                .map(RankingReport::flags)
                .toList())
        .text();
  }

  public Fields fields() {
    return new Fields()
        .put("schema", 1)
        .put("kind", winner().settings().threadKind().figures())
        .putAll(fields(winner()))
        .put("graph", graph)
        .put("source", asked.source())
        .put("sources", asked.sources())
        .put("threads", threads)
        .put("max_waste", budget)
        .put("settings_tried", ranking.tried())
        .put("reasons", reasons())
        .put("indistinguishable", close().stream().map(this::fields).toList())
        .put("designs", ranking.bestOfEachDesign().stream().map(this::fields).toList())
        .put("not_modelled", List.copyOf(ranking.notModelled().keySet()))
        .putAll(asked.fields());
  }

  private Fields fields(Candidate one) {
    Fields fields =
        new Fields()
            .put("engine", one.design().name())
            .put(Parameter.CHOICES.key(), null)
            .put(Parameter.QUEUES.key(), null);
    for (Parameter parameter : one.design().parameters()) {
      fields.put(
          parameter.key(),
          RunFields.get(one.settings().parameters().get(parameter.key()), parameter::typed));
    }
    return fields
        .put("flags", flags(one))
        .put(Metric.WASTE.key(), one.waste())
        .putAll(modelled(machine, one));
  }

  /** Returns the keys that a modelled run has too. They are null with no candidate. */
  static Fields modelled(ModelledMachine machine, @Nullable Candidate one) {
    Transfers moved = RunFields.get(one, Candidate::transfers);
    Fields fields =
        new Fields()
            .put("machine", machine.topology().toString())
            .put("core_speed", machine.coreSpeed())
            .put(
                Metric.MODELLED_TIME.key(),
                RunFields.get(one, its -> RunFields.modelledMillis(its.millis())))
            .put(Metric.MODELLED_SPEEDUP.key(), RunFields.get(one, Candidate::speedup))
            .put(Metric.MODEL_ERROR.key(), MachineModel.ERROR);
    fields
        .group("transfers")
        .put("total", RunFields.get(moved, Transfers::total))
        .put("labels", RunFields.get(moved, Transfers::labels))
        .put("queue", RunFields.get(moved, Transfers::queue))
        .put("other", RunFields.get(moved, Transfers::other));
    return fields;
  }

  /** Dijkstra is always among the candidates, and wastes nothing. */
  private Candidate winner() {
    return ranking.fastestFirst().get(0);
  }

  private List<Candidate> close() {
    return ranking.fastestFirst().stream()
        .skip(1)
        .filter(one -> ModelWords.cannotTell(winner().millis(), one.millis()))
        .toList();
  }

  private List<String> reasons() {
    Candidate winner = winner();
    List<String> reasons = new ArrayList<>();
    reasons.add(
        "Its modelled time is "
            + Metric.MODELLED_TIME.text(winner.millis())
            + (winner.design().equals(Designs.BASELINE)
                ? ""
                : ", "
                    + Metric.MODELLED_SPEEDUP.bare(winner.speedup())
                    + " times Dijkstra's speed, with "
                    + Numbers.percent(winner.waste())
                    + " waste")
            + ".");
    if (ranking.fastestFirst().size() > 1) {
      reasons.add(
          "That is the least of the "
              + ranking.fastestFirst().size()
              + " settings that were tried"
              + (Double.isFinite(budget) ? " and are within the budget. " : ". ")
              + onRivals());
    }
    if (!ranking.overBudget().isEmpty()) {
      reasons.add(
          "No setting that was tried is within the budget for "
              + String.join(", ", ranking.overBudget())
              + ".");
    }
    ranking
        .notModelled()
        .forEach((engine, why) -> reasons.add(ModelWords.notModelled(engine, why)));
    reasons.add(ModelWords.ERROR.strip());
    reasons.add(
        "The search moves one parameter at a time, with one run from each "
            + asked.noun()
            + ", so a better setting may exist.");
    return reasons;
  }

  private String onRivals() {
    List<Candidate> close = close();
    if (close.isEmpty()) {
      return "Every other one is slower by more than the model's error.";
    }
    Map<Design, Integer> counts = new LinkedHashMap<>();
    close.forEach(one -> counts.merge(one.design(), 1, Integer::sum));
    StringJoiner rivals =
        new StringJoiner(", ", "The model cannot tell it from ", ": they are within its error.");
    counts.forEach(
        (design, count) ->
            rivals.add(
                Numbers.counted(
                        count, design.equals(winner().design()) ? "other setting" : "setting")
                    + " of "
                    + design.name()));
    return rivals.toString();
  }

  /** Returns the arguments of a solve with this setting. */
  private static String flags(Candidate one) {
    StringJoiner flags = new StringJoiner(" ").add("--engine " + one.design().name());
    for (Parameter parameter : one.design().parameters()) {
      Double value = one.settings().parameters().get(parameter.key());
      if (value != null && parameter.kind() != Parameter.Kind.SWITCH) {
        flags.add(parameter.flag() + " " + Numbers.plain(value));
      }
    }
    return flags.toString();
  }
}
