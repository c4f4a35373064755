package flyspot.verifier.internal.repair;

import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Point;
import flyspot.verifier.internal.parts.Parts;
import flyspot.verifier.internal.ports.Port;
import flyspot.verifier.internal.ports.PortName;
import flyspot.verifier.internal.repair.Change.Draft;
import flyspot.verifier.internal.wiring.Sheet;
import java.util.List;
import java.util.Map;

/** The changes of one gate or one inversion in a circuit. */
final class PartChanges {
  private final Sheet sheet;
  private final Suspects suspects;
  private final Trials trials;

  PartChanges(Sheet sheet, Suspects suspects, Trials trials) {
    this.sheet = sheet;
    this.suspects = suspects;
    this.trials = trials;
  }

  static boolean isGate(Component part) {
    return relativesOf(part).contains("AND Gate");
  }

  void tryAll() {
    for (Component part : sheet.circuit().components()) {
      if (suspects.has(sheet, part)) {
        tryOtherKinds(part);
        tryOtherTriggers(part);
        sheet.portsOf(part).stream()
            .filter(port -> suspects.has(sheet, port))
            .forEach(this::tryInversion);
      }
    }
  }

  private void tryOtherKinds(Component part) {
    for (String kind : relativesOf(part)) {
      if (!part.is(kind)) {
        tryReplacing(part, kind, Map.of(), part.at(), "Change ", part, " to " + kind);
      }
    }
  }

  private void tryOtherTriggers(Component part) {
    if (part.isSubcircuit()
        || sheet.portsOf(part).stream().noneMatch(port -> port.name() == PortName.CLOCK)) {
      return;
    }
    for (String edge : List.of("rising", "falling")) {
      if (!part.attributes().getOrDefault("trigger", "rising").equals(edge)) {
        trials.attempt(
            new Draft(sheet)
                .replace(part, part.name(), Map.of("trigger", edge))
                .as(part.at(), "Trigger ", part, " on the " + edge + " edge"));
      }
    }
  }

  private void tryInversion(Port port) {
    Component part = port.owner();
    if (isGate(part) && port.reads()) {
      String bubble = "negate" + port.index();
      boolean has = part.flag(bubble, false);
      String text = (has ? "Remove the bubble from " : "Put a bubble on ");
      Map<String, String> flipped = Map.of(bubble, String.valueOf(!has));
      tryReplacing(part, part.name(), flipped, port.at(), text, port);
    } else if (sheet.isTouched(port.at())
        && port.width() > 0
        && port.reads() != port.drives()
        && !isCoveredByKind(port)) {
      String text = "Put a NOT gate " + (port.drives() ? "after " : "before ");
      trials.attempt(new Draft(sheet).invert(port).as(port.at(), text, port));
    }
  }

  /**
   * The wires follow the ports. A bubble makes a gate longer, so the change may instead bring an
   * open input onto its wire.
   */
  private void tryReplacing(
      Component part, String kind, Map<String, String> settings, Point at, Object... advice) {
    boolean isRepair =
        trials.attempt(new Draft(sheet).replace(part, kind, settings).as(at, advice));
    if (!isRepair && sheet.portsOf(part).stream().anyMatch(port -> !sheet.isTouched(port.at()))) {
      trials.attempt(
          new Draft(sheet)
              .reshape(part, kind, settings)
              .as(at, List.of(advice), ", without moving a wire"));
    }
  }

  /** Whether a gate of the opposite kind does the same as an inversion at this port. */
  private static boolean isCoveredByKind(Port port) {
    return !relativesOf(port.owner()).isEmpty() && port.name() != PortName.ENABLE;
  }

  private static List<String> relativesOf(Component part) {
    return Parts.of(part).map(kind -> kind.relatives(part)).orElse(List.of());
  }
}
