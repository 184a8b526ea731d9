package io.multiqueue.datasets.read.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.multiqueue.datasets.InputException;
import io.multiqueue.datasets.io.Input;
import io.multiqueue.datasets.read.Options;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.util.function.IntPredicate;

/** A cursor over the characters of a document, which counts lines and nesting. */
final class Source {
  private static final int MAX_CHARACTERS = 1 << 29;

  private final Input input;
  private final String text;
  private int at;
  private int line = 1;
  private int depth;

  Source(Input input) throws IOException {
    this.input = input;
    // The vertices and edges of a document take several times the room of its text.
    long limit = Math.min(MAX_CHARACTERS, Runtime.getRuntime().maxMemory() / 8);
    StringBuilder all = new StringBuilder();
    // Labels may be in any code page. Document refuses an id that could not be decoded.
    Reader reader = new InputStreamReader(input.stream(), UTF_8);
    char[] buffer = new char[1 << 14];
    for (int count; (count = reader.read(buffer, 0, buffer.length)) >= 0; ) {
      if (all.append(buffer, 0, count).length() > limit) {
        throw input.fault(
            ("larger than the limit of " + (limit >> 20) + " MB for this format, which is an")
                + (" eighth of the Java heap and at most " + (MAX_CHARACTERS >> 20) + " MB"));
      }
    }
    text = all.toString().replace("\r\n", "\n").replace('\r', '\n').replace('\032', ' ');
  }

  int position() {
    return at;
  }

  /** Returns what has been taken since a position. */
  String since(int position) {
    return text.substring(position, at);
  }

  boolean atEnd() {
    return at >= text.length();
  }

  /** Returns the next character without taking it, and 0 at the end. */
  char peek() {
    return atEnd() ? 0 : text.charAt(at);
  }

  char take() throws InputException {
    if (atEnd()) {
      throw cutShort();
    }
    char c = text.charAt(at++);
    line += c == '\n' ? 1 : 0;
    return c;
  }

  /** Takes this text if it comes next. */
  boolean take(String expected) throws InputException {
    boolean found = text.startsWith(expected, at);
    for (int i = 0; found && i < expected.length(); i++) {
      take();
    }
    return found;
  }

  String takeWhile(IntPredicate test) throws InputException {
    int start = at;
    while (!atEnd() && test.test(peek())) {
      take();
    }
    return text.substring(start, at);
  }

  /** Returns whether a quote comes next, and another one on the same line. */
  boolean isQuoteWithinLine() {
    int end = at + 1;
    while (peek() == '"' && end < text.length() && text.charAt(end) != '\n') {
      if (text.charAt(end++) == '"') {
        return true;
      }
    }
    return false;
  }

  static boolean isBlank(int c) {
    return Character.isWhitespace(c) || c == '\u00A0' || c == '\uFEFF';
  }

  /** Skips blanks, and comments from a {@code #} to the end of the line. */
  void skipBlanksAndComments() throws InputException {
    takeWhile(Source::isBlank);
    while (take("#")) {
      takeWhile(c -> c != '\n');
      takeWhile(Source::isBlank);
    }
  }

  int line() {
    return line;
  }

  int depth() {
    return depth;
  }

  void open() throws InputException {
    if (++depth > Options.MAX_NESTING) {
      throw fault("nested deeper than the limit of " + Options.MAX_NESTING);
    }
  }

  void close() throws InputException {
    if (--depth < 0) {
      throw fault("a closing bracket too many");
    }
  }

  InputException cutShort() {
    return fault("a bracket, quote or comment is not closed; the file may be cut short");
  }

  InputException fault(String cause) {
    return fault(line, cause);
  }

  InputException fault(int earlierLine, String cause) {
    return new InputException(input.name(), earlierLine, cause);
  }
}
