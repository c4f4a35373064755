package flyspot.verifier.internal.proof;

import flyspot.kernel.BadInputException;
import flyspot.kernel.table.StateTable;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Design;
import flyspot.verifier.internal.proof.PinFinder.Tap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Which pin of a drawing carries each signal of a table, its clock and its reset. */
public final class Pinout {
  public static final String CLOCK = "clk";
  public static final String RESET = "rst";

  /** The search tries every combination of the inputs in every state. */
  private static final int MAX_INPUTS = 16;

  private final Design design;
  private final StateTable table;
  private final Map<String, String> chosenLabels;
  private final Map<String, Tap> taps = new LinkedHashMap<>();
  private final List<String> notes = new ArrayList<>();

  /** The chosen labels are by signal, for the pins that are not named as in the table. */
  public Pinout(Design design, StateTable table, Map<String, String> chosenLabels) {
    this.design = design;
    this.table = table;
    this.chosenLabels = chosenLabels;
    List<String> signals = Stream.concat(Stream.of(CLOCK, RESET), signalsOf(table)).toList();
    for (String signal : chosenLabels.keySet()) {
      if (!signals.contains(signal)) {
        throw new BadInputException(
            "--pin " + signal + ": no such signal; there are " + String.join(", ", signals));
      }
    }
    if (table.inputs().size() > MAX_INPUTS) {
      throw new BadInputException("the table has more inputs than the limit of " + MAX_INPUTS);
    }
    signals.stream().distinct().forEach(this::attach);
    attachUnnamedInOrder("i0", table.inputs(), spare(design.top().inputs()));
    attachUnnamedInOrder("o0", table.outputs(), spare(design.top().outputs()));
    refuseMissing(signals);
    checkClockParts();
    if (!taps.containsKey(RESET) && table.states().size() > 1) {
      notes.add("There is no reset pin 'rst', so the check starts from power-on.");
    }
    List<Component> unused = spare(design.top().inputs());
    if (!unused.isEmpty()) {
      notes.add("Further inputs are held at 0: " + PinFinder.labels(unused) + ".");
    }
  }

  /** The labels that a circuit for this table should have. */
  public static Collection<String> labelsFor(StateTable table, Map<String, String> chosenLabels) {
    return signalsOf(table).map(signal -> chosenLabels.getOrDefault(signal, signal)).toList();
  }

  /** What was assumed, in sentences for the user. */
  public List<String> notes() {
    return notes;
  }

  Design design() {
    return design;
  }

  StateTable table() {
    return table;
  }

  List<Tap> inputs() {
    return table.inputs().stream().map(taps::get).toList();
  }

  List<Tap> outputs() {
    return table.outputs().stream().map(taps::get).toList();
  }

  Optional<Tap> clock() {
    return control(CLOCK);
  }

  Optional<Tap> reset() {
    return control(RESET);
  }

  private static Stream<String> signalsOf(StateTable table) {
    return Stream.concat(table.inputs().stream(), table.outputs().stream());
  }

  // A table may list rst among its own inputs; then it is an input like the others.
  private Optional<Tap> control(String signal) {
    return signalsOf(table).anyMatch(signal::equals)
        ? Optional.empty()
        : Optional.ofNullable(taps.get(signal));
  }

  private List<Component> pinsFor(String signal) {
    return table.outputs().contains(signal) ? design.top().outputs() : design.top().inputs();
  }

  private void attach(String signal) {
    String label = chosenLabels.getOrDefault(signal, signal);
    List<Tap> found = PinFinder.find(pinsFor(signal), label);
    if (found.size() > 1) {
      throw design.fault(
          "both " + found.get(0).pin() + " and " + found.get(1).pin() + " could be " + signal);
    }
    if (found.isEmpty()) {
      return;
    }
    Tap tap = found.get(0);
    if (tap.bit() < 0 && tap.pin().width(1) > 1) {
      throw tap.pin()
          .fault("is " + tap.pin().width(1) + " bits wide, but " + signal + " is one bit");
    }
    if (tap.bit() < 0 && !PinFinder.nameOf(tap.pin()).equals(label)) {
      notes.add("The " + tap.pin() + " is taken for " + signal + ".");
    }
    Tap bit = new Tap(tap.pin(), tap.index(), Math.max(0, tap.bit()));
    if (!tap.pin().isOutputPin() && taps.containsValue(bit)) {
      throw tap.pin().fault("cannot be both " + signal + " and another input");
    }
    taps.put(signal, bit);
  }

  /** A table without names takes the pins from top to bottom, each bus from its highest bit. */
  private void attachUnnamedInOrder(
      String firstDefault, List<String> signals, List<Component> pins) {
    if (signals.indexOf(firstDefault) != 0
        || signals.stream().anyMatch(s -> taps.containsKey(s) || chosenLabels.containsKey(s))
        || pins.stream().mapToInt(pin -> pin.width(1)).sum() != signals.size()) {
      return;
    }
    int next = 0;
    for (Component pin : pins) {
      for (int bit = pin.width(1) - 1; bit >= 0; bit--) {
        taps.put(signals.get(next++), new Tap(pin, pinsFor(firstDefault).indexOf(pin), bit));
      }
    }
    String labels = PinFinder.labels(pins);
    notes.add(
        "The table has no names; " + labels + " are taken for " + String.join(", ", signals) + ".");
  }

  private List<Component> spare(List<Component> pins) {
    return pins.stream()
        .filter(p -> taps.values().stream().noneMatch(t -> t.pin().equals(p)))
        .toList();
  }

  private void refuseMissing(List<String> signals) {
    List<String> missing =
        signals.stream().distinct().filter(s -> !taps.containsKey(s) && isNeeded(s)).toList();
    if (missing.isEmpty()) {
      return;
    }
    String first = missing.get(0);
    String label = chosenLabels.getOrDefault(first, first);
    String advice =
        "--pin " + first + "=" + PinFinder.likeliest(label, spare(pinsFor(first))).orElse("LABEL");
    List<Tap> reversed = PinFinder.find(spare(design.top().pins()), label);
    throw design.fault(
        "no pin "
            + missing.stream()
                .map(s -> chosenLabels.getOrDefault(s, s))
                .collect(Collectors.joining(", "))
            + "; "
            + PinFinder.listed(design.top())
            + (reversed.isEmpty()
                ? "; label the pin so, or use " + advice
                : "; " + reversed.get(0).pin() + " must be an " + directionOf(first)));
  }

  private String directionOf(String signal) {
    return table.outputs().contains(signal) ? "output" : "input";
  }

  private boolean isNeeded(String signal) {
    if (signalsOf(table).anyMatch(signal::equals)) {
      return true;
    }
    if (signal.equals(CLOCK)) {
      return design.clocks().isEmpty()
          && (table.states().size() > 1 || chosenLabels.containsKey(CLOCK));
    }
    // A spare input that looks like the reset must not be quietly held low.
    return chosenLabels.containsKey(RESET)
        || spare(design.top().inputs()).stream()
            .anyMatch(pin -> pin.label().matches("(?i).*(re?se?t|rts|cl(ea)?r).*"));
  }

  private void checkClockParts() {
    List<Component> clocks = design.clocks();
    for (Component clock : clocks) {
      if (!rhythmOf(clock).equals(rhythmOf(clocks.get(0)))) {
        throw clock.fault("beats unlike " + clocks.get(0) + "; a state table has only one clock");
      }
    }
    if (!clocks.isEmpty()) {
      notes.add("The " + clocks.get(0) + " is driven as clk.");
    }
  }

  private static List<Long> rhythmOf(Component clock) {
    return List.of(
        clock.bits("highDuration", 1), clock.bits("lowDuration", 1), clock.bits("phaseOffset", 0));
  }
}
