package flyspot.verifier.internal.proof;

import flyspot.verifier.Replay.Mismatch;
import flyspot.verifier.Trace;
import flyspot.verifier.internal.Deadline;
import flyspot.verifier.internal.Level;
import flyspot.verifier.internal.Simulator;
import flyspot.verifier.internal.circ.Connector;
import flyspot.verifier.internal.circ.Design;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Applies a trace to a design, row by row. */
public final class TracePlayer {
  private static final int CLOCK_PARTS = -1;

  /** The place is an input pin's number, or that of an output pin's lowest bit. */
  private record Binding(Trace.Column column, int place, int width) {}

  private final Design design;
  private final Trace trace;
  private final List<Binding> bindings = new ArrayList<>();
  private final byte[] levels;

  public TracePlayer(Design design, Trace trace, Map<String, String> chosenLabels) {
    this.trace = trace;
    List<Connector> inputs = design.top().inputConnectors();
    List<Connector> outputs = design.top().outputConnectors();
    List<Tap> taken = new ArrayList<>();
    for (Trace.Column column : trace.columns()) {
      String label = chosenLabels.getOrDefault(column.label(), column.label());
      List<Tap> found = new ArrayList<>(PinFinder.find(column.isInput() ? inputs : outputs, label));
      found.removeIf(tap -> tap.bit() >= 0 || taken.contains(tap));
      if (!found.isEmpty()) {
        Tap tap = found.get(0);
        taken.add(tap);
        int place = column.isInput() ? tap.index() : Bench.bitsBefore(outputs, tap.index());
        bindings.add(new Binding(column, place, tap.pin().width()));
      } else if (column.isInput() && namesClockParts(design, label)) {
        bindings.add(new Binding(column, CLOCK_PARTS, 1));
      } else {
        throw design.fault(
            "no pin for the column " + column + "; " + PinFinder.listed(design.top()));
      }
    }
    taken.removeIf(tap -> tap.pin().kind().isInput());
    levels = Bench.levelsFor(outputs, taken);
    this.design = design.watching(taken.stream().map(Tap::pin).toList());
  }

  /** The design, in which only the trace's outputs matter. */
  public Design design() {
    return design;
  }

  /** Tells of the mismatches of each row that has any. */
  public void play(Simulator simulator, Deadline deadline, Consumer<List<Mismatch>> listener) {
    simulator.powerOn();
    for (int row = 0; row < trace.rowCount(); row++) {
      deadline.check();
      List<String> cells = trace.row(row);
      for (int i = 0; i < cells.size(); i++) {
        Binding binding = bindings.get(i);
        if (cells.get(i).length() > binding.width) {
          throw trace.fault(row, binding.column + " has more bits than the pin's " + binding.width);
        }
        if (binding.place == CLOCK_PARTS) {
          simulator.setClocks(cells.get(i).equals("1"));
        } else if (binding.column.isInput()) {
          simulator.set(binding.place, Long.parseUnsignedLong(cells.get(i), 2));
        }
      }
      simulator.settle();
      simulator.read(levels);
      List<Mismatch> mismatches = compare(row, cells, simulator.oscillated());
      if (!mismatches.isEmpty()) {
        listener.accept(mismatches);
      }
    }
  }

  private static boolean namesClockParts(Design design, String label) {
    boolean generic = label.equals(Trace.CLOCK_PARTS) || label.equalsIgnoreCase(Pinout.CLOCK);
    return design.clocks().stream()
        .anyMatch(c -> generic || c.label().strip().equalsIgnoreCase(label));
  }

  private List<Mismatch> compare(int row, List<String> cells, boolean oscillated) {
    List<Mismatch> mismatches = new ArrayList<>();
    for (int i = 0; i < cells.size(); i++) {
      Binding binding = bindings.get(i);
      if (binding.column.isInput()) {
        continue;
      }
      // Spreadsheets drop leading zeros.
      String padding = cells.get(i).equals("-") ? "-" : "0";
      String expected = padding.repeat(binding.width - cells.get(i).length()) + cells.get(i);
      StringBuilder actual = new StringBuilder();
      boolean differs = oscillated;
      for (int at = 0; at < binding.width; at++) {
        char letter = Level.LETTERS.charAt(levels[binding.place + binding.width - 1 - at]);
        actual.append(oscillated ? '~' : letter);
        differs |= expected.charAt(at) != '-' && expected.charAt(at) != letter;
      }
      if (differs) {
        mismatches.add(new Mismatch(row + 1, binding.column.label(), expected, actual.toString()));
      }
    }
    return mismatches;
  }
}
