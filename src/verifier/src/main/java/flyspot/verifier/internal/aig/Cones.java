package flyspot.verifier.internal.aig;

import static flyspot.verifier.internal.aig.Aig.mapped;
import static flyspot.verifier.internal.aig.Aig.nodeOf;

/** Cuts a graph down to what its outputs depend on. All inputs stay, in their order. */
public final class Cones {
  private Cones() {}

  /** The graph with these outputs, and without the gates and latches that they never feel. */
  public static Aig of(Aig aig, int... outputs) {
    return copy(aig, outputs, needed(aig, outputs, false));
  }

  /** The graph without unused gates. Every latch stays, in its order. */
  public static Aig withAllLatches(Aig aig) {
    return copy(aig, aig.outputs(), needed(aig, aig.outputs(), true));
  }

  /** By node, whether these literals depend on it, in this step or a later one. */
  public static boolean[] needed(Aig aig, int[] literals, boolean allLatches) {
    boolean[] needed = new boolean[aig.size()];
    Ints open = new Ints();
    for (int literal : literals) {
      open.add(literal);
    }
    for (int i = 0; allLatches && i < aig.latchCount(); i++) {
      open.add(aig.latch(i));
    }
    while (!open.isEmpty()) {
      int node = nodeOf(open.removeLast());
      if (!needed[node]) {
        needed[node] = true;
        if (aig.isGate(node)) {
          open.add(aig.left(node));
          open.add(aig.right(node));
        } else if (aig.latchIndex(node) >= 0) {
          open.add(aig.next(aig.latchIndex(node)));
        }
      }
    }
    return needed;
  }

  private static Aig copy(Aig aig, int[] outputs, boolean[] needed) {
    Aig copy = new Aig();
    int[] map = aig.mapOfVariables(copy.addInputs(aig.inputCount()), new int[0]);
    for (int i = 0; i < aig.latchCount(); i++) {
      if (needed[nodeOf(aig.latch(i))]) {
        map[nodeOf(aig.latch(i))] = copy.addLatch(false);
      }
    }
    for (int node = 1; node < aig.size(); node++) {
      if (needed[node] && aig.isGate(node)) {
        map[node] = copy.and(mapped(map, aig.left(node)), mapped(map, aig.right(node)));
      }
    }
    for (int i = 0; i < aig.latchCount(); i++) {
      if (needed[nodeOf(aig.latch(i))]) {
        copy.setNext(mapped(map, aig.latch(i)), mapped(map, aig.next(i)));
      }
    }
    for (int output : outputs) {
      copy.addOutput(mapped(map, output));
    }
    return copy;
  }
}
