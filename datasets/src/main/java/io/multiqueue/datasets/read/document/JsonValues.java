package io.multiqueue.datasets.read.document;

import io.multiqueue.datasets.InputException;
import io.multiqueue.datasets.io.Lines;
import io.multiqueue.datasets.read.Names;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;

/** The syntax of JSON. Any bare word is a value, since Python writes NaN and Infinity. */
final class JsonValues {
  /** Reads one member of an object, or one element of a list. */
  interface Part {
    void read() throws InputException;
  }

  private final Source source;

  JsonValues(Source source) {
    this.source = source;
  }

  /** Skips blanks, and returns the next character without taking it. */
  char peek() throws InputException {
    while (Source.isBlank(source.peek())) {
      source.take();
    }
    return source.peek();
  }

  /** Reads the object or list whose opening bracket comes next. */
  void each(char closing, Part part) throws InputException {
    source.take();
    source.open();
    if (peek() != closing) {
      part.read();
      while (peek() == ',') {
        source.take();
        part.read();
      }
    }
    expect(closing);
    source.close();
  }

  String key() throws InputException {
    String key = scalar();
    expect(':');
    return key;
  }

  /** Reads an object. A member of an object within it gets a name such as "data.length". */
  Map<String, String> members() throws InputException {
    Map<String, String> members = new LinkedHashMap<>();
    addMembers("", members);
    return members;
  }

  private void addMembers(String prefix, Map<String, String> members) throws InputException {
    each(
        '}',
        () -> {
          String name = prefix + key();
          if (peek() == '{' && name.length() <= Names.LONGEST) {
            addMembers(name + ".", members);
          } else {
            members.put(name, text());
          }
        });
  }

  /** Reads any value. A list or object comes without its blanks, so that a tuple can be an id. */
  String text() throws InputException {
    char first = peek();
    if (first != '[' && first != '{') {
      return scalar();
    }
    int start = source.position();
    skip();
    return source.since(start).replaceAll("\\s+", "");
  }

  private void skip() throws InputException {
    switch (peek()) {
      case '[' -> each(']', this::skip);
      case '{' ->
          each(
              '}',
              () -> {
                key();
                skip();
              });
      default -> scalar();
    }
  }

  private String scalar() throws InputException {
    if (peek() != '"') {
      String word = source.takeWhile(c -> Character.isLetterOrDigit(c) || ".-+".indexOf(c) >= 0);
      if (word.isEmpty()) {
        throw unexpected("a value");
      }
      return Names.id(word);
    }
    source.take();
    StringBuilder text = new StringBuilder();
    for (char c = source.take(); c != '"'; c = source.take()) {
      text.append(c == '\\' ? escaped() : c);
    }
    return text.toString();
  }

  private char escaped() throws InputException {
    char c = source.take();
    if (c != 'u') {
      int control = "bfnrt".indexOf(c);
      return control < 0 ? c : "\b\f\n\r\t".charAt(control);
    }
    int code = 0;
    for (int digits = 0; digits < 4; digits++) {
      if (!HexFormat.isHexDigit(source.peek())) {
        throw unexpected("a hexadecimal digit");
      }
      code = 16 * code + HexFormat.fromHexDigit(source.take());
    }
    return (char) code;
  }

  private void expect(char mark) throws InputException {
    if (peek() != mark) {
      throw unexpected("'" + mark + "'");
    }
    source.take();
  }

  private InputException unexpected(String expected) {
    return source.atEnd()
        ? source.cutShort()
        : source.fault(
            "not valid JSON: expected " + expected + ", found " + Lines.shown("" + source.peek()));
  }
}
