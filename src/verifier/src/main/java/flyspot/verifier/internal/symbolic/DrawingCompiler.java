package flyspot.verifier.internal.symbolic;

import flyspot.verifier.internal.Deadline;
import flyspot.verifier.internal.LimitReached;
import flyspot.verifier.internal.aig.Aig;
import flyspot.verifier.internal.aig.Cones;
import flyspot.verifier.internal.circ.Design;
import flyspot.verifier.internal.modelcheck.Effort;
import flyspot.verifier.internal.modelcheck.Prover;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Turns a drawing, and a way to drive it, into a graph. Each slot that holds a level becomes up to
 * two latches. Any method may throw {@link NotCompilable}.
 *
 * <p>A loop is followed for a limited time, the <i>horizon</i>. The graph counts only once it is
 * proved that every loop has come to rest by then, in every state that can be reached.
 */
public final class DrawingCompiler {
  /** After so many tries, every memory is allowed to hold an undefined level. */
  private static final int HOPEFUL_TRIES = 4;

  /** The gate delays by which the first horizon passes the longest path. */
  private static final int TIME_FOR_A_LATCH = 4;

  private static final int HORIZONS_TRIED = 4;
  private static final long STEPS_TO_PROVE_REST = 5_000_000;

  private final Network network;
  private final Deadline deadline;
  private final int[] heldSlots;
  private final boolean[] timed;

  /** Each bit of a RAM becomes a latch. */
  public DrawingCompiler(Design design, Deadline deadline) {
    this(Translation.of(design, false, deadline), deadline);
  }

  private DrawingCompiler(Network network, Deadline deadline) {
    this.deadline = deadline;
    this.network = network;
    heldSlots = network.changeableHeldSlots();
    timed = new boolean[network.elements.size()];
    for (int i = 0; i < timed.length; i++) {
      if (network.holdsItsLevels(i)) {
        timed[i] = true;
        IntStream.of(network.elements.get(i).watched).forEach(s -> network.markCone(s, timed));
      }
    }
  }

  /** A machine whose RAMs, but for small ones, are kept whole. */
  public static Machine withWholeRams(Design design, Consumer<Run> start, Deadline deadline) {
    return new DrawingCompiler(Translation.of(design, true, deadline), deadline).new Machine(start);
  }

  /** The drawing after power-on. As long as it is given constants, this is a simulator. */
  public Run powerOn() {
    boolean[] everything = new boolean[timed.length];
    Arrays.fill(everything, true);
    AtRest unpowered =
        new AtRest(new Aig(), new Memories(), network, new Bit[network.sourceOf.length]);
    Settling settling = new Settling(network, unpowered, everything, Integer.MAX_VALUE, deadline);
    settling.powerOn();
    settling.run();
    return new Run(network, settling.end(), everything, Integer.MAX_VALUE, deadline);
  }

  /**
   * The graph of one step.
   *
   * @param start drives the drawing with constants, from power-on to its first state
   * @param step drives it from any state to the next, and adds the graph's inputs and outputs
   */
  public Aig compile(Consumer<Run> start, Consumer<Run> step) {
    Aig aig = new Machine(start).graph(step);
    return Cones.of(aig, aig.outputs());
  }

  /** The same with as many outputs again, which are 1 where power-on no longer bears on those. */
  public Aig compileFromAnyState(Consumer<Run> start, Consumer<Run> step) {
    Machine machine = new Machine(start);
    return UnknownStart.of(machine.graph(step), machine.memoryLatches, deadline);
  }

  /** The drawing from its first state on. */
  public final class Machine {
    private final Run first = powerOn();

    // A clock is low between steps, and few memories ever hold an undefined level. Such bits are
    // taken for constant, until a step from such a state changes one.
    private final BitSet valueVaries = new BitSet();
    private final BitSet flawVaries = new BitSet();

    /** In the latest graph, the latches that are not set from outside. */
    private final BitSet memoryLatches = new BitSet();

    private int horizon =
        network.hasLoops() ? network.longestPath + TIME_FOR_A_LATCH : Integer.MAX_VALUE;
    private int tries;

    private Machine(Consumer<Run> start) {
      start.accept(first);
      insideSlots().forEach(valueVaries::set);
    }

    public List<Memories.Whole> rams() {
      return network.wholeRams;
    }

    /** The drawing in its first state, to be driven in this graph for any number of steps. */
    public Run startIn(Aig aig) {
      return runOf(aig, firstState());
    }

    /**
     * Adds one step from any state to a graph. The source gives what the RAMs hold before it. The
     * step may be asked for more than once, and the last one counts.
     */
    public Run stepIn(Aig aig, Memories.Source source, Consumer<Run> step) {
      first.memories().takeFrom(source);
      Optional<Run> run = Optional.empty();
      while (run.isEmpty()) {
        run = tryStep(aig, step);
      }
      return run.get();
    }

    private Aig graph(Consumer<Run> step) {
      Effort effort = new Effort(STEPS_TO_PROVE_REST, deadline);
      for (int horizons = 0; horizons < HORIZONS_TRIED; ) {
        Optional<Run> run = tryStep(new Aig(), step);
        if (run.isPresent()) {
          if (comesToRest(run.get(), effort)) {
            return run.get().aig();
          }
          horizons++;
          horizon *= 2;
        }
      }
      throw new NotCompilable("it has a loop that may oscillate");
    }

    private boolean comesToRest(Run run, Effort effort) {
      try {
        return run.restless() == Aig.FALSE
            || !Prover.canBeHigh(Cones.of(run.aig(), run.restless()), effort);
      } catch (LimitReached limit) {
        deadline.check();
        throw new NotCompilable("it has a loop that is not proved to come to rest");
      }
    }

    /** Empty if the step changes a bit that was taken for constant. */
    private Optional<Run> tryStep(Aig aig, Consumer<Run> step) {
      Bit[] state = firstState();
      memoryLatches.clear();
      for (int slot : heldSlots) {
        Bit level = state[slot];
        int latches = aig.latchCount();
        state[slot] =
            new Bit(
                valueVaries.get(slot) ? aig.addLatch(level.value() == Aig.TRUE) : level.value(),
                flawVaries.get(slot)
                    ? aig.addLatch(level.undefined() == Aig.TRUE)
                    : level.undefined());
        memoryLatches.set(latches, aig.latchCount(), !network.isSetFromOutside(slot));
      }
      rams().forEach(ram -> state[ram.slot()] = Bit.of(Memories.GIVEN));
      Run run = runOf(aig, state);
      step.accept(run);
      boolean holds = true;
      for (int slot : heldSlots) {
        holds &= join(aig, state[slot].value(), run.held(slot).value(), valueVaries, slot);
        holds &= join(aig, state[slot].undefined(), run.held(slot).undefined(), flawVaries, slot);
      }
      if (!holds && ++tries == HOPEFUL_TRIES) {
        insideSlots().forEach(flawVaries::set);
      }
      return holds ? Optional.of(run) : Optional.empty();
    }

    private Bit[] firstState() {
      Bit[] state = new Bit[network.sourceOf.length];
      for (int slot = 0; slot < state.length; slot++) {
        if (network.sourceOf[slot] == Network.NONE) {
          state[slot] = first.held(slot);
        }
      }
      return state;
    }

    private Run runOf(Aig aig, Bit[] state) {
      return new Run(
          network, new AtRest(aig, first.memories(), network, state), timed, horizon, deadline);
    }
  }

  private IntStream insideSlots() {
    return IntStream.of(heldSlots).filter(slot -> !network.isSetFromOutside(slot));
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
