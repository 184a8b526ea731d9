package io.multiqueue.datasets.read;

import io.multiqueue.datasets.InputException;
import io.multiqueue.datasets.io.Input;
import io.multiqueue.datasets.io.Lines;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.MissingResourceException;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** A cursor over the tags of an XML document. It reads no DTD and expands no entity of one. */
public final class Xml {
  private static final String PARSER_PREFIX = "Message: ";

  private static final String ENTITIES =
      "the document uses entities of its own, which are never loaded";

  private final Input input;
  private final XMLStreamReader reader;
  private final StringBuilder text = new StringBuilder();
  private long unreported;
  private int depth;

  /** Opens a document and moves to its root, which must have this name. */
  public Xml(Input input, String root) throws IOException {
    this.input = input;
    // The parser would skip a declaration, and then call each use of it an error of syntax.
    for (Lines lines = input.preview(); lines.next(); ) {
      if (lines.line().contains("<!ENTITY")) {
        throw lines.fault(ENTITIES);
      }
    }
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    // Newer JDKs count every &amp; against these limits, which a large map passes.
    factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
    factory.setProperty("jdk.xml.maxElementDepth", 0);
    try {
      reader = factory.createXMLStreamReader(new Bounded(input.characters()));
    } catch (XMLStreamException failure) {
      throw explain(failure);
    }
    if (!next() || !name().equals(root)) {
      throw fault("expected the root element <" + root + ">");
    }
  }

  /** Moves to the next start or end tag; false at the end of the document. */
  public boolean next() throws IOException {
    text.setLength(0);
    unreported = 0;
    try {
      depth -= reader.isEndElement() ? 1 : 0;
      while (reader.hasNext()) {
        int event = reader.next();
        if (event == XMLStreamConstants.START_ELEMENT && ++depth > Options.MAX_NESTING) {
          throw fault("nested deeper than the limit of " + Options.MAX_NESTING);
        } else if (reader.isStartElement() || reader.isEndElement()) {
          return true;
        } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
          text.append(reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
        } else if (event == XMLStreamConstants.ENTITY_REFERENCE) {
          throw fault(ENTITIES);
        }
      }
      return false;
    } catch (XMLStreamException failure) {
      throw explain(failure);
    } catch (MissingResourceException failure) {
      // The JDK has no message for one fault in a DOCTYPE, and fails while looking for it.
      throw input.fault("not valid XML: its DOCTYPE is damaged");
    }
  }

  /** Returns whether this is a start tag. */
  public boolean isStart() {
    return reader.isStartElement();
  }

  /** Returns the element's name without its prefix. */
  public String name() {
    return reader.getLocalName();
  }

  /** Returns how deep the element lies; the root's depth is 1. */
  public int depth() {
    return depth;
  }

  /** Returns the text between the previous tag and this one. */
  public String textBefore() {
    return text.toString().strip();
  }

  /** Returns an attribute of a start tag, if it has it. */
  public @Nullable String attribute(String name) {
    return reader.getAttributeValue(null, name);
  }

  /** Returns an attribute that the start tag must have. */
  public String required(String name) throws InputException {
    String value = attribute(name);
    if (value == null) {
      throw fault("<" + name() + "> lacks the attribute '" + name + "'");
    }
    return value;
  }

  /** Returns the line on which the tag ends. */
  public int line() {
    return reader.getLocation().getLineNumber();
  }

  /** Returns a fault at this tag, to be thrown. */
  public InputException fault(String cause) {
    return input.fault(line(), cause);
  }

  private InputException explain(XMLStreamException failure) {
    if (failure.getNestedException() instanceof InputException known) {
      return known;
    }
    String message = String.valueOf(failure.getMessage());
    int start = message.indexOf(PARSER_PREFIX);
    String cause =
        "not valid XML, or cut short: "
            + message.substring(start < 0 ? 0 : start + PARSER_PREFIX.length()).replace('\n', ' ');
    return failure.getLocation() == null
        ? input.fault(cause)
        : input.fault(failure.getLocation().getLineNumber(), cause);
  }

  /**
   * Keeps the parser from collecting an endless tag, text or comment, and from closing the input.
   */
  private final class Bounded extends FilterReader {
    @Override
    public void close() {}

    Bounded(Reader in) {
      super(in);
    }

    @Override
    public int read(char[] into, int from, int length) throws IOException {
      int count = in.read(into, from, length);
      unreported += count;
      if (unreported > Lines.MAX_LENGTH) {
        throw input.fault(
            "a tag or text is longer than the limit of " + (Lines.MAX_LENGTH >> 20) + " MB");
      }
      return count;
    }
  }
}
