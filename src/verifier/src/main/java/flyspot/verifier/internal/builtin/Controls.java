package flyspot.verifier.internal.builtin;

import static flyspot.verifier.internal.Level.FLOATING;
import static flyspot.verifier.internal.Level.HIGH;
import static flyspot.verifier.internal.Level.LOW;
import static flyspot.verifier.internal.ports.PortName.FOUND;
import static flyspot.verifier.internal.ports.PortName.IN;
import static flyspot.verifier.internal.ports.PortName.OUT;

import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Connector;
import java.util.List;

/** The parts that a person works. */
final class Controls {
  private static final int DELAY = 1;
  private static final int CHARACTER_DELAY = 9;
  private static final int AVAILABLE_DELAY = 11;

  private Controls() {}

  /** A button or switch that follows the cells which hold how it is set. */
  static void place(Connector control, Site site, int[] setting) {
    int[] output = Slots.flatten(site.outputs(OUT, DELAY));
    if (control.kind() != Connector.Kind.SWITCH) {
      Gates.addBuffers(site, setting, output, Gates.UNCHANGED);
      return;
    }
    int[] input = site.input(IN);
    Part contact =
        signals -> {
          if (signals.get(setting) == HIGH) {
            signals.driveCopy(output, input);
          } else {
            signals.driveAll(output, FLOATING);
          }
        };
    site.addLogic(contact, List.of(input, setting), List.of(output));
  }

  /** Nobody types on it. */
  static void idleKeyboard(Component part, Site site) {
    if (part.version().isIta()) {
      throw Parts.unknown(part);
    }
    int[] outputs =
        Slots.flatten(
            List.of(site.output(OUT, CHARACTER_DELAY), site.output(FOUND, AVAILABLE_DELAY)));
    site.addLogic(signals -> signals.driveAll(outputs, LOW), List.of(), List.of(outputs));
  }
}
