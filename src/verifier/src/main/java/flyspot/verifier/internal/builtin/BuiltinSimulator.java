package flyspot.verifier.internal.builtin;

import flyspot.verifier.internal.Deadline;
import flyspot.verifier.internal.Level;
import flyspot.verifier.internal.Simulator;
import flyspot.verifier.internal.cells.RomContents;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Design;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.function.IntConsumer;

/** The engine that needs no Logisim. */
public final class BuiltinSimulator implements Simulator {
  private final Circuitry circuitry;
  private final Signals signals;
  private boolean oscillated;

  /** Refuses a design in which a part that this engine does not know has a path to an output. */
  public BuiltinSimulator(Design design, Deadline deadline) {
    this(
        design.derived().get(Circuitry.class, () -> new Circuitry(Netlist.of(design, deadline))),
        deadline);
  }

  BuiltinSimulator(Circuitry circuitry, Deadline deadline) {
    this.circuitry = circuitry;
    signals = new Signals(circuitry, deadline);
  }

  /** The level of any net, if this simulator is one of the instance's {@link Breadboard}. */
  public int levelOf(Instance instance, int net) {
    return signals.get(instance.slotOf(net));
  }

  /** Lets a simulator that was put aside go on under another time limit. */
  public void renew(Deadline later) {
    signals.renew(later);
  }

  @Override
  public void powerOn() {
    signals.powerOn();
    oscillated = !signals.settle();
  }

  /** The same with words in some RAMs, and with the Clock parts at either level. */
  public void powerOn(IdentityHashMap<Component, RomContents> rams, boolean clocksHigh) {
    signals.powerOn();
    for (Circuitry.Unit unit : circuitry.units) {
      RomContents words = rams.get(unit.owner);
      if (words != null) {
        signals.load(unit, words);
      }
    }
    setClocks(clocksHigh);
    oscillated = !signals.settle();
  }

  @Override
  public void set(int input, long value) {
    signals.change(circuitry.inputs.get(input), value, 0);
  }

  @Override
  public void setClocks(boolean high) {
    signals.change(circuitry.clock, Level.of(high), 0);
  }

  @Override
  public void settle() {
    oscillated |= !signals.settle();
  }

  @Override
  public boolean oscillated() {
    boolean answer = oscillated;
    oscillated = false;
    return answer;
  }

  @Override
  public void read(byte[] levels) {
    for (int bit = 0; bit < levels.length; bit++) {
      levels[bit] = (byte) signals.get(circuitry.outputs[bit]);
    }
  }

  @Override
  public long[] state() {
    return signals.snapshot();
  }

  @Override
  public boolean canRestore() {
    return true;
  }

  @Override
  public void restore(long[] state) {
    signals.restore(state);
    oscillated = false;
  }

  /** True if the input spreads through logic without loops, and wakes nothing that remembers. */
  @Override
  public boolean isOnlySampled(int input) {
    int[] pathsInto = new int[circuitry.units.length];
    Deque<Integer> open = new ArrayDeque<>();
    IntConsumer enter =
        part -> {
          if (pathsInto[part]++ == 0) {
            open.add(part);
          }
        };
    forWatchers(enter, circuitry.inputs.get(input));
    while (!open.isEmpty()) {
      Circuitry.Unit unit = circuitry.units[open.remove()];
      if (unit.routine.remembers) {
        return false;
      }
      forWatchers(enter, unit.drivers);
    }
    // Taking the parts away in the order of the signal's flow leaves exactly the loops.
    IntConsumer leave =
        part -> {
          if (--pathsInto[part] == 0) {
            open.add(part);
          }
        };
    forWatchers(leave, circuitry.inputs.get(input));
    while (!open.isEmpty()) {
      forWatchers(leave, circuitry.units[open.remove()].drivers);
    }
    return Arrays.stream(pathsInto).allMatch(paths -> paths == 0);
  }

  private static void forWatchers(IntConsumer action, Circuitry.Driver... drivers) {
    for (Circuitry.Driver driver : drivers) {
      Arrays.stream(driver.watchers).forEach(action);
      for (Circuitry.Joint joint : driver.joints) {
        if (joint != null) {
          forWatchers(action, joint.net);
        }
      }
    }
  }
}
