package flyspot.verifier.internal.bench;

import flyspot.verifier.CheckKind;
import flyspot.verifier.Counterexample;
import flyspot.verifier.Counterexample.Clock;
import flyspot.verifier.Trace;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Connector;
import flyspot.verifier.internal.pins.PinFinder;
import flyspot.verifier.internal.pins.Pinout;
import flyspot.verifier.internal.pins.Tap;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes a counterexample out at the drawing's own pins, from power-on through reset. */
public final class PinRecording {
  private final Pinout pinout;
  private final List<Connector> allInputs;
  private final long[] restValues;
  private final List<Tap> inputTaps = new ArrayList<>();
  private final List<Tap> outputTaps;
  private final List<Connector> inputPins;
  private final List<Connector> outputPins;
  private final Optional<Component> clockPart;
  private final List<String> rows = new ArrayList<>();
  private final String noDemand;

  private PinRecording(Pinout pinout) {
    this.pinout = pinout;
    allInputs = pinout.design().top().inputConnectors();
    restValues = pinout.restValues();
    pinout.clock().ifPresent(inputTaps::add);
    pinout.reset().ifPresent(inputTaps::add);
    inputTaps.addAll(pinout.inputs());
    outputTaps = pinout.outputs();
    Stream<Connector> held =
        allInputs.stream().filter(pin -> restValues[allInputs.indexOf(pin)] != pin.initial());
    inputPins = Stream.concat(inputTaps.stream().map(Tap::pin), held).distinct().toList();
    outputPins = outputTaps.stream().map(Tap::pin).distinct().toList();
    clockPart = pinout.design().clocks().stream().findFirst();
    noDemand = "-".repeat(outputTaps.size());
  }

  /** The difference that a check found. Its trace has a row for each time the circuit settles. */
  public static Counterexample counterexample(Pinout pinout, CheckKind check, List<Clock> rows) {
    PinRecording recording = new PinRecording(pinout);
    recording.record(check, rows);
    String text = recording.header() + "\n" + String.join("\n", recording.rows);
    return new Counterexample(
        pinout.table().inputs(),
        pinout.table().outputs(),
        rows,
        Trace.parse("counterexample", text),
        recording.clockPart.isPresent(),
        check,
        recording.vectorWarnings(check, rows));
  }

  private void record(CheckKind check, List<Clock> difference) {
    String inputs = "0".repeat(pinout.table().inputs().size());
    add(false, false, inputs, noDemand);
    if (pinout.reset().isPresent()) {
      addClock(true, inputs, noDemand);
    }
    boolean high = false;
    for (Clock clock : difference) {

      if (clock.clockHigh() != high) {
        high = clock.clockHigh();
        add(high, false, inputs, noDemand);
      }
      addPokes(high, inputs, clock);
      inputs = clock.inputs();
      if (check == CheckKind.CLOCK) {
        add(high, false, inputs, clock.expected());
      } else {
        addClock(clock.reset(), inputs, clock.expected());
      }
    }
  }

  /** The rows on the way to a clock's inputs, where some of them change one at a time. */
  private void addPokes(boolean high, String before, Clock clock) {
    char[] now = clock.inputs().toCharArray();
    int[] alone = pinout.pokedAlone().stream().toArray();
    IntStream.of(alone).forEach(i -> now[i] = before.charAt(i));
    for (int i : alone) {
      if (now[i] != clock.inputs().charAt(i)) {
        add(high, false, new String(now), noDemand);
        now[i] = clock.inputs().charAt(i);
      }
    }
    if (alone.length > 0 && clock.reset()) {
      add(high, false, clock.inputs(), noDemand);
    }
  }

  private List<String> vectorWarnings(CheckKind check, List<Clock> steps) {
    List<String> warnings = new ArrayList<>();
    if (pinout.design().circuits().size() > 1) {
      warnings.add(
          "Logisim-evolution 4.1.0 runs no test vector on a circuit with subcircuits (its issue 2896).");
    }
    if (Stream.concat(inputPins.stream(), outputPins.stream())
        .anyMatch(pin -> !pin.kind().isPin() || !nameOf(pin).matches("\\w+"))) {
      warnings.add(
          "Logisim-evolution's test vectors reach only pins that are labelled with one word.");
    }

    for (int i = 1; i < steps.size() && check == CheckKind.CLOCK && clockPart.isPresent(); i++) {
      if (steps.get(i).clockHigh() == steps.get(i - 1).clockHigh()) {
        warnings.add(
            "Logisim-evolution flips a Clock part at every line of a test vector, so this one may pass.");
        break;
      }
    }
    return List.copyOf(warnings);
  }

  private String header() {
    List<String> columns = new ArrayList<>();
    clockPart
        .map(part -> part.label().strip().replaceAll("\\s", " "))
        .ifPresent(
            label ->
                columns.add(
                    "in:"
                        + (label.isEmpty() || !PinFinder.find(allInputs, label).isEmpty()
                            ? Trace.CLOCK_PARTS
                            : label)));
    inputPins.forEach(pin -> columns.add("in:" + nameOf(pin)));
    outputPins.forEach(pin -> columns.add("out:" + nameOf(pin)));
    return String.join("\t", columns);
  }

  private String nameOf(Connector pin) {
    List<Connector> all =
        pin.kind().isInput() ? allInputs : pinout.design().top().outputConnectors();
    String name = PinFinder.nameOf(pin).replaceAll("\\s", " ");
    return PinFinder.isOnly(pin, PinFinder.find(all, name)) ? name : PinFinder.placeOf(pin);
  }

  private void addClock(boolean reset, String inputs, String expected) {
    add(false, reset, inputs, expected);
    add(true, reset, inputs, noDemand);
    add(false, reset, inputs, noDemand);
    if (reset) {
      add(false, false, inputs, noDemand);
    }
  }

  private void add(boolean clockHigh, boolean reset, String inputs, String expected) {
    String clock = clockHigh ? "1" : "0";
    String controls =
        (pinout.clock().isPresent() ? clock : "")
            + (pinout.reset().isEmpty() ? "" : reset ? "1" : "0");
    List<String> cells = new ArrayList<>();
    clockPart.ifPresent(part -> cells.add(clock));
    for (Connector pin : inputPins) {
      String rest = Outputs.cube(restValues[allInputs.indexOf(pin)], -1, pin.width());
      cells.add(valueOf(pin, inputTaps, controls + inputs, rest));
    }
    outputPins.forEach(
        pin -> cells.add(valueOf(pin, outputTaps, expected, "-".repeat(pin.width()))));
    rows.add(String.join("\t", cells));
  }

  private static String valueOf(Connector pin, List<Tap> taps, String letters, String untapped) {
    StringBuilder value = new StringBuilder(untapped);
    for (int i = 0; i < taps.size(); i++) {
      Tap tap = taps.get(i);
      char letter = letters.charAt(i);
      if (tap.pin().equals(pin) && letter != '-') {
        boolean flips = tap.inverted() && Character.isDigit(letter);
        value.setCharAt(
            value.length() - 1 - tap.bit(), flips ? (letter == '1' ? '0' : '1') : letter);
      }
    }
    return value.toString();
  }
}
