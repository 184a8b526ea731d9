package io.multiqueue.datasets.io;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import io.multiqueue.datasets.InputException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Parses the remaining lines of a text on all cores, with the result and the first fault of a
 * sequential pass.
 *
 * <p>Threads take turns to read a block, so one unpacks while the others parse. Parsed blocks are
 * accepted in the order of the file. A thread cannot know its block's line numbers, so a block that
 * fails is parsed once more when its turn has come, to fail with the right number.
 */
public final class ParallelLines<T> implements Runnable {
  /** Reading is sequential, and more threads than these only wait for it. */
  private static final int MAX_THREADS = 8;

  /** Reads all lines of one block. Called by many threads at once, and free of side effects. */
  public interface Parser<T> {
    T parse(Lines block) throws IOException;
  }

  /** Takes the blocks' results one at a time, in order. */
  public interface Receiver<T> {
    void accept(T result) throws IOException;
  }

  /** A block's result or, if there is none, the block itself. */
  private record Parsed<T>(@Nullable T result, long lineCount, Lines block) {}

  private final Lines source;
  private final Parser<T> parser;
  private final Receiver<T> receiver;
  private final Object reading = new Object();
  private int blocksRead;
  private @Nullable IOException readFailure;
  private volatile boolean stopped;

  // Guarded by this.
  private final Map<Integer, Parsed<T>> waiting = new HashMap<>();
  private int blocksAccepted;
  private long linesAccepted;
  private @Nullable Throwable failure;

  private ParallelLines(Lines source, Parser<T> parser, Receiver<T> receiver) {
    this.source = source;
    this.parser = parser;
    this.receiver = receiver;
    this.linesAccepted = source.number();
  }

  /** Parses what is left of {@code source}. No thread outlives the call. */
  public static <T> void parse(Lines source, Parser<T> parser, Receiver<T> receiver)
      throws IOException {
    new ParallelLines<>(source, parser, receiver).parseAll();
  }

  private void parseAll() throws IOException {
    // The first block is parsed alone: a small file needs no thread, and the JIT gets a head start.
    Lines block = source.splitOff();
    parse(blocksRead++, block);
    int second = read(block);
    List<Thread> helpers = new ArrayList<>();
    try {
      if (second >= 0) {
        int threads = Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors());
        while (helpers.size() < threads - 1) {
          Thread helper = new Thread(this, "sssp-reader");
          helper.setDaemon(true);
          helper.start();
          helpers.add(helper);
        }
        parse(second, block);
        run();
      }
    } finally {
      stopped = true;
      for (Thread helper : helpers) {
        Uninterruptibles.joinUninterruptibly(helper);
      }
    }
    rethrow();
  }

  @Override
  public void run() {
    try {
      Lines block;
      synchronized (reading) {
        block = source.splitOff();
      }
      for (int index; (index = read(block)) >= 0; ) {
        parse(index, block);
      }
    } catch (IOException | RuntimeException | Error thrown) {
      fail(thrown);
    }
  }

  private int read(Lines block) {
    synchronized (reading) {
      try {
        if (Thread.currentThread().isInterrupted()) {
          throw new InterruptedIOException("interrupted while reading");
        }
        return !stopped && source.fill(block) ? blocksRead++ : -1;
      } catch (IOException thrown) {
        readFailure = thrown;
        stopped = true;
        return -1;
      }
    }
  }

  private void parse(int index, Lines block) throws IOException {
    block.restart(0);
    T result = null;
    try {
      result = parser.parse(block);
    } catch (InputException reportedInTurn) {
      stopped = true;
    }
    accept(index, new Parsed<>(result, block.number(), block));
  }

  private synchronized void accept(int index, Parsed<T> parsed) {
    waiting.put(index, parsed);
    try {
      for (Parsed<T> next; failure == null && (next = waiting.remove(blocksAccepted)) != null; ) {
        T result = next.result();
        if (result == null) {
          next.block().restart(linesAccepted);
          result = parser.parse(next.block());
        }
        receiver.accept(result);
        blocksAccepted++;
        linesAccepted += next.lineCount();
      }
    } catch (IOException thrown) {
      fail(thrown);
    }
  }

  private synchronized void fail(Throwable thrown) {
    stopped = true;
    if (failure == null) {
      failure = thrown;
    }
  }

  private synchronized void rethrow() throws IOException {
    Throwable first = failure != null ? failure : readFailure;
    if (first != null) {
      Throwables.throwIfInstanceOf(first, IOException.class);
      Throwables.throwIfUnchecked(first);
    }
  }
}
