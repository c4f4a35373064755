package flyspot.verifier.internal.verilog;

import static flyspot.verifier.internal.ports.PortName.IN;
import static flyspot.verifier.internal.ports.PortName.OUT;

import flyspot.verifier.internal.circ.Circuit;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Connector;
import flyspot.verifier.internal.circ.Point;
import flyspot.verifier.internal.ports.Port;
import flyspot.verifier.internal.wiring.Layout;
import flyspot.verifier.internal.wiring.Sheet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One circuit as a Verilog module. */
final class ModuleText {
  private final DrawingVerilog file;
  private final Layout layout;
  private final Sheet sheet;
  private final Names names = new Names();
  private final Nets nets;
  private final List<String> lines = new ArrayList<>();
  private final IdentityHashMap<Component, String> portNames = new IdentityHashMap<>();
  private final String name;
  private final Optional<String> clock;

  /** The open pins are inputs to which the module's user connects nothing. They get no port. */
  ModuleText(DrawingVerilog file, Circuit circuit, Set<Component> openPins, String name) {
    this.file = file;
    this.name = name;
    layout = file.layout;
    sheet = layout.sheetOf(circuit);
    nets = new Nets(sheet, openPins);
    boolean isTop = circuit.equals(layout.design().top());
    Stream.concat(circuit.inputConnectors().stream(), circuit.outputConnectors().stream())
        .filter(
            pin ->
                pin.kind().isPin()
                    ? !openPins.contains(pin.part())
                    : isTop && !pin.label().isBlank())
        .forEach(this::addPort);
    clock = file.hasClockParts(circuit) ? Optional.of(names.of("clk")) : Optional.empty();
    clock.ifPresent(port -> nets.ports.add(0, new Nets.Vector(port, 1, "input ")));
    List<Component> parts =
        circuit.components().stream()
            .filter(part -> layout.matters(part) && !Sheet.isPassive(part))
            .sorted(
                Comparator.<Component>comparingInt(part -> part.at().x())
                    .thenComparing(Circuit.DOWNWARD))
            .toList();
    parts.stream().filter(part -> !openPins.contains(part)).forEach(this::nameOutputs);
    parts.stream().filter(part -> !openPins.contains(part)).forEach(this::write);
    lines.addAll(nets.pulls());
  }

  String text() {
    String ports =
        nets.ports.stream()
            .map(port -> "  " + port.declaration())
            .collect(Collectors.joining(",\n"));
    List<String> body =
        new ArrayList<>(nets.wires.stream().map(wire -> wire.declaration() + ";").toList());
    if (!body.isEmpty()) {
      body.add("");
    }
    body.addAll(lines);
    String indented =
        String.join("\n", body).replace("= \n", "=\n").indent(2).replaceAll("(?m)^ +$", "");
    return "module " + name + " (\n" + ports + "\n);\n" + indented + "endmodule\n";
  }

  private void addPort(Connector pin) {
    boolean isInput = pin.kind().isInput();
    Point at = pin.part().at();
    String label =
        pin.label().isBlank() ? (isInput ? "in_" : "out_") + at.x() + "_" + at.y() : pin.label();
    String port = names.of(label);
    portNames.put(pin.part(), port);
    int[] own = pin.kind().isPin() ? sheet.busAt(at).nets() : new int[0];
    boolean isHome = nets.areNameless(own) && (!isInput || nets.hasOneDriver(own));
    nets.declare(port, pin.width(), isInput ? "input " : "output ", isHome ? own : new int[0]);
  }

  /**
   * A wire is named for a tunnel on it, else for the label or the kind of the part that drives it.
   */
  private void nameOutputs(Component part) {
    List<Port> driving =
        sheet.portsOf(part).stream()
            .filter(port -> port.drives() && sheet.isTouched(port.at()))
            .toList();
    for (Port port : driving) {
      int[] nameless =
          IntStream.of(nets.at(port))
              .distinct()
              .filter(net -> nets.areNameless(new int[] {net}))
              .toArray();
      if (nameless.length > 0) {
        nets.declare(wireName(part, port), nameless.length, "", nameless);
      }
    }
  }

  private String wireName(Component part, Port port) {
    Optional<String> tunnel =
        sheet.busAt(port.at()).ports().stream()
            .map(Port::owner)
            .filter(owner -> owner.is("Tunnel") && !owner.label().isBlank())
            .map(Component::label)
            .findFirst();
    if (tunnel.isPresent()) {
      return names.of(tunnel.get());
    }
    if (part.isSubcircuit()) {
      return names.of(part.name() + "_" + pinAt(part, port).label());
    }
    String role = port.name() == OUT ? "" : "_" + port.name().name().toLowerCase(Locale.ROOT);
    return part.label().isBlank()
        ? names.numbered(PartText.stemOf(part) + role)
        : names.of(part.label() + role);
  }

  private void write(Component part) {
    if (!sheet.knowsPortsOf(part)) {
      throw sheet.faultOf(part).orElseGet(() -> part.fault("cannot be written as Verilog"));
    }
    PartText text = new PartText(part, sheet, nets, names, lines);
    Optional<Connector> connector = Connector.of(part);
    if (part.isSubcircuit()) {
      instance(text);
    } else if (connector.isPresent()) {
      connect(text, connector.get());
    } else if (part.is("Clock")) {
      text.assign(OUT, clock.orElseThrow());
    } else if (!(GateText.write(text)
        || ArithmeticText.write(text)
        || RegisterText.write(text)
        || MemoryText.write(text))) {
      file.tabulate(text);
    }
  }

  /** A button that is no port stays at rest. */
  private void connect(PartText text, Connector pin) {
    String port = portNames.get(pin.part());
    if (!pin.kind().isInput()) {
      List<String> shown = text.ports(IN).stream().map(text::in).toList();
      String value =
          shown.size() == 1
              ? shown.get(0)
              : "{" + shown.stream().reduce((low, high) -> high + ", " + low).orElseThrow() + "}";
      if (port != null && !port.equals(value)) {
        text.line("assign " + port + " = " + value + ";");
      }
    } else if (pin.kind() == Connector.Kind.SWITCH) {
      text.assign(
          OUT,
          (port == null ? "1'b0" : port) + " ? " + text.in(IN) + " : " + GateText.floating(text));
    } else if (pin.kind() == Connector.Kind.DIP_SWITCH) {
      text.ports(OUT)
          .forEach(
              leg ->
                  text.assign(
                      leg,
                      port == null
                          ? "1'b0"
                          : port + (pin.width() == 1 ? "" : "[" + leg.index() + "]")));
    } else {
      text.assign(OUT, port == null ? Names.number(pin.initial(), pin.width()) : port);
    }
  }

  private void instance(PartText text) {
    Component part = text.part;
    Circuit circuit = layout.design().subcircuit(part);
    Set<Component> open = new HashSet<>(circuit.inputs());
    Map<Component, String> given = new LinkedHashMap<>();
    for (Port port : text.ports()) {
      Component pin = pinAt(part, port);
      if (pin.isOutputPin()) {
        given.put(pin, text.isUsed(port) ? text.in(port) : "");
      } else if (!text.isOpen(port)) {
        given.put(pin, text.in(port));
      } else if (pin.pinBehavior().startsWith("pull") || text.isVoid(port)) {
        given.put(pin, Names.number(pin.pinBehavior().equals("pullup") ? -1 : 0, port.width()));
      }
    }
    open.removeAll(given.keySet());
    ModuleText inner = file.moduleOf(circuit, open);
    List<String> connections = new ArrayList<>();
    inner.clock.ifPresent(port -> connections.add("." + port + "(" + clock.orElseThrow() + ")"));
    circuit.pins().stream()
        .filter(given::containsKey)
        .forEach(
            pin -> connections.add("." + inner.portNames.get(pin) + "(" + given.get(pin) + ")"));
    String label =
        part.label().isBlank() ? names.numbered(PartText.stemOf(part)) : names.of(part.label());
    text.line(inner.name + " " + label + " (\n  " + String.join(",\n  ", connections) + "\n);");
  }

  private Component pinAt(Component part, Port port) {
    return layout.symbolOf(layout.design().subcircuit(part)).terminals().get(port.index()).pin();
  }
}
