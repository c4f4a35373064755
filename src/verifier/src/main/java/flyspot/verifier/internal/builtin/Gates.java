package flyspot.verifier.internal.builtin;

import static flyspot.verifier.internal.Level.ERROR;
import static flyspot.verifier.internal.Level.FLOATING;
import static flyspot.verifier.internal.Level.HIGH;
import static flyspot.verifier.internal.Level.LOW;

import flyspot.verifier.internal.Level;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Facing;
import flyspot.verifier.internal.circ.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;

/** Gates and buffers. A wide gate is one gate for each bit. */
final class Gates {
  private static final int DELAY = 1;
  private static final Set<String> WITH_BUBBLE = Set.of("NAND Gate", "NOR Gate", "XNOR Gate");

  private Gates() {}

  static void gate(Component part, Site site) {
    int width = part.width(1);
    int count = part.number("inputs", part.version().isOriginal() ? 5 : 2, 2, 64);
    int[] output = output(part, site);
    List<int[]> inputs = new ArrayList<>();
    long negated = 0;
    for (int i = 0; i < count; i++) {
      boolean isNegated = part.flag("negate" + i, false);
      Point at = inputOffset(part, i, count, isNegated);
      int[] nets = site.input(at, width);
      if (site.isTouched(at)) {
        negated |= (isNegated ? 1L : 0L) << inputs.size();
        inputs.add(nets);
      }
    }
    if (inputs.isEmpty() || (inputs.size() < count && site.openInputsAreErrors())) {
      site.addLogic(signals -> signals.driveAll(output, ERROR), List.of(), List.of(output));
      return;
    }
    boolean inverts = WITH_BUBBLE.contains(part.name()) || part.is("Even Parity");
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
    int[] output = output(part, site);
    int[] input = site.input(part.facing().turn(-length(part, inverts), 0), output.length);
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
    Facing facing = part.facing();
    int length = length(part, inverts);
    int side = part.choice("control", "right", "left").equals("right") ? 10 : -10;
    int[] output = site.tristateOutput(Point.ORIGIN, part.width(1), DELAY);
    int[] input = site.input(facing.turn(-length, 0), output.length);
    int[] control = site.input(facing.turn(10 - length, side), 1);
    int uncontrolled = part.version().isOriginal() || site.openInputsAreErrors() ? ERROR : FLOATING;
    Part buffer =
        signals -> {
          for (int bit = 0; bit < output.length; bit++) {
            int level = signals.get(input[bit]);
            signals.drive(
                output[bit],
                switch (signals.get(control)) {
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

  private static int length(Component part, boolean inverts) {
    return inverts ? Integer.parseInt(part.choice("size", "30", "20")) : 20;
  }

  private static int[] output(Component part, Site site) {
    return part.choice("out", "01", "0Z", "Z1").equals("01")
        ? site.output(Point.ORIGIN, part.width(1), DELAY)
        : site.tristateOutput(Point.ORIGIN, part.width(1), DELAY);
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

  private static Point inputOffset(Component part, int index, int count, boolean isNegated) {
    int size = Integer.parseInt(part.choice("size", "50", "30", "70"));
    int length = size + (isNegated ? 10 : 0) + (WITH_BUBBLE.contains(part.name()) ? 10 : 0);
    length += part.is("XOR Gate") || part.is("XNOR Gate") ? 10 : 0;
    if (count == 4 && size == 70) {
      // These inputs were off centre up to 3.0.
      return part.facing()
          .orient(-length, 20 * index - (part.version().isBefore(3, 1, 0) ? 20 : 30));
    }
    int spacing = 10;
    if (count <= 3 && size > 30) {
      spacing = count == 3 && size == 70 ? 30 : 20;
    }
    // An even number of inputs leaves the middle place free.
    int place = index - count / 2 + (count % 2 == 0 && index >= count / 2 ? 1 : 0);
    return part.facing().orient(-length, spacing * place);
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
