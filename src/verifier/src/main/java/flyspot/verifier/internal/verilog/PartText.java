package flyspot.verifier.internal.verilog;

import flyspot.kernel.BadInputException;
import flyspot.verifier.internal.cells.Behaviour;
import flyspot.verifier.internal.cells.Behaviour.Drive;
import flyspot.verifier.internal.cells.Ram;
import flyspot.verifier.internal.cells.Register;
import flyspot.verifier.internal.cells.Statement;
import flyspot.verifier.internal.cells.Terminal;
import flyspot.verifier.internal.cells.Trigger;
import flyspot.verifier.internal.cells.Word;
import flyspot.verifier.internal.cells.Word.Op;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.ports.Port;
import flyspot.verifier.internal.ports.PortName;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** One part's behaviour as statements of its module. All registers start at 0, as in Logisim. */
final class PartText {
  private static final int MAX_ROM_RUNS = 1 << 16;

  /** Longer runs of one word are written as a comparison. */
  private static final int MAX_LISTED = 8;

  private final Component part;
  private final List<Port> ports;
  private final Behaviour behaviour;
  private final String outside;
  private final Nets nets;
  private final Names names;
  private final List<String> lines;
  private final Expressions expressions;
  private final Map<Integer, String> nameOfTerminal = new HashMap<>();
  private final Deque<Terminal> unwritten = new ArrayDeque<>();

  /** The outside is the name or the value of what a pin, a clock or a button is set to. */
  PartText(
      Component part,
      Behaviour behaviour,
      String outside,
      Nets nets,
      Names names,
      List<String> lines) {
    this.part = part;
    this.behaviour = behaviour;
    this.outside = outside;
    this.nets = nets;
    this.names = names;
    this.lines = lines;
    ports = nets.sheet.portsOf(part);
    expressions = new Expressions(behaviour, this::textOf, this::name, lines);
  }

  /** A word for a kind of part, such as d_flip_flop. */
  static String stemOf(Component part) {
    String kind =
        part.name().replace(" Gate", "").replace("Multiplexer", "mux").replace(" Flip-Flop", "_ff");
    String stem = kind.replaceAll("(?<=\\w)-(?=\\w)", "").toLowerCase(Locale.ROOT);
    return stem.matches(".*\\d") ? stem + "_" : stem;
  }

  /** Writes what the used outputs need, and nothing else. */
  void write() {
    List<Drive> used =
        behaviour.drives().stream().filter(drive -> nets.isUsed(portOf(drive))).toList();
    used.forEach(this::lendWire);
    for (Drive drive : used) {
      String target = nets.text(nets.at(portOf(drive)));
      String value = expressions.assigned(drive.levels());
      if (!target.equals(value)) {
        lines.add("assign " + target + " = " + value + ";");
      }
    }
    while (!unwritten.isEmpty()) {
      int contents = unwritten.remove().number();
      Statement statement =
          behaviour.statements().stream()
              .filter(found -> found.contents().number() == contents)
              .findFirst()
              .orElseThrow();
      if (statement instanceof Register register) {
        writeRegister(register);
      } else {
        writeRam((Ram) statement);
      }
    }
  }

  /** A register that shows at a port is the port's own wire, if it has that to itself. */
  private void lendWire(Drive drive) {
    Word shown = drive.levels().value();
    int[] driven = nets.at(portOf(drive));
    if (shown.op() == Op.VALUE
        && shown.terminal() instanceof Terminal.Cell cell
        && shown.width() == cell.width()
        && drive.levels().undefined().isAlwaysZero()
        && nets.hasOneDriver(driven)) {
      nets.vectorOf(driven)
          .filter(vector -> nameOfTerminal.putIfAbsent(cell.number(), vector.name) == null)
          .ifPresent(
              vector -> {
                vector.isRegister = true;
                unwritten.add(cell);
              });
    }
  }

  private void writeRegister(Register register) {
    Trigger trigger = register.trigger();
    boolean isClocked = trigger.clock().isPresent() && !register.loads().isEmpty();
    String gets = nameOf(register.contents()) + (isClocked ? " <= " : " = ");
    List<String> events = new ArrayList<>();
    List<String> cases = new ArrayList<>();
    Word earlierHolds = Word.FALSE;
    for (Register.Case forced : register.forced()) {
      // A register of Verilog's cannot float.
      if (forced.levels().undefined().isAlwaysOnes()) {
        continue;
      }
      if (isClocked && !forced.levels().value().isConstant()) {
        throw cannotBeWritten();
      }
      // So that a preset which outlasts the clear has an edge of its own.
      String wire =
          isClocked
              ? expressions.wire(forced.condition().andNot(earlierHolds), "forced")
              : expressions.of(forced.condition());
      earlierHolds = earlierHolds.or(forced.condition());
      events.add("posedge " + wire);
      cases.add("if (" + wire + ") " + gets + expressions.assigned(forced.levels()) + ";");
    }
    for (Register.Case load : register.loads()) {
      Word condition = isClocked ? load.condition() : trigger.fires().and(load.condition());
      cases.add(guard(condition) + gets + expressions.assigned(load.levels()) + ";");
      if (condition.isAlwaysOnes()) {
        break;
      }
    }
    if (!cases.isEmpty()) {
      lines.add(
          always(isClocked ? trigger : Trigger.ALWAYS, events) + String.join("\n  else ", cases));
    }
  }

  private void writeRam(Ram ram) {
    boolean isClocked = ram.trigger().clock().isPresent() && !ram.writes().isEmpty();
    String gets = isClocked ? " <= " : " = ";
    String words = nameOf(ram.contents());
    StringBuilder writes = new StringBuilder();
    for (Ram.Write write : ram.writes()) {
      int count = write.data().width();
      writes.append(
          "\n    "
              + guard(
                  isClocked ? write.condition() : ram.trigger().fires().and(write.condition())));
      writes.append(words + "[" + expressions.of(write.address()) + "]");
      writes.append(
          count == ram.contents().width() ? "" : "[" + write.firstBit() + " +: " + count + "]");
      writes.append(gets + expressions.of(write.data()) + ";");
    }
    String counter = name("i");
    String each =
        "for (%1$s = 0; %1$s < %2$s; %1$s = %1$s + 1) %3$s[%1$s]"
            .formatted(counter, ram.contents().size(), words);
    lines.add("integer " + counter + ";");
    lines.add("initial " + each + " = 0;");
    if (!ram.writes().isEmpty()) {
      Optional<String> clear =
          Optional.of(ram.clears())
              .filter(clears -> !clears.isAlwaysZero())
              .map(clears -> expressions.wire(clears, "clear"));
      lines.add(
          always(
                  isClocked ? ram.trigger() : Trigger.ALWAYS,
                  clear.map(wire -> "posedge " + wire).stream().toList())
              + clear.map(wire -> "if (" + wire + ") " + each + gets + "0;\n  else ").orElse("")
              + ("begin" + writes + "\n  end"));
    }
  }

  private String always(Trigger trigger, List<String> events) {
    return trigger
            .clock()
            .map(clock -> (trigger.isRising() ? "posedge " : "negedge ") + expressions.of(clock))
            .map(
                edge ->
                    Stream.concat(Stream.of(edge), events.stream())
                        .collect(Collectors.joining(" or ", "always @(", ")")))
            .orElse("always @*")
        + "\n  ";
  }

  private String guard(Word condition) {
    return condition.isAlwaysOnes() ? "" : "if (" + expressions.of(condition) + ") ";
  }

  /** Some bits of a terminal; for a RAM or ROM, its name. */
  private String textOf(Word leaf) {
    Terminal terminal = leaf.terminal();
    int first = (int) leaf.number();
    if (terminal instanceof Terminal.Input input && input.port() != Terminal.OUTSIDE) {
      return nets.text(
          Arrays.copyOfRange(nets.at(ports.get(input.port())), first, first + leaf.width()));
    }
    return Names.slice(
        terminal instanceof Terminal.Input ? outside : nameOf(terminal),
        terminal.width(),
        first,
        leaf.width());
  }

  private String nameOf(Terminal terminal) {
    String name = nameOfTerminal.get(terminal.number());
    if (name != null) {
      return name;
    }
    if (terminal instanceof Terminal.Cell cell && !cell.keepsClock()) {
      name = name(cell.name());
      nets.declare(name, cell.width(), "", new int[0]).isRegister = true;
      unwritten.add(cell);
    } else if (terminal instanceof Terminal.Words ram) {
      name = name("words");
      lines.add("reg " + Names.range(ram.width()) + name + " [0:" + (ram.size() - 1) + "];");
      unwritten.add(ram);
    } else if (terminal instanceof Terminal.Table rom) {
      name = name("word");
      writeRom(name, rom);
    } else {
      // A part with two clocks for one register compares levels with earlier ones.
      throw cannotBeWritten();
    }
    nameOfTerminal.put(terminal.number(), name);
    return name;
  }

  private void writeRom(String function, Terminal.Table rom) {
    int bits = Port.named(ports, PortName.ADDRESS).get(0).width();
    StringBuilder cases = new StringBuilder();
    StringBuilder longRuns = new StringBuilder();
    int runs = 0;
    for (long first = 0, end; first < 1L << bits; first = end) {
      end = Math.min(1L << bits, rom.contents().endOfRun(first));
      long word = rom.contents().wordAt(first);
      String value = Names.number(word, rom.width());
      if (++runs > MAX_ROM_RUNS) {
        throw part.fault("has more different words than the limit of " + MAX_ROM_RUNS);
      }
      if (word != 0 && end - first > MAX_LISTED) {
        longRuns.append("at >= " + first + " && at < " + end + " ? " + value + " :\n      ");
      } else if (word != 0) {
        String places =
            LongStream.range(first, end)
                .mapToObj(String::valueOf)
                .collect(Collectors.joining(", "));
        cases.append("\n    " + places + ": " + function + " = " + value + ";");
      }
    }
    lines.add(
        ("function " + Names.range(rom.width()) + function + "(input [" + bits + ":0] at);")
            + ("\n  case (at)" + cases)
            + ("\n    default: " + function + " = " + longRuns + "0;\n  endcase\nendfunction"));
  }

  private Port portOf(Drive drive) {
    return ports.get(drive.output().port());
  }

  private String name(String role) {
    String stem = part.label().isBlank() ? stemOf(part).replaceFirst("_$", "") : part.label();
    return names.of(stem + "_" + role);
  }

  private BadInputException cannotBeWritten() {
    return part.fault("cannot be written as Verilog");
  }
}
