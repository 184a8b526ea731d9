package io.multiqueue.datasets.read.document;

import io.multiqueue.datasets.InputException;
import io.multiqueue.datasets.io.Lines;
import io.multiqueue.datasets.read.Weights;
import java.util.Locale;
import java.util.Set;

/** A cursor over the ids, keywords and punctuation of DOT. */
final class DotTokens {
  private static final Set<String> KEYWORDS =
      Set.of("strict", "graph", "digraph", "subgraph", "node", "edge");

  private final Source source;

  /** The next token; empty at the end. */
  private String text = "";

  private boolean isId;
  private int line;
  private boolean inAttributes;

  DotTokens(Source source) throws InputException {
    this.source = source;
    advance();
  }

  boolean atEnd() {
    return !isId && text.isEmpty();
  }

  boolean isId() {
    return isId;
  }

  /** Returns whether this keyword or punctuation comes next. */
  boolean is(String token) {
    return !isId && text.equals(token);
  }

  /** Takes this keyword or punctuation if it comes next. */
  boolean take(String token) throws InputException {
    boolean found = is(token);
    if (found) {
      advance();
    }
    return found;
  }

  void expect(String token) throws InputException {
    if (!take(token)) {
      throw unexpected();
    }
  }

  /** Takes an id, which must come next. */
  String id() throws InputException {
    if (!isId) {
      throw unexpected();
    }
    String id = text;
    advance();
    return id;
  }

  int line() {
    return line;
  }

  InputException fault(String cause) {
    return source.fault(line, cause);
  }

  private InputException unexpected() {
    return atEnd() ? source.cutShort() : fault("not valid DOT: unexpected " + Lines.shown(text));
  }

  private void advance() throws InputException {
    skip();
    line = source.line();
    isId = false;
    if (source.atEnd()) {
      text = "";
    } else if (source.take("->")) {
      text = "->";
    } else if (source.take("--")) {
      text = "--";
    } else if ("{}[];,:=".indexOf(source.peek()) >= 0) {
      text = punctuation(source.take());
    } else if (source.peek() == '"' || source.peek() == '<') {
      text = source.peek() == '"' ? quoted() : html();
      isId = true;
    } else {
      String word = word();
      isId = !KEYWORDS.contains(word.toLowerCase(Locale.ROOT));
      text = isId ? word : word.toLowerCase(Locale.ROOT);
    }
  }

  private String punctuation(char c) throws InputException {
    if (c == '{') {
      source.open();
    } else if (c == '}') {
      source.close();
    }
    inAttributes = c == '[' || (inAttributes && c != ']');
    return String.valueOf(c);
  }

  /** Graphviz would split 1e3 or 12km in two, and only warn. Here they stay one word. */
  private String word() throws InputException {
    String sign = source.take("-") ? "-" : "";
    String word =
        source.takeWhile(
            c ->
                c == '_'
                    || c == '.'
                    || Character.isLetterOrDigit(c)
                    || (c > 127 && !Source.isBlank(c)));
    if (word.isEmpty()) {
      throw source.fault("unexpected " + Lines.shown(sign + source.peek()));
    }
    if (inAttributes
        && (source.peek() == '-' || source.peek() == '+')
        && Weights.isNumber(word + "0")) {
      word += source.take() + source.takeWhile(Character::isDigit);
    }
    return sign + word;
  }

  private String quoted() throws InputException {
    StringBuilder text = new StringBuilder();
    do {
      skip();
      if (!source.take("\"")) {
        throw source.fault("a quoted text must follow '+'");
      }
      while (!source.take("\"")) {
        if (source.take("\\\\")) {
          text.append("\\\\");
        } else if (source.take("\\\"")) {
          text.append('"');
        } else if (!source.take("\\\n")) {
          text.append(source.take());
        }
      }
      skip();
    } while (source.take("+"));
    return text.toString();
  }

  private String html() throws InputException {
    StringBuilder text = new StringBuilder();
    int open = 0;
    do {
      char c = source.take();
      open += c == '<' ? 1 : c == '>' ? -1 : 0;
      text.append(c);
    } while (open > 0);
    return text.substring(1, text.length() - 1);
  }

  private void skip() throws InputException {
    while (true) {
      source.skipBlanksAndComments();
      if (source.take("//")) {
        source.takeWhile(c -> c != '\n');
      } else if (source.take("/*")) {
        while (!source.take("*/")) {
          source.take();
        }
      } else {
        return;
      }
    }
  }
}
