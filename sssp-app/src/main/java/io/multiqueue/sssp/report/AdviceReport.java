package io.multiqueue.sssp.report;

import static io.multiqueue.sssp.measure.RunFields.get;
import static io.multiqueue.sssp.output.Numbers.count;
import static io.multiqueue.sssp.output.Numbers.percent;
import static io.multiqueue.sssp.output.Numbers.significant;

import io.multiqueue.sssp.advice.Advisor;
import io.multiqueue.sssp.advice.Advisor.Advice;
import io.multiqueue.sssp.advice.Advisor.Setting;
import io.multiqueue.sssp.forecast.WasteForecast;
import io.multiqueue.sssp.output.Fields;
import io.multiqueue.sssp.output.Numbers;
import java.util.ArrayList;
import java.util.List;

/** The advised setting, and the reasons for it. */
public record AdviceReport(String graph, String source, Advice advice) {
  public String text() {
    Setting setting = advice.setting();
    String question =
        graph
            + " from vertex "
            + source
            + ", "
            + Numbers.counted(advice.threads(), "thread")
            + ", at most "
            + percent(advice.budget())
            + " waste";
    String answer =
        setting == null
            ? "No setting fits"
            : "Use -c "
                + Numbers.plain(setting.rule().choices())
                + " -n "
                + setting.rule().queues();
    return new Outline(question).section(answer).bullets(reasons()).text();
  }

  public Fields fields() {
    Setting setting = advice.setting();
    return new Fields()
        .put("schema", 1)
        .put("choices", get(setting, s -> s.rule().choices()))
        .put("queues", get(setting, s -> s.rule().queues()))
        .put("predicted_waste", get(setting, s -> s.prediction().waste()))
        .put("forecast_in_range", get(setting, s -> s.prediction().wasteInRange()))
        .put("simulated_waste", get(setting, s -> s.simulated().getAverage()))
        .put("simulated_waste_min", get(setting, s -> s.simulated().getMin()))
        .put("simulated_waste_max", get(setting, s -> s.simulated().getMax()))
        .put("simulated_waste_one_queue", advice.floor())
        .put("predicted_rank_error_mean", get(setting, s -> s.prediction().rankError().mean()))
        .put("frontier", advice.frontier())
        .put("graph", graph)
        .put("source", source)
        .put("threads", advice.threads())
        .put("max_waste", advice.budget())
        .put("reasons", reasons());
  }

  private List<String> reasons() {
    Setting setting = advice.setting();
    String floor =
        "Even on one exact queue these threads waste "
            + percent(advice.floor())
            + " (simulated), because each holds an entry while the others go on.";
    if (setting == null) {
      return List.of(floor, "Use fewer threads, or allow more waste.");
    }
    int queues = setting.rule().queues();
    List<String> reasons = new ArrayList<>();
    reasons.add(
        "Our model predicts a waste of "
            + percent(setting.prediction().waste())
            + ". The paper predicts a mean rank error of "
            + significant(setting.prediction().rankError().mean(), 3)
            + ", against a frontier of "
            + significant(advice.frontier(), 3)
            + ".");
    reasons.add(
        Advisor.SIMULATIONS
            + " simulated runs confirm it: they waste "
            + percent(setting.simulated().getAverage())
            + " on average, from "
            + percent(setting.simulated().getMin())
            + " to "
            + percent(setting.simulated().getMax())
            + ".");
    reasons.add(
        queues < setting.forecastQueues()
            ? "The forecast alone allowed n = "
                + count(setting.forecastQueues())
                + ", but that went over the budget in simulation."
            : "More queues would pass the budget by the forecast, or stand mostly empty.");
    reasons.add(
        queues >= 2 * advice.threads()
            ? "That is "
                + significant((double) queues / advice.threads(), 2)
                + " queues per thread. From 2 up threads seldom meet at a lock, so a larger c"
                + " would only make each deletion read more."
            : "That is under 2 queues per thread, so threads will often meet at a lock. Fewer"
                + " threads may be faster.");
    if (advice.floor() > advice.budget() / 2) {
      reasons.add(floor);
    }
    if (!setting.prediction().wasteInRange()) {
      reasons.add(
          "The forecast is outside its range (" + WasteForecast.RANGE + "); trust the simulation.");
    }
    return reasons;
  }
}
