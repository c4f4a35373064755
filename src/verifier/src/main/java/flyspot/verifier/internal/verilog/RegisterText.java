package flyspot.verifier.internal.verilog;

import static flyspot.verifier.internal.ports.PortName.CARRY_OUT;
import static flyspot.verifier.internal.ports.PortName.CHIP_SELECT;
import static flyspot.verifier.internal.ports.PortName.CLEAR;
import static flyspot.verifier.internal.ports.PortName.CLOCK;
import static flyspot.verifier.internal.ports.PortName.COUNT;
import static flyspot.verifier.internal.ports.PortName.ENABLE;
import static flyspot.verifier.internal.ports.PortName.IN;
import static flyspot.verifier.internal.ports.PortName.INVERSE;
import static flyspot.verifier.internal.ports.PortName.LOAD;
import static flyspot.verifier.internal.ports.PortName.OUT;
import static flyspot.verifier.internal.ports.PortName.PRESET;
import static flyspot.verifier.internal.ports.PortName.STAGE_IN;
import static flyspot.verifier.internal.ports.PortName.STAGE_OUT;
import static flyspot.verifier.internal.ports.PortName.UP;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Flip-flops, registers and counters as Verilog. All start at 0, as they do in Logisim. */
final class RegisterText {
  private RegisterText() {}

  /** False if the part is of another kind. */
  static boolean write(PartText text) {
    switch (text.part.name()) {
      case "D Flip-Flop", "T Flip-Flop", "J-K Flip-Flop", "S-R Flip-Flop" -> flipFlop(text);
      case "Register" -> register(text);
      case "Shift Register" -> shiftRegister(text);
      case "Counter" -> counter(text);
      default -> {
        return false;
      }
    }
    return true;
  }

  /** rising, falling, high or low. A part without a clock port is always open. */
  static String triggerOf(PartText text) {
    return text.ports(CLOCK).isEmpty()
        ? "high"
        : text.part.choice("trigger", "rising", "falling", "high", "low");
  }

  /**
   * Writes a process that clears or presets the register at once, and else loads it on its trigger.
   *
   * @param loads each a condition, empty for always, with the value to load; the first that holds
   *     wins
   */
  static void process(
      PartText text, String register, int width, List<Map.Entry<Optional<String>, String>> loads) {
    boolean negated = text.part.version().isIta() && text.part.flag("NegatePresetClear", false);
    Optional<String> clear =
        text.wired(CLEAR).map(wire -> negated ? text.wire("clear", 1, "!" + wire) : wire);
    Optional<String> preset = text.wired(PRESET).map(wire -> negated ? "!" + wire : wire);
    if (preset.isPresent() && (clear.isPresent() || negated)) {
      // So that a preset which outlasts the clear has an edge of its own.
      preset =
          Optional.of(
              text.wire("preset", 1, preset.get() + clear.map(wire -> " && !" + wire).orElse("")));
    }
    String trigger = triggerOf(text);
    boolean isLatch = !trigger.endsWith("ing");
    Optional<String> clock = text.wired(CLOCK);
    List<String> cases = new ArrayList<>();
    String gets = register + (isLatch ? " = " : " <= ");
    clear.ifPresent(wire -> cases.add("if (" + wire + ") " + gets + Names.number(0, width) + ";"));
    preset.ifPresent(
        wire -> cases.add("if (" + wire + ") " + gets + Names.number(-1, width) + ";"));
    Optional<String> open =
        clock.filter(wire -> isLatch).map(wire -> (trigger.equals("low") ? "!" : "") + wire);
    for (int i = 0; i < loads.size() && (clock.isPresent() || text.ports(CLOCK).isEmpty()); i++) {
      String condition =
          Stream.of(open, loads.get(i).getKey())
              .flatMap(Optional::stream)
              .collect(Collectors.joining(" && "));
      cases.add(
          (condition.isEmpty() ? "" : "if (" + condition + ") ")
              + gets
              + loads.get(i).getValue()
              + ";");
    }
    Stream<String> edges =
        Stream.concat(
            clock.map(wire -> (trigger.equals("rising") ? "posedge " : "negedge ") + wire).stream(),
            Stream.of(clear, preset).flatMap(Optional::stream).map(wire -> "posedge " + wire));
    if (!cases.isEmpty()) {
      String events =
          isLatch || clock.isEmpty() ? "*" : edges.collect(Collectors.joining(" or ", "(", ")"));
      text.line("always @" + events + "\n  " + String.join("\n  else ", cases));
    }
  }

  private static void flipFlop(PartText text) {
    String state = text.register(text.port(OUT));
    text.assign(INVERSE, "~" + state);
    String first = text.in(IN);
    Optional<String> enable = text.wired(ENABLE);
    Map.Entry<Optional<String>, String> load =
        switch (text.part.name().charAt(0)) {
          case 'D' -> Map.entry(enable, first);
          case 'T' -> Map.entry(enable, state + " ^ " + first);
          case 'J' -> Map.entry(enable, state + " ? ~" + text.in(IN, 1) + " : " + first);
          default -> Map.entry(both(enable, first + " != " + text.in(IN, 1)), first);
        };
    // An open input leaves the state as it is.
    process(
        text, state, 1, text.ports(IN).stream().anyMatch(text::isOpen) ? List.of() : List.of(load));
  }

  private static void register(PartText text) {
    if (text.wired(CHIP_SELECT).isPresent()) {
      throw text.cannotBeWritten();
    }
    boolean neverLoads = text.part.version().isOriginal() && text.isOpen(text.port(IN));
    process(
        text,
        text.register(text.port(OUT)),
        text.width(OUT),
        neverLoads ? List.of() : List.of(Map.entry(text.wired(ENABLE), text.in(IN))));
  }

  /** The stage next to the input is lowest. */
  private static void shiftRegister(PartText text) {
    int width = text.width(IN);
    int length = text.part.number("length", 8, 1, 64);
    String stages = text.register("stages", width * length);
    IntFunction<String> stage =
        i ->
            width * length == 1
                ? stages
                : stages + "[" + (width == 1 ? "" : width * (i + 1) - 1 + ":") + width * i + "]";
    text.assign(OUT, stage.apply(length - 1));
    text.ports(STAGE_OUT).forEach(port -> text.assign(port, stage.apply(port.index())));
    List<Map.Entry<Optional<String>, String>> loads = new ArrayList<>();
    if (text.wired(LOAD).isPresent()) {
      String parallel =
          text.ports(STAGE_IN).stream()
              .map(text::in)
              .reduce((low, high) -> high + ", " + low)
              .orElseThrow();
      loads.add(Map.entry(text.wired(LOAD), "{" + parallel + "}"));
    }
    String shifted =
        length == 1
            ? text.in(IN)
            : "{" + stages + "[" + (width * (length - 1) - 1) + ":0], " + text.in(IN) + "}";
    loads.add(Map.entry(text.wired(ENABLE), shifted));
    process(text, stages, width * length, loads);
  }

  /** That of 2.7.1 counts down when "load" and "count" are both on. */
  private static void counter(PartText text) {
    boolean original = text.part.version().isOriginal();
    if (original && !text.ports(ENABLE).isEmpty()) {
      throw text.cannotBeWritten();
    }
    int width = text.width(OUT);
    String count = text.register(text.port(OUT));
    String max = Names.number(text.part.bits("max", 0xFF), width);
    String zero = Names.number(0, width);
    Optional<String> counts = text.wired(original ? COUNT : ENABLE);
    Optional<String> down =
        original
            ? text.wired(LOAD).flatMap(load -> both(counts, load))
            : text.wired(UP).map(up -> "!" + up);
    Optional<String> loads =
        original
            ? text.wired(LOAD).flatMap(load -> counts.map(on -> load + " && !" + on))
            : text.wired(LOAD);
    UnaryOperator<String> test = condition -> "(" + condition + ")";
    BiFunction<String, String, String> byDirection =
        (downward, upward) ->
            down.map(test)
                .map(is -> "(" + is + " ? " + downward + " : " + upward + ")")
                .orElse(upward);
    String atGoal = count + " == " + byDirection.apply(zero, max);
    String stepped = byDirection.apply(count + " - 1'b1", count + " + 1'b1");
    String next =
        switch (text.part.choice("ongoal", "wrap", "stay", "continue", "load")) {
          case "continue" -> stepped;
          case "stay" -> atGoal + " ? " + count + " : " + stepped;
          case "load" -> atGoal + " ? (" + loaded(text, max) + ") : " + stepped;
          default ->
              max.equals(Names.number(-1, width))
                  ? stepped
                  : atGoal + " ? " + byDirection.apply(max, zero) + " : " + stepped;
        };
    List<Map.Entry<Optional<String>, String>> cases = new ArrayList<>();
    loads.ifPresent(condition -> cases.add(Map.entry(loads, loaded(text, max))));
    cases.add(Map.entry(counts, next));
    process(text, count, width, cases);
    String free =
        text.part.version().isIta() && text.part.flag("NegatePresetClear", false)
            ? " && "
            : " && !";
    text.assign(
        CARRY_OUT,
        atGoal
            + Stream.of(CLEAR, PRESET)
                .flatMap(name -> text.wired(name).stream())
                .map(wire -> free + wire)
                .collect(Collectors.joining()));
  }

  private static String loaded(PartText text, String max) {
    boolean original = text.part.version().isOriginal();
    int width = text.width(IN);
    String given = text.in(IN);
    if (text.isOpen(text.port(IN))) {
      return original || text.isVoid(text.port(IN)) ? Names.number(0, width) : max;
    }
    // 2.7.1 compares signed 32-bit numbers.
    String tooLarge =
        original && width == Integer.SIZE
            ? "$signed(" + given + ") > $signed(" + max + ")"
            : given + " > " + max;
    return max.equals(Names.number(-1, width))
        ? given
        : tooLarge + " ? " + given + " & " + max + " : " + given;
  }

  static Optional<String> both(Optional<String> first, String second) {
    return Optional.of(first.map(condition -> condition + " && ").orElse("") + second);
  }
}
