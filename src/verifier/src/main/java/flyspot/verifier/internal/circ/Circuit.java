package flyspot.verifier.internal.circ;

import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.XmlElement;
import flyspot.verifier.internal.Derived;
import flyspot.verifier.internal.finding.Place;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One sheet of a file: its parts, its wires and its captions. */
public final class Circuit {
  /** Top to bottom, then left to right. */
  public static final Comparator<Component> DOWNWARD =
      Comparator.<Component>comparingInt(part -> part.at().y()).thenComparingInt(p -> p.at().x());

  private static final Pattern POINT =
      Pattern.compile("\\s*\\(?\\s*(-?\\d{1,7})\\s*,\\s*(-?\\d{1,7})\\s*\\)?\\s*");

  /** A level or upright wire, from its top left end. */
  public record Wire(Point from, Point to) {
    public boolean isLevel() {
      return from.y() == to.y();
    }
  }

  private final CircFile file;
  private final XmlElement element;

  /** Itself, unless it is a {@link #changed} copy. */
  private final Circuit saved;

  private final List<Component> components = new ArrayList<>();
  private final List<Component> captions = new ArrayList<>();
  private final Set<Wire> wires = new LinkedHashSet<>();
  private final IdentityHashMap<Component, List<Point>> movedPorts = new IdentityHashMap<>();
  private final Derived derived = new Derived();

  private Circuit(Circuit original) {
    saved = original.saved;
    file = original.file;
    element = original.element;
  }

  Circuit(CircFile file, XmlElement element) {
    this.file = file;
    this.element = element;
    saved = this;
    element.children("wire").forEach(this::addWire);
    Set<List<Object>> placed = new HashSet<>();
    for (XmlElement child : element.children("comp")) {
      Component part = component(child);
      // A part pasted exactly onto its twin adds nothing, but Logisim-evolution would move it.
      boolean isTwin =
          !placed.add(List.of(part.library(), part.name(), part.at(), part.attributes()));
      if (part.isCaption()) {
        captions.add(part);
      } else if (!isTwin || part.is("Pin") || file.version().isOriginal()) {
        components.add(part);
      }
    }
  }

  /**
   * A copy with other parts and wires, to try a change. The map gives some parts the places of all
   * their ports, so that a part can be changed or rewired without drawing it anew.
   */
  public Circuit changed(
      Collection<Component> parts,
      Collection<Wire> newWires,
      IdentityHashMap<Component, List<Point>> ports) {
    Circuit copy = new Circuit(this);
    copy.components.addAll(parts);
    copy.wires.addAll(newWires);
    copy.movedPorts.putAll(ports);
    return copy;
  }

  /** Adds a part to a circuit of {@link CircFile#ofModules}, before anybody else sees that. */
  public Component add(String library, String kind, Point at, Map<String, String> attributes) {
    components.add(new Component(file.name(), 0, file.version(), library, kind, at, attributes));
    return components.get(components.size() - 1);
  }

  /** Whether a wire ends or a tunnel lies at a point, in the circuit as it was saved. */
  public boolean hadWireEndAt(Point point) {
    return saved.wires.stream().anyMatch(wire -> wire.from.equals(point) || wire.to.equals(point))
        || saved.components.stream().anyMatch(part -> part.at().equals(point) && part.is("Tunnel"));
  }

  /** Where a part's ports are in a {@link #changed} circuit; empty if its shape decides. */
  public List<Point> movedPortsOf(Component part) {
    return movedPorts.getOrDefault(part, List.of());
  }

  public Derived derived() {
    return derived;
  }

  public CircFile file() {
    return file;
  }

  public String name() {
    return element.attribute("name", "");
  }

  public Map<String, String> attributes() {
    return attributesOf(element);
  }

  /** The shapes of the symbol that the author drew for this circuit, if any. */
  public List<XmlElement> symbolShapes() {
    return element.children("appear").stream().flatMap(a -> a.children().stream()).toList();
  }

  /** The parts, without the captions. */
  public List<Component> components() {
    return components;
  }

  public List<Component> captions() {
    return captions;
  }

  /** How a finding points at one of this circuit's parts. */
  public Place placeOf(Component part) {
    return part.placeIn(name());
  }

  /** The same for a point on a wire. */
  public Place placeOf(Point wire) {
    return file.version().isVerilog()
        ? Place.unplaced(file.name(), name(), "a signal")
        : new Place(file.name(), name(), 0, "", wire.x(), wire.y());
  }

  /** Whether a place lies on this sheet. */
  public boolean has(Place place) {
    return place.circuit().isEmpty()
        ? components().stream()
            .anyMatch(part -> part.line() == place.line() && part.place().equals(place))
        : place.circuit().equals(name()) && place.file().equals(file.name());
  }

  public Set<Wire> wires() {
    return wires;
  }

  /** All pins, from top to bottom. */
  public List<Component> pins() {
    return components.stream().filter(part -> part.is("Pin")).sorted(DOWNWARD).toList();
  }

  public List<Component> inputs() {
    return pins().stream().filter(pin -> !pin.isOutputPin()).toList();
  }

  public List<Component> outputs() {
    return pins().stream().filter(Component::isOutputPin).toList();
  }

  /** What can be set from outside: the {@link #inputs}, then buttons and switches. */
  public List<Connector> inputConnectors() {
    return connectors(true);
  }

  /** What can be read from outside: the {@link #outputs}, then LEDs and digit displays. */
  public List<Connector> outputConnectors() {
    return connectors(false);
  }

  /** An attribute that holds a point. */
  public Point point(XmlElement owner, String attribute) {
    Matcher found = POINT.matcher(owner.attribute(attribute, ""));
    if (!found.matches()) {
      throw fault(owner, "<" + owner.name() + "> needs " + attribute + "=\"(x,y)\"");
    }
    return new Point(Integer.parseInt(found.group(1)), Integer.parseInt(found.group(2)));
  }

  public BadInputException fault(XmlElement place, String cause) {
    return new BadInputException(file.name(), "line " + place.line(), cause);
  }

  static Map<String, String> attributesOf(XmlElement owner) {
    Map<String, String> attributes = new HashMap<>();
    for (XmlElement a : owner.children("a")) {
      attributes.put(a.attribute("name", ""), a.attribute("val", a.text()));
    }
    return attributes;
  }

  private List<Connector> connectors(boolean inputs) {
    return components.stream()
        .sorted(Comparator.<Component, Boolean>comparing(p -> !p.is("Pin")).thenComparing(DOWNWARD))
        .flatMap(part -> Connector.of(part).stream())
        .filter(connector -> connector.kind().isInput() == inputs)
        .toList();
  }

  private Component component(XmlElement comp) {
    String key = comp.attribute("lib", "");
    String library =
        file.library(key).orElseThrow(() -> fault(comp, "library " + key + " is not declared"));
    String kind = comp.attribute("name", "");
    Point at = point(comp, "loc");
    return new Component(
        file.name(), comp.line(), file.version(), library, kind, at, attributesOf(comp));
  }

  private void addWire(XmlElement wire) {
    Point a = point(wire, "from");
    Point b = point(wire, "to");
    if (a.x() != b.x() && a.y() != b.y()) {
      throw fault(wire, "the wire from " + a + " to " + b + " is neither level nor upright");
    }
    if (!a.equals(b)) {
      wires.add(a.x() < b.x() || a.y() < b.y() ? new Wire(a, b) : new Wire(b, a));
    }
  }
}
