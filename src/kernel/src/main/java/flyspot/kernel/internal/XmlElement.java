package flyspot.kernel.internal;

import flyspot.kernel.BadInputException;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;

/**
 * An element of an untrusted XML file. Parsing opens nothing else and limits the nesting.
 *
 * @param name without a namespace prefix
 * @param attributes by their names as written, such as {@code xml:id}
 * @param children in the file's order
 * @param text the text directly inside
 * @param line where the start tag ends, for messages
 */
public record XmlElement(
    String name, Map<String, String> attributes, List<XmlElement> children, String text, int line) {
  /** The deepest nesting that is read. */
  public static final int MAX_DEPTH = 100;

  /** The most elements that are read. */
  public static final int MAX_ELEMENTS = 300_000;

  /** Parses decoded text and returns the root. */
  public static XmlElement parse(String file, String xml) {
    if (xml.isBlank()) {
      throw new BadInputException(file, "the file is empty");
    }
    TreeBuilder builder = new TreeBuilder();
    try {
      reader(builder).parse(new InputSource(new StringReader(xml.stripLeading())));
    } catch (SAXException | IOException e) {
      String place =
          "line " + (e instanceof SAXParseException p ? p.getLineNumber() : builder.line());
      throw new BadInputException(file, place, "unusable XML: " + e.getMessage());
    }
    return builder.open.getFirst().children.get(0);
  }

  /** An attribute's value, or the fallback. */
  public String attribute(String attribute, String fallback) {
    return attributes.getOrDefault(attribute, fallback);
  }

  /** The children with a name. */
  public List<XmlElement> children(String childName) {
    return children.stream().filter(child -> child.name.equals(childName)).toList();
  }

  private static XMLReader reader(TreeBuilder builder) throws SAXException {
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
      factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
      factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
      XMLReader reader = factory.newSAXParser().getXMLReader();
      reader.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
      reader.setProperty("http://xml.org/sax/properties/declaration-handler", builder);
      // Drawing programs define a few short entities; a bomb needs far more.
      reader.setProperty(
          "http://www.oracle.com/xml/jaxp/properties/totalEntitySizeLimit", "1000000");
      // Newer JDKs have tighter defaults, and a file must read the same on all.
      reader.setProperty("http://www.oracle.com/xml/jaxp/properties/maxElementDepth", "0");
      reader.setProperty(
          "http://www.oracle.com/xml/jaxp/properties/maxGeneralEntitySizeLimit", "0");
      reader.setContentHandler(builder);
      reader.setErrorHandler(builder);
      return reader;
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
  }

  private record OpenElement(
      Map<String, String> attributes, List<XmlElement> children, StringBuilder text, int line) {
    OpenElement(Map<String, String> attributes, int line) {
      this(attributes, new ArrayList<>(), new StringBuilder(), line);
    }
  }

  private static final class TreeBuilder extends DefaultHandler2 {
    private final Deque<OpenElement> open = new ArrayDeque<>(List.of(new OpenElement(Map.of(), 0)));
    private @Nullable Locator locator;
    private int count;

    int line() {
      return locator == null ? 1 : locator.getLineNumber();
    }

    @Override
    public void setDocumentLocator(Locator documentLocator) {
      locator = documentLocator;
    }

    @Override
    public void externalEntityDecl(String name, String publicId, String systemId)
        throws SAXException {
      throw new SAXParseException("the external entity '" + name + "' is not allowed", locator);
    }

    @Override
    public void startElement(String uri, String localName, String name, Attributes given)
        throws SAXException {
      if (open.size() > MAX_DEPTH) {
        throw new SAXParseException("nested deeper than the limit of " + MAX_DEPTH, locator);
      }
      if (++count > MAX_ELEMENTS) {
        throw new SAXParseException("more elements than the limit of " + MAX_ELEMENTS, locator);
      }
      Map<String, String> attributes = new HashMap<>();
      for (int i = 0; i < given.getLength(); i++) {
        attributes.put(given.getQName(i), given.getValue(i));
      }
      open.push(new OpenElement(Map.copyOf(attributes), line()));
    }

    @Override
    public void characters(char[] characters, int start, int length) {
      open.getFirst().text.append(characters, start, length);
    }

    @Override
    public void endElement(String uri, String localName, String name) {
      OpenElement done = open.pop();
      String plainName = name.substring(name.indexOf(':') + 1);
      List<XmlElement> children = List.copyOf(done.children);
      open.getFirst()
          .children
          .add(
              new XmlElement(
                  plainName, done.attributes, children, done.text.toString(), done.line));
    }
  }
}
