package flyspot.verifier.internal.proof;

import flyspot.verifier.internal.Level;
import flyspot.verifier.internal.Simulator;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.proof.PinFinder.Tap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Clocks a simulated drawing as a Mealy machine. */
public final class Bench {
  private final Simulator simulator;
  private final Tap[] inputs;
  private final @Nullable Tap clock;
  private final @Nullable Tap reset;
  private final int[] outputPlaces;
  private final byte[] levels;
  private final long[] pinValues;
  private final boolean forgetsInputs;

  public Bench(Simulator simulator, Pinout pinout) {
    this.simulator = simulator;
    inputs = pinout.inputs().toArray(Tap[]::new);
    clock = pinout.clock().orElse(null);
    reset = pinout.reset().orElse(null);
    List<Component> outputPins = pinout.design().top().outputs();
    outputPlaces =
        pinout.outputs().stream()
            .mapToInt(tap -> bitsBefore(outputPins, tap.index()) + tap.bit())
            .toArray();
    levels = new byte[bitsBefore(outputPins, outputPins.size())];
    pinValues = new long[pinout.design().top().inputs().size()];
    forgetsInputs = pinout.inputs().stream().allMatch(tap -> simulator.isOnlySampled(tap.index()));
  }

  /** Where a pin's lowest bit lies among the levels that a simulator reads. */
  static int bitsBefore(List<Component> pins, int index) {
    return pins.stream().limit(index).mapToInt(pin -> pin.width(1)).sum();
  }

  /** Powers on and resets. False means that the circuit oscillated. */
  public boolean start() {
    simulator.powerOn();
    return reset();
  }

  /** Sets the inputs with the clock low, reads the outputs, and gives a pulse of the clock. */
  public Outputs clock(long inputBits) {
    setInputs(inputBits);
    simulator.settle();
    simulator.read(levels);
    pulse();
    if (simulator.oscillated()) {
      return Outputs.OSCILLATING;
    }
    long high = 0;
    long floating = 0;
    long error = 0;
    for (int place : outputPlaces) {
      high = high << 1 | (levels[place] == Level.HIGH ? 1 : 0);
      floating = floating << 1 | (levels[place] == Level.FLOATING ? 1 : 0);
      error = error << 1 | (levels[place] == Level.ERROR ? 1 : 0);
    }
    return new Outputs(high, floating, error, false);
  }

  /** One whole clock with the reset high and all inputs low. False means oscillation. */
  boolean reset() {
    if (reset != null) {
      setInputs(0);
      set(reset, 1);
      simulator.settle();
      pulse();
      set(reset, 0);
      simulator.settle();
    }
    return !simulator.oscillated();
  }

  boolean hasReset() {
    return reset != null;
  }

  int inputCount() {
    return inputs.length;
  }

  Simulator simulator() {
    return simulator;
  }

  /** Where that is known to be harmless, the last inputs are kept out of the state. */
  long[] state() {
    if (forgetsInputs) {
      setInputs(0);
      simulator.settle();
    }
    return simulator.state();
  }

  private void setInputs(long inputBits) {
    for (int i = 0; i < inputs.length; i++) {
      set(inputs[i], inputBits >> (inputs.length - 1 - i) & 1);
    }
  }

  private void pulse() {
    for (int level = 1; level >= 0; level--) {
      if (clock != null) {
        set(clock, level);
      }
      simulator.setClocks(level == 1);
      simulator.settle();
    }
  }

  private void set(Tap tap, long level) {
    long value = (pinValues[tap.index()] & ~(1L << tap.bit())) | level << tap.bit();
    pinValues[tap.index()] = value;
    simulator.set(tap.index(), value);
  }
}
