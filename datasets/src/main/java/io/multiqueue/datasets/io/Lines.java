package io.multiqueue.datasets.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.multiqueue.datasets.InputException;
import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A cursor over the lines of a text and over the fields of each line. Lines end in LF, CRLF or CR,
 * and fields are separated by blanks. Bytes are decoded only on request, so a comment may be in any
 * code page.
 */
public final class Lines {
  /** The longest line, in bytes. */
  public static final int MAX_LENGTH = 1 << 24;

  /** The cause to give for bytes that cannot be decoded. */
  public static final String NOT_UTF_8 =
      "the text is not UTF-8; name its encoding, for example --encoding windows-1252";

  /** So many digits always fit a {@code long}. */
  private static final int SAFE_DIGITS = 18;

  private final String name;
  private final @Nullable Blocks blocks;
  private byte[] bytes = new byte[0];
  private int limit;
  private int nextLine;
  private long number;
  private int lineStart;
  private int lineEnd;
  private int fieldStart;
  private int fieldEnd;
  private long digits;

  Lines(String name, @Nullable Blocks blocks) {
    this.name = name;
    this.blocks = blocks;
  }

  /** Moves to the next line, before its first field; false at the end. */
  public boolean next() throws IOException {
    if (nextLine == limit && (blocks == null || !blocks.fill(this))) {
      return false;
    }
    int at = nextLine;
    while (bytes[at] != '\n' && bytes[at] != '\r') {
      at++;
    }
    number++;
    lineStart = nextLine;
    lineEnd = at;
    nextLine = at + (bytes[at] == '\r' && at + 1 < limit && bytes[at + 1] == '\n' ? 2 : 1);
    if (lineEnd - lineStart > MAX_LENGTH) {
      throw fault("longer than the limit of " + (MAX_LENGTH >> 20) + " MB for a line");
    }
    rewind();
    return true;
  }

  /** Moves to the first field of the next line that has one; false at the end. */
  public boolean nextFilled() throws IOException {
    while (next()) {
      if (nextField()) {
        return true;
      }
    }
    return false;
  }

  /** Likewise, but passes over the lines that begin with # or %. */
  public boolean nextUncommented() throws IOException {
    while (nextFilled()) {
      if (initial() != '#' && initial() != '%') {
        return true;
      }
    }
    return false;
  }

  /**
   * The fast path. If the next line of this block is the tag and then, each after one space, as
   * many plain numbers as {@code values} holds, moves there and stores them. Else does not move.
   */
  public boolean nextPlain(char tag, long[] values) {
    byte[] text = bytes;
    int at = nextLine;
    if (at == limit || text[at++] != tag) {
      return false;
    }
    for (int i = 0; i < values.length; i++) {
      if (text[at] != ' ') {
        return false;
      }
      int start = ++at;
      long value = 0;
      for (int digit; (digit = (char) (text[at] - '0')) <= 9; at++) {
        value = 10 * value + digit;
      }
      if ((at - start - 1) >>> 4 != 0) {
        return false;
      }
      values[i] = value;
    }
    if (text[at] == '\r' && at + 1 < limit) {
      at++;
    }
    if (text[at] != '\n') {
      return false;
    }
    nextLine = at + 1;
    number++;
    return true;
  }

  /** Moves back before the line's first field. */
  public void rewind() {
    fieldStart = lineStart;
    fieldEnd = lineStart;
  }

  /** Moves to the line's next field; false if there is none. */
  public boolean nextField() {
    int at = fieldEnd;
    for (int blank; at < lineEnd && (blank = blankAt(at)) > 0; ) {
      at += blank;
    }
    fieldStart = at;
    long value = 0;
    for (int digit; (digit = (char) (bytes[at] - '0')) <= 9; at++) {
      value = 10 * value + digit;
    }
    int afterDigits = at;
    while (at < lineEnd && blankAt(at) == 0) {
      at++;
    }
    fieldEnd = at;
    digits = at == afterDigits && at > fieldStart && at - fieldStart <= SAFE_DIGITS ? value : -1;
    return at > fieldStart;
  }

  /** Returns the length of a space, tab, form feed, Ctrl-Z, no-break space or byte-order mark. */
  private int blankAt(int at) {
    byte b = bytes[at];
    if (b >= 0) {
      return b == ' ' || b == '\t' || b == '\f' || b == 0x1A ? 1 : 0;
    }
    if (b == (byte) 0xC2) {
      return bytes[at + 1] == (byte) 0xA0 ? 2 : 0;
    }
    return b == (byte) 0xEF && bytes[at + 1] == (byte) 0xBB && bytes[at + 2] == (byte) 0xBF ? 3 : 0;
  }

  /** Moves to the next field, which must be there. */
  public void expect(String what) throws InputException {
    if (!nextField()) {
      throw fault(what + " is missing");
    }
  }

  /** Refuses any further field. */
  public void expectEnd() throws InputException {
    if (nextField()) {
      throw fault("unexpected " + shown() + " at the end of the line");
    }
  }

  /** Returns the field's first byte. */
  public int initial() {
    return bytes[fieldStart];
  }

  /** Returns the field's length in bytes. */
  public int length() {
    return fieldEnd - fieldStart;
  }

  /** Returns the field's value if it is up to 18 digits and nothing else, and otherwise -1. */
  public long digits() {
    return digits;
  }

  /** Returns whether the field is this lower-case ASCII word, in any case. */
  public boolean is(String word) {
    return is(word, 0, word.length());
  }

  /** Likewise, for several words with bars between them. */
  public boolean isOneOf(String words) {
    int from = 0;
    for (int bar; (bar = words.indexOf('|', from)) >= 0; from = bar + 1) {
      if (is(words, from, bar)) {
        return true;
      }
    }
    return is(words, from, words.length());
  }

  private boolean is(String words, int from, int to) {
    if (length() != to - from) {
      return false;
    }
    for (int i = 0; i < to - from; i++) {
      int b = bytes[fieldStart + i];
      if ((b >= 'A' && b <= 'Z' ? b + ('a' - 'A') : b) != words.charAt(from + i)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the field as a whole number. */
  public long integer(String what) throws InputException {
    try {
      return digits >= 0 ? digits : Long.parseLong(lenient(fieldStart, fieldEnd));
    } catch (NumberFormatException failure) {
      throw fault(what + " is no whole number of up to 64 bits: " + shown());
    }
  }

  /** Returns the field, with U+FFFD for whatever is not valid text. */
  public String field() {
    return lenient(fieldStart, fieldEnd);
  }

  /** Returns the whole line, with U+FFFD for whatever is not valid text. */
  public String line() {
    return lenient(lineStart, lineEnd);
  }

  /** Returns the field in quotes, for a message. */
  public String shown() {
    return shown(lenient(fieldStart, Math.min(fieldEnd, fieldStart + 200)));
  }

  /** Returns a text in quotes, short and printable enough for a message. */
  public static String shown(String text) {
    StringBuilder quoted = new StringBuilder("'");
    for (int i = 0; i < Math.min(text.length(), 40); i++) {
      quoted.append(Character.isISOControl(text.charAt(i)) ? '?' : text.charAt(i));
    }
    return quoted.append(text.length() > 40 ? "...'" : "'").toString();
  }

  private String lenient(int from, int to) {
    return new String(bytes, from, to - from, UTF_8);
  }

  /** Returns the line's number, from 1. */
  public long number() {
    return number;
  }

  /** Returns a fault of this line, to be thrown. */
  public InputException fault(String cause) {
    return new InputException(name, number, cause);
  }

  byte[] bytes() {
    return bytes;
  }

  void start(byte[] block, int length) {
    bytes = block;
    limit = length;
    nextLine = 0;
  }

  /** Goes back to the block's first line, which has {@code before} lines before it. */
  void restart(long before) {
    nextLine = 0;
    number = before;
  }

  /** Returns a cursor without a source of blocks, and hands it what is left of this block. */
  Lines splitOff() {
    Lines rest = new Lines(name, null);
    rest.start(Arrays.copyOfRange(bytes, nextLine, limit), limit - nextLine);
    nextLine = limit;
    return rest;
  }

  /** Hands this text's next block to another cursor; false at the end. */
  boolean fill(Lines other) throws IOException {
    return blocks != null && blocks.fill(other);
  }
}
