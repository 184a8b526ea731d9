package io.multiqueue.datasets.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.multiqueue.datasets.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.input.ReaderInputStream;
import org.jspecify.annotations.Nullable;

/** Finds a text's encoding where the text shows it. A code page is never guessed. */
final class Encodings {
  private static final String UTF_8_MARK = "\357\273\277";

  private Encodings() {}

  /** Returns the text in UTF-8 without a byte-order mark: the stream itself, if it is UTF-8. */
  static Lookahead toUtf8(Lookahead in, @Nullable Charset given, String name) throws IOException {
    Charset charset = marked(in);
    if (charset == null) {
      charset = given != null ? given : in.has(0, "<?xml") ? declared(in, name) : unmarked(in);
    }
    Lookahead text = charset.equals(UTF_8) ? in : new Lookahead(transcoded(in, charset, name));
    for (int at = 0; text.has(at, UTF_8_MARK); at += UTF_8_MARK.length()) {
      text.skipNBytes(UTF_8_MARK.length());
    }
    return text;
  }

  /** Decodes UTF-8, and refuses bytes that are not. */
  static Reader strictReader(InputStream in, String name) {
    return strictReader(in, UTF_8, name, Lines.NOT_UTF_8);
  }

  private static Reader strictReader(InputStream in, Charset charset, String name, String cause) {
    return new InputStreamReader(in, charset.newDecoder()) {
      @Override
      public int read(char[] into, int from, int length) throws IOException {
        try {
          return super.read(into, from, length);
        } catch (CharacterCodingException failure) {
          throw new InputException(name, cause);
        }
      }
    };
  }

  private static @Nullable Charset marked(Lookahead in) throws IOException {
    if (in.has(0, UTF_8_MARK)) {
      return UTF_8;
    } else if (in.has(0, "\377\376\0\0") || in.has(0, "\0\0\376\377")) {
      return Charset.forName("UTF-32");
    }
    return in.has(0, "\377\376") ? UTF_16LE : in.has(0, "\376\377") ? UTF_16BE : null;
  }

  /** In UTF-16 most characters of a graph file have a zero byte, always on the same side. */
  private static Charset unmarked(Lookahead in) throws IOException {
    byte[] head = in.head();
    int length = Math.min(head.length, 256);
    int[] zeros = new int[2];
    for (int i = 0; i < length; i++) {
      zeros[i % 2] += head[i] == 0 ? 1 : 0;
    }
    if (Math.max(zeros[0], zeros[1]) <= length / 4 || Math.min(zeros[0], zeros[1]) > length / 32) {
      return UTF_8;
    }
    return zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE;
  }

  private static Charset declared(Lookahead in, String name) throws IOException {
    Matcher declaration =
        Pattern.compile("<\\?xml[^>]*?encoding\\s*=\\s*[\"']([\\w.:-]+)")
            .matcher(new String(in.head(), ISO_8859_1));
    // A declaration of UTF-16 that can be read byte by byte is left over from a conversion.
    if (!declaration.lookingAt() || declaration.group(1).regionMatches(true, 0, "UTF", 0, 3)) {
      return UTF_8;
    }
    try {
      return Charset.forName(declaration.group(1));
    } catch (IllegalArgumentException unknown) {
      throw new InputException(name, 1, "an unknown encoding: " + declaration.group(1));
    }
  }

  private static InputStream transcoded(InputStream in, Charset charset, String name)
      throws IOException {
    String cause = "the text is not valid " + charset + "; it is cut short or in another encoding";
    Reader text = strictReader(in, charset, name, cause);
    return ReaderInputStream.builder().setReader(text).setCharset(UTF_8).get();
  }
}
