package io.multiqueue.sssp.report;

import static io.multiqueue.sssp.measure.RunFields.get;
import static io.multiqueue.sssp.output.Numbers.count;
import static io.multiqueue.sssp.output.Numbers.counted;
import static io.multiqueue.sssp.output.Numbers.percent;
import static io.multiqueue.sssp.output.Numbers.plain;
import static io.multiqueue.sssp.output.Numbers.significant;

import io.multiqueue.sssp.advice.Advice;
import io.multiqueue.sssp.advice.Advice.Setting;
import io.multiqueue.sssp.advice.Candidate;
import io.multiqueue.sssp.advice.Waste;
import io.multiqueue.sssp.forecast.Prediction;
import io.multiqueue.sssp.machine.ModelledMachine;
import io.multiqueue.sssp.measure.Metric;
import io.multiqueue.sssp.output.Fields;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The advised setting, and the reasons for it.
 *
 * @param modelled that setting on the {@code machine}, if there are both
 */
public record AdviceReport(
    String graph, Advice advice, @Nullable ModelledMachine machine, @Nullable Candidate modelled) {
  /** A run is a burst if it wastes this many times the mean of the worst source. */
  private static final int BURST = 4;

  public String text() {
    Setting setting = advice.setting();
    String question =
        graph
            + advice.asked().words()
            + ", "
            + counted(advice.threads(), "thread")
            + ", at most "
            + percent(advice.budget())
            + " waste";
    String answer =
        setting == null
            ? "No setting fits, of those tried"
            : "Use -c "
                + plain(setting.waste().rule().choices())
                + " -n "
                + setting.waste().rule().queues();
    return new Outline(question).section(answer).bullets(reasons()).text();
  }

  public Fields fields() {
    Waste waste = get(advice.setting(), Setting::waste);
    Prediction prediction = get(advice.setting(), Setting::prediction);
    return new Fields()
        .put("schema", 1)
        .put("choices", get(waste, w -> w.rule().choices()))
        .put("queues", get(waste, w -> w.rule().queues()))
        .put("predicted_waste", prediction == null ? null : prediction.wasteOrNull())
        .put("forecast_in_range", get(prediction, Prediction::wasteInRange))
        .put("simulated_waste", get(waste, Waste::mean))
        .put("simulated_waste_min", get(waste, Waste::least))
        .put("simulated_waste_max", get(waste, Waste::most))
        .put("simulated_waste_one_queue", advice.floor())
        .put("predicted_rank_error_mean", get(prediction, p -> p.rankError().mean()))
        .put("frontier", advice.frontier())
        .put("graph", graph)
        .put("source", advice.asked().source())
        .put("threads", advice.threads())
        .put("max_waste", advice.budget())
        .put("reasons", reasons())
        .put("simulated_waste_low", get(waste, Waste::low))
        .put("simulated_waste_high", get(waste, Waste::high))
        .put("simulated_waste_worst_source", get(waste, Waste::worstSource))
        .put("simulated_runs", get(waste, Waste::runs))
        .put("adjusted_rank_error", prediction == null ? null : prediction.adjustedRankError())
        .put("sources", advice.asked().sources())
        .put("adjusted_in_range", get(prediction, Prediction::adjustedInRange))
        .putAll(machine == null ? new Fields() : RankingReport.modelled(machine, modelled))
        .putAll(advice.asked().fields());
  }

  private boolean hasSeveralSources() {
    return advice.asked().areSeveral();
  }

  private List<String> reasons() {
    Setting setting = advice.setting();
    List<String> reasons = new ArrayList<>();
    if (setting != null) {
      reasons.addAll(onWaste(setting.waste()));
      reasons.addAll(onQueues(setting));
      reasons.addAll(onBursts(setting));
    }
    Waste other = advice.otherChoices();
    if (other != null && (setting == null || !other.equals(setting.moreQueues()))) {
      reasons.add(
          rejected("c = " + plain(other.rule().choices()) + " with 2 queues per thread", other));
    }
    if (advice.floor() > advice.budget() / 2) {
      reasons.add(
          "On one exact queue these threads waste "
              + percent(advice.floor())
              + " (simulated), because each holds an entry while the others go on.");
    }
    if (setting == null) {
      reasons.add("Use fewer threads, or allow more waste.");
      return reasons;
    }
    reasons.addAll(onForecast(setting));
    if (modelled != null) {
      reasons.add(
          "On the machine "
              + machine
              + " its modelled time is "
              + Metric.MODELLED_TIME.text(modelled.millis())
              + ", "
              + Metric.MODELLED_SPEEDUP.bare(modelled.speedup())
              + " times Dijkstra's speed; --fastest searches for the least."
              + ModelWords.ERROR);
    }
    if (!hasSeveralSources()) {
      reasons.add(
          advice.asked().targets().isEmpty()
              ? "Waste depends on the source; --sources K advises for several."
              : "Waste depends on the pair; --queries K advises for several.");
    }
    return reasons;
  }

  private List<String> onWaste(Waste waste) {
    List<String> sentences = new ArrayList<>();
    sentences.add(
        "In " + counted(waste.runs(), "simulated run") + " it wastes " + figure(waste) + ".");
    if (hasSeveralSources()) {
      sentences.add(
          "That is over all "
              + advice.asked().noun()
              + "s. The worst one's runs waste "
              + percent(waste.worstSource())
              + " on average.");
    }
    return sentences;
  }

  /** A burst at the next larger n speaks of the advice too, whose runs may just have missed one. */
  private List<String> onBursts(Setting setting) {
    return Stream.concat(Stream.of(setting.waste()), Stream.ofNullable(setting.moreQueues()))
        .filter(waste -> waste.most() > advice.budget() && hasBursts(waste))
        .limit(1)
        .map(
            waste ->
                ("One run wasted " + percent(waste.most()))
                    + (", at n = " + count(waste.rule().queues()))
                    + ". Where waste comes in such bursts, an interval may miss the rare ones.")
        .toList();
  }

  /** Among few runs, a burst also raises the mean, and shows in the interval's width instead. */
  private static boolean hasBursts(Waste waste) {
    return waste.most() > BURST * waste.worstSource() || waste.high() > BURST * BURST * waste.low();
  }

  private List<String> onQueues(Setting setting) {
    List<String> sentences = new ArrayList<>();
    int queues = setting.waste().rule().queues();
    Waste more = setting.moreQueues();
    sentences.add(
        more != null
            ? rejected("n = " + count(more.rule().queues()), more)
            : "No larger n was tried. The search's limit follows from the frontier, the mean length of"
                + (advice.asked().targets().isEmpty() ? " exact Dijkstra's" : " the exact search's")
                + " queue, which is "
                + significant(advice.frontier(), 3)
                + ".");
    if (advice.threads() > 1 && queues < 2 * advice.threads()) {
      sentences.add(
          "The advice is under 2 queues per thread. A simulation does not show what waiting for locks"
              + " costs, so time it against fewer threads.");
    }
    if (queues == 1) {
      sentences.add("One queue is an exact one, and c makes no difference to it.");
    }
    return sentences;
  }

  private List<String> onForecast(Setting setting) {
    Prediction prediction = setting.prediction();
    if (!prediction.wasteInRange()) {
      // A figure out of range is not quoted, and so needs no warning.
      return prediction.wasteOrNull() == null ? prediction.warnings() : List.of();
    }
    String source =
        hasSeveralSources()
            ? " from vertex "
                + advice.asked().source()
                + ", whose runs waste "
                + percent(setting.sourceWaste())
            : "";
    String quote =
        "For comparison, our model predicts a waste of "
            + percent(prediction.waste())
            + source
            + ".";
    return Stream.concat(Stream.of(quote), prediction.warnings().stream()).toList();
  }

  private String rejected(String name, Waste waste) {
    return name
        + " wastes "
        + figure(waste)
        + (waste.low() > advice.budget()
            ? ", which is over the budget."
            : ", which may be over the budget.");
  }

  private static String figure(Waste waste) {
    if (waste.low() == waste.high()) {
      return percent(waste.mean());
    }
    return precisely(waste.mean())
        + " (95% interval "
        + precisely(waste.low())
        + " to "
        + precisely(waste.high())
        + ")";
  }

  /** The ends of an interval lie close to the budget, and need a third digit to differ from it. */
  private static String precisely(double share) {
    return significant(100 * share, 3) + "%";
  }
}
