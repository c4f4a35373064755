package flyspot.verifier.internal.tracing;

import static flyspot.verifier.internal.ports.PortName.ADDRESS;
import static flyspot.verifier.internal.ports.PortName.CARRY_OUT;
import static flyspot.verifier.internal.ports.PortName.CHIP_SELECT;
import static flyspot.verifier.internal.ports.PortName.CLEAR;
import static flyspot.verifier.internal.ports.PortName.CLOCK;
import static flyspot.verifier.internal.ports.PortName.COUNT;
import static flyspot.verifier.internal.ports.PortName.IN;
import static flyspot.verifier.internal.ports.PortName.LOAD;
import static flyspot.verifier.internal.ports.PortName.OUTPUT_ENABLE;
import static flyspot.verifier.internal.ports.PortName.PRESET;
import static flyspot.verifier.internal.ports.PortName.SELECT;
import static flyspot.verifier.internal.ports.PortName.UP;

import flyspot.verifier.internal.Level;
import flyspot.verifier.internal.builtin.BuiltinSimulator;
import flyspot.verifier.internal.builtin.Instance;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.ports.Port;
import java.util.List;
import java.util.Set;

/** Which inputs of a part decide its outputs at this moment. */
final class Deciders {
  private static final Set<String> BITWISE =
      Set.of(
          "AND Gate",
          "NAND Gate",
          "OR Gate",
          "NOR Gate",
          "XOR Gate",
          "XNOR Gate",
          "NOT Gate",
          "Buffer",
          "Controlled Buffer",
          "Controlled Inverter",
          "Multiplexer",
          "Demultiplexer");

  private final Instance instance;
  private final BuiltinSimulator simulator;

  Deciders(Instance instance, BuiltinSimulator simulator) {
    this.instance = instance;
    this.simulator = simulator;
  }

  /** Whether a bit of the part's output depends on the same bit of this input, and on no other. */
  static boolean isBitwise(Port input) {
    return input.name() == IN && BITWISE.contains(input.owner().name());
  }

  /** Whether the part's outputs may depend on earlier steps. */
  static boolean mayRemember(Component part) {
    return (part.library().equals("#Memory") && !part.is("ROM")) || part.name().startsWith("74");
  }

  /** Those of the part's reading ports that give one bit of its output the value that it has. */
  List<Port> of(Port output, List<Port> inputs, int bit) {
    Component part = output.owner();
    return switch (part.name()) {
      case "AND Gate", "NAND Gate" -> controlling(inputs, bit, Level.LOW);
      case "OR Gate", "NOR Gate" -> controlling(inputs, bit, Level.HIGH);
      case "Multiplexer" -> selected(inputs);
      default ->
          takesEdges(part, inputs)
              ? inputs.stream()
                  .filter(port -> actsAtOnce(port) || turnsCarry(port, output))
                  .toList()
              : inputs;
    };
  }

  /** One 0 decides an AND gate, and one 1 an OR gate. Without such an input, all count. */
  private List<Port> controlling(List<Port> inputs, int bit, int level) {
    List<Port> found =
        inputs.stream()
            .filter(port -> levelAt(port, bit) == (isNegated(port) ? Level.not(level) : level))
            .toList();
    return found.isEmpty() ? inputs : found;
  }

  private List<Port> selected(List<Port> inputs) {
    Port select = inputs.stream().filter(port -> port.name() == SELECT).findFirst().orElseThrow();
    int way = 0;
    for (int bit = 0; bit < select.width(); bit++) {
      if (!Level.isDefined(levelAt(select, bit))) {
        return inputs;
      }
      way |= levelAt(select, bit) << bit;
    }
    int chosen = way;
    return inputs.stream().filter(port -> port.name() != IN || port.index() == chosen).toList();
  }

  private static boolean takesEdges(Component part, List<Port> inputs) {
    String trigger = part.attributes().getOrDefault("trigger", "rising");
    return inputs.stream().anyMatch(port -> port.name() == CLOCK)
        && (trigger.equals("rising") || trigger.equals("falling"));
  }

  private boolean actsAtOnce(Port port) {
    if (port.name() == CLEAR || port.name() == PRESET) {
      return levelAt(port, 0) == Level.of(!port.owner().flag("NegatePresetClear", false));
    }
    return port.name() == ADDRESS || port.name() == OUTPUT_ENABLE || port.name() == CHIP_SELECT;
  }

  /** A counter's carry follows its direction at once, for it tells the end of the count. */
  private static boolean turnsCarry(Port port, Port output) {
    boolean isOriginal = port.owner().version().isOriginal();
    return output.name() == CARRY_OUT
        && (isOriginal ? port.name() == LOAD || port.name() == COUNT : port.name() == UP);
  }

  private static boolean isNegated(Port input) {
    return input.owner().flag("negate" + input.index(), false);
  }

  private int levelAt(Port port, int bit) {
    int[] nets = instance.sheet().busAt(port.at()).nets();
    return bit < nets.length ? simulator.levelOf(instance, nets[bit]) : Level.FLOATING;
  }
}
