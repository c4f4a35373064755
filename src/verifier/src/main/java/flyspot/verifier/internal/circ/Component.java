package flyspot.verifier.internal.circ;

import flyspot.kernel.BadInputException;
import flyspot.verifier.internal.finding.Kind;
import flyspot.verifier.internal.finding.Place;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * A part as the file describes it. The accessors refuse a value that they do not know.
 *
 * @param library such as {@code #Gates} or {@code file#lib.circ}; empty for a circuit of the file
 */
public record Component(
    String file,
    int line,
    Version version,
    String library,
    String name,
    Point at,
    Map<String, String> attributes) {
  /** The widest bus. */
  public static final int MAX_WIDTH = 64;

  public boolean isSubcircuit() {
    return library.isEmpty() || library.startsWith("file#");
  }

  /** Whether this is the named part of one of Logisim's own libraries. */
  public boolean is(String partName) {
    return name.equals(partName) && library.startsWith("#");
  }

  /** Whether the part is a remark or a picture, which has no port. */
  public boolean isCaption() {
    return is("Text") || is("Image");
  }

  public boolean isOutputPin() {
    return is("Pin")
        && (attributes.containsKey("type")
            ? choice("type", "input", "output").equals("output")
            : flag("output", false));
  }

  public String label() {
    return attributes.getOrDefault("label", "");
  }

  public int width(int fallback) {
    return number("width", fallback, 1, MAX_WIDTH);
  }

  public Facing facing() {
    return facing(Facing.EAST);
  }

  public Facing facing(Facing fallback) {
    String word =
        choice(
            "facing", fallback.name().toLowerCase(Locale.ROOT), "east", "north", "west", "south");
    return Facing.valueOf(word.toUpperCase(Locale.ROOT));
  }

  public boolean flag(String attribute, boolean fallback) {
    return choice(attribute, String.valueOf(fallback), "true", "false").equals("true");
  }

  /** The attribute's value, which is the fallback or one of the others. */
  public String choice(String attribute, String fallback, String... others) {
    String value = attributes.getOrDefault(attribute, fallback);
    if (!value.equals(fallback) && !List.of(others).contains(value)) {
      throw unusable(attribute);
    }
    return value;
  }

  public int number(String attribute, int fallback, int least, int most) {
    long value = bits(attribute, fallback);
    if (value < least || value > most) {
      throw unusable(attribute);
    }
    return (int) value;
  }

  /** A decimal or 0x number of up to 64 bits. */
  public long bits(String attribute, long fallback) {
    String value = attributes.get(attribute);
    try {
      if (value == null) {
        return fallback;
      }
      return value.startsWith("0x")
          ? Long.parseUnsignedLong(value.substring(2), 16)
          : Long.parseLong(value);
    } catch (NumberFormatException e) {
      throw unusable(attribute);
    }
  }

  /** A fault of this part; the cause continues a sentence that starts with the part. */
  public BadInputException fault(Object... cause) {
    if (version.isVerilog()) {
      return Kind.REFUSED.of(List.of(file, ": ", place(), " ", List.of(cause))).refusal();
    }
    return Kind.REFUSED_PART.of(file, line, place(), List.of(cause)).refusal();
  }

  /** How a finding points at this part. */
  public Place place() {
    return placeIn("");
  }

  Place placeIn(String circuit) {
    String quoted = label().isEmpty() ? "" : " '" + label() + "'";
    if (version.isVerilog()) {
      return Place.unplaced(file, circuit, is("Pin") ? "port" + quoted : name);
    }
    return new Place(file, circuit, line, name + quoted, at.x(), at.y());
  }

  @Override
  public String toString() {
    return place().toString();
  }

  private BadInputException unusable(String attribute) {
    return fault("cannot have " + attribute + "=\"" + attributes.get(attribute) + "\"");
  }
}
