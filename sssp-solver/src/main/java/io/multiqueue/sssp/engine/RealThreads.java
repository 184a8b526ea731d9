package io.multiqueue.sssp.engine;

import io.multiqueue.internal.Crew;
import io.multiqueue.internal.Job;
import io.multiqueue.internal.Padded;
import io.multiqueue.internal.TryLock;

/** Runs a team on a crew of the operating system's threads. */
final class RealThreads implements Threads {
  /** The crew reads the clock between steps, which a single scan is too short for. */
  private static final int SCANS_PER_STEP = 32;

  private final Crew crew;

  RealThreads(Crew crew) {
    this.crew = crew;
  }

  @Override
  public Counters run(Team team) throws InterruptedException {
    Counters[] counters = new Counters[crew.threads()];
    crew.run(
        new Job() {
          @Override
          public Job.Worker worker(int number) {
            counters[number] = new Counters();
            return new Steps(team.worker(number, counters[number]));
          }

          @Override
          public boolean hasWork() {
            return team.hasWork();
          }
        },
        team.threadsWanted());
    return Counters.sum(counters);
  }

  private static final class Steps extends Padded implements Job.Worker {
    private final Worker worker;
    private int waits;

    Steps(Worker worker) {
      this.worker = worker;
    }

    @Override
    public boolean step() {
      for (int scans = 0; scans < SCANS_PER_STEP; ) {
        int held = worker.take();
        if (held == Worker.IDLE) {
          return false;
        }
        if (held == Worker.WAITING) {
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
    }
  }
}
