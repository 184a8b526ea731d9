package io.multiqueue.sssp.advice;

import com.google.common.primitives.Doubles;
import io.multiqueue.sssp.engine.Design;
import io.multiqueue.sssp.engine.Parameter;
import io.multiqueue.sssp.engine.Settings;
import io.multiqueue.sssp.machine.model.MachineModel;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Searches one design's settings for the least modelled time. From the defaults it moves one
 * parameter after the other while that gains, in long steps and then in short ones. So it finds a
 * local minimum.
 */
final class Descent {
  private static final List<Double> STEPS = List.of(4.0, 2.0);

  /** Another seed changes a time by about so much, so a smaller gain is none. */
  private static final double LEAST_GAIN = 0.02;

  /** With fewer choices the rank error soars, and at 1 it has no bound. */
  private static final double LEAST_CHOICES = 1.5;

  /** A time that still falls after so many steps of one parameter has no minimum to find. */
  private static final int MOST_STEPS = 8;

  private final Modeller modeller;
  private final Design design;
  private final Settings given;
  private final double budget;
  private final Map<Settings, Candidate> tried = new LinkedHashMap<>();

  /**
   * @param given holds the parameters that are to stay as they are
   * @param budget the most waste; any setting within it beats any beyond
   */
  Descent(Modeller modeller, Design design, Settings given, double budget) {
    this.modeller = modeller;
    this.design = design;
    this.given = given;
    this.budget = budget;
  }

  /** Returns all settings that it tried. */
  List<Candidate> run() throws InterruptedException, MachineModel.CannotModel {
    Candidate best = model(given);
    for (double step : STEPS) {
      for (Parameter parameter : design.parameters()) {
        if (parameter.kind() != Parameter.Kind.SWITCH
            && !given.parameters().containsKey(parameter.key())) {
          Candidate raised = walk(best, parameter, step);
          best = raised.equals(best) ? walk(best, parameter, 1 / step) : raised;
        }
      }
    }
    return List.copyOf(tried.values());
  }

  private Candidate walk(Candidate start, Parameter parameter, double factor)
      throws InterruptedException, MachineModel.CannotModel {
    Candidate best = start;
    for (int steps = 0; steps < MOST_STEPS; steps++) {
      Candidate next;
      try {
        next = model(best.settings().with(parameter, moved(best.settings(), parameter, factor)));
      } catch (IllegalArgumentException refusedByTheDesign) {
        break;
      }
      if (!beats(next, best)) {
        break;
      }
      best = next;
    }
    return best;
  }

  private double moved(Settings settings, Parameter parameter, double factor) {
    // A design that chose to have no regions is offered some, about as large as the frontier.
    double unset =
        parameter.equals(Parameter.REGION)
            ? Math.sqrt(modeller.network().vertexCount())
            : parameter.least();
    double value = settings.valueOr(parameter, unset) * factor;
    double least = parameter.equals(Parameter.CHOICES) ? LEAST_CHOICES : parameter.least();
    return Doubles.constrainToRange(
        parameter.kind() == Parameter.Kind.WHOLE ? Math.rint(value) : value,
        least,
        parameter.most());
  }

  private boolean beats(Candidate one, Candidate other) {
    return other.waste() > budget
        ? one.waste() <= budget || one.waste() < (1 - LEAST_GAIN) * other.waste()
        : one.waste() <= budget && one.millis() < (1 - LEAST_GAIN) * other.millis();
  }

  private Candidate model(Settings asked) throws InterruptedException, MachineModel.CannotModel {
    Settings used = modeller.fit(design, asked);
    Candidate candidate = tried.get(used);
    if (candidate == null) {
      candidate = modeller.of(design, asked);
      tried.put(used, candidate);
    }
    return candidate;
  }
}
