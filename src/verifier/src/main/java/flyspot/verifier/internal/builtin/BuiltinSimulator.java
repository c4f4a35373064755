package flyspot.verifier.internal.builtin;

import flyspot.verifier.internal.Deadline;
import flyspot.verifier.internal.Level;
import flyspot.verifier.internal.Simulator;
import flyspot.verifier.internal.circ.Design;
import flyspot.verifier.internal.wiring.Layout;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.IntConsumer;

/** The engine that needs no Logisim. */
public final class BuiltinSimulator implements Simulator {
  private final Netlist netlist;
  private final Signals signals;
  private boolean oscillated;

  /** Refuses a design in which a part that this engine does not know has a path to an output. */
  public BuiltinSimulator(Design design, Deadline deadline) {
    this(new NetlistBuilder(new Layout(design), deadline).build(), deadline);
  }

  BuiltinSimulator(Netlist netlist, Deadline deadline) {
    this.netlist = netlist;
    signals = new Signals(netlist, deadline);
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

  @Override
  public void set(int input, long value) {
    int[] cells = netlist.inputs.get(input);
    for (int bit = 0; bit < cells.length; bit++) {
      signals.change(cells[bit], (int) (value >>> bit & 1));
    }
  }

  @Override
  public void setClocks(boolean high) {
    signals.change(netlist.clock, Level.of(high));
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
      levels[bit] = (byte) signals.get(netlist.outputs[bit]);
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
    int[] pathsInto = new int[netlist.parts.length];
    Deque<Integer> open = new ArrayDeque<>();
    IntConsumer enter =
        part -> {
          if (pathsInto[part]++ == 0) {
            open.add(part);
          }
        };
    forWatchers(netlist.inputs.get(input), enter);
    while (!open.isEmpty()) {
      int[] outputs = netlist.logicOutputs[open.remove()];
      if (outputs == null) {
        return false;
      }
      forWatchers(outputs, enter);
    }
    // Taking the parts away in the order of the signal's flow leaves exactly the loops.
    IntConsumer leave =
        part -> {
          if (--pathsInto[part] == 0) {
            open.add(part);
          }
        };
    forWatchers(netlist.inputs.get(input), leave);
    while (!open.isEmpty()) {
      forWatchers(netlist.logicOutputs[open.remove()], leave);
    }
    return Arrays.stream(pathsInto).allMatch(paths -> paths == 0);
  }

  private void forWatchers(int[] drivers, IntConsumer action) {
    for (int driver : drivers) {
      Netlist.Junction junction = netlist.junctionOfDriver[driver];
      Arrays.stream(netlist.watchers[junction == null ? driver : junction.net]).forEach(action);
    }
  }
}
