package io.multiqueue.sssp.advice;

import io.multiqueue.sssp.engine.Design;
import io.multiqueue.sssp.engine.Settings;
import io.multiqueue.sssp.machine.model.MachineModel;
import io.multiqueue.sssp.measure.SideBySide;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;

/**
 * Designs and their settings by modelled time.
 *
 * @param fastestFirst the settings that were tried and are within the budget
 * @param overBudget the names of the designs that have no such setting
 * @param notModelled for each design that has no modelled time, what completes "because it"
 */
public record Ranking(
    List<Candidate> fastestFirst,
    int tried,
    List<String> overBudget,
    Map<String, String> notModelled) {
  /**
   * Searches each design's settings.
   *
   * @param given holds the parameters that are to stay as they are
   * @param budget the most waste, which may be infinite
   */
  public static Ranking of(Modeller modeller, List<Design> designs, Settings given, double budget)
      throws IOException, InterruptedException {
    Map<Design, List<Candidate>> found = new ConcurrentHashMap<>();
    Map<String, String> obstacles = new ConcurrentSkipListMap<>();
    List<SideBySide.Task> searches = new ArrayList<>();
    for (Design design : designs) {
      Optional<String> why = design.whyNotModelled();
      if (why.isPresent()) {
        obstacles.put(design.name(), why.get());
        continue;
      }
      searches.add(
          () -> {
            try {
              found.put(design, new Descent(modeller, design, given, budget).run());
            } catch (MachineModel.CannotModel obstacle) {
              obstacles.put(design.name(), obstacle.getMessage());
            }
          });
    }
    SideBySide.run(searches, SideBySide.solvesAtOnce(modeller.network()));
    List<Candidate> all =
        designs.stream().flatMap(design -> found.getOrDefault(design, List.of()).stream()).toList();
    List<Candidate> within =
        all.stream()
            .filter(one -> one.waste() <= budget)
            .sorted(Comparator.comparingDouble(Candidate::millis))
            .toList();
    List<String> overBudget =
        designs.stream()
            .filter(found::containsKey)
            .filter(design -> within.stream().noneMatch(one -> one.design().equals(design)))
            .map(Design::name)
            .toList();
    return new Ranking(within, all.size(), overBudget, obstacles);
  }

  /** Returns each design at its fastest setting, the fastest first. */
  public List<Candidate> bestOfEachDesign() {
    Map<Design, Candidate> best = new LinkedHashMap<>();
    fastestFirst.forEach(candidate -> best.putIfAbsent(candidate.design(), candidate));
    return List.copyOf(best.values());
  }
}
