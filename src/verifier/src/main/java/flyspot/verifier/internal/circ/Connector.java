package flyspot.verifier.internal.circ;

import java.util.Optional;

/**
 * A part of the circuit under test that can be set or read from outside. Its value is that of its
 * wires, lowest bit first, so an active-low LED that is lit reads 0.
 *
 * @param initial the value of an input at rest: a pin's saved value, or that of a released button
 */
public record Connector(Component part, Kind kind, int width, long initial) {
  /** What the connector is drawn as. */
  public enum Kind {
    INPUT_PIN("pin"),
    BUTTON("button"),
    /** It passes its input on when set to 1, and else floats. */
    SWITCH("switch"),
    /** Switch 1 is the lowest bit. */
    DIP_SWITCH("DIP switch"),
    OUTPUT_PIN("pin"),
    LED("LED"),
    /** Four bits, without the decimal point. */
    HEX_DIGIT("hex digit display"),
    /** Segment a is the lowest of seven bits; the decimal point is left out. */
    SEVEN_SEGMENT("7-segment display");

    private final String noun;

    Kind(String noun) {
      this.noun = noun;
    }

    /** The word for it in a message. */
    public String noun() {
      return noun;
    }

    public boolean isInput() {
      return compareTo(OUTPUT_PIN) < 0;
    }

    public boolean isPin() {
      return this == INPUT_PIN || this == OUTPUT_PIN;
    }
  }

  /** The part as a connector, if it is of such a kind. */
  public static Optional<Connector> of(Component part) {
    // The DIP switch of Logisim-ITA is another part under the same name.
    if (part.isSubcircuit() || (part.is("DipSwitch") && part.version().isOriginal())) {
      return Optional.empty();
    }
    return Optional.ofNullable(
        switch (part.name()) {
          case "Pin" -> pin(part);
          case "Button" -> new Connector(part, Kind.BUTTON, 1, isPassive(part) ? 1 : 0);
          case "Switch" -> new Connector(part, Kind.SWITCH, 1, 0);
          case "DipSwitch" ->
              new Connector(part, Kind.DIP_SWITCH, part.number("number", 8, 1, 32), 0);
          case "LED" -> new Connector(part, Kind.LED, 1, 0);
          case "Hex Digit Display" -> new Connector(part, Kind.HEX_DIGIT, 4, 0);
          case "7-Segment Display" -> new Connector(part, Kind.SEVEN_SEGMENT, 7, 0);
          default -> null;
        });
  }

  /** Empty if the part has none. */
  public String label() {
    return part.label();
  }

  /** Whether 0 on the wire means pressed or lit. */
  public boolean isActiveLow() {
    return kind == Kind.BUTTON ? initial == 1 : !kind.isPin() && !part.flag("active", true);
  }

  private static Connector pin(Component pin) {
    int width = pin.width(1);
    if (pin.isOutputPin()) {
      return new Connector(pin, Kind.OUTPUT_PIN, width, 0);
    }
    long saved = pin.bits("initial", 0) & (-1L >>> (Long.SIZE - width));
    return new Connector(pin, Kind.INPUT_PIN, width, saved);
  }

  private static boolean isPassive(Component button) {
    return button.choice("press", "active", "passive").equals("passive");
  }
}
