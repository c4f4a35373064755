package flyspot.verifier.internal.schematic;

import flyspot.kernel.BadInputException;
import flyspot.verifier.internal.circ.Circuit;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.LibraryFolder;
import flyspot.verifier.internal.ports.PartPorts;
import flyspot.verifier.internal.ports.Port;
import flyspot.verifier.internal.ports.Symbol;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The catalogue of shapes, for the parts of one circuit. */
final class Shapes {
  private final Circuit circuit;
  private final LibraryFolder libraries;
  private final Map<Circuit, Symbol> symbols = new HashMap<>();

  Shapes(Circuit circuit, LibraryFolder libraries) {
    this.circuit = circuit;
    this.libraries = libraries;
  }

  /** Empty if they are not known. */
  List<Port> portsOf(Component part) {
    try {
      if (part.isSubcircuit()) {
        Circuit inner = libraries.subcircuit(circuit, part);
        return PartPorts.of(part, symbols.computeIfAbsent(inner, Symbol::of));
      }
      return PartPorts.of(part).orElse(List.of());
    } catch (BadInputException unusable) {
      return List.of();
    }
  }

  Figure draw(Component part, Nets nets) {
    Pen pen = Pen.at(part.at());
    Box box = Box.at(0, 0);
    for (Port port : portsOf(part)) {
      box = box.with(port.offset().x(), port.offset().y());
      if (nets.isOpen(port)) {
        pen.solid().circle(port.offset().x(), port.offset().y(), 2);
      }
    }
    box = box.width() < 20 || box.height() < 20 ? box.grown(10) : box;
    pen.rect(box).text(box.middleX(), box.top() - 3, part.label(), Font.PLAIN, Pen.Align.MIDDLE);
    if (part.is("Pin")) {
      pen.text(0, 4, "", Font.PLAIN, Pen.Align.MIDDLE, " class=\"value\" fill=\"currentColor\"");
    } else {
      pen.centred(box.middleX(), box.middleY(), part.name(), Font.sans(8));
    }
    return pen.figure();
  }
}
