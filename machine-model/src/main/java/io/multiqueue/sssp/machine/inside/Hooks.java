package io.multiqueue.sssp.machine.inside;

import io.multiqueue.datasets.Network;
import io.multiqueue.sssp.machine.Topology;
import io.multiqueue.sssp.machine.memory.Access;
import io.multiqueue.sssp.machine.memory.Layout;
import io.multiqueue.sssp.machine.memory.Memory;
import io.multiqueue.sssp.machine.memory.Prices;
import io.multiqueue.sssp.machine.memory.Site;
import java.lang.invoke.VarHandle;
import java.util.IdentityHashMap;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/** What rewritten code calls. A null is passed over, since the access itself then throws. */
public final class Hooks {

  private static final Memory NOWHERE = new Memory(Topology.parse("1:1"), 1, 1, 1);

  /**
   * The offsets of the fields behind VarHandles and updaters. They outlive a solve, as their
   * classes do.
   */
  private static final IdentityHashMap<Object, Integer> OFFSETS = new IdentityHashMap<>();

  /** Loads, conversions and products, and a square root that counts as ten. */
  private static final int STEPS_OF_A_BOUND = 40;

  private static Memory memory = NOWHERE;

  /**
   * Above 0 while code runs that a timed solve would not: an observer, or the set-up of a class.
   */
  private static int pauses = 1;

  private static long arcsStart;
  private static long lowWeightsStart;
  private static long placesStart;

  /** The first use of memory that the model cannot follow. */
  private static @Nullable String unfollowed;

  private static @Nullable String bypass;

  private Hooks() {}

  static void start(Memory newMemory, Network network) {
    memory = newMemory;
    arcsStart = 4L * (network.vertexCount() + 1);
    lowWeightsStart =
        network.maxWeightBits() > Integer.MAX_VALUE ? arcsStart + 8L * network.arcCount() : 0;
    placesStart = arcsStart + 12L * network.arcCount();
    pauses = 0;
  }

  static void stop() {
    memory = NOWHERE;
    pauses = 1;
  }

  public static void pause() {
    pauses++;
  }

  public static void resume() {
    pauses--;
  }

  public static void step(int steps) {
    if (pauses == 0) {
      memory.step(steps);
    }
  }

  /**
   * Comes before a branch, with the steps that led to it. The mask has a bit each for a jump if
   * less, equal and greater.
   */
  public static void compare(int left, int right, int mask, int steps, int site) {
    if (pauses == 0) {
      memory.step(steps);
      memory.branch(site, (mask & (left < right ? 1 : left == right ? 2 : 4)) != 0);
    }
  }

  public static void compare(
      @Nullable Object left, @Nullable Object right, int mask, int steps, int site) {
    compare(left == right ? 0 : 1, 0, mask, steps, site);
  }

  public static void endOverlap() {
    if (pauses == 0) {
      memory.endOverlap();
    }
  }

  public static void readVertex(int vertex, int site) {
    readGraph(4L * vertex, site);
  }

  public static void readHead(int arc, int site) {
    readGraph(arcsStart + 8L * arc, site);
  }

  public static void readWeight(int arc, int site) {
    readHead(arc, site);
    if (lowWeightsStart > 0) {
      readGraph(lowWeightsStart + 4L * arc, Site.next(site));
    }
  }

  /** Comes before a bound of A*, which reads a vertex's three coordinates. */
  public static void readPlace(int vertex, int site) {
    readGraph(placesStart + 12L * vertex, site);
    step(STEPS_OF_A_BOUND);
  }

  private static void readGraph(long offset, int site) {
    if (pauses == 0) {
      memory.readGraph(offset, site);
    }
  }

  public static void read(@Nullable Object object, int offset, int site) {
    if (pauses == 0 && object != null) {
      memory.read(memory.addressOf(object) + offset, site);
    }
  }

  public static void write(@Nullable Object object, int offset, int site) {
    if (pauses == 0 && object != null) {
      memory.write(memory.addressOf(object) + offset, site);
    }
  }

  public static void readElement(@Nullable Object array, int index, int size, int site) {
    if (pauses == 0 && array != null) {
      memory.read(memory.addressOf(array) + Layout.ARRAY_HEADER + (long) index * size, site);
    }
  }

  public static void writeElement(@Nullable Object array, int index, int size, int site) {
    if (pauses == 0 && array != null) {
      memory.write(memory.addressOf(array) + Layout.ARRAY_HEADER + (long) index * size, site);
    }
  }

  public static void allocated(Object object) {
    if (pauses == 0) {
      memory.addressOf(object);
    }
  }

  /** Reads or writes up to so many elements. */
  public static void range(@Nullable Object array, int from, int count, boolean writes, int site) {
    if (pauses == 0 && array != null && from >= 0) {
      long size = Layout.sizeOfElement(array);
      long start = memory.addressOf(array) + Layout.ARRAY_HEADER + from * size;
      long bytes = size * Math.min(count, Layout.length(array) - from);
      if (writes) {
        memory.writeAll(start, bytes, site);
      } else {
        memory.readAll(start, bytes, site);
      }
    }
  }

  /** Returns the address of a field, or 0 for none. */
  public static long field(@Nullable Object object, int offset) {
    return pauses > 0 || object == null ? 0 : memory.addressOf(object) + offset;
  }

  public static long element(@Nullable Object array, int index) {
    if (pauses > 0 || array == null) {
      return 0;
    }
    if (Layout.length(array) < 0) {
      cannotFollow("a VarHandle on " + array.getClass().getName());
    }
    return field(array, Layout.ARRAY_HEADER) + (long) index * Layout.sizeOfElement(array);
  }

  /** Returns the address of the field that a VarHandle or an updater stands for. */
  public static long handled(Object handle, @Nullable Object object) {
    Integer offset = OFFSETS.get(handle);
    if (offset == null) {
      offset =
          handle instanceof VarHandle field
              ? field
                  .describeConstable()
                  .map(named -> Layout.offset(field.coordinateTypes().get(0), named.constantName()))
                  .orElse(Layout.OPAQUE_FIELD)
              : Layout.OPAQUE_FIELD;
      OFFSETS.put(handle, offset);
    }
    return field(object, offset);
  }

  public static void updaterMade(Object updater, Class<?> type, String field) {
    OFFSETS.put(updater, Layout.offset(type, field));
  }

  public static void access(long address, Access access, int site) {
    if (address != 0) {
      access.apply(memory, address, site);
    }
  }

  /**
   * Returns what a compare-and-set is to expect: {@code hopeless} if it would take a lock that is
   * held in modelled time.
   */
  public static long expect(long address, long expected, long hopeless, int site) {
    if (address != 0 && expected == 0) {
      return memory.locks().tryAcquire(address, site) ? expected : hopeless;
    }
    access(address, Access.ATOMIC, site);
    return expected;
  }

  public static boolean tryLock(Lock lock, int site) {
    if (pauses == 0 && !(lock instanceof ReentrantLock)) {
      call(lock, Access.ACQUIRE, "tryLock", site);
      return lock.tryLock();
    }
    return expect(field(lock, Layout.OPAQUE_FIELD), 0, 1, site) == 0 && lock.tryLock();
  }

  /** Comes before a call that may lead into code that is not rewritten. */
  public static void call(@Nullable Object receiver, Access access, String method, int site) {
    if (pauses == 0 && receiver != null) {
      Receiver kind = Receiver.of(receiver.getClass());
      if (kind == Receiver.UNKNOWN || (kind == Receiver.LINKED && (site & Site.GUEST) != 0)) {
        cannotFollow(
            Receiver.libraryClass(receiver.getClass()).getNestHost().getName() + "." + method);
      } else if (kind != Receiver.HARMLESS) {
        kind.touch(memory, memory.addressOf(receiver) + Layout.OPAQUE_FIELD, access, site);
      }
    }
  }

  /**
   * Comes before a call through a guest's interface, whose method its class may inherit from a
   * library.
   */
  public static void callIfInherited(
      @Nullable Object receiver, Access access, String method, int site) {
    if (pauses == 0 && receiver != null && Receiver.mayInherit(receiver.getClass(), method)) {
      call(receiver, access, method, site);
    }
  }

  public static void cannotFollow(String what) {
    if (pauses == 0 && unfollowed == null) {
      unfollowed = what;
    }
  }

  /** Notes a way into a library that may be made while a solve is set up, and taken later. */
  public static void cannotFollowAtAll(String what) {
    bypass = what;
  }

  /**
   * Returns why the model cannot follow the queue, given what was called since {@link
   * #forgetSetUp}; or null.
   */
  static @Nullable String unfollowed() {
    return bypass != null ? bypass : unfollowed;
  }

  /** What sets a solve up may use any library. */
  static void forgetSetUp() {
    unfollowed = null;
  }

  public static void onSpinWait() {
    parkNanos((long) Prices.PAUSE);
  }

  public static void yieldCore() {
    parkNanos((long) Prices.YIELD);
  }

  public static void parkNanos(long nanos) {
    if (pauses == 0) {
      memory.core().waitUntil(memory.core().now() + (double) nanos);
    }
  }

  /**
   * Stands in for the JDK's own rule for growing an array, which the copies of its collections may
   * not call.
   */
  public static int newLength(int length, int leastGrowth, int wantedGrowth) {
    return Math.addExact(length, Math.max(leastGrowth, wantedGrowth));
  }
}
