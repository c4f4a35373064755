package flyspot.verifier.internal.parts;

import flyspot.kernel.BadInputException;
import flyspot.verifier.internal.cells.Behaviour;
import flyspot.verifier.internal.cells.Site;
import flyspot.verifier.internal.cells.Surroundings;
import flyspot.verifier.internal.circ.Circuit;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Version;
import flyspot.verifier.internal.finding.Kind;
import flyspot.verifier.internal.ports.Port;
import flyspot.verifier.internal.ports.PortList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The catalogue of Logisim's parts. */
public final class Parts {
  /** The attributes that only change the picture or serve an FPGA, and those of any part. */
  private static final Pattern COMMON =
      Pattern.compile(
          "facing|width|appearance|label(loc|font|color|visible)?|(off)?color|bg|radix|locked"
              + "|showInTab|ShowInternalStructure|circuit(vhdl|vhdlpath|namedbox|namedboxfixedsize)?"
              + "|clabel(up|font|color)?|simulationFrequency|downloadFrequency|downloadBoard");

  private Parts() {}

  /** Empty for a subcircuit, and for a kind that is not known here. */
  public static Optional<Part> of(Component part) {
    return Optional.ofNullable(
        part.library().startsWith("#") ? named(part.name(), part.version()) : null);
  }

  /** The ports of a part of a circuit; empty for an unknown kind. A bad setting is refused. */
  public static Optional<List<Port>> portsOf(Component part, Circuit circuit) {
    return of(part)
        .map(
            kind -> {
              PortList ports = new PortList(part, circuit);
              kind.ports(part, ports);
              return ports.toList();
            });
  }

  /** What a part does. One that only Logisim can run is refused. */
  public static Behaviour behaviourOf(Component part, List<Port> ports, Surroundings surroundings) {
    Site site = new Site(part, ports, surroundings);
    of(part).orElseThrow(() -> unknown(part)).behave(part, site);
    return site.behaviour();
  }

  /** The name of an attribute that may mean something unknown, if the part has one. */
  public static Optional<String> strangeAttribute(Component part) {
    return stranger(
        part.version(), part.attributes(), of(part).map(kind -> kind.attributes(part)).orElse(""));
  }

  /** The same for the attributes of a circuit itself. */
  public static Optional<String> strangeAttribute(Circuit circuit) {
    return stranger(circuit.file().version(), circuit.attributes(), "");
  }

  public static BadInputException unknown(Component part) {
    Kind kind = part.version().isIta() ? Kind.UNKNOWN_PART_OF_FORK : Kind.UNKNOWN_PART;
    return kind.of(part.file(), part.line(), part.place(), part.version()).refusal();
  }

  private static @Nullable Part named(String name, Version version) {
    return switch (name) {
      case "Pin", "Probe" -> new Pin();
      case "Clock", "POR" -> new Clock();
      case "Constant", "Power", "Ground" -> new Constant();
      case "Tunnel", "NoConnect", "Pull Resistor" -> new WireMark();
      case "Splitter" -> new Splitter();
      case "Bit Extender" -> new Extender();
      case "Transistor", "Transmission Gate" -> new Transistor();
      case "AND Gate", "NAND Gate", "OR Gate", "NOR Gate", "XOR Gate", "XNOR Gate" -> new Gate();
      case "Odd Parity", "Even Parity" -> new Gate();
      case "NOT Gate", "Buffer", "Controlled Buffer", "Controlled Inverter" -> new Buffer();
      case "PLA" -> version.isOriginal() ? null : new Pla();
      case "Multiplexer", "Demultiplexer", "Decoder" -> new Plexer();
      case "Priority Encoder" -> new PriorityEncoder();
      case "BitSelector" -> new BitSelector();
      case "Adder", "Subtractor" -> new Adder();
      case "Negator", "Absolute" -> new Negator();
      case "Comparator", "MinMax" -> new Comparer();
      case "Multiplier", "Exponentiator" -> new Multiplier();
      case "Divider", "SquareRoot" -> new Divider();
      case "Shifter" -> new Shifter();
      case "BitAdder" -> new BitAdder();
      case "BitFinder" -> new BitFinder();
      case "Binary_to_BCD_converter", "BCD_to_7_Segment_decoder" -> new BcdConverter();
      case "D Flip-Flop", "T Flip-Flop", "J-K Flip-Flop", "S-R Flip-Flop" -> new FlipFlop();
      case "Register" -> new DataRegister();
      case "Counter" -> new Counter();
      case "Shift Register" -> new ShiftRegister();
      case "Random" -> new RandomGenerator();
      case "ROM" -> new ReadOnlyMemory();
      case "RAM" -> new ReadWriteMemory();
      case "Button", "Switch", "Joystick", "Keyboard" -> new Control();
      case "LED", "7-Segment Display", "Hex Digit Display", "DotMatrix", "TTY" -> new Display();
      // Logisim-ITA has other parts under some of the remaining names.
      case "DipSwitch", "Slider" -> version.isOriginal() ? null : new Control();
      case "LedBar", "RGBLED", "TWOPINLED", "Digital Oscilloscope" ->
          version.isOriginal() ? null : new Display();
      default -> version.isOriginal() ? null : Chip.named(name, version);
    };
  }

  private static Optional<String> stranger(
      Version version, Map<String, String> attributes, String own) {
    if (!version.mayHaveOwnAttributes()) {
      return Optional.empty();
    }
    return attributes.keySet().stream()
        .filter(name -> !COMMON.matcher(name).matches() && !name.matches(own))
        .sorted()
        .findFirst();
  }
}
