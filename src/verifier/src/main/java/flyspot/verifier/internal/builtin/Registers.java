package flyspot.verifier.internal.builtin;

import static flyspot.verifier.internal.Level.FLOATING;
import static flyspot.verifier.internal.Level.HIGH;
import static flyspot.verifier.internal.Level.LOW;
import static flyspot.verifier.internal.ports.PortName.CHIP_SELECT;
import static flyspot.verifier.internal.ports.PortName.ENABLE;
import static flyspot.verifier.internal.ports.PortName.IN;
import static flyspot.verifier.internal.ports.PortName.LOAD;
import static flyspot.verifier.internal.ports.PortName.OUT;
import static flyspot.verifier.internal.ports.PortName.STAGE_IN;
import static flyspot.verifier.internal.ports.PortName.STAGE_OUT;

import flyspot.verifier.internal.circ.Component;
import java.util.Arrays;
import java.util.List;

/** The register, the shift register and the random generator. */
final class Registers {
  private static final int REGISTER_DELAY = 8;
  private static final int SHIFT_DELAY = 4;

  private static final int RANDOM_DELAY = 4;

  // The linear congruential generator of java.util.Random.
  private static final long MULTIPLIER = 0x5DEECE66DL;
  private static final long INCREMENT = 0xB;
  private static final int SEED_BITS = 48;
  private static final int HIDDEN_BITS = 12;

  private Registers() {}

  static void register(Component part, Site site) {
    Trigger trigger = new Trigger(part, site);
    int[] input = site.input(IN);
    int[] enable = site.input(ENABLE);
    int[] select = site.input(CHIP_SELECT);
    int deselected = Rom.deselectingLevel(part);
    int[] output = site.output(OUT, REGISTER_DELAY);
    int[] value = site.cells(input.length);
    boolean takesUndefined = !part.version().isOriginal();
    Part register =
        signals -> {
          boolean loads = trigger.fires(signals) && signals.get(enable) != LOW;
          if (signals.get(select) == deselected) {
            signals.driveAll(output, FLOATING);
            return;
          }
          if (trigger.clears(signals)) {
            signals.storeNumber(value, 0);
          } else if (trigger.presets(signals)) {
            signals.storeNumber(value, -1);
          } else if (loads && (takesUndefined || signals.isDefined(input))) {
            signals.storeCopy(value, input);
          }
          signals.driveCopy(output, value);
        };
    site.addMemory(register, trigger.watched(List.of(input, enable), select));
  }

  /** That of 2.7.1. It shows its seed until the first step. */
  static void random(Component part, Site site) {
    long seed = (int) part.bits("seed", 0);
    if (seed == 0) {
      throw part.fault("depends on the time of day, so no run of it can be repeated");
    }
    if (!part.version().isOriginal()) {
      throw Parts.unknown(part);
    }
    Trigger trigger = new Trigger(part, site);
    int[] enable = site.input(ENABLE);
    int[] output = site.output(OUT, RANDOM_DELAY);
    int[] state = site.cells(SEED_BITS);
    int hasStepped = site.cells(1)[0];
    Part generator =
        signals -> {
          boolean steps = trigger.fires(signals) && signals.get(enable) != LOW;
          if (trigger.clears(signals)) {
            signals.store(hasStepped, LOW);
            signals.storeNumber(state, 0);
          } else if (steps) {
            long last = signals.get(hasStepped) == HIGH ? signals.number(state) : seed;
            signals.storeNumber(state, last * MULTIPLIER + INCREMENT);
            signals.store(hasStepped, HIGH);
          }
          signals.driveNumber(
              output,
              signals.get(hasStepped) == HIGH ? signals.number(state) >> HIDDEN_BITS : seed);
        };
    site.addMemory(generator, trigger.watched(List.of()));
  }

  static void shiftRegister(Component part, Site site) {
    ShiftRegister register = new ShiftRegister(part, site);
    site.addMemory(register, register.trigger.watched(List.of()));
  }

  /** Stage 0 is next to the input. */
  private static final class ShiftRegister implements Part {
    private final Trigger trigger;
    private final int[] input;
    private final int[] shift;
    private final int[] load;
    private final int[] output;
    private final int[][] stages;
    private final List<int[]> stageInputs;
    private final List<int[]> stageOutputs;

    ShiftRegister(Component part, Site site) {
      trigger = new Trigger(part, site);
      input = site.input(IN);
      shift = site.input(ENABLE);
      load = site.input(LOAD);
      output = site.output(OUT, SHIFT_DELAY);
      stageInputs = site.inputs(STAGE_IN);
      stageOutputs = site.outputs(STAGE_OUT, SHIFT_DELAY);
      stages = new int[part.number("length", 8, 1, 64)][];
      Arrays.setAll(stages, stage -> site.cells(input.length));
    }

    @Override
    public void evaluate(Signals signals) {
      boolean fires = trigger.fires(signals);
      for (int i = stages.length - 1; i >= 0; i--) {
        if (trigger.clears(signals)) {
          signals.storeNumber(stages[i], 0);
        } else if (fires && signals.get(load) == HIGH) {
          signals.storeCopy(stages[i], stageInputs.get(i));
        } else if (fires && signals.get(shift) != LOW) {
          signals.storeCopy(stages[i], i == 0 ? input : stages[i - 1]);
        }
        if (i < stageOutputs.size()) {
          signals.driveCopy(stageOutputs.get(i), stages[i]);
        }
      }
      signals.driveCopy(output, stages[stages.length - 1]);
    }
  }
}
