package flyspot.app.labs.internal.course.faults;

import flyspot.kernel.ExtremalPoint;
import flyspot.scanner.SequentialCircuit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The detector's gates as sums of products, right or with a fault. The flip-flops P and C take the
 * two cells, and J and G the sums of their names.
 */
record DetectorLogic(List<Gate> gates) {
  private static final String SHARED_GATES =
      "Q=!g_prev !g_cur C !J,W=g_cur !C J,R=!g_prev !g_cur P !J,V=!g_prev !g_cur J,"
          + "J=g_prev g_cur,J=g_prev C,J=g_cur P,J=g_prev J,J=g_cur J,";

  static final DetectorLogic PLAIN = parse(SHARED_GATES + "U=g_prev !P J");

  /** With a fourth flip-flop, for a gap in the previous column. */
  static final DetectorLogic WITH_GAP =
      parse(SHARED_GATES + "U=g_prev !P G,G=!g_prev g_cur P,G=!g_prev g_cur G");

  /** What an input of a gate can be wired to. */
  enum Rail {
    PREVIOUS("g_prev"),
    CURRENT("g_cur"),
    P("P"),
    C("C"),
    J("J"),
    G("G");

    private final String label;

    Rail(String label) {
      this.label = label;
    }

    String label() {
      return label;
    }
  }

  /** An open input has a wire that stops short of it, and Logisim ignores it. */
  record Input(Rail rail, boolean isInverted, boolean isOpen) {}

  /**
   * An AND gate.
   *
   * @param sum the output or the flip-flop that it feeds
   * @param isOpen whether its wire stops short of the OR gate
   */
  record Gate(String sum, List<Input> inputs, boolean isOpen) {
    boolean isOutput() {
      return !sum.equals("J") && !sum.equals("G");
    }
  }

  List<Rail> rails() {
    boolean hasGap = gates.stream().anyMatch(gate -> gate.sum.equals("G"));
    return Arrays.stream(Rail.values()).filter(rail -> hasGap || rail != Rail.G).toList();
  }

  /** Every way to spoil one gate: a wrong rail, a bubble too many or too few, or an open wire. */
  List<DetectorLogic> faultsOf(Gate gate) {
    List<Gate> spoiled = new ArrayList<>();
    for (Input input : gate.inputs) {
      List<Input> slips = new ArrayList<>();
      slips.add(new Input(input.rail, !input.isInverted, false));
      slips.add(new Input(input.rail, input.isInverted, true));
      rails().stream()
          .filter(rail -> gate.inputs.stream().noneMatch(other -> other.rail == rail))
          .forEach(rail -> slips.add(new Input(rail, input.isInverted, false)));
      slips.forEach(
          slip -> spoiled.add(new Gate(gate.sum, replaced(gate.inputs, input, slip), false)));
    }
    if (!gate.isOutput()) {
      spoiled.add(new Gate(gate.sum, gate.inputs, true));
    }
    return spoiled.stream().map(bad -> new DetectorLogic(replaced(gates, gate, bad))).toList();
  }

  /** A machine of these gates, just reset. */
  SequentialCircuit machine() {
    boolean[] rails = new boolean[Rail.values().length];
    return (previous, current) -> {
      rails[Rail.PREVIOUS.ordinal()] = previous;
      rails[Rail.CURRENT.ordinal()] = current;
      int outputs = 0;
      boolean joined = false;
      boolean gap = false;
      for (Gate gate : gates) {
        if (!gate.isOpen && isHigh(gate, rails)) {
          switch (gate.sum) {
            case "J" -> joined = true;
            case "G" -> gap = true;
            default -> outputs |= 1 << ExtremalPoint.Kind.valueOf(gate.sum).ordinal();
          }
        }
      }
      rails[Rail.P.ordinal()] = previous;
      rails[Rail.C.ordinal()] = current;
      rails[Rail.J.ordinal()] = joined;
      rails[Rail.G.ordinal()] = gap;
      return outputs;
    };
  }

  private static boolean isHigh(Gate gate, boolean[] rails) {
    for (Input input : gate.inputs) {
      if (!input.isOpen && rails[input.rail.ordinal()] == input.isInverted) {
        return false;
      }
    }
    return true;
  }

  private static <T> List<T> replaced(List<T> items, T old, T now) {
    return items.stream().map(item -> item.equals(old) ? now : item).toList();
  }

  private static DetectorLogic parse(String text) {
    List<Gate> gates = new ArrayList<>();
    for (String gate : text.split(",", -1)) {
      List<Input> inputs = new ArrayList<>();
      for (String word : gate.substring(2).split(" ", -1)) {
        Rail rail =
            Arrays.stream(Rail.values())
                .filter(known -> known.label.equals(word.replace("!", "")))
                .findFirst()
                .orElseThrow();
        inputs.add(new Input(rail, word.startsWith("!"), false));
      }
      gates.add(new Gate(gate.substring(0, 1), List.copyOf(inputs), false));
    }
    return new DetectorLogic(List.copyOf(gates));
  }
}
