package io.multiqueue.sssp.engine;

import io.multiqueue.internal.Crew;
import io.multiqueue.internal.Job;
import io.multiqueue.internal.Padded;
import io.multiqueue.internal.TryLock;
import java.util.function.LongSupplier;

/** Runs a team on a crew of the operating system's threads. */
final class RealThreads implements Threads {
  /** The crew reads the clock between steps, which a single scan is too short for. */
  private static final int SCANS_PER_STEP = 32;

  /** Not a lambda, which would slow a cold start. */
  private static final LongSupplier CLOCK =
      new LongSupplier() {
        @Override
        public long getAsLong() {
          return System.nanoTime();
        }
      };

  private final Crew crew;
  private final StallHistory history;

  RealThreads(Crew crew, StallHistory history) {
    this.crew = crew;
    this.history = history;
  }

  @Override
  public boolean keepStalling() {
    return history.isCautious();
  }

  @Override
  public Counters run(Team team) throws InterruptedException {
    Counters[] counters = new Counters[crew.threads()];
    crew.run(
        new Job() {
          @Override
          public Job.Worker worker(int number) {
            counters[number] = new Counters();
            return new Steps(team, team.worker(number, counters[number]));
          }

          @Override
          public boolean hasWork() {
            return team.hasWork();
          }
        },
        team.threadsWanted());
    return Counters.sum(counters);
  }

  private final class Steps extends Padded implements Job.Worker {
    private final Team team;
    private final Worker worker;
    private final StallMeter stalls;
    private int waits;

    Steps(Team team, Worker worker) {
      this.team = team;
      stalls = new StallMeter(CLOCK, team.toleratedAbsenceNanos());
      this.worker = worker;
    }

    @Override
    public boolean step() {
      if (stalls.isBackAfterStalls()) {
        team.threadStalls();
        if (team.threadsWanted() > 1) {
          history.stalled();
        }
      }
      for (int scans = 0; scans < SCANS_PER_STEP; ) {
        int held = worker.take();
        if (held == Worker.IDLE) {
          return false;
        }
        if (held == Worker.WAITING) {
          stalls.offersCore();
          TryLock.spinOrYield(waits);
          waits = Math.min(waits + 1, Integer.MAX_VALUE - 1);
          return true;
        }
        waits = 0;
        worker.scan();
        scans += held;
      }
      return true;
    }

    @Override
    public void rest() {
      worker.rest();
      stalls.offersCore();
    }
  }
}
