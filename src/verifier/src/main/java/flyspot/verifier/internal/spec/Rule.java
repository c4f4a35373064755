package flyspot.verifier.internal.spec;

import static flyspot.verifier.internal.aig.Aig.not;

import flyspot.kernel.table.StateTable;
import flyspot.verifier.CheckKind;
import flyspot.verifier.internal.aig.Aig;
import flyspot.verifier.internal.aig.Words;
import flyspot.verifier.internal.bench.Graphs;
import flyspot.verifier.internal.bench.Move;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a check demands of a drawing, given the Mealy machine that it should be.
 *
 * @param moore whether each output is due one clock later
 * @param edge on which the clock check moves the machine
 */
public record Rule(CheckKind check, boolean moore, Edge edge) {
  /** Of the clock. */
  public enum Edge {
    RISING,
    FALLING
  }

  /**
   * @param inner null once the machine demands nothing more
   * @param owed with Moore timing, the outputs of the last clock
   */
  private record State<S>(@Nullable S inner, String owed, boolean clockHigh) {}

  public Goal goal(Standard machine) {
    return new Goal(
        check,
        () -> inCheck(moore ? delayed(machine.graph()) : machine.graph()),
        () ->
            new Simulation<>(
                this, machine.expectation(), "-".repeat(machine.signals().outputs().size())),
        machine.condition());
  }

  private Aig inCheck(Aig machine) {
    if (check == CheckKind.TABLE) {
      return machine;
    }
    Aig aig = new Aig();
    int[] inputs = aig.addInputs(machine.inputCount());
    int control = aig.addInput();
    int resets = check == CheckKind.RESET ? control : Aig.FALSE;
    int advances = check == CheckKind.CLOCK ? edgeOf(aig, control) : Aig.TRUE;
    int[] outputs =
        Graphs.embed(
            machine,
            aig,
            inputs,
            (present, next) -> aig.and(not(resets), aig.choose(advances, next, present)));
    for (int i = 0; i < Graphs.signalCount(outputs); i++) {
      Graphs.addDemand(
          aig, Graphs.levelOf(outputs, i), aig.and(not(resets), Graphs.cared(outputs, i)));
    }
    aig.addOutput(aig.or(resets, Graphs.allowed(outputs)));
    return aig;
  }

  private int edgeOf(Aig aig, int flips) {
    int high = aig.addLatch(false);
    aig.setNext(high, aig.xor(high, flips));
    return aig.and(flips, edge == Edge.RISING ? not(high) : high);
  }

  private static Aig delayed(Aig machine) {
    Aig aig = new Aig();
    int[] now = Graphs.embed(machine, aig, aig.addInputs(machine.inputCount()));
    int[] owed = Words.of(now.length - 1, unused -> aig.addLatch(false));
    for (int i = 0; i < owed.length; i++) {
      aig.setNext(owed[i], now[i]);
      aig.addOutput(owed[i]);
    }
    int owes = aig.any(Words.of(Graphs.signalCount(now), i -> Graphs.cared(owed, i)));
    aig.addOutput(aig.or(Graphs.allowed(now), owes));
    return aig;
  }

  private record Simulation<S>(Rule rule, Expectation<S> machine, String noDemand)
      implements Expectation<State<S>> {
    @Override
    public State<S> start() {
      return new State<>(machine.start(), noDemand, false);
    }

    @Override
    public Optional<Step<State<S>>> step(State<S> state, Move move) {
      if (rule.check == CheckKind.RESET && move.control()) {
        return Optional.of(new Step<>(noDemand, start()));
      }
      Optional<Step<S>> row =
          Optional.ofNullable(state.inner)
              .flatMap(inner -> machine.step(inner, new Move(move.inputs(), false)));
      if (row.isEmpty() && state.owed.equals(noDemand)) {
        return Optional.empty();
      }
      String outputs = row.map(Step::outputs).orElse(noDemand);
      boolean high = state.clockHigh ^ move.control();
      boolean advances =
          rule.check != CheckKind.CLOCK || (move.control() && high == (rule.edge == Edge.RISING));
      S moved = row.map(Step::next).filter(next -> !machine.isOver(next)).orElse(null);
      State<S> next =
          advances
              ? new State<>(moved, rule.moore ? outputs : noDemand, high)
              : new State<>(state.inner, state.owed, high);
      return Optional.of(new Step<>(rule.moore ? state.owed : outputs, next));
    }

    /** The reset must work even where the machine demands nothing more. */
    @Override
    public boolean isOver(State<S> state) {
      return state.inner == null && state.owed.equals(noDemand) && rule.check != CheckKind.RESET;
    }

    @Override
    public String nameOf(State<S> state) {
      return state.inner == null ? StateTable.ANY : machine.nameOf(state.inner);
    }

    @Override
    public int bytesOf(State<S> state) {
      return state.inner == null ? 0 : machine.bytesOf(state.inner);
    }
  }
}
