package flyspot.verifier.internal.bench;

import flyspot.verifier.Replay.Mismatch;
import flyspot.verifier.Trace;
import flyspot.verifier.internal.Deadline;
import flyspot.verifier.internal.Level;
import flyspot.verifier.internal.Simulator;
import flyspot.verifier.internal.circ.Connector;
import flyspot.verifier.internal.circ.Design;
import flyspot.verifier.internal.pins.PinChoices;
import flyspot.verifier.internal.pins.PinFinder;
import flyspot.verifier.internal.pins.Pinout;
import flyspot.verifier.internal.pins.Spelling;
import flyspot.verifier.internal.pins.Tap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Applies a trace or a test vector to a design, row by row. */
public final class TracePlayer {
  private enum Role {
    INPUT,
    OUTPUT,
    CLOCK_PARTS
  }

  /** The place is an input's number, or that of an output's lowest bit. */
  private record Binding(String label, String name, Role role, int place, int width) {}

  private final Design design;
  private final Trace trace;
  private final List<Connector> inputs;
  private final List<Connector> outputs;
  private final PinChoices choices;
  private final List<Binding> bindings = new ArrayList<>();
  private final List<Tap> taken = new ArrayList<>();
  private final byte[] levels;
  private boolean clockHigh;

  /** The choices are those of {@code --pin}: labels by column, and values by spare input. */
  public TracePlayer(Design whole, Trace trace, Map<String, String> chosen) {
    this.trace = trace;
    inputs = whole.top().inputConnectors();
    outputs = whole.top().outputConnectors();
    List<String> labels = trace.columns().stream().map(Trace.Column::label).toList();
    // The options of a proof may name signals that a trace of its pins does not have.
    Map<String, String> relevant = new HashMap<>(chosen);
    relevant
        .entrySet()
        .removeIf(
            choice -> !labels.contains(choice.getKey()) && !PinChoices.isNumber(choice.getValue()));
    choices = new PinChoices(relevant, labels, inputs);
    trace.columns().forEach(column -> bindings.add(bind(whole, column)));
    List<Tap> compared = taken.stream().filter(tap -> !tap.pin().kind().isInput()).toList();
    if (compared.isEmpty()) {
      throw trace.fault(0, "no column is an output, so there is nothing to compare");
    }
    levels = Bench.levelsFor(outputs, compared);
    design = whole.watching(compared.stream().map(Tap::pin).toList());
  }

  /** The design, in which only the trace's outputs matter. */
  public Design design() {
    return design;
  }

  /** Tells of the mismatches of each row that has any. */
  public void play(Simulator simulator, Deadline deadline, Consumer<List<Mismatch>> listener) {
    for (int row = 0; row < trace.rowCount(); row++) {
      deadline.check();
      if (trace.startsFromPowerOn(row)) {
        powerOn(simulator);
      } else if (trace.isTestVector()) {
        // Logisim-evolution flips the Clock parts before each further line of a sequence.
        clockHigh = !clockHigh;
        simulator.setClocks(clockHigh);
        simulator.settle();
      }
      List<String> cells = fitted(row);
      for (int i = 0; i < cells.size(); i++) {
        Binding binding = bindings.get(i);
        if (binding.role == Role.CLOCK_PARTS && !trace.isTestVector()) {
          simulator.setClocks(cells.get(i).equals("1"));
        } else if (binding.role == Role.INPUT) {
          simulator.set(binding.place, inputValue(row, binding, cells.get(i)));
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

  private Binding bind(Design whole, Trace.Column column) {
    String label = choices.labelOf(column.label());
    String name = trace.isTestVector() ? column.label() : column.toString();
    boolean mayBeInput = column.isInput() || trace.isTestVector();
    List<Connector> candidates = new ArrayList<>(mayBeInput ? inputs : List.of());
    candidates.addAll(column.isInput() ? List.of() : outputs);
    Optional<Connector> found =
        PinFinder.find(candidates, label).stream()
            .filter(tap -> tap.bit() == Tap.WHOLE)
            .map(Tap::pin)
            .filter(pin -> taken.stream().noneMatch(tap -> tap.pin().equals(pin)))
            .findFirst();
    if (found.isPresent()) {
      Connector pin = found.get();
      boolean isInput = pin.kind().isInput();
      int index = (isInput ? inputs : outputs).indexOf(pin);
      taken.add(new Tap(pin, index, Tap.WHOLE, false));
      int place = isInput ? index : Bench.bitsBefore(outputs, index);
      return new Binding(
          column.label(), name, isInput ? Role.INPUT : Role.OUTPUT, place, pin.width());
    }
    if (mayBeInput && namesClockParts(whole, label)) {
      return new Binding(column.label(), name, Role.CLOCK_PARTS, 0, 1);
    }
    throw whole.fault("no pin for the column " + name + "; " + PinFinder.listed(whole.top()));
  }

  private static boolean namesClockParts(Design design, String label) {
    boolean generic =
        label.equalsIgnoreCase(Trace.CLOCK_PARTS) || label.equalsIgnoreCase(Pinout.CLOCK);
    return design.clocks().stream()
        .anyMatch(c -> generic || Spelling.differInGaps(c.label().strip(), label));
  }

  private void powerOn(Simulator simulator) {
    simulator.powerOn();
    clockHigh = false;
    for (int input = 0; input < inputs.size(); input++) {
      if (choices.holds(inputs.get(input))) {
        simulator.set(input, choices.valueOf(inputs.get(input)));
      }
    }
  }

  private long inputValue(int row, Binding binding, String bits) {
    if (bits.chars().anyMatch(bit -> bit != '0' && bit != '1')) {
      throw trace.fault(row, binding.name + " is an input, so it needs a number");
    }
    return Long.parseUnsignedLong(bits, 2);
  }

  /** The row's values, each with as many bits as its pin. */
  private List<String> fitted(int row) {
    List<String> cells = new ArrayList<>(trace.row(row, i -> bindings.get(i).width));
    for (int i = 0; i < cells.size(); i++) {
      Binding binding = bindings.get(i);
      String cell = cells.get(i);
      if (trace.isTestVector() && cell.length() != binding.width) {
        throw trace.fault(
            row,
            "the header must say " + binding.name + "[" + binding.width + "], the pin's width");
      }
      if (cell.length() > binding.width) {
        throw trace.fault(row, binding.name + " has more bits than the pin's " + binding.width);
      }
      // Spreadsheets drop leading zeros.
      cells.set(i, (cell.equals("-") ? "-" : "0").repeat(binding.width - cell.length()) + cell);
    }
    return cells;
  }

  private List<Mismatch> compare(int row, List<String> cells, boolean oscillated) {
    List<Mismatch> mismatches = new ArrayList<>();
    for (int i = 0; i < cells.size(); i++) {
      Binding binding = bindings.get(i);
      boolean isClock = binding.role == Role.CLOCK_PARTS && trace.isTestVector();
      if (binding.role != Role.OUTPUT && !isClock) {
        continue;
      }
      String expected = cells.get(i);
      StringBuilder actual = new StringBuilder();
      boolean differs = oscillated;
      for (int at = 0; at < binding.width; at++) {
        int level = isClock ? Level.of(clockHigh) : levels[binding.place + binding.width - 1 - at];
        char letter = Level.LETTERS.charAt(level);
        char wanted = expected.charAt(at);
        actual.append(oscillated ? '~' : letter);
        differs |= wanted == '?' ? level == Level.ERROR : wanted != '-' && wanted != letter;
      }
      if (differs) {
        mismatches.add(new Mismatch(row + 1, binding.label, expected, actual.toString()));
      }
    }
    return mismatches;
  }
}
