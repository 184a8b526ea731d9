package io.multiqueue.sssp.machine.inside;

import io.multiqueue.internal.Termination;
import io.multiqueue.sssp.engine.Counters;
import io.multiqueue.sssp.engine.Team;
import io.multiqueue.sssp.engine.Threads;
import io.multiqueue.sssp.engine.Worker;
import io.multiqueue.sssp.machine.memory.Core;
import io.multiqueue.sssp.machine.memory.Memory;
import io.multiqueue.sssp.machine.memory.Prices;
import io.multiqueue.sssp.machine.memory.Solve;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Runs a team's workers in turn, each on a core of the modelled machine. The one whose clock is
 * furthest behind makes its next step, whole. Around the steps each does what a real thread does:
 * it starts idle, counts itself in and out, spins, yields and naps.
 */
final class ModelledThreads implements Threads {
  /** These are the habits of the crew of real threads. */
  private static final double TURN = 300_000;

  private static final int WAITING_SPINS = 32;
  private static final int IDLE_SPINS = 256;
  private static final int IDLE_YIELDS = 64;
  private static final double NAP = 200_000;

  /**
   * A thread that has waited long asks less often, by this share of its wait. That only saves the
   * model's own time.
   */
  private static final double PATIENCE = 1 / 32.0;

  private static final double LONGEST_POLL = 20_000;

  private enum State {
    IDLE,
    TAKING,
    SCANNING,
    DONE
  }

  private final Memory memory;
  private final int threads;

  ModelledThreads(Memory memory, int threads) {
    this.memory = memory;
    this.threads = threads;
  }

  @Override
  public Counters run(Team team) throws InterruptedException {
    int count = Math.min(threads, team.threadsWanted());
    Counters[] counters = new Counters[count];
    Termination termination = new Termination();
    double start = memory.core().now();
    PriorityQueue<Runner> behindFirst = new PriorityQueue<>();
    for (int number = 0; number < count; number++) {
      Core core = memory.switchTo(number);
      core.waitUntil(number == 0 ? start : start + Prices.WAKE);
      counters[number] = new Counters();
      behindFirst.add(new Runner(team, termination, number, core, counters[number]));
    }
    double end = start;
    for (Runner runner = behindFirst.poll(); runner != null; runner = behindFirst.poll()) {
      Runner rival = behindFirst.peek();
      do {
        if (Thread.interrupted()) {
          throw new InterruptedException("the run was interrupted");
        }
        runner.step();
      } while (runner.state != State.DONE && (rival == null || runner.goesOnBefore(rival)));
      end = Math.max(end, runner.lastActive);
      if (runner.state != State.DONE) {
        behindFirst.add(runner);
      }
    }
    memory.switchTo(0).waitUntil(end);
    return Counters.sum(counters);
  }

  private final class Runner implements Comparable<Runner> {
    private final Team team;
    private final Termination termination;
    private final int number;
    private final Core core;
    private final Counters counters;
    private @Nullable Worker worker;
    private State state;

    /**
     * The time of its next step. While it naps that is ahead of its clock, since the end of the
     * work wakes it.
     */
    private double next;

    private double endOfHeadStart;
    private double lastActive;
    private double turnStart;
    private double waitStart;
    private int vainTries;

    Runner(Team team, Termination termination, int number, Core core, Counters counters) {
      this.team = team;
      this.termination = termination;
      this.number = number;
      this.core = core;
      this.counters = counters;
      state = number == 0 ? State.TAKING : State.IDLE;
      next = core.now();
      turnStart = next;
    }

    @Override
    public int compareTo(Runner other) {
      return next != other.next
          ? Double.compare(next, other.next)
          : Integer.compare(number, other.number);
    }

    boolean goesOnBefore(Runner rival) {
      return next < endOfHeadStart || compareTo(rival) < 0;
    }

    void step() {
      memory.switchTo(number);
      if (state == State.IDLE) {
        idle();
        return;
      }
      if (worker == null) {
        worker = team.worker(number, counters);
      }
      Hooks.forgetSetUp();
      if (state == State.SCANNING) {
        worker.scan();
        state = State.TAKING;
      } else {
        take(worker);
      }
      String unfollowed = Hooks.unfollowed();
      if (unfollowed != null) {
        throw new Solve.Unfollowed(unfollowed);
      }
      next = core.now();
      lastActive = next;
      if (memory.locks().headStart() > 0) {
        endOfHeadStart = next + memory.locks().headStart();
      }
    }

    private void take(Worker own) {
      if (threads > 1 && core.now() - turnStart > TURN) {
        own.rest();
        Hooks.yieldCore();
        turnStart = core.now();
      }
      double working = core.working();
      double transferring = core.transferring();
      int held = own.take();
      if (held != Worker.WAITING) {
        vainTries = 0;
        state = held > 0 ? State.SCANNING : State.IDLE;
        if (held == Worker.IDLE) {
          own.rest();
          termination.deactivate();
        }
        return;
      }
      if (vainTries++ == 0) {
        waitStart = core.now();
      } else {
        core.bookAsWaiting(working, transferring);
      }
      double pause = vainTries <= WAITING_SPINS ? Prices.PAUSE : Prices.YIELD;
      core.waitUntil(
          core.now()
              + Math.max(pause, Math.min(LONGEST_POLL, PATIENCE * (core.now() - waitStart))));
    }

    private void idle() {
      Hooks.pause();
      boolean over = termination.isOver();
      Hooks.resume();
      if (over) {
        state = State.DONE;
        return;
      }
      core.waitUntil(next);
      double working = core.working();
      double transferring = core.transferring();
      if (!termination.isOver() && team.hasWork() && termination.tryActivate()) {
        state = State.TAKING;
        vainTries = 0;
        turnStart = core.now();
        next = core.now();
      } else {
        vainTries = Math.min(vainTries + 1, IDLE_SPINS + IDLE_YIELDS);
        next =
            core.now()
                + (vainTries < IDLE_SPINS
                    ? Prices.PAUSE
                    : vainTries < IDLE_SPINS + IDLE_YIELDS ? Prices.YIELD : NAP);
      }
      core.bookAsWaiting(working, transferring);
    }
  }
}
