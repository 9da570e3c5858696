package org.modstat.io.workbook;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** A part of a workbook, read once from start to end. Names are matched without their spaces. */
record Xml(XMLStreamReader events) {
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  /** No document type is read, so no entity can load a file or multiply. */
  static Xml of(InputStream part) throws IOException, XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // Later Javas count each &amp; towards these.
    for (String limit : new String[] {"totalEntitySizeLimit", "maxGeneralEntitySizeLimit"}) {
      factory.setProperty("http://www.oracle.com/xml/jaxp/properties/" + limit, 0);
    }
    // Given bytes that it cannot decode, the parser would print its own complaint.
    BufferedReader text = new BufferedReader(new InputStreamReader(part, StandardCharsets.UTF_8));
    text.mark(1);
    if (text.read() != '\uFEFF') {
      text.reset();
    }
    return new Xml(factory.createXMLStreamReader(text));
  }

  /** The name of the next element to start, or null once one named {@code parent} has ended. */
  String nextIn(String parent) throws XMLStreamException {
    while (events.hasNext()) {
      if (events.next() == XMLStreamConstants.START_ELEMENT) {
        return events.getLocalName();
      }
      if (events.isEndElement() && events.getLocalName().equals(parent)) {
        break;
      }
    }
    return null;
  }

  /** Goes to the next element of a name within a parent, and says whether there is one. */
  boolean finds(String name, String parent) throws XMLStreamException {
    String found = nextIn(parent);
    while (found != null && !found.equals(name)) {
      found = nextIn(parent);
    }
    return found != null;
  }

  String attribute(String name, String otherwise) {
    String value = events.getAttributeValue(null, name);
    return value == null ? otherwise : value;
  }

  boolean flag(String name) {
    return attribute(name, "").matches("1|true");
  }

  /** The runs of a text, without the guide to its pronunciation. */
  String runs(String parent) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    for (String name; (name = nextIn(parent)) != null; ) {
      if (name.equals("t")) {
        text.append(events.getElementText());
      } else if (name.equals("rPh")) {
        finds("", "rPh");
      }
    }
    return unescaped(text.toString());
  }

  /** Characters that XML cannot hold are stored as _x000D_ is. */
  static String unescaped(String text) {
    return ESCAPE
        .matcher(text)
        .replaceAll(
            code ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
  }
}
