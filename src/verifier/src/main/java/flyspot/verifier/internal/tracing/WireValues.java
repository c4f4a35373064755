package flyspot.verifier.internal.tracing;

import flyspot.verifier.internal.Level;
import flyspot.verifier.internal.builtin.Breadboard;
import flyspot.verifier.internal.builtin.BuiltinSimulator;
import flyspot.verifier.internal.builtin.Instance;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.ports.Port;
import flyspot.verifier.internal.wiring.Layout;
import flyspot.verifier.internal.wiring.Sheet;
import flyspot.verifier.internal.wiring.Sheet.Bus;
import java.util.BitSet;
import java.util.Optional;

/** Reads the wires of one instance. It tells those that are not simulated from those that float. */
public final class WireValues {
  /** The value of a wire whose driver is left out of the simulation. */
  public static final String UNKNOWN = "?";

  /** The value of a wire that joins ports of different widths. */
  public static final String CLASH = "!";

  private final Layout layout;
  private final Instance instance;
  private final BitSet unknown = new BitSet();
  private final boolean isWhole;

  /** If the board is not whole, it has only the parts with a path to an output. */
  public WireValues(Breadboard board, boolean isWhole, Instance instance) {
    layout = board.layout();
    this.instance = instance;
    this.isWhole = isWhole;
    if (!isWhole) {
      findUnknownNets();
    }
  }

  /** A wire's bits as {@link Level#LETTERS}, the highest first. Without a bus, it meets no port. */
  public String of(Optional<Bus> bus, BuiltinSimulator simulator) {
    if (bus.isPresent() && bus.get().clashes()) {
      return CLASH;
    }
    int[] nets = bus.map(Bus::nets).orElse(new int[0]);
    if (nets.length == 0) {
      return isWhole ? "x" : UNKNOWN;
    }
    char[] letters = new char[nets.length];
    for (int bit = 0; bit < nets.length; bit++) {
      if (unknown.get(nets[bit])) {
        return UNKNOWN;
      }
      letters[nets.length - 1 - bit] = Level.LETTERS.charAt(simulator.levelOf(instance, nets[bit]));
    }
    return new String(letters);
  }

  private void findUnknownNets() {
    Sheet sheet = instance.sheet();
    BitSet leftOut = new BitSet();
    unknown.set(0, sheet.netCount());
    for (Bus bus : sheet.buses()) {
      for (Port port : bus.ports()) {
        for (int net : bus.nets()) {
          if (isSimulated(port)) {
            unknown.clear(net);
          } else if (port.drives()) {
            leftOut.set(net);
          }
        }
      }
    }
    unknown.or(leftOut);
  }

  private boolean isSimulated(Port port) {
    Component part = port.owner();
    if (part.isSubcircuit()) {
      return layout.matters(part) && layout.matters(layout.pinBehind(port));
    }
    boolean isSetFromOutside = instance.use().isEmpty() && part.is("Pin") && port.drives();
    return isSetFromOutside || layout.matters(part);
  }
}
