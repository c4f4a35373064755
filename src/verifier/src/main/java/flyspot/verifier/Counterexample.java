package flyspot.verifier;

import flyspot.kernel.sim.VcdWriter;
import flyspot.kernel.table.StateTable;
import java.util.ArrayList;
import java.util.List;

/**
 * A shortest input sequence after which a drawing differs from its table. Only the last clock
 * differs.
 *
 * @param inputs the names of the table's inputs
 * @param outputs the names of the table's outputs
 * @param clocks one for each clock after reset; in the clock check, one for each step
 * @param trace the same at the drawing's pins from power-on, which fails when it is replayed
 * @param usesClockPart whether the first column of the trace is a Clock part
 * @param check the check that fails
 * @param vectorWarnings why Logisim-evolution may not run the test vector as it should
 */
public record Counterexample(
    List<String> inputs,
    List<String> outputs,
    List<Clock> clocks,
    Trace trace,
    boolean usesClockPart,
    CheckKind check,
    List<String> vectorWarnings) {
  private static final long PERIOD_NANOS = 1000;
  private static final int MAX_FAULTS = 8;

  /**
   * One clock, with a letter for each signal in the table's order.
   *
   * @param state the table's state before the clock; empty with a reference drawing
   * @param expected 0, 1, or - for don't-care; from a reference drawing also x or E
   * @param actual 0, 1, x for floating, E for error, or ~ if the circuit oscillates
   * @param reset whether the reset is active during this clock
   * @param clockHigh whether the clock is high while the inputs are set and the outputs are read
   */
  public record Clock(
      String state,
      String inputs,
      String expected,
      String actual,
      boolean reset,
      boolean clockHigh) {
    /** A clock of the table check. */
    public Clock(String state, String inputs, String expected, String actual) {
      this(state, inputs, expected, actual, false, false);
    }

    /** Whether the output at this place of the table is not as expected. */
    public boolean differsAt(int output) {
      char found = actual.charAt(output);
      return found == '~' || (expected.charAt(output) != '-' && expected.charAt(output) != found);
    }
  }

  /** A counterexample of the table check. */
  public Counterexample(
      List<String> inputs,
      List<String> outputs,
      List<Clock> clocks,
      Trace trace,
      boolean usesClockPart) {
    this(inputs, outputs, clocks, trace, usesClockPart, CheckKind.TABLE, List.of());
  }

  /** The clock that differs. */
  public Clock last() {
    return clocks.get(clocks.size() - 1);
  }

  /** When the fault shows, in words that {@link #fault} continues. */
  public String when() {
    return switch (check) {
      case TABLE -> "in clock " + clocks.size() + " after reset";
      case RESET -> "the reset fails in clock " + lastReset() + ": in clock " + clocks.size();
      case CLOCK -> "wrong " + clockSituation() + ": in step " + clocks.size();
    };
  }

  /** For a beginner, what a failed reset or clock check means and where to look; else empty. */
  public String advice() {
    return switch (check) {
      case TABLE -> "";
      case RESET ->
          "One clock of reset must bring the circuit back to its first state, whatever it did before and whatever the other inputs are. Check that the reset reaches every flip-flop, and that no other input can block it.";
      case CLOCK ->
          "The circuit must change its state on one edge of the clock and at no other time, even if an input changes while the clock is high. Look for a latch in place of a flip-flop, a gate in the clock's wire, or an output that depends on the clock.";
    };
  }

  /** What is wrong in the last clock, in words. */
  public String fault() {
    if (last().actual.startsWith("~")) {
      return "the circuit oscillates: a loop of gates never settles";
    }
    List<String> faults = new ArrayList<>();
    for (Bus bus : Bus.of(outputs)) {
      if (bus.places().stream().anyMatch(last()::differsAt)) {
        faults.add(
            bus.name()
                + " is "
                + inWords(bus.show(last().actual))
                + " but should be "
                + inWords(bus.show(last().expected)));
      }
    }
    if (faults.size() > MAX_FAULTS) {
      int more = faults.size() - MAX_FAULTS;
      return String.join("; ", faults.subList(0, MAX_FAULTS)) + "; and " + more + " more";
    }
    return String.join("; ", faults);
  }

  /**
   * Waveforms of the clocks after the first reset, at 1 MHz. A floating output is z; an error is x.
   */
  public String toVcd() {
    StringBuilder text = new StringBuilder();
    VcdWriter vcd = new VcdWriter(text);
    VcdWriter.Variable clock = vcd.declare("clk", 1);
    List<VcdWriter.Variable> variables = new ArrayList<>();
    if (check == CheckKind.RESET) {
      variables.add(vcd.declare("rst", 1));
    }
    inputs.forEach(name -> variables.add(vcd.declare(name, 1)));
    outputs.forEach(name -> variables.add(vcd.declare("expected." + name, 1)));
    outputs.forEach(name -> variables.add(vcd.declare("actual." + name, 1)));
    variables.add(vcd.declare("differs", 1));
    for (int i = 0; i < clocks.size(); i++) {
      Clock step = clocks.get(i);
      String reset = check != CheckKind.RESET ? "" : step.reset ? "1" : "0";
      String letters =
          reset + step.inputs + step.expected + step.actual + (i == clocks.size() - 1 ? 1 : 0);
      String levels = letters.replace('x', 'z').replaceAll("[-E~]", "x");
      vcd.change(i * PERIOD_NANOS, clock, step.clockHigh ? 1 : 0);
      // In the clock check the inputs follow the edge, so that the picture shows which came first.
      long delay = check == CheckKind.CLOCK && i > 0 ? PERIOD_NANOS / 10 : 0;
      for (int k = 0; k < variables.size(); k++) {
        vcd.change(i * PERIOD_NANOS + delay, variables.get(k), levels.substring(k, k + 1));
      }
      if (check != CheckKind.CLOCK) {
        vcd.change(i * PERIOD_NANOS + PERIOD_NANOS / 2, clock, 1);
      }
    }
    vcd.advanceTo(clocks.size() * PERIOD_NANOS);
    return text.toString();
  }

  /** A sequential test vector for Logisim-evolution 4.1, under the drawing's own labels. */
  public String toTestVector() {
    List<String> header = new ArrayList<>();
    for (int i = 0; i < trace.columns().size(); i++) {
      int width = trace.row(0).get(i).length();
      String label = StateTable.asWord(trace.columns().get(i).label());
      header.add(label + (width == 1 ? "" : "[" + width + "]"));
    }
    String unit = check == CheckKind.CLOCK ? "step " : "clock ";
    StringBuilder text =
        new StringBuilder("# Fails in " + unit + clocks.size() + " after reset.\n");
    vectorWarnings.forEach(warning -> text.append("# " + warning + "\n"));
    text.append(String.join(" ", header)).append(" <set> <seq>\n");
    int number = 0;
    for (int row = 0; row < trace.rowCount(); row++) {
      List<String> cells = new ArrayList<>(trace.row(row));
      // Logisim flips a Clock part at every line, so of the rows at one level only the last stays.
      boolean levelStays =
          row + 1 < trace.rowCount() && trace.row(row + 1).get(0).equals(cells.get(0));
      if (!usesClockPart || !levelStays) {
        cells.replaceAll(Counterexample::vectorValue);
        text.append(String.join(" ", cells)).append(" 1 ").append(++number).append('\n');
      }
    }
    return text.toString();
  }

  private static String inWords(String value) {
    return switch (value) {
      case "x" -> "floating (x)";
      case "E" -> "an error value (E)";
      default -> value;
    };
  }

  private static String vectorValue(String bits) {
    if (bits.matches("x+")) {
      return "<float>";
    }
    // A vector has no way to ask for an error, or for some bits to float.
    return definedValue(bits.replaceAll("[xE]", "-"));
  }

  private static String definedValue(String bits) {
    String value = bits.replace('-', 'x');
    // Bits that start with 0 and a don't-care would be taken for hexadecimal.
    return bits.matches("-+") ? "<DC>" : value.startsWith("0x") ? "0b" + value : value;
  }

  private int lastReset() {
    int number = clocks.size();
    while (number > 1 && !clocks.get(number - 1).reset) {
      number--;
    }
    return number;
  }

  private String clockSituation() {
    if (last().clockHigh) {
      return "while the clock is high";
    }
    for (int i = 1; i < clocks.size(); i++) {
      if (clocks.get(i).clockHigh && !clocks.get(i).inputs.equals(clocks.get(i - 1).inputs)) {
        return "after an input changed while the clock is high";
      }
    }
    return "after an input changed between two edges of the clock";
  }
}
