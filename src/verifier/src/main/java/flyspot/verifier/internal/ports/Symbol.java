package flyspot.verifier.internal.ports;

import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.XmlElement;
import flyspot.verifier.internal.circ.Circuit;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Facing;
import flyspot.verifier.internal.circ.Point;
import flyspot.verifier.internal.ports.Port.Role;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToIntFunction;

/** Where a circuit's pins lie when it is used as a part, in each of Logisim's appearances. */
public record Symbol(List<Terminal> terminals, Body body) {
  private static final int LETTER_WIDTH = 8;
  private static final int FIXED_BOX_WIDTH = 220;

  /** The widths of the printable ASCII characters in the Holy Cross box, as base-36 digits. */
  private static final String HOLY_CROSS_LETTER_WIDTHS =
      "34586a93445834336666666666338885"
          + "b7788768833769887877587967643485"
          + "5665664662252a66664546686656368";

  /** A pin of the circuit, and its offset from the anchor of a part that faces east. */
  public record Terminal(Component pin, Point offset) {}

  /** The appearances. All but the last are boxes that Logisim makes from the pins. */
  public enum Style {
    CLASSIC,
    EVOLUTION,
    HOLY_CROSS,
    PLAIN,
    DRAWN
  }

  /**
   * What is seen of the part.
   *
   * @param corner from the anchor to the box's top left, or to the origin of a drawn symbol
   * @param size of a box, with its leads
   * @param facing the way the symbol points as it is described
   */
  public record Body(Style style, Point corner, Point size, Facing facing) {}

  public static Symbol of(Circuit circuit) {
    return switch (appearanceOf(circuit)) {
      case "classic" -> classic(circuit.pins());
      case "logisim_evolution" -> box(circuit, Style.EVOLUTION, evolutionWidth(circuit));
      case "evolution" -> box(circuit, Style.HOLY_CROSS, holyCrossWidth(circuit));
      case "custom" ->
          circuit.symbolShapes().isEmpty()
              ? box(circuit, Style.PLAIN, FIXED_BOX_WIDTH)
              : drawn(circuit);
      default ->
          throw new BadInputException(
              circuit.file().name(),
              "circuit '" + circuit.name() + "'",
              "has an appearance that is not known here");
    };
  }

  /** The ports of a part that has this symbol, and lies in the circuit. */
  public List<Port> portsOf(Component part, Circuit circuit) {
    PortList ports = new PortList(part, circuit);
    for (Terminal terminal : terminals) {
      Point at = part.facing().turn(terminal.offset.x(), terminal.offset.y());
      ports.add(
          PortName.TERMINAL,
          at,
          terminal.pin.width(1),
          terminal.pin.isOutputPin() ? Role.MAY_DRIVE : Role.READS);
    }
    return ports.toList();
  }

  private static String appearanceOf(Circuit circuit) {
    Map<String, String> attributes = circuit.attributes();
    boolean isDrawn = !circuit.symbolShapes().isEmpty();
    if (attributes.containsKey("circuitnamedbox")) {
      return isDrawn ? "custom" : "logisim_evolution";
    }
    return attributes.getOrDefault("appearance", isDrawn ? "custom" : "classic");
  }

  /** Inputs on the left and outputs on the right; the anchor is the first output. */
  private static Symbol box(Circuit circuit, Style style, int width) {
    int spacing = style == Style.EVOLUTION ? 20 : 10;
    List<Terminal> terminals = new ArrayList<>();
    int left = circuit.outputs().isEmpty() ? 0 : -width;
    addRow(terminals, circuit.inputs(), new Point(left, 0), 0, spacing);
    addRow(terminals, circuit.outputs(), Point.ORIGIN, 0, spacing);
    int rows = spacing * Math.max(circuit.inputs().size(), circuit.outputs().size());
    int top = style == Style.HOLY_CROSS ? -30 : -10;
    int height =
        switch (style) {
          case EVOLUTION -> Math.max(10, rows) + 20;
          case HOLY_CROSS -> Math.max(5, rows) + 35;
          default -> rows + 10;
        };
    Point corner = new Point(left, terminals.isEmpty() ? 0 : top);
    return new Symbol(terminals, new Body(style, corner, new Point(width, height), Facing.EAST));
  }

  private static int evolutionWidth(Circuit circuit) {
    if ("true".equals(circuit.attributes().get("circuitnamedboxfixedsize"))) {
      return FIXED_BOX_WIDTH;
    }
    int labels = labelWidths(circuit, label -> LETTER_WIDTH * label.length());
    return Math.max(labels + 35, LETTER_WIDTH * circuit.name().length() + 15) / 10 * 10 + 20;
  }

  private static int holyCrossWidth(Circuit circuit) {
    int labels = labelWidths(circuit, label -> label.chars().map(Symbol::holyCrossLetter).sum());
    return Math.max(100, (labels + 34) / 10 * 10);
  }

  private static int holyCrossLetter(int c) {
    return c < ' ' || c > '~'
        ? LETTER_WIDTH
        : Character.digit(HOLY_CROSS_LETTER_WIDTHS.charAt(c - ' '), Character.MAX_RADIX);
  }

  private static int labelWidths(Circuit circuit, ToIntFunction<String> width) {
    return circuit.inputs().stream().map(Component::label).mapToInt(width).max().orElse(0)
        + circuit.outputs().stream().map(Component::label).mapToInt(width).max().orElse(0);
  }

  /** Each pin lies on the edge that it faces away from. */
  private static Symbol classic(List<Component> pins) {
    List<Component> east = onEdge(pins, Facing.EAST);
    List<Component> north = onEdge(pins, Facing.NORTH);
    List<Component> west = onEdge(pins, Facing.WEST);
    List<Component> south = onEdge(pins, Facing.SOUTH);
    int across = Math.max(north.size(), south.size());
    int down = Math.max(east.size(), west.size());
    List<List<Component>> edges = List.of(east, north, west, south);
    List<Point> starts =
        List.of(
            new Point(side(across, down), margin(east.size(), down, across)),
            new Point(margin(north.size(), across, down), 0),
            new Point(0, margin(west.size(), down, across)),
            new Point(margin(south.size(), across, down), side(down, across)));
    List<Terminal> terminals = new ArrayList<>();
    Point anchor = Point.ORIGIN;
    for (int edge = 0; edge < edges.size(); edge++) {
      anchor = terminals.isEmpty() ? starts.get(edge) : anchor;
      int dx = edge % 2 * 10;
      addRow(terminals, edges.get(edge), starts.get(edge).minus(anchor), dx, 10 - dx);
    }
    Point size = new Point(side(across, down), side(down, across));
    return new Symbol(
        terminals, new Body(Style.CLASSIC, Point.ORIGIN.minus(anchor), size, Facing.EAST));
  }

  private static List<Component> onEdge(List<Component> pins, Facing edge) {
    return pins.stream()
        .filter(pin -> pin.facing() == edge.opposite())
        .sorted(Comparator.comparingInt(pin -> edge.isVertical() ? pin.at().x() : 0))
        .toList();
  }

  private static int side(int pinsAlong, int pinsOnOtherEdges) {
    return pinsAlong < 3 ? 30 : 10 * pinsAlong + (pinsOnOtherEdges == 0 ? 0 : 10);
  }

  private static int margin(int pins, int pinsAlong, int pinsOnOtherEdges) {
    int alone = pinsAlong < 2 ? 15 : 5;
    return (pinsOnOtherEdges > 0 || pinsAlong == 2 ? 10 : alone) + 10 * ((pinsAlong - pins) / 2);
  }

  private static void addRow(
      List<Terminal> terminals, List<Component> pins, Point first, int dx, int dy) {
    for (int i = 0; i < pins.size(); i++) {
      terminals.add(new Terminal(pins.get(i), first.plus(i * dx, i * dy)));
    }
  }

  private static Symbol drawn(Circuit circuit) {
    Point anchor = Point.ORIGIN;
    Facing facing = Facing.EAST;
    for (XmlElement shape : circuit.symbolShapes()) {
      if (shape.name().equals("circ-anchor") || shape.name().equals("circ-origin")) {
        anchor = centre(circuit, shape);
        facing = facing(circuit, shape);
      }
    }
    Map<Point, Component> pinsAt = new HashMap<>();
    circuit.pins().forEach(pin -> pinsAt.put(pin.at(), pin));
    Map<Point, Terminal> terminals = new HashMap<>();
    for (XmlElement shape : circuit.symbolShapes()) {
      Component pin =
          shape.name().equals("circ-port") ? pinsAt.remove(circuit.point(shape, "pin")) : null;
      if (pin != null) {
        Point offset = facing.turnBack(centre(circuit, shape).minus(anchor));
        terminals.put(offset, new Terminal(pin, offset));
      }
    }
    Body body = new Body(Style.DRAWN, Point.ORIGIN.minus(anchor), Point.ORIGIN, facing);
    return new Symbol(List.copyOf(terminals.values()), body);
  }

  private static Facing facing(Circuit circuit, XmlElement anchor) {
    try {
      return Facing.valueOf(anchor.attribute("facing", "east").toUpperCase(Locale.ROOT));
    } catch (IllegalArgumentException e) {
      throw circuit.fault(anchor, "the anchor faces none of east, north, west and south");
    }
  }

  private static Point centre(Circuit circuit, XmlElement shape) {
    try {
      return new Point(middle(shape, "x", "width"), middle(shape, "y", "height"));
    } catch (NumberFormatException e) {
      throw circuit.fault(shape, "<" + shape.name() + "> needs numbers for its place");
    }
  }

  private static int middle(XmlElement shape, String start, String size) {
    return Math.round(
        Float.parseFloat(shape.attribute(start, ""))
            + Float.parseFloat(shape.attribute(size, "0")) / 2);
  }
}
