package flyspot.verifier.internal.builtin;

import static flyspot.verifier.internal.Level.ERROR;
import static flyspot.verifier.internal.Level.FLOATING;
import static flyspot.verifier.internal.Level.HIGH;
import static flyspot.verifier.internal.Level.LOW;
import static flyspot.verifier.internal.ports.PortName.ENABLE;
import static flyspot.verifier.internal.ports.PortName.IN;
import static flyspot.verifier.internal.ports.PortName.OUT;

import flyspot.verifier.internal.Level;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.ports.GatePorts;
import flyspot.verifier.internal.ports.Port;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** Gates and buffers. A wide gate is one gate for each bit. */
final class Gates {
  /** The {@link #table} of a plain buffer. */
  static final int UNCHANGED = table(level -> level);

  private static final int DELAY = 1;

  private Gates() {}

  static void gate(Component part, Site site) {
    int width = part.width(1);
    List<Port> ports = site.ports(IN);
    int[] output = site.output(OUT, DELAY);
    List<int[]> inputs = new ArrayList<>();
    long negated = 0;
    List<Port> touched = ports.stream().filter(site::isTouched).toList();
    boolean allVoid =
        touched.stream().allMatch(port -> site.isVoid(port) && !isNegated(part, port));
    for (Port port : allVoid ? touched.subList(0, Math.min(1, touched.size())) : touched) {
      if (site.isVoid(port) && !allVoid) {
        inputs.add(voidInput(part, site, port));
      } else {
        negated |= (isNegated(part, port) ? 1L : 0L) << inputs.size();
        inputs.add(site.nets(port));
      }
    }
    if (inputs.isEmpty() || (touched.size() < ports.size() && site.openInputsAreErrors())) {
      site.addLogic(signals -> signals.driveAll(output, ERROR), List.of(), List.of(output));
      return;
    }
    boolean inverts = GatePorts.hasBubble(part) || part.is("Even Parity");
    int stage = outputStage(part, level -> inverts ? Level.not(level) : level);
    for (int bit = 0; bit < width; bit++) {
      int[] nets = new int[inputs.size()];
      for (int i = 0; i < nets.length; i++) {
        nets[i] = inputs.get(i)[bit];
      }
      Part gate = new Gate(functionOf(part), nets, negated, output[bit], stage);
      site.addLogic(gate, List.of(nets), List.of(new int[] {output[bit]}));
    }
  }

  static void buffer(Component part, Site site) {
    boolean inverts = part.is("NOT Gate");
    int[] output = site.output(OUT, DELAY);
    int[] input = site.input(IN);
    IntUnaryOperator function = level -> inverts ? Level.not(level) : level;
    // When open inputs are errors, Logisim's buffers forget their open-drain setting.
    IntUnaryOperator strict = level -> Level.isDefined(level) ? function.applyAsInt(level) : ERROR;
    addBuffers(
        site,
        input,
        output,
        site.openInputsAreErrors() ? table(strict) : outputStage(part, function));
  }

  static void controlledBuffer(Component part, Site site) {
    boolean inverts = part.is("Controlled Inverter");
    int[] output = site.output(OUT, DELAY);
    int[] input = site.input(IN);
    int[] control = site.input(ENABLE);
    boolean isActiveLow = part.version().isIta() && part.flag("negatecontrol", false);
    int uncontrolled = part.version().isOriginal() || site.openInputsAreErrors() ? ERROR : FLOATING;
    Part buffer =
        signals -> {
          for (int bit = 0; bit < output.length; bit++) {
            int level = signals.get(input[bit]);
            signals.drive(
                output[bit],
                switch (isActiveLow ? Level.not(signals.get(control)) : signals.get(control)) {
                  case HIGH -> inverts ? Level.not(level) : level;
                  case LOW -> FLOATING;
                  case FLOATING -> uncontrolled;
                  default -> ERROR;
                });
          }
        };
    site.addLogic(buffer, List.of(input, control), List.of(output));
  }

  /** Adds a buffer for each bit, which maps levels by a {@link #table}. */
  static void addBuffers(Site site, int[] inputs, int[] outputs, int table) {
    for (int bit = 0; bit < inputs.length; bit++) {
      int input = inputs[bit];
      int output = outputs[bit];
      site.addLogic(
          signals -> signals.drive(output, lookUp(table, signals.get(input))),
          List.of(new int[] {input}),
          List.of(new int[] {output}));
    }
  }

  /** A function of the four levels, packed into one number. */
  static int table(IntUnaryOperator function) {
    int table = 0;
    for (int level = LOW; level <= ERROR; level++) {
      table |= function.applyAsInt(level) << (2 * level);
    }
    return table;
  }

  static int lookUp(int table, int level) {
    return table >> (2 * level) & 3;
  }

  private static boolean isNegated(Component gate, Port input) {
    return gate.flag("negate" + input.index(), false);
  }

  /**
   * Logisim-evolution's gates mostly take a value of no bits as 0. Negated, it is one error bit.
   */
  private static int[] voidInput(Component gate, Site site, Port input) {
    int[] undefined = site.nets(input);
    Function function = functionOf(gate);
    if (function == Function.EXACTLY_ONE || (function == Function.ODD && input.width() == 1)) {
      return undefined;
    }
    int[] zeros = site.cells(input.width());
    zeros[0] = isNegated(gate, input) ? undefined[0] : zeros[0];
    return zeros;
  }

  /** An open-drain output floats in place of one of its levels. */
  private static int outputStage(Component part, IntUnaryOperator function) {
    int released = part.choice("out", "01", "0Z", "Z1").indexOf('Z');
    return table(
        level -> function.applyAsInt(level) == released ? FLOATING : function.applyAsInt(level));
  }

  private static Function functionOf(Component part) {
    return switch (part.name()) {
      case "AND Gate", "NAND Gate" -> Function.ALL;
      case "OR Gate", "NOR Gate" -> Function.ANY;
      case "XOR Gate", "XNOR Gate" ->
          part.choice("xor", "1", "odd").equals("odd") ? Function.ODD : Function.EXACTLY_ONE;
      default -> Function.ODD;
    };
  }

  private enum Function {
    ALL,
    ANY,
    ODD,
    EXACTLY_ONE
  }

  private static final class Gate implements Part {
    private final Function function;
    private final int[] inputs;
    private final long negated;
    private final int output;
    private final int outputStage;

    Gate(Function function, int[] inputs, long negated, int output, int outputStage) {
      this.function = function;
      this.inputs = inputs;
      this.negated = negated;
      this.output = output;
      this.outputStage = outputStage;
    }

    @Override
    public void evaluate(Signals signals) {
      // One byte of the tally for each level. Negation swaps the two undefined ones, to no effect.
      int tally = 0;
      for (int i = 0; i < inputs.length; i++) {
        tally += 1 << (8 * (signals.get(inputs[i]) ^ (int) (negated >>> i & 1)));
      }
      int level = result(tally & 0xFF, tally >> 8 & 0xFF, tally >> 16 != 0);
      // Logisim hands a lone input through AND, OR and parity as it is, even if it floats.
      if (inputs.length == 1 && negated == 0 && function != Function.EXACTLY_ONE) {
        level = signals.get(inputs);
      }
      signals.drive(output, lookUp(outputStage, level));
    }

    private int result(int lows, int highs, boolean anyUndefined) {
      if (function == Function.ALL) {
        return lows > 0 ? LOW : (anyUndefined ? ERROR : HIGH);
      }
      if (function == Function.ANY) {
        return highs > 0 ? HIGH : (anyUndefined ? ERROR : LOW);
      }
      return anyUndefined
          ? ERROR
          : Level.of(function == Function.ODD ? highs % 2 == 1 : highs == 1);
    }
  }
}
