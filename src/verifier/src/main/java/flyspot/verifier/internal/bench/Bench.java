package flyspot.verifier.internal.bench;

import flyspot.verifier.CheckKind;
import flyspot.verifier.internal.Deadline;
import flyspot.verifier.internal.Level;
import flyspot.verifier.internal.Simulator;
import flyspot.verifier.internal.circ.Connector;
import flyspot.verifier.internal.pins.Pinout;
import flyspot.verifier.internal.pins.Tap;
import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Drives the inputs, the clock and the reset of a simulated drawing, and reads its outputs. */
public final class Bench {
  private final Simulator simulator;
  private final Work work;
  private final Tap[] inputs;
  private final Tap[] outputs;
  private final @Nullable Tap clock;
  private final @Nullable Tap reset;
  private final int[] outputPlaces;
  private final byte[] levels;
  private final long[] restValues;
  private final long[] pinValues;
  private final boolean forgetsInputs;
  private final boolean hasClock;
  private final BitSet pokedAlone;
  private boolean clockHigh;

  /** Without a limit of work. */
  public Bench(Simulator simulator, Pinout pinout) {
    this(simulator, pinout, Long.MAX_VALUE, new Deadline(Duration.ZERO));
  }

  /** Past {@code maxWork}, a call throws {@code LimitReached}. The deadline is the simulator's. */
  public Bench(Simulator simulator, Pinout pinout, long maxWork, Deadline deadline) {
    this.simulator = simulator;
    work = new Work(pinout.design(), simulator, maxWork, deadline);
    inputs = pinout.inputs().toArray(Tap[]::new);
    outputs = pinout.outputs().toArray(Tap[]::new);
    clock = pinout.clock().orElse(null);
    hasClock = pinout.furtherChecks().contains(CheckKind.CLOCK);
    reset = pinout.reset().orElse(null);
    List<Connector> all = pinout.design().top().outputConnectors();
    outputPlaces =
        pinout.outputs().stream()
            .mapToInt(tap -> bitsBefore(all, tap.index()) + tap.bit())
            .toArray();
    levels = levelsFor(all, pinout.outputs());
    pokedAlone = pinout.pokedAlone();
    restValues = pinout.restValues();
    pinValues = restValues.clone();
    forgetsInputs = pinout.inputs().stream().allMatch(tap -> simulator.isOnlySampled(tap.index()));
  }

  /** Where an output's lowest bit lies among the levels that a simulator reads. */
  public static int bitsBefore(List<Connector> outputs, int index) {
    return outputs.stream().limit(index).mapToInt(Connector::width).sum();
  }

  /** Room for the levels of all outputs up to the last that is tapped. */
  static byte[] levelsFor(List<Connector> outputs, List<Tap> taps) {
    return new byte[bitsBefore(outputs, taps.stream().mapToInt(Tap::index).max().orElse(-1) + 1)];
  }

  /** Powers on, and gives one clock of reset with all inputs low. False means oscillation. */
  public boolean start() {
    work.count(simulator::powerOn);
    clockHigh = false;
    for (int pin = 0; pin < pinValues.length; pin++) {
      pinValues[pin] = restValues[pin];
      simulator.set(pin, restValues[pin]);
    }
    settle();
    if (reset != null) {
      setInputs(0);
      play(CheckKind.RESET, true);
    }
    return !simulator.oscillated();
  }

  /** Sets the inputs with the clock low, reads the outputs, and gives a pulse of the clock. */
  public Outputs clock(long inputBits) {
    return play(CheckKind.TABLE, inputBits);
  }

  /** How many moves a check has in each state. */
  int moveCount(CheckKind check) {
    return (check == CheckKind.TABLE ? 1 : 2) << inputs.length;
  }

  /**
   * Makes a move of a check. Its low bits are the inputs. One more bit above them raises the reset
   * for this clock in the reset check. In the clock check it flips the clock after the outputs were
   * read; without it, the clock stays as it is there.
   */
  Outputs play(CheckKind check, long move) {
    setInputs(move);
    play(check, check != CheckKind.TABLE && move >> inputs.length != 0);
    return outputsRead();
  }

  /** The same at any width, with a letter for each signal as in a counterexample. */
  public String play(CheckKind check, String inputLetters, boolean withControl) {
    setInputs(i -> inputLetters.charAt(i) - '0');
    play(check, withControl);
    char[] letters = new char[outputs.length];
    for (int i = 0; i < letters.length; i++) {
      letters[i] = Level.LETTERS.charAt(levelOf(i));
    }
    return simulator.oscillated() ? "~".repeat(letters.length) : new String(letters);
  }

  public int outputCount() {
    return outputs.length;
  }

  public int inputCount() {
    return inputs.length;
  }

  public boolean isClockHigh() {
    return clockHigh;
  }

  boolean canRestore() {
    return simulator.canRestore();
  }

  public void restore(long[] state, boolean high) {
    if (pokedAlone.isEmpty()) {
      simulator.restore(state);
    } else {
      int length = state.length - pinValues.length;
      simulator.restore(Arrays.copyOf(state, length));
      System.arraycopy(state, length, pinValues, 0, pinValues.length);
    }
    setClock(high);
  }

  /** Where that is known to be harmless, the last inputs are kept out of the state. */
  public long[] state() {
    if (forgetsInputs) {
      setInputs(0);
      settle();
    }
    long[] state = simulator.state();
    if (!pokedAlone.isEmpty()) {
      // Which inputs a move changes depends on how they were left.
      state = Arrays.copyOf(state, state.length + pinValues.length);
      System.arraycopy(pinValues, 0, state, state.length - pinValues.length, pinValues.length);
    }
    work.countState(state);
    return state;
  }

  /** The inputs are set, and have not yet taken effect. */
  private void play(CheckKind check, boolean withControl) {
    Tap raised = check == CheckKind.RESET && withControl ? reset : null;
    if (raised != null) {
      if (!pokedAlone.isEmpty()) {
        settle();
      }
      set(raised, 1);
    }
    settle();
    simulator.read(levels);
    int flips = check != CheckKind.CLOCK ? 2 : (withControl ? 1 : 0);
    for (int flip = 0; flip < flips; flip++) {
      flipClock();
    }
    if (raised != null) {
      set(raised, 0);
      settle();
    }
  }

  private int levelOf(int output) {
    int level = levels[outputPlaces[output]];
    return outputs[output].inverted() && Level.isDefined(level) ? level ^ 1 : level;
  }

  private Outputs outputsRead() {
    if (simulator.oscillated()) {
      return Outputs.OSCILLATING;
    }
    long high = 0;
    long floating = 0;
    long error = 0;
    for (int i = 0; i < outputs.length; i++) {
      int level = levelOf(i);
      high = high << 1 | (level == Level.HIGH ? 1 : 0);
      floating = floating << 1 | (level == Level.FLOATING ? 1 : 0);
      error = error << 1 | (level == Level.ERROR ? 1 : 0);
    }
    return new Outputs(high, floating, error, false);
  }

  private void setInputs(long inputBits) {
    setInputs(i -> (int) (inputBits >> (inputs.length - 1 - i) & 1));
  }

  /** Leaves the last change to take effect. */
  private void setInputs(IntUnaryOperator levelOfInput) {
    for (int i = pokedAlone.nextClearBit(0);
        i < inputs.length;
        i = pokedAlone.nextClearBit(i + 1)) {
      set(inputs[i], levelOfInput.applyAsInt(i));
    }
    for (int i = pokedAlone.nextSetBit(0); i >= 0; i = pokedAlone.nextSetBit(i + 1)) {
      long before = pinValues[inputs[i].index()];
      if (inputs[i].put(before, levelOfInput.applyAsInt(i)) != before) {
        settle();
        set(inputs[i], levelOfInput.applyAsInt(i));
      }
    }
  }

  private void flipClock() {
    if (hasClock) {
      setClock(!clockHigh);
      settle();
    }
  }

  private void setClock(boolean high) {
    clockHigh = high;
    if (clock != null) {
      set(clock, high ? 1 : 0);
    }
    simulator.setClocks(high);
  }

  private void settle() {
    work.count(simulator::settle);
  }

  private void set(Tap tap, long value) {
    pinValues[tap.index()] = tap.put(pinValues[tap.index()], value);
    simulator.set(tap.index(), pinValues[tap.index()]);
  }
}
