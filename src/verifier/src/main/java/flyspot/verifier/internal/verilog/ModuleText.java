package flyspot.verifier.internal.verilog;

import static flyspot.verifier.internal.ports.PortName.OUT;

import flyspot.verifier.internal.cells.Contact;
import flyspot.verifier.internal.cells.Levels;
import flyspot.verifier.internal.circ.Circuit;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Connector;
import flyspot.verifier.internal.circ.Point;
import flyspot.verifier.internal.ports.Port;
import flyspot.verifier.internal.ports.PortName;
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
        sheet.portsOf(part).stream().filter(port -> port.drives() && nets.isUsed(port)).toList();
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
      return names.of(part.name() + "_" + layout.pinBehind(port).label());
    }
    String role = port.name() == OUT ? "" : "_" + port.name().name().toLowerCase(Locale.ROOT);
    return part.label().isBlank()
        ? names.numbered(PartText.stemOf(part) + role)
        : names.of(part.label() + role);
  }

  private void write(Component part) {
    Optional<Connector> connector = Connector.of(part);
    if (part.isSubcircuit()) {
      instance(part);
    } else if (connector.isPresent() && !connector.get().kind().isInput()) {
      show(part);
    } else {
      String outside = connector.map(this::settingOf).orElse(clock.orElse(""));
      new PartText(
              part,
              file.behaviours.of(sheet, part, nets::contactOf, Contact.DRIVEN),
              outside,
              nets,
              names,
              lines)
          .write();
    }
  }

  /** A button that is no port stays at rest. */
  private String settingOf(Connector input) {
    String setting = portNames.get(input.part());
    if (setting == null) {
      setting = names.numbered("at_rest");
      lines.add(
          "wire "
              + Names.range(input.width())
              + setting
              + " = "
              + Names.number(input.initial(), input.width())
              + ";");
    }
    return setting;
  }

  private void show(Component output) {
    String port = portNames.get(output);
    List<String> shown =
        Port.named(sheet.portsOf(output), PortName.IN).stream().map(nets::text).toList();
    String value =
        shown.size() == 1
            ? shown.get(0)
            : "{" + shown.stream().reduce((low, high) -> high + ", " + low).orElseThrow() + "}";
    if (port != null && !port.equals(value)) {
      lines.add("assign " + port + " = " + value + ";");
    }
  }

  private void instance(Component part) {
    Circuit circuit = layout.design().subcircuit(part);
    Set<Component> open = new HashSet<>(circuit.inputs());
    Map<Component, String> given = new LinkedHashMap<>();
    for (Port port : sheet.portsOf(part)) {
      Component pin = layout.pinBehind(port);
      Contact contact = nets.contactOf(port);
      if (pin.isOutputPin() || !contact.isOpen()) {
        given.put(pin, nets.isUsed(port) ? nets.text(port) : "");
        continue;
      }
      // The pin may make a level of its own from an open port.
      Levels entering =
          file.behaviours
              .of(layout.sheetOf(circuit), pin, own -> Contact.DRIVEN, contact)
              .drives()
              .get(0)
              .levels();
      if (entering.undefined().isAlwaysZero()) {
        given.put(pin, Names.number(entering.value().number(), port.width()));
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
    lines.add(inner.name + " " + label + " (\n  " + String.join(",\n  ", connections) + "\n);");
  }
}
