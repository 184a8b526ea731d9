package io.multiqueue.datasets.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;

/** Writes numbers and text through one buffer, with no object per integer. */
final class ByteOutput {
  private static final int LONGEST_NUMBER = 20;

  private final OutputStream out;
  private final byte[] buffer = new byte[1 << 16];
  private int size;

  ByteOutput(OutputStream out) {
    this.out = out;
  }

  ByteOutput put(char ascii) throws IOException {
    makeRoom(1);
    buffer[size++] = (byte) ascii;
    return this;
  }

  ByteOutput put(String text) throws IOException {
    for (byte b : text.getBytes(UTF_8)) {
      makeRoom(1);
      buffer[size++] = b;
    }
    return this;
  }

  ByteOutput put(long number) throws IOException {
    if (number < 0) {
      return put(Long.toString(number));
    }
    makeRoom(LONGEST_NUMBER);
    int at = size + LONGEST_NUMBER;
    long rest = number;
    do {
      buffer[--at] = (byte) ('0' + rest % 10);
      rest /= 10;
    } while (rest > 0);
    int length = size + LONGEST_NUMBER - at;
    System.arraycopy(buffer, at, buffer, size, length);
    size += length;
    return this;
  }

  /** Writes four bytes, the lowest first. */
  ByteOutput putInt(int number) throws IOException {
    makeRoom(Integer.BYTES);
    for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
      buffer[size++] = (byte) (number >> shift);
    }
    return this;
  }

  ByteOutput putLong(long number) throws IOException {
    return putInt((int) number).putInt((int) (number >> Integer.SIZE));
  }

  /** Writes digits that read back as the same double. */
  ByteOutput putReal(double number) throws IOException {
    boolean whole = number == Math.rint(number) && Math.abs(number) < 1e15;
    return whole ? put((long) number) : put(Double.toString(number));
  }

  private void makeRoom(int bytes) throws IOException {
    if (size + bytes > buffer.length) {
      flush();
    }
  }

  void flush() throws IOException {
    out.write(buffer, 0, size);
    size = 0;
  }
}
