package flyspot.verifier.internal.verilog;

import flyspot.kernel.BadInputException;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.ports.Port;
import flyspot.verifier.internal.ports.PortName;
import flyspot.verifier.internal.wiring.Sheet;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** One part while its statements are written. Its ports are asked for as expressions. */
final class PartText {
  final Component part;
  private final Sheet sheet;
  private final Nets nets;
  private final Names names;
  private final List<String> lines;

  PartText(Component part, Sheet sheet, Nets nets, Names names, List<String> lines) {
    this.part = part;
    this.sheet = sheet;
    this.nets = nets;
    this.names = names;
    this.lines = lines;
  }

  /** A word for a kind of part, such as d_flip_flop. */
  static String stemOf(Component part) {
    String kind =
        part.name().replace(" Gate", "").replace("Multiplexer", "mux").replace(" Flip-Flop", "_ff");
    String stem = kind.replaceAll("(?<=\\w)-(?=\\w)", "").toLowerCase(Locale.ROOT);
    return stem.matches(".*\\d") ? stem + "_" : stem;
  }

  List<Port> ports() {
    return sheet.portsOf(part);
  }

  List<Port> ports(PortName name) {
    return ports().stream().filter(port -> port.name() == name).toList();
  }

  Port port(PortName name) {
    return ports(name).get(0);
  }

  int width(PortName name) {
    return port(name).width();
  }

  boolean isTouched(Port port) {
    return sheet.isTouched(port.at());
  }

  /** Whether the port has no bits at all, which Logisim-evolution tells from floating ones. */
  boolean isVoid(Port port) {
    return !part.version().isOriginal() && sheet.isVoid(port.at());
  }

  boolean isOpen(Port port) {
    return nets.isOpen(port);
  }

  boolean openInputsAreErrors() {
    return sheet.circuit().file().openInputsAreErrors();
  }

  String in(Port port) {
    return bits(port, 0, port.width());
  }

  String in(PortName name) {
    return in(port(name));
  }

  String in(PortName name, int index) {
    return in(ports(name).get(index));
  }

  /** Some bits of a port, from the lowest. */
  String bits(Port port, int first, int count) {
    int[] all = nets.at(port);
    return all.length == 0
        ? count + "'bz"
        : nets.text(Arrays.copyOfRange(all, first, first + count));
  }

  /** Empty if the part lacks the port or nothing drives it, so that its default holds. */
  Optional<String> wired(PortName name) {
    return ports(name).stream().filter(port -> !isOpen(port)).map(this::in).findFirst();
  }

  /** Whether anything reads what the port drives. */
  boolean isUsed(Port port) {
    return nets.at(port).length > 0 && isTouched(port);
  }

  void assign(PortName name, String expression) {
    ports(name).stream().limit(1).forEach(port -> assign(port, expression));
  }

  void assign(Port port, String expression) {
    if (isUsed(port) && !in(port).equals(expression)) {
      line("assign " + in(port) + " = " + expression + ";");
    }
  }

  /** A register that shows at a port. It is the port's own wire, if it has that to itself. */
  String register(Port port) {
    int[] driven = nets.at(port);
    Optional<Nets.Vector> own = nets.vectorOf(driven).filter(vector -> nets.hasOneDriver(driven));
    own.ifPresent(vector -> vector.isRegister = true);
    String name = own.map(vector -> vector.name).orElseGet(() -> register("state", port.width()));
    assign(port, name);
    return name;
  }

  /** A register of the part's own, which starts at 0. */
  String register(String role, int width) {
    Nets.Vector vector = nets.declare(name(role), width, "", new int[0]);
    vector.isRegister = true;
    return vector.name;
  }

  /** A name for a step on the way. */
  String wire(String role, int width, String expression) {
    String name = name(role);
    line("wire [" + (width - 1) + ":0] " + name + " = " + expression + ";");
    return name;
  }

  String name(String role) {
    return names.of((part.label().isBlank() ? stemOf(part) : part.label()) + "_" + role);
  }

  void line(String line) {
    lines.add(line);
  }

  BadInputException cannotBeWritten() {
    return part.fault("cannot be written as Verilog");
  }

  /** {@code condition ? then : otherwise}, or just the first if there is no condition. */
  static String guarded(Optional<String> condition, String then, String otherwise) {
    return condition
        .map(
            test ->
                test + " ? " + (then.contains("?") ? "(" + then + ")" : then) + " : " + otherwise)
        .orElse(then);
  }

  /** The choices for 0, 1 and so on, each on its line. */
  static String selected(String index, List<String> choices) {
    if (choices.size() <= 2) {
      return choices.size() == 1
          ? choices.get(0)
          : index + " ? " + choices.get(1) + " : " + choices.get(0);
    }
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < choices.size() - 1; i++) {
      text.append("\n    " + index + " == " + i + " ? " + choices.get(i) + " :");
    }
    return text + "\n    " + choices.get(choices.size() - 1);
  }
}
