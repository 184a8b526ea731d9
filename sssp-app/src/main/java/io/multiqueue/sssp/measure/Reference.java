package io.multiqueue.sssp.measure;

import io.multiqueue.QueueObserver;
import io.multiqueue.datasets.Network;
import io.multiqueue.sssp.design.Designs;
import io.multiqueue.sssp.engine.Design;
import io.multiqueue.sssp.engine.PreparedGraph;
import io.multiqueue.sssp.engine.Query;
import io.multiqueue.sssp.engine.Settings;
import io.multiqueue.sssp.engine.Solver;
import io.multiqueue.sssp.forecast.Concern;
import io.multiqueue.sssp.forecast.ExactRun;
import io.multiqueue.sssp.forecast.Forecast;
import io.multiqueue.sssp.forecast.Limits;
import io.multiqueue.sssp.forecast.Prediction;
import io.multiqueue.sssp.forecast.WasteForecast;
import io.multiqueue.sssp.machine.ModelledMachine;
import io.multiqueue.sssp.machine.model.MachineModel;
import io.multiqueue.theory.ChoiceRule;
import io.multiqueue.theory.RankErrorDistribution;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What the runs of one query are compared with: the exact run, and the predictions. Each is
 * computed when first asked for, so a first timed solve stays cold. Threads may share it.
 */
public final class Reference {
  private record Case(ChoiceRule rule, int threads) {}

  private final Workshop workshop;
  private final Query query;
  private final Map<Case, Forecast> forecasts = new ConcurrentHashMap<>();
  private @Nullable ExactRun exact;
  private @Nullable Standard standard;
  private @Nullable WasteForecast model;

  /** Has a lock of its own, so that the exact run can be made meanwhile. */
  private final Map<ModelledMachine, MachineModel.Result> modelledDijkstra = new HashMap<>();

  public Reference(Network network, int source) {
    this(new Workshop(network), Query.from(source));
  }

  public Reference(Workshop workshop, Query query) {
    this.workshop = workshop;
    this.query = query;
  }

  public Workshop workshop() {
    return workshop;
  }

  public Network network() {
    return workshop.network();
  }

  public PreparedGraph graph() {
    return workshop.graph();
  }

  public Query query() {
    return query;
  }

  public int source() {
    return query.source();
  }

  /** Returns exact Dijkstra's run to all vertices. */
  public synchronized ExactRun exact() throws InterruptedException {
    if (exact == null) {
      exact = new ExactRun(network(), source());
    }
    return exact;
  }

  public synchronized Standard standard() throws InterruptedException {
    if (standard == null && query.hasTarget()) {
      Solver solver = workshop.borrow();
      standard = Standard.of(query, solver);
      workshop.giveBack(solver);
    } else if (standard == null) {
      standard = Standard.of(exact());
    }
    return standard;
  }

  /** Returns the query in the file's ids. */
  public Question question() throws InterruptedException {
    String source = network().id(source());
    return query.hasTarget()
        ? new Question(query.kind(), source, network().id(query.target()), standard().rank())
        : new Question(source);
  }

  /** Models a design for this query. The baseline is modelled only once. */
  public MachineModel.Result model(
      ModelledMachine machine, Design design, Settings settings, Supplier<QueueObserver> observers)
      throws InterruptedException, MachineModel.CannotModel {
    return design.equals(Designs.BASELINE)
        ? dijkstraOn(machine)
        : MachineModel.solve(machine, design, settings, graph(), query, observers);
  }

  /** Returns the run of {@code dijkstra} that modelled speed-ups are over. */
  public MachineModel.Result dijkstraOn(ModelledMachine machine) throws InterruptedException {
    synchronized (modelledDijkstra) {
      MachineModel.Result result = modelledDijkstra.get(machine);
      if (result == null) {
        try {
          result =
              MachineModel.solve(
                  machine,
                  Designs.BASELINE,
                  Settings.forThreads(1),
                  graph(),
                  query,
                  MachineModel.UNOBSERVED);
        } catch (MachineModel.CannotModel failure) {
          throw new IllegalStateException("dijkstra " + failure.getMessage(), failure);
        }
        modelledDijkstra.put(machine, result);
      }
      return result;
    }
  }

  /**
   * Returns the predictions, or null unless the design is the paper's queue, not sticky, and
   * converges.
   */
  public @Nullable Prediction predict(Design design, Settings settings)
      throws InterruptedException {
    ChoiceRule rule = design.paperRule(settings).orElse(null);
    if (rule == null || settings.isSticky() || Prediction.diverges(rule)) {
      return null;
    }
    return predict(rule, settings.threads());
  }

  public Prediction predict(ChoiceRule rule, int threads) throws InterruptedException {
    Forecast forecast = forecast(rule, threads);
    RankErrorDistribution law = workshop.law(rule);
    if (query.hasTarget()) {
      return new Prediction(
          law, forecast, Map.of(Concern.NO_FORECAST, Forecast.Obstacle.HAS_TARGET.sentence()));
    }
    Limits limits = new Limits(exact(), rule, threads, law.mean(), forecast);
    return new Prediction(law, forecast, limits.concerns());
  }

  /** Returns the forecast waste for a rule that converges, or NaN if there is no forecast. */
  public double waste(ChoiceRule rule, int threads) throws InterruptedException {
    return forecast(rule, threads).waste();
  }

  private Forecast forecast(ChoiceRule rule, int threads) throws InterruptedException {
    if (query.hasTarget()) {
      return Forecast.none(Forecast.Obstacle.HAS_TARGET);
    }
    WasteForecast known = model();
    return forecasts.computeIfAbsent(new Case(rule, threads), unused -> known.of(rule, threads));
  }

  private synchronized WasteForecast model() throws InterruptedException {
    if (model == null) {
      model = new WasteForecast(exact());
    }
    return model;
  }
}
