package io.multiqueue.sssp.machine.memory;

import io.multiqueue.sssp.machine.ModelledTime;
import io.multiqueue.sssp.machine.Topology;
import io.multiqueue.sssp.machine.Transfers;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The memory of a modelled machine, as one core after the other uses it.
 *
 * <p>A <i>transfer</i> is a read of a line that only other cores hold, or a write to one that
 * another holds. It takes the latency between the cores. The graph is never written, and never
 * transferred.
 */
public final class Memory {
  private final Latencies latencies;
  private final double speed;
  private final @Nullable Core[] cores;
  private final Addresses addresses;
  private final Directory directory;

  private final BranchPredictor predictor = new BranchPredictor();
  private final Publications publications = new Publications();
  private final Locks locks = new Locks(this);

  /** The lines of the graph that this solve has read. They are numbered from -1 downwards. */
  private final BitSet graphLinesRead = new BitSet();

  private final BitSet labelLinesRead = new BitSet();
  private final double firstRead;
  private Core core;
  private int firstLabelLine;
  private int endOfLabels;
  private long labelTransfers;
  private long queueTransfers;
  private long otherTransfers;

  /**
   * @param footprint the bytes of the graph and its labels, which decide how much of them the
   *     shared cache holds
   */
  public Memory(Topology topology, double speed, int threads, long footprint) {
    latencies = new Latencies(topology);
    this.speed = speed;
    cores = new Core[threads];
    addresses = new Addresses(threads);
    directory = new Directory(latencies, threads);
    double uncached = Math.max(0, 1 - Prices.SHARED_BYTES / (double) footprint);
    firstRead = Prices.SHARED_CACHE + uncached * (Prices.MAIN_MEMORY - Prices.SHARED_CACHE);
    core = new Core(0, speed);
    cores[0] = core;
  }

  /** Lets a core make the accesses that follow. */
  public Core switchTo(int number) {
    Core next = cores[number];
    core = next == null ? new Core(number, speed) : next;
    cores[number] = core;
    locks.forgetHeld();
    publications.forgetUnpublished();
    return core;
  }

  public Core core() {
    return core;
  }

  /** Returns the time on the first core's clock, and how the cores that took part spent it. */
  public ModelledTime time() {
    List<Core> used = Stream.of(cores).filter(Objects::nonNull).toList();
    double millis = used.get(0).now() / 1e6;
    double working = used.stream().mapToDouble(Core::working).sum() / used.size() / 1e6;
    double transferring = used.stream().mapToDouble(Core::transferring).sum() / used.size() / 1e6;
    double waiting = Math.max(0, millis - working - transferring);
    return new ModelledTime(
        millis,
        working,
        transferring,
        waiting,
        new Transfers(labelTransfers, queueTransfers, otherTransfers));
  }

  public Locks locks() {
    return locks;
  }

  /** Names the array of labels. No core holds its lines yet. */
  public void placeLabels(Object labels) {
    long address = place(labels);
    firstLabelLine = line(address);
    endOfLabels = line(address + Layout.sizeOf(labels) - 1) + 1;
  }

  /**
   * Returns an object's address. One that is met for the first time counts as made by this core
   * just now.
   */
  public long addressOf(Object object) {
    long address = addresses.of(object);
    return address == Addresses.UNKNOWN ? allocate(object) : address;
  }

  private long allocate(Object object) {
    long address = place(object);
    writeAll(address, Layout.sizeOf(object), Site.BOOKKEEPING);
    return address;
  }

  private long place(Object object) {
    long address = addresses.assign(object, Layout.sizeOf(object), core.number);
    directory.reserve(Math.toIntExact(addresses.end() >>> Prices.LINE_BITS));
    return address;
  }

  static int line(long address) {
    return (int) (address >>> Prices.LINE_BITS);
  }

  public void step(int steps) {
    core.steps += steps;
  }

  public void branch(int site, boolean jumps) {
    core.branch(predictor, site, jumps);
  }

  /** Says that what follows depends on what was loaded before. */
  public void endOverlap() {
    core.endOverlap();
  }

  /** Reads a byte of the graph, counted from its start. */
  public void readGraph(long offset, int site) {
    int line = line(offset);
    if (!core.fetch(~line)) {
      core.work(
          core.exposed(graphLinesRead.get(line) ? Prices.SHARED_CACHE : firstRead, line, site));
      graphLinesRead.set(line);
    }
  }

  public void read(long address, int site) {
    if ((site & Site.CHAINED) != 0) {
      core.work(Prices.CHAINED_LOAD);
    }
    int line = line(address);
    if (isMapped(line) && !(core.fetch(line) && directory.holds(core.number, line))) {
      missRead(line, site);
    }
  }

  /** A wild index is left to the access itself, which throws. */
  private boolean isMapped(int line) {
    return Integer.compareUnsigned(line, directory.capacity()) < 0;
  }

  private void awaitPublication(int line, int site) {
    if ((site & Site.GUEST) != 0 && !directory.holds(core.number, line)) {
      core.waitUntil(publications.timeOf(line));
    }
  }

  /** Hears of a guest's volatile or atomic write. */
  void publish() {
    publications.publish(core.whenVisible());
  }

  private void missRead(int line, int site) {
    awaitPublication(line, site);
    double latency =
        directory.holds(core.number, line) ? 0 : directory.share(core.number, line, core.now());
    double local = localLatency(line);
    if (latency > 0) {
      count(line, site);
      int holder = locks.disturb(line, core.now());
      core.transfer(core.exposed(latency, line, site));
      if (holder != LockHistory.NONE && holder != core.number) {
        directory.leaveOnlyTo(holder, line);
      }
    } else {
      core.work(core.exposed(local, line, site));
    }
  }

  private double localLatency(int line) {
    if (!isLabel(line) || labelLinesRead.get(line - firstLabelLine)) {
      return Prices.SHARED_CACHE;
    }
    labelLinesRead.set(line - firstLabelLine);
    return firstRead;
  }

  public void write(long address, int site) {
    int line = line(address);
    if ((site & Site.GUEST) != 0 && isMapped(line)) {
      awaitPublication(line, site);
      publications.written(line);
    }
    if (isMapped(line) && !(core.fetch(line) && directory.mayWrite(core.number, line))) {
      double latency = take(line, site);
      if (latency > 0) {
        core.storeRemotely(latency);
      } else {
        core.work(Prices.SHARED_CACHE / Prices.OVERLAP);
      }
    }
  }

  /**
   * Waits for the line and for all earlier stores, which are under way side by side, and then
   * writes.
   */
  public void writeAtomically(long address, int site) {
    int line = line(address);
    if (isMapped(line) && !(core.fetch(line) && directory.mayWrite(core.number, line))) {
      double latency = take(line, site);
      if (latency > 0) {
        core.transferAtomically(latency);
      } else {
        core.work(Prices.SHARED_CACHE);
      }
    }
    core.fence();
  }

  private double take(int line, int site) {
    double latency = directory.take(core.number, line, core.now());
    if (latency > 0) {
      count(line, site);
    }
    return latency;
  }

  public void readAll(long address, long bytes, int site) {
    for (long at = address; at < address + bytes; at = nextLine(at)) {
      step(2);
      read(at, site);
    }
  }

  public void writeAll(long address, long bytes, int site) {
    for (long at = address; at < address + bytes; at = nextLine(at)) {
      step(2);
      write(at, site);
    }
  }

  private static long nextLine(long address) {
    return (line(address) + 1L) << Prices.LINE_BITS;
  }

  double latencyTo(int other) {
    return other == core.number ? 0 : latencies.between(core.number, other);
  }

  private boolean isLabel(int line) {
    return line >= firstLabelLine && line < endOfLabels;
  }

  private void count(int line, int site) {
    if (isLabel(line)) {
      labelTransfers++;
    } else if ((site & Site.BOOKKEEPING) == 0) {
      queueTransfers++;
    } else {
      otherTransfers++;
    }
  }
}
