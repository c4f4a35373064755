package flyspot.verifier.internal.verilog;

import static flyspot.verifier.internal.ports.PortName.ENABLE;
import static flyspot.verifier.internal.ports.PortName.ENABLE_OUT;
import static flyspot.verifier.internal.ports.PortName.FILL;
import static flyspot.verifier.internal.ports.PortName.FOUND;
import static flyspot.verifier.internal.ports.PortName.GATE;
import static flyspot.verifier.internal.ports.PortName.IN;
import static flyspot.verifier.internal.ports.PortName.OUT;
import static flyspot.verifier.internal.ports.PortName.SELECT;

import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.ports.GatePorts;
import flyspot.verifier.internal.ports.Port;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** Gates, wiring parts and plexers as Verilog. */
final class GateText {
  private GateText() {}

  /** False if the part is of another kind. */
  static boolean write(PartText text) {
    Component part = text.part;
    switch (part.name()) {
      case "Constant" -> text.assign(OUT, Names.number(part.bits("value", 1), text.width(OUT)));
      case "Power", "Ground" ->
          text.assign(OUT, Names.number(part.is("Power") ? -1 : 0, text.width(OUT)));
      case "AND Gate", "NAND Gate" -> gate(text, " & ");
      case "OR Gate", "NOR Gate" -> gate(text, " | ");
      case "XOR Gate", "XNOR Gate", "Odd Parity", "Even Parity" -> gate(text, " ^ ");
      case "NOT Gate" -> drive(text, "~" + text.in(IN));
      case "Buffer" -> drive(text, text.in(IN));
      case "Controlled Buffer", "Controlled Inverter" -> {
        String control =
            (part.version().isIta() && part.flag("negatecontrol", false) ? "!" : "")
                + text.in(ENABLE);
        text.assign(
            OUT,
            control
                + " ? "
                + (part.is("Controlled Inverter") ? "~" : "")
                + text.in(IN)
                + " : "
                + floating(text));
      }
      case "Transistor", "Transmission Gate" -> transistor(text);
      case "Bit Extender" -> extender(text);
      case "Multiplexer" -> {
        String chosen =
            PartText.selected(text.in(SELECT), text.ports(IN).stream().map(text::in).toList());
        text.assign(OUT, PartText.guarded(text.wired(ENABLE), chosen, disabled(text)));
      }
      case "Demultiplexer", "Decoder" -> distributor(text);
      case "Priority Encoder" -> priorityEncoder(text);
      case "BitSelector" ->
          text.assign(OUT, text.in(IN) + " >> " + text.in(SELECT) + " * " + text.width(OUT));
      case "Keyboard" -> {
        text.assign(OUT, "0");
        text.assign(FOUND, "0");
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  private static void gate(PartText text, String operator) {
    Component part = text.part;
    List<Port> used = text.ports(IN).stream().filter(text::isTouched).toList();
    if (used.isEmpty() || (used.size() < text.ports(IN).size() && text.openInputsAreErrors())) {
      text.assign(OUT, text.width(OUT) + "'bx");
      return;
    }
    List<String> inputs =
        used.stream()
            .map(port -> (part.flag("negate" + port.index(), false) ? "~" : "") + text.in(port))
            .toList();
    String result = String.join(operator, inputs);
    if (part.name().startsWith("X")
        && inputs.size() > 2
        && part.choice("xor", "1", "odd").equals("1")) {
      result = exactlyOne(inputs);
    }
    drive(text, GatePorts.hasBubble(part) || part.is("Even Parity") ? "~(" + result + ")" : result);
  }

  private static String exactlyOne(List<String> inputs) {
    List<String> terms = new ArrayList<>();
    for (int i = 0; i < inputs.size(); i++) {
      List<String> others = new ArrayList<>(inputs);
      terms.add("(" + others.remove(i) + " & ~(" + String.join(" | ", others) + "))");
    }
    return String.join(" | ", terms);
  }

  /** An open-drain output floats in place of one of its levels. */
  private static void drive(PartText text, String result) {
    String kind = text.part.choice("out", "01", "0Z", "Z1");
    if (kind.equals("01")) {
      text.assign(OUT, result);
      return;
    }
    String level = text.wire("level", text.width(OUT), result);
    String levels = kind.equals("0Z") ? " ? 1'bz : 1'b0" : " ? 1'b1 : 1'bz";
    assignEachBit(text, bit -> level + "[" + bit + "]" + levels);
  }

  private static void transistor(PartText text) {
    boolean isPair = text.ports(GATE).size() == 2;
    boolean isN = !isPair && text.part.choice("type", "p", "n").equals("n");
    String conducts = (isN ? "" : "!") + text.in(GATE) + (isPair ? " && " + text.in(GATE, 1) : "");
    if (isPair || text.part.version().isOriginal()) {
      text.assign(OUT, conducts + " ? " + text.in(IN) + " : " + floating(text));
    } else {
      // In Logisim-evolution a P-type transistor passes only a 1, and an N-type only a 0.
      String level = isN ? "1'b0" : "1'b1";
      assignEachBit(
          text,
          bit ->
              conducts
                  + " && "
                  + text.bits(text.port(IN), bit, 1)
                  + " === "
                  + level
                  + " ? "
                  + level
                  + " : 1'bz");
    }
  }

  private static void assignEachBit(PartText text, IntFunction<String> expression) {
    for (int bit = 0; text.isUsed(text.port(OUT)) && bit < text.width(OUT); bit++) {
      text.line(
          "assign " + text.bits(text.port(OUT), bit, 1) + " = " + expression.apply(bit) + ";");
    }
  }

  private static void extender(PartText text) {
    int added = text.width(OUT) - text.width(IN);
    String fill =
        switch (text.part.choice(
            "type",
            text.part.version().isOriginal() ? "zero" : "sign",
            "zero",
            "one",
            "sign",
            "input")) {
          case "zero" -> "1'b0";
          case "one" -> "1'b1";
          case "sign" -> text.bits(text.port(IN), text.width(IN) - 1, 1);
          default -> text.in(FILL);
        };
    text.assign(
        OUT,
        added <= 0
            ? text.bits(text.port(IN), 0, text.width(OUT))
            : "{{" + added + "{" + fill + "}}, " + text.in(IN) + "}");
  }

  private static void distributor(PartText text) {
    String data = text.ports(IN).isEmpty() ? "1'b1" : text.in(IN);
    String unchosen =
        text.part.flag("tristate", false) ? floating(text) : Names.number(0, text.width(OUT));
    for (Port port : text.ports(OUT)) {
      String chosen = text.in(SELECT) + " == " + port.index();
      String level =
          data.equals("1'b1") && unchosen.equals("1'b0")
              ? chosen
              : chosen + " ? " + data + " : " + unchosen;
      text.assign(port, PartText.guarded(text.wired(ENABLE), level, disabled(text)));
    }
  }

  private static void priorityEncoder(PartText text) {
    String highest = floating(text);
    List<String> requests = new ArrayList<>(List.of("1'b0"));
    for (Port port : text.ports(IN).stream().filter(port -> !text.isOpen(port)).toList()) {
      highest =
          text.in(port) + " ? " + Names.number(port.index(), text.width(OUT)) + " : " + highest;
      requests.add(text.in(port));
    }
    String any =
        "("
            + String.join(
                " | ", requests.subList(Math.min(1, requests.size() - 1), requests.size()))
            + ")";
    String enabled = text.wired(ENABLE).map(enable -> enable + " & ").orElse("");
    text.assign(OUT, PartText.guarded(text.wired(ENABLE), highest, disabled(text)));
    text.assign(FOUND, enabled + any);
    text.assign(ENABLE_OUT, enabled + "~" + any);
  }

  private static String disabled(PartText text) {
    String fallback = text.part.version().isOriginal() ? "Z" : "0";
    return text.part.choice("disabled", fallback, "Z", "0").equals("Z")
        ? floating(text)
        : Names.number(0, text.width(OUT));
  }

  static String floating(PartText text) {
    return text.width(OUT) + "'bz";
  }
}
