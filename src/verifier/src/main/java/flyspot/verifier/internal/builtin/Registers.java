package flyspot.verifier.internal.builtin;

import static flyspot.verifier.internal.Level.HIGH;
import static flyspot.verifier.internal.Level.LOW;

import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Point;
import java.util.List;

/** The register and the shift register. */
final class Registers {
  private static final int REGISTER_DELAY = 8;
  private static final int SHIFT_DELAY = 4;

  private Registers() {}

  static void register(Component part, Site site) {
    int width = part.width(8);
    boolean classic = Parts.isClassic(part);
    Trigger trigger =
        classic
            ? new Trigger(part, site, new Point(-20, 20), new Point(-10, 20))
            : new Trigger(part, site, new Point(0, 70), new Point(30, 90));
    int[] input = site.input(classic ? new Point(-30, 0) : new Point(0, 30), width);
    int[] enable = site.input(classic ? new Point(-30, 10) : new Point(0, 50), 1);
    int[] output = site.output(classic ? Point.ORIGIN : new Point(60, 30), width, REGISTER_DELAY);
    int[] value = site.cells(width);
    boolean takesUndefined = !part.version().isOriginal();
    Part register =
        signals -> {
          boolean loads = trigger.fires(signals) && signals.get(enable) != LOW;
          if (trigger.clears(signals)) {
            signals.storeNumber(value, 0);
          } else if (loads && (takesUndefined || signals.isDefined(input))) {
            signals.storeCopy(value, input);
          }
          signals.driveCopy(output, value);
        };
    site.addMemory(register, trigger.watched(List.of(input, enable)));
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
    private final int[][] stageInputs;
    private final int[][] stageOutputs;

    ShiftRegister(Component part, Site site) {
      int width = part.width(1);
      int length = part.number("length", 8, 1, 64);
      boolean parallel = part.flag("parallel", true);
      boolean classic = Parts.isClassic(part);
      if (classic) {
        trigger = new Trigger(part, site, new Point(0, 10), new Point(10, 20));
        input = site.input(0, 0, width);
        shift = site.input(0, -10, 1);
        load = parallel ? site.input(10, -20, 1) : new int[0];
        output = site.output(parallel ? 20 + 10 * length : 30, 0, width, SHIFT_DELAY);
      } else {
        trigger = new Trigger(part, site, new Point(0, 50), new Point(0, 20));
        input = site.input(0, 80, width);
        shift = site.input(0, 40, 1);
        load = parallel ? site.input(0, 30, 1) : new int[0];
        output = site.output(120, 70 + 20 * length, width, SHIFT_DELAY);
      }
      stages = new int[length][];
      stageInputs = new int[length][0];
      stageOutputs = new int[length][0];
      for (int i = 0; i < length; i++) {
        stages[i] = site.cells(width);
        Point at = classic ? new Point(20 + 10 * i, -20) : new Point(0, 90 + 20 * i);
        if (parallel) {
          stageInputs[i] = site.input(at, width);
        }
        if (parallel && (classic || i < length - 1)) {
          stageOutputs[i] =
              site.output(classic ? at.plus(0, 40) : at.plus(120, 0), width, SHIFT_DELAY);
        }
      }
    }

    @Override
    public void evaluate(Signals signals) {
      boolean fires = trigger.fires(signals);
      for (int i = stages.length - 1; i >= 0; i--) {
        if (trigger.clears(signals)) {
          signals.storeNumber(stages[i], 0);
        } else if (fires && load.length > 0 && signals.get(load) == HIGH) {
          signals.storeCopy(stages[i], stageInputs[i]);
        } else if (fires && signals.get(shift) != LOW) {
          signals.storeCopy(stages[i], i == 0 ? input : stages[i - 1]);
        }
        signals.driveCopy(stageOutputs[i], stages[i]);
      }
      signals.driveCopy(output, stages[stages.length - 1]);
    }
  }
}
