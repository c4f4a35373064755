package flyspot.verifier.internal.schematic;

import flyspot.kernel.internal.XmlElement;
import flyspot.verifier.internal.circ.Circuit;
import flyspot.verifier.internal.ports.Symbol;
import java.util.List;
import java.util.Map;

/**
 * How a circuit looks as a part, read once for all of its uses.
 *
 * @param length the characters that are read to draw one use
 */
record Appearance(
    String name,
    Symbol symbol,
    Map<String, String> attributes,
    List<XmlElement> shapes,
    long length) {
  static Appearance of(Circuit circuit) {
    Map<String, String> attributes = circuit.attributes();
    List<XmlElement> shapes = circuit.symbolShapes();
    long length = lengthOf(attributes);
    for (XmlElement shape : shapes) {
      length += shape.name().length() + shape.text().length() + lengthOf(shape.attributes());
    }
    return new Appearance(circuit.name(), Symbol.of(circuit), attributes, shapes, length);
  }

  private static long lengthOf(Map<String, String> attributes) {
    return attributes.values().stream().mapToLong(String::length).sum();
  }
}
