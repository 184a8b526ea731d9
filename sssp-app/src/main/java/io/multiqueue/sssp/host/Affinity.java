package io.multiqueue.sssp.host;

import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import com.sun.jna.Platform;
import io.multiqueue.sssp.engine.Cores;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The CPUs on which the calling thread may run. A CPU is a hardware thread, by Linux's number. */
final class Affinity {
  /** Linux knows at most 8,192 CPUs, and refuses a mask that is shorter than its own. */
  private static final int WORDS = 8192 / Long.SIZE;

  private static final int CALLING_THREAD = 0;

  private Affinity() {}

  static List<Integer> get() throws HostException {
    String system = System.getProperty("os.name");
    if (!"Linux".equals(system)) {
      throw new HostException("threads can be pinned only on Linux, and this is " + system);
    }
    if (Libc.FAILURE != null) {
      throw new HostException(
          "the library JNA, which pins threads, cannot be loaded (" + Libc.FAILURE + ")");
    }
    long[] mask = new long[WORDS];
    if (Libc.sched_getaffinity(CALLING_THREAD, maskBytes(), mask) != 0) {
      throw refusal("to name the allowed cores");
    }
    return BitSet.valueOf(mask).stream().boxed().toList();
  }

  /** Confines the calling thread to CPUs that {@link #get} has named, and moves it there. */
  static void set(List<Integer> cpus) throws HostException {
    Cores.remember();
    BitSet bits = new BitSet();
    cpus.forEach(bits::set);
    long[] mask = Arrays.copyOf(bits.toLongArray(), WORDS);
    if (Libc.sched_setaffinity(CALLING_THREAD, maskBytes(), mask) != 0) {
      throw refusal("to move a thread to the cores " + cpus);
    }
  }

  private static NativeLong maskBytes() {
    return new NativeLong((long) WORDS * Long.BYTES);
  }

  private static HostException refusal(String what) {
    return new HostException(
        "the system refuses " + what + ", with errno " + Native.getLastError());
  }

  /** A class of its own, so that JNA loads only with the first call on Linux. */
  private static final class Libc {
    static final @Nullable String FAILURE = link();

    private static @Nullable String link() {
      try {
        Native.register(Libc.class, Platform.C_LIBRARY_NAME);
        return null;
      } catch (LinkageError failure) {
        return failure.toString().lines().findFirst().orElseThrow();
      }
    }

    static native int sched_getaffinity(int thread, NativeLong bytes, long[] mask);

    static native int sched_setaffinity(int thread, NativeLong bytes, long[] mask);
  }
}
