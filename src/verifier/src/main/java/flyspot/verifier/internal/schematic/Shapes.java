package flyspot.verifier.internal.schematic;

import flyspot.kernel.BadInputException;
import flyspot.verifier.internal.circ.Circuit;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Facing;
import flyspot.verifier.internal.circ.LibraryFolder;
import flyspot.verifier.internal.parts.Parts;
import flyspot.verifier.internal.pen.Blocks;
import flyspot.verifier.internal.pen.Box;
import flyspot.verifier.internal.pen.Figure;
import flyspot.verifier.internal.pen.Labels;
import flyspot.verifier.internal.pen.Pen;
import flyspot.verifier.internal.pen.Placed;
import flyspot.verifier.internal.ports.Port;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Draws the parts of one circuit, also those that are not known. */
final class Shapes {
  private static final int OPEN_PORT_DIAMETER = 4;
  private static final long EFFORT_OF_PORT = 64;

  private final Circuit circuit;
  private final LibraryFolder libraries;
  private final Map<List<String>, Optional<Appearance>> appearances = new HashMap<>();
  private final IdentityHashMap<Component, Optional<List<Port>>> ports = new IdentityHashMap<>();

  Shapes(Circuit circuit, LibraryFolder libraries) {
    this.circuit = circuit;
    this.libraries = libraries;
  }

  /** Empty for a part of unknown kind, one with a bad setting, or a subcircuit that is missing. */
  Optional<List<Port>> portsOf(Component part) {
    return ports.computeIfAbsent(part, this::survey);
  }

  /** A measure of the work of drawing a part, in characters. */
  long effort(Component part) {
    return portsOf(part).map(List::size).orElse(0) * EFFORT_OF_PORT
        + appearanceOf(part).map(Appearance::length).orElse(0L);
  }

  Figure draw(Component part, Nets nets) {
    Optional<List<Port>> known = portsOf(part);
    Placed placed = new Placed(part, known.orElse(List.of()), Pen.at(part.at()), nets::bitsAt);
    try {
      if (part.is("Text")) {
        Labels.caption(placed);
      } else if (known.isEmpty()) {
        return labelledBox(placed);
      } else if (part.isSubcircuit()) {
        placed.pen().figure().entitle(part.name());
        SubcircuitShapes.draw(placed, appearanceOf(part).orElseThrow());
      } else {
        Parts.of(part).orElseThrow().draw(part, placed);
      }
    } catch (BadInputException badSetting) {
      return labelledBox(placed);
    }
    for (Port port : placed.ports()) {
      if (nets.isOpen(port)) {
        placed.pen().dot(port.offset().x(), port.offset().y(), OPEN_PORT_DIAMETER);
      }
    }
    return placed.pen().figure();
  }

  private Optional<List<Port>> survey(Component part) {
    try {
      if (part.isSubcircuit()) {
        return appearanceOf(part).map(appearance -> appearance.symbol().portsOf(part, circuit));
      }
      return Parts.portsOf(part, circuit);
    } catch (BadInputException unusable) {
      return Optional.empty();
    }
  }

  /** Empty for one of Logisim's own parts, and for a circuit that is missing or faulty. */
  private Optional<Appearance> appearanceOf(Component part) {
    return appearances.computeIfAbsent(
        List.of(part.library(), part.name()),
        unused -> {
          try {
            return part.isSubcircuit()
                ? Optional.of(Appearance.of(libraries.subcircuit(circuit, part)))
                : Optional.empty();
          } catch (BadInputException unusable) {
            return Optional.empty();
          }
        });
  }

  /** It is dashed, for its true size is not known. Most parts lie to the left of their anchor. */
  private static Figure labelledBox(Placed unknown) {
    Component part = unknown.part();
    Placed placed = new Placed(part, unknown.ports(), Pen.at(part.at()), unknown.bitsAt());
    double width = Math.max(40, Math.min(200, Math.ceil(Blocks.PORT_FONT.width(part.name())) + 8));
    Box box = Box.behind(Facing.EAST, width, 40);
    for (Port port : placed.ports()) {
      box = box.with(port.offset().x(), port.offset().y());
      placed.pen().dot(port.offset().x(), port.offset().y(), OPEN_PORT_DIAMETER);
    }
    placed.pen().withInk(" stroke-width=\"1\" stroke-dasharray=\"4 3\"").rect(box);
    placed.pen().centred(box.middleX(), box.middleY(), part.name(), Blocks.PORT_FONT);
    Labels.beside(placed, box, "north");
    return placed.pen().figure();
  }
}
