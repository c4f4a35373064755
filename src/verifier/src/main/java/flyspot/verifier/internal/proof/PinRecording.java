package flyspot.verifier.internal.proof;

import flyspot.verifier.Counterexample.Clock;
import flyspot.verifier.Trace;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.proof.PinFinder.Tap;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Writes a counterexample out at the drawing's own pins, from power-on through reset. */
public final class PinRecording {
  private final Pinout pinout;
  private final List<Tap> inputTaps = new ArrayList<>();
  private final List<Tap> outputTaps;
  private final List<Component> inputPins;
  private final List<Component> outputPins;
  private final Optional<Component> clockPart;
  private final List<String> rows = new ArrayList<>();
  private final String noDemand;

  private PinRecording(Pinout pinout) {
    this.pinout = pinout;
    pinout.clock().ifPresent(inputTaps::add);
    pinout.reset().ifPresent(inputTaps::add);
    inputTaps.addAll(pinout.inputs());
    outputTaps = pinout.outputs();
    inputPins = inputTaps.stream().map(Tap::pin).distinct().toList();
    outputPins = outputTaps.stream().map(Tap::pin).distinct().toList();
    clockPart = pinout.design().clocks().stream().findFirst();
    noDemand = "-".repeat(outputTaps.size());
  }

  /** The inputs and the expected outputs, with one row for each time that the circuit settles. */
  public static Trace of(Pinout pinout, List<Clock> clocks) {
    PinRecording recording = new PinRecording(pinout);
    String zeros = "0".repeat(pinout.table().inputs().size());
    recording.add('0', '0', zeros, recording.noDemand);
    if (pinout.reset().isPresent()) {
      recording.addClock('1', zeros, recording.noDemand);
      recording.add('0', '0', zeros, recording.noDemand);
    }
    clocks.forEach(clock -> recording.addClock('0', clock.inputs(), clock.expected()));
    return Trace.parse(
        "counterexample", recording.header() + "\n" + String.join("\n", recording.rows));
  }

  private String header() {
    List<String> columns = new ArrayList<>();
    clockPart.ifPresent(
        part -> columns.add("in:" + (part.label().isBlank() ? Trace.CLOCK_PARTS : nameOf(part))));
    inputPins.forEach(pin -> columns.add("in:" + nameOf(pin)));
    outputPins.forEach(pin -> columns.add("out:" + nameOf(pin)));
    return String.join("\t", columns);
  }

  private static String nameOf(Component pin) {
    return PinFinder.nameOf(pin).replaceAll("\\s", " ");
  }

  private void addClock(char reset, String inputs, String expected) {
    add('0', reset, inputs, expected);
    add('1', reset, inputs, noDemand);
    add('0', reset, inputs, noDemand);
  }

  private void add(char clock, char reset, String inputs, String expected) {
    String controls =
        (pinout.clock().isPresent() ? "" + clock : "") + (pinout.reset().isPresent() ? reset : "");
    List<String> cells = new ArrayList<>();
    clockPart.ifPresent(part -> cells.add(String.valueOf(clock)));
    inputPins.forEach(pin -> cells.add(valueOf(pin, inputTaps, controls + inputs, "0")));
    outputPins.forEach(pin -> cells.add(valueOf(pin, outputTaps, expected, "-")));
    rows.add(String.join("\t", cells));
  }

  private static String valueOf(Component pin, List<Tap> taps, String letters, String untapped) {
    StringBuilder value = new StringBuilder(untapped.repeat(pin.width(1)));
    for (int i = 0; i < taps.size(); i++) {
      if (taps.get(i).pin().equals(pin)) {
        value.setCharAt(value.length() - 1 - taps.get(i).bit(), letters.charAt(i));
      }
    }
    return value.toString();
  }
}
