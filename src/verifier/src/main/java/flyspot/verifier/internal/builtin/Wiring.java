package flyspot.verifier.internal.builtin;

import static flyspot.verifier.internal.Level.ERROR;
import static flyspot.verifier.internal.Level.FLOATING;
import static flyspot.verifier.internal.Level.HIGH;
import static flyspot.verifier.internal.Level.LOW;
import static flyspot.verifier.internal.ports.PortName.FILL;
import static flyspot.verifier.internal.ports.PortName.GATE;
import static flyspot.verifier.internal.ports.PortName.IN;
import static flyspot.verifier.internal.ports.PortName.OUT;

import flyspot.verifier.internal.circ.Component;
import java.util.List;

/** Constants, the bit extender, transistors and transmission gates. */
final class Wiring {
  private static final int DELAY = 1;

  private Wiring() {}

  static void constant(Component part, Site site) {
    long rail = part.is("Power") ? -1 : 0;
    long value = part.is("Constant") ? part.bits("value", 1) : rail;
    int[] output = site.output(OUT, DELAY);
    site.addLogic(signals -> signals.driveNumber(output, value), List.of(), List.of(output));
  }

  static void extender(Component part, Site site) {
    String fallback = part.version().isOriginal() ? "zero" : "sign";
    String type = part.choice("type", fallback, "zero", "one", "sign", "input");
    int[] output = site.output(OUT, DELAY);
    int[] input = site.input(IN);
    int[] fill = type.equals("input") ? site.input(FILL) : new int[] {input[input.length - 1]};
    boolean fillIsVoid = site.isVoid(type.equals("input") ? FILL : IN, 0);
    int kept = site.isVoid(IN, 0) ? 0 : input.length;
    Part extender =
        signals -> {
          int filler =
              switch (type) {
                case "zero" -> LOW;
                case "one" -> HIGH;
                default -> fillIsVoid ? ERROR : signals.get(fill);
              };
          for (int bit = 0; bit < output.length; bit++) {
            signals.drive(output[bit], bit < kept ? signals.get(input[bit]) : filler);
          }
        };
    site.addLogic(extender, List.of(input, fill), List.of(output));
  }

  /** As in Logisim, both conduct one way only. */
  static void transistor(Component part, Site site) {
    int[] input = site.input(IN);
    int[] output = site.output(OUT, DELAY);
    int[] gates = Slots.flatten(site.inputs(GATE));
    boolean isPair = gates.length == 2;
    int conducting = isPair || part.choice("type", "p", "n").equals("p") ? LOW : HIGH;
    // In Logisim-evolution a P-type transistor passes no 0, and an N-type no 1.
    int blocked = isPair || part.version().isOriginal() ? FLOATING : conducting;
    Part transistor =
        signals -> {
          int gate = signals.get(gates);
          boolean isSound = signals.isDefined(gates) && (!isPair || gate != signals.get(gates[1]));
          for (int bit = 0; bit < input.length; bit++) {
            int level = signals.get(input[bit]);
            if (isSound) {
              signals.drive(output[bit], gate == conducting && level != blocked ? level : FLOATING);
            } else {
              signals.drive(output[bit], level == FLOATING ? FLOATING : ERROR);
            }
          }
        };
    site.addLogic(transistor, List.of(input, gates), List.of(output));
  }
}
