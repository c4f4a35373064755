package flyspot.verifier.internal.symbolic;

import flyspot.verifier.internal.Deadline;
import flyspot.verifier.internal.aig.Aig;
import flyspot.verifier.internal.aig.Cones;
import flyspot.verifier.internal.circ.Design;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Turns a drawing, and a way to drive it, into a graph. Each slot that holds a level becomes up to
 * two latches. Any method may throw {@link NotCompilable}.
 */
public final class DrawingCompiler {
  /** After so many tries, every memory is allowed to hold an undefined level. */
  private static final int HOPEFUL_TRIES = 4;

  private final Network network;
  private final Deadline deadline;
  private final int[] heldSlots;
  private final boolean[] timed;

  public DrawingCompiler(Design design, Deadline deadline) {
    this.deadline = deadline;
    network = Translation.of(design, deadline);
    heldSlots = network.changeableHeldSlots();
    timed = new boolean[network.elements.size()];
    for (Element element : network.elements) {
      if (element.kind == Element.Kind.MEMORY) {
        IntStream.of(element.watched).forEach(slot -> network.markCone(slot, timed));
      }
    }
  }

  /** The drawing after power-on. As long as it is given constants, this is a simulator. */
  public Run powerOn() {
    Aig aig = new Aig();
    boolean[] everything = new boolean[timed.length];
    Arrays.fill(everything, true);
    AtRest unpowered = new AtRest(aig, network, new Bit[network.sourceOf.length]);
    Settling settling = new Settling(network, unpowered, everything, deadline);
    settling.powerOn();
    settling.run();
    return new Run(network, settling.end(), everything, deadline);
  }

  /**
   * The graph of one step.
   *
   * @param start drives the drawing with constants, from power-on to its first state
   * @param step drives it from any state to the next, and adds the graph's inputs and outputs
   */
  public Aig compile(Consumer<Run> start, Consumer<Run> step) {
    Run first = powerOn();
    start.accept(first);
    // A clock is low between steps, and few memories ever hold an undefined level. Such bits are
    // taken for constant, until a step from such a state changes one.
    BitSet valueVaries = new BitSet();
    BitSet flawVaries = new BitSet();
    IntStream.of(heldSlots)
        .filter(slot -> !network.isSetFromOutside(slot))
        .forEach(valueVaries::set);
    for (int tries = 1; ; tries++) {
      Aig aig = new Aig();
      Bit[] state = new Bit[network.sourceOf.length];
      for (int slot = 0; slot < state.length; slot++) {
        if (network.sourceOf[slot] == Network.NONE) {
          Bit level = first.held(slot);
          state[slot] =
              new Bit(
                  valueVaries.get(slot) ? aig.addLatch(level.value() == Aig.TRUE) : level.value(),
                  flawVaries.get(slot)
                      ? aig.addLatch(level.undefined() == Aig.TRUE)
                      : level.undefined());
        }
      }
      Run run = new Run(network, new AtRest(aig, network, state), timed, deadline);
      step.accept(run);
      boolean holds = true;
      for (int slot : heldSlots) {
        holds &= join(aig, state[slot].value(), run.held(slot).value(), valueVaries, slot);
        holds &= join(aig, state[slot].undefined(), run.held(slot).undefined(), flawVaries, slot);
      }
      if (holds) {
        return Cones.of(aig, aig.outputs());
      }
      if (tries == HOPEFUL_TRIES) {
        IntStream.of(heldSlots)
            .filter(slot -> !network.isSetFromOutside(slot))
            .forEach(flawVaries::set);
      }
    }
  }

  /** Gives a latch its next value. False if the bit was taken for constant and is not. */
  private static boolean join(Aig aig, int before, int after, BitSet varying, int slot) {
    if (varying.get(slot)) {
      aig.setNext(before, after);
      return true;
    }
    varying.set(slot, before != after);
    return before == after;
  }
}
