package flyspot.verifier.internal.verilog;

import static flyspot.verifier.internal.ports.PortName.ADDRESS;
import static flyspot.verifier.internal.ports.PortName.CHIP_SELECT;
import static flyspot.verifier.internal.ports.PortName.CLEAR;
import static flyspot.verifier.internal.ports.PortName.CLOCK;
import static flyspot.verifier.internal.ports.PortName.IN;
import static flyspot.verifier.internal.ports.PortName.LANE_ENABLE;
import static flyspot.verifier.internal.ports.PortName.OUT;
import static flyspot.verifier.internal.ports.PortName.OUTPUT_ENABLE;
import static flyspot.verifier.internal.ports.PortName.WRITE_ENABLE;

import flyspot.verifier.internal.builtin.RomContents;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.ports.Port;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/** ROM and RAM as Verilog. */
final class MemoryText {
  private static final int MAX_ROM_RUNS = 1 << 16;

  /** Longer runs of one word are written as a comparison. */
  private static final int MAX_LISTED = 8;

  private MemoryText() {}

  /** False if the part is of another kind. */
  static boolean write(PartText text) {
    if (text.part.is("ROM")) {
      rom(text);
    } else if (text.part.is("RAM")) {
      ram(text);
    }
    return text.part.is("ROM") || text.part.is("RAM");
  }

  private static void rom(PartText text) {
    RomContents contents = new RomContents(text.part);
    int bits = text.width(ADDRESS);
    int width = text.width(OUT);
    String word = text.name("word");
    StringBuilder cases = new StringBuilder();
    StringBuilder longRuns = new StringBuilder();
    int runs = 0;
    for (long first = 0, end; first < 1L << bits; first = end) {
      end = Math.min(1L << bits, contents.endOfRun(first));
      String value = Names.number(contents.wordAt(first), width);
      if (++runs > MAX_ROM_RUNS) {
        throw text.part.fault("has more different words than the limit of " + MAX_ROM_RUNS);
      }
      if (contents.wordAt(first) != 0 && end - first > MAX_LISTED) {
        longRuns.append("at >= " + first + " && at < " + end + " ? " + value + " :\n      ");
      } else if (contents.wordAt(first) != 0) {
        String places =
            LongStream.range(first, end)
                .mapToObj(String::valueOf)
                .collect(Collectors.joining(", "));
        cases.append("\n    " + places + ": " + word + " = " + value + ";");
      }
    }
    text.line(
        "function "
            + Names.range(width)
            + word
            + "(input ["
            + bits
            + ":0] at);\n  case (at)"
            + cases
            + "\n    default: "
            + word
            + " = "
            + longRuns
            + "0;\n  endcase\nendfunction");
    for (Port line : text.ports(OUT)) {
      text.assign(
          line,
          PartText.guarded(
              selected(text),
              word + "(" + address(text, line.index()) + ")",
              GateText.floating(text)));
    }
  }

  private static void ram(PartText text) {
    Component part = text.part;
    boolean original = part.version().isOriginal();
    boolean byLines = !original && part.choice("enables", "byte", "line").equals("line");
    String trigger = RegisterText.triggerOf(text);
    boolean onEdge = trigger.endsWith("ing");
    int size = 1 << text.width(ADDRESS);
    String words = text.name("words");
    String counter = text.name("i");
    String each =
        "for (%1$s = 0; %1$s < %2$s; %1$s = %1$s + 1) %3$s[%1$s]".formatted(counter, size, words);
    text.line("reg " + Names.range(text.width(OUT)) + words + " [0:" + (size - 1) + "];");
    text.line("integer " + counter + ";");
    text.line("initial " + each + " = 0;");
    String writes = writes(text, words, byLines, onEdge ? " <= " : " = ");
    Optional<String> clear = text.wired(CLEAR);
    String edge =
        "("
            + (trigger.equals("falling") ? "negedge " : "posedge ")
            + (onEdge ? text.in(CLOCK) : "");
    String events = onEdge ? edge + clear.map(wire -> " or posedge " + wire).orElse("") + ")" : "*";
    text.line(
        "always @"
            + events
            + "\n  "
            + clear
                .map(
                    wire -> "if (" + wire + ") " + each + (onEdge ? " <= " : " = ") + "0;\n  else ")
                .orElse("")
            + "begin"
            + writes
            + "\n  end");
    Optional<String> shows =
        text.wired(OUTPUT_ENABLE)
            .map(on -> RegisterText.both(selected(text), on))
            .orElse(selected(text));
    if (original || byLines) {
      for (Port line : text.ports(OUT)) {
        text.assign(
            line,
            PartText.guarded(
                shows, words + "[" + address(text, line.index()) + "]", GateText.floating(text)));
      }
    } else {
      readByBytes(text, words + "[" + text.in(ADDRESS) + "]", onEdge ? edge + ")" : "", shows);
    }
  }

  /**
   * Logisim-evolution's usual RAM keeps its output between edges, and while that is switched off.
   */
  private static void readByBytes(PartText text, String word, String edge, Optional<String> shows) {
    Component part = text.part;
    boolean holdsWhenOff = "bibus".equals(part.attributes().getOrDefault("databus", "bibus"));
    boolean atOnce = edge.isEmpty() || part.flag("asyncread", false);
    if (!atOnce && (text.wired(CLEAR).isPresent() || !text.ports(LANE_ENABLE).isEmpty())) {
      throw text.cannotBeWritten();
    }
    String shown = word;
    if (!atOnce || (holdsWhenOff && shows.isPresent())) {
      shown = text.register("read", text.width(OUT));
      boolean readsFirst = atOnce || part.choice("readbehav", "raw", "war").equals("war");
      String value =
          readsFirst
              ? word
              : text.wired(WRITE_ENABLE).orElse("1'b0") + " ? " + data(text, 0) + " : " + word;
      text.line(
          "always @"
              + (atOnce ? "*" : edge)
              + "\n  "
              + shows.map(on -> "if (" + on + ") ").orElse("")
              + shown
              + (atOnce ? " = " : " <= ")
              + value
              + ";");
    }
    text.assign(
        OUT, holdsWhenOff ? shown : PartText.guarded(shows, shown, GateText.floating(text)));
  }

  private static String writes(PartText text, String words, boolean byLines, String gets) {
    Optional<String> asked;
    if (!text.part.version().isOriginal()) {
      boolean whenLow =
          !byLines && text.part.choice("trigger", "rising", "falling", "high", "low").equals("low");
      asked =
          Optional.of(
              text.wired(WRITE_ENABLE).map(wire -> (whenLow ? "!" : "") + wire).orElse("1'b0"));
    } else if (text.ports(IN).isEmpty()) {
      // With one data port, it writes whenever its output is off.
      asked =
          RegisterText.both(
              selected(text), text.wired(OUTPUT_ENABLE).map(wire -> "!" + wire).orElse("1'b0"));
    } else {
      asked = RegisterText.both(selected(text), text.wired(WRITE_ENABLE).orElse("1'b1"));
    }
    if (byLines && !RegisterText.triggerOf(text).endsWith("ing")) {
      asked =
          RegisterText.both(
              asked, (RegisterText.triggerOf(text).equals("low") ? "!" : "") + text.in(CLOCK));
    }
    List<Port> lanes = text.ports(LANE_ENABLE);
    StringBuilder statements = new StringBuilder();
    for (int lane = 0; lane < Math.max(1, lanes.size()); lane++) {
      String target = words + "[" + address(text, byLines ? lane : 0) + "]";
      String value = data(text, byLines ? lane : 0);
      if (!byLines && !lanes.isEmpty()) {
        int count = Math.min(Byte.SIZE, text.width(OUT) - Byte.SIZE * lane);
        target += "[" + Byte.SIZE * lane + " +: " + count + "]";
        value = text.bits(dataPort(text, 0), Byte.SIZE * lane, count);
      }
      boolean always =
          lanes.isEmpty()
              || (byLines && text.isOpen(lanes.get(lane)) && !text.part.version().isEvolution5());
      Optional<String> condition =
          always ? asked : RegisterText.both(asked, text.in(lanes.get(lane)));
      statements.append(
          "\n    if (" + condition.orElseThrow() + ") " + target + gets + value + ";");
    }
    return statements.toString();
  }

  private static Port dataPort(PartText text, int line) {
    return text.ports(text.ports(IN).isEmpty() ? OUT : IN).get(line);
  }

  private static String data(PartText text, int line) {
    return text.in(dataPort(text, line));
  }

  private static String address(PartText text, int line) {
    return text.in(ADDRESS) + (line == 0 ? "" : " + " + line);
  }

  private static Optional<String> selected(PartText text) {
    boolean whenLow =
        text.part.version().isIta() && text.part.choice("Select", "high", "low").equals("low");
    return text.wired(CHIP_SELECT).map(wire -> (whenLow ? "!" : "") + wire);
  }
}
