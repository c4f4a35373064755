package flyspot.verifier.internal.symbolic;

import static flyspot.verifier.internal.ports.PortName.ENABLE;
import static flyspot.verifier.internal.ports.PortName.FILL;
import static flyspot.verifier.internal.ports.PortName.IN;
import static flyspot.verifier.internal.ports.PortName.OUT;

import flyspot.verifier.internal.Level;
import flyspot.verifier.internal.aig.Aig;
import flyspot.verifier.internal.aig.Words;
import flyspot.verifier.internal.builtin.Site;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.ports.GatePorts;
import flyspot.verifier.internal.ports.Port;
import java.util.List;

/** Gates, controlled buffers and the bit extender. */
final class GateLogic {
  private static final int DELAY = 1;

  private GateLogic() {}

  /**
   * Whether an input touches something but gets no bits. Such oddities are left to the simulator.
   */
  static boolean hasEmptyWire(Site site) {
    return site.ports(ENABLE).isEmpty()
        && site.ports(IN).stream().anyMatch(port -> site.isTouched(port) && site.isVoid(port));
  }

  static void gate(Translation.Place place) {
    Component part = place.part();
    Site site = place.site();
    int[] output = site.output(OUT, DELAY);
    List<Port> used = site.ports(IN).stream().filter(site::isTouched).toList();
    if (used.isEmpty() || (used.size() < site.ports(IN).size() && site.openInputsAreErrors())) {
      place.logic(List.of(), List.of(output), now -> now.driveEach(output, bit -> Bit.ERROR));
      return;
    }
    List<int[]> inputs = used.stream().map(site::nets).toList();
    int[] negations =
        Words.of(used.size(), i -> Aig.constant(part.flag("negate" + used.get(i).index(), false)));
    Gate gate = new Gate(part, negations);
    for (int bit = 0; bit < output.length; bit++) {
      int lane = bit;
      int[] nets = Words.of(inputs.size(), i -> inputs.get(i)[lane]);
      place.logic(
          List.of(nets),
          List.of(new int[] {output[lane]}),
          now -> now.drive(output[lane], gate.of(now, nets)));
    }
  }

  static void controlledBuffer(Translation.Place place) {
    Component part = place.part();
    boolean inverts = part.is("Controlled Inverter");
    int[] output = place.site().output(OUT, DELAY);
    int[] input = place.site().input(IN);
    int[] control = place.site().input(ENABLE);
    boolean isActiveLow = part.version().isIta() && part.flag("negatecontrol", false);
    Bit uncontrolled =
        part.version().isOriginal() || place.site().openInputsAreErrors()
            ? Bit.ERROR
            : Bit.FLOATING;
    place.logic(
        List.of(input, control),
        List.of(output),
        now -> {
          Bit switching = isActiveLow ? now.inverse(now.get(control)) : now.get(control);
          for (int bit = 0; bit < output.length; bit++) {
            Bit passed = inverts ? now.inverse(now.get(input[bit])) : now.get(input[bit]);
            List<Bit> byControl = List.of(Bit.FLOATING, passed, uncontrolled, Bit.ERROR);
            now.drive(output[bit], now.map(switching, byControl::get));
          }
        });
  }

  static void extender(Translation.Place place) {
    Site site = place.site();
    String fallback = place.part().version().isOriginal() ? "zero" : "sign";
    String type = place.part().choice("type", fallback, "zero", "one", "sign", "input");
    int[] output = site.output(OUT, DELAY);
    int[] input = site.input(IN);
    int[] fill = type.equals("input") ? site.input(FILL) : new int[] {input[input.length - 1]};
    boolean fillIsVoid = site.isVoid(type.equals("input") ? FILL : IN, 0);
    int kept = site.isVoid(IN, 0) ? 0 : input.length;
    place.logic(
        List.of(input, fill),
        List.of(output),
        now -> {
          Bit filler =
              switch (type) {
                case "zero" -> Bit.LOW;
                case "one" -> Bit.HIGH;
                default -> fillIsVoid ? Bit.ERROR : now.get(fill);
              };
          now.driveEach(output, bit -> bit < kept ? now.get(input[bit]) : filler);
        });
  }

  /** One bit of a gate. */
  private static final class Gate {
    private final int[] negations;
    private final boolean isAnd;
    private final boolean isOr;
    private final boolean wantsExactlyOne;
    private final boolean inverts;

    /** The level in place of which an open-drain output floats, or -1. */
    private final int released;

    Gate(Component part, int[] negations) {
      this.negations = negations;
      isAnd = part.is("AND Gate") || part.is("NAND Gate");
      isOr = part.is("OR Gate") || part.is("NOR Gate");
      wantsExactlyOne = part.name().startsWith("X") && part.choice("xor", "1", "odd").equals("1");
      inverts = GatePorts.hasBubble(part) || part.is("Even Parity");
      released = part.choice("out", "01", "0Z", "Z1").indexOf('Z');
    }

    Bit of(Logic now, int[] nets) {
      boolean passesThrough = nets.length == 1 && negations[0] == Aig.FALSE && !wantsExactlyOne;
      Bit result = passesThrough ? now.get(nets) : combined(now, nets);
      Bit level = inverts ? now.inverse(result) : result;
      return released < 0 ? level : now.choose(now.is(level, released), Bit.FLOATING, level);
    }

    private Bit combined(Logic now, int[] nets) {
      Aig aig = now.aig;
      int undefined = Aig.not(now.isDefined(nets));
      if (isAnd || isOr) {
        int deciding = Level.of(isOr);
        int decided =
            aig.any(Words.of(nets.length, i -> now.is(now.get(nets[i]), deciding ^ negations[i])));
        return now.choose(
            decided,
            Bit.ofLevel(deciding),
            now.choose(undefined, Bit.ERROR, Bit.ofLevel(deciding ^ 1)));
      }
      int odd = Aig.FALSE;
      int several = Aig.FALSE;
      for (int i = 0; i < nets.length; i++) {
        int high = now.get(nets[i]).value() ^ negations[i];
        several =
            wantsExactlyOne && nets.length > 2 ? aig.or(several, aig.and(odd, high)) : Aig.FALSE;
        odd = aig.xor(odd, high);
      }
      return now.choose(undefined, Bit.ERROR, Bit.of(aig.and(odd, Aig.not(several))));
    }
  }
}
