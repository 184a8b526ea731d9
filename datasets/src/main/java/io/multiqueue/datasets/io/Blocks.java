package io.multiqueue.datasets.io;

import io.multiqueue.datasets.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** Cuts a stream into blocks of whole lines, each of which ends in a line break. */
final class Blocks {
  private static final int FIRST_SIZE = 1 << 16;
  private static final int SIZE = 1 << 19;

  /** No graph has so many bytes of blank lines in a row, and an archive may hold no end of them. */
  private static final int MOST_BLANK_BYTES = 2 * Lines.MAX_LENGTH;

  private final InputStream in;
  private final String name;
  private long blankBytes;
  private byte[] rest = new byte[0];
  private int size = FIRST_SIZE;
  private boolean ended;

  Blocks(InputStream in, String name) {
    this.name = name;
    this.in = in;
  }

  /** Hands the next block to {@code lines}, in its own array if that fits; false at the end. */
  boolean fill(Lines lines) throws IOException {
    if (ended) {
      return false;
    }
    int capacity = Math.max(size, rest.length + FIRST_SIZE);
    size = SIZE;
    byte[] bytes = lines.bytes().length > capacity ? lines.bytes() : new byte[capacity + 1];
    System.arraycopy(rest, 0, bytes, 0, rest.length);
    int length = rest.length;
    while (true) {
      length += in.readNBytes(bytes, length, capacity - length);
      if (length < capacity) {
        ended = true;
        if (length > 0 && bytes[length - 1] != '\n') {
          bytes[length++] = '\n';
        }
        lines.start(bytes, length);
        return length > 0;
      }
      int end = endOfLastLine(bytes, length);
      if (end == 0 && length > Lines.MAX_LENGTH + 1) {
        // Cut here, the line is still too long, and Lines refuses it with its number.
        ended = true;
        bytes[length] = '\n';
        lines.start(bytes, length + 1);
        return true;
      }
      if (end > 0) {
        countBlanks(bytes, end);
        rest = Arrays.copyOfRange(bytes, end, length);
        lines.start(bytes, end);
        return true;
      }
      capacity = Math.min(2 * capacity, Lines.MAX_LENGTH + FIRST_SIZE);
      bytes = Arrays.copyOf(bytes, capacity + 1);
    }
  }

  private void countBlanks(byte[] bytes, int length) throws InputException {
    for (int at = 0; at < length; at++) {
      if (bytes[at] > ' ' || bytes[at] < 0) {
        blankBytes = 0;
        return;
      }
    }
    blankBytes += length;
    if (blankBytes > MOST_BLANK_BYTES) {
      throw new InputException(
          name,
          "more than the limit of " + (MOST_BLANK_BYTES >> 20) + " MB of blank lines in a row");
    }
  }

  /** A carriage return in the last place may be the first half of a line break. */
  private static int endOfLastLine(byte[] bytes, int length) {
    int end = bytes[length - 1] == '\r' ? length - 1 : length;
    while (end > 0 && bytes[end - 1] != '\n' && bytes[end - 1] != '\r') {
      end--;
    }
    return end;
  }
}
