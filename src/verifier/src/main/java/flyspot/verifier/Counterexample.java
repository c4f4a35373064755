package flyspot.verifier;

import flyspot.kernel.sim.VcdWriter;
import java.util.ArrayList;
import java.util.List;

/**
 * A shortest input sequence after which a drawing differs from its table. Only the last clock
 * differs.
 *
 * @param inputs the names of the table's inputs
 * @param outputs the names of the table's outputs
 * @param clocks one for each clock after reset
 * @param trace the same at the drawing's pins from power-on, which fails when it is replayed
 * @param usesClockPart whether the first column of the trace is a Clock part
 */
public record Counterexample(
    List<String> inputs,
    List<String> outputs,
    List<Clock> clocks,
    Trace trace,
    boolean usesClockPart) {
  private static final long PERIOD_NANOS = 1000;

  /**
   * One clock, with a letter for each signal in the table's order.
   *
   * @param state the table's state before the clock
   * @param expected 0, 1, or - for don't-care
   * @param actual 0, 1, x for floating, E for error, or ~ if the circuit oscillates
   */
  public record Clock(String state, String inputs, String expected, String actual) {
    /** Whether the output at this place of the table is not as expected. */
    public boolean differsAt(int output) {
      char found = actual.charAt(output);
      return found == '~' || (expected.charAt(output) != '-' && expected.charAt(output) != found);
    }
  }

  /** The clock that differs. */
  public Clock last() {
    return clocks.get(clocks.size() - 1);
  }

  /** What is wrong in the last clock, in words. */
  public String fault() {
    if (last().actual.startsWith("~")) {
      return "the circuit oscillates: a loop of gates never settles";
    }
    List<String> faults = new ArrayList<>();
    for (int i = 0; i < outputs.size(); i++) {
      if (last().differsAt(i)) {
        String found =
            switch (last().actual.charAt(i)) {
              case 'x' -> "floating (x)";
              case 'E' -> "an error value (E)";
              default -> last().actual.substring(i, i + 1);
            };
        faults.add(outputs.get(i) + " is " + found + " but should be " + last().expected.charAt(i));
      }
    }
    return String.join("; ", faults);
  }

  /** Waveforms of the clocks after reset, at 1 MHz. A floating output is z; an error is x. */
  public String toVcd() {
    StringBuilder text = new StringBuilder();
    VcdWriter vcd = new VcdWriter(text);
    VcdWriter.Variable clock = vcd.declare("clk", 1);
    List<VcdWriter.Variable> variables = new ArrayList<>();
    inputs.forEach(name -> variables.add(vcd.declare(name, 1)));
    outputs.forEach(name -> variables.add(vcd.declare("expected." + name, 1)));
    outputs.forEach(name -> variables.add(vcd.declare("actual." + name, 1)));
    variables.add(vcd.declare("differs", 1));
    for (int i = 0; i < clocks.size(); i++) {
      Clock step = clocks.get(i);
      String letters = step.inputs + step.expected + step.actual + (i == clocks.size() - 1 ? 1 : 0);
      String levels = letters.replace('x', 'z').replaceAll("[-E~]", "x");
      vcd.change(i * PERIOD_NANOS, clock, 0);
      for (int k = 0; k < variables.size(); k++) {
        vcd.change(i * PERIOD_NANOS, variables.get(k), levels.substring(k, k + 1));
      }
      vcd.change(i * PERIOD_NANOS + PERIOD_NANOS / 2, clock, 1);
    }
    vcd.advanceTo(clocks.size() * PERIOD_NANOS);
    return text.toString();
  }

  /** A sequential test vector for Logisim-evolution 4.1, under the drawing's own labels. */
  public String toTestVector() {
    List<String> header = new ArrayList<>();
    for (int i = 0; i < trace.columns().size(); i++) {
      int width = trace.row(0).get(i).length();
      header.add(trace.columns().get(i).label() + (width == 1 ? "" : "[" + width + "]"));
    }
    StringBuilder text = new StringBuilder("# Fails in clock " + clocks.size() + " after reset.\n");
    text.append(String.join(" ", header)).append(" <set> <seq>\n");
    int number = 0;
    for (int row = 0; row < trace.rowCount(); row++) {
      List<String> cells = new ArrayList<>(trace.row(row));
      // Logisim toggles a Clock part at every line, so of the low rows in a run only the last
      // stays.
      boolean nextIsLow = row + 1 < trace.rowCount() && trace.row(row + 1).get(0).equals("0");
      if (!usesClockPart || !cells.get(0).equals("0") || !nextIsLow) {
        cells.replaceAll(cell -> cell.matches("-+") ? "<DC>" : cell.replace('-', 'x'));
        text.append(String.join(" ", cells)).append(" 1 ").append(++number).append('\n');
      }
    }
    return text.toString();
  }
}
