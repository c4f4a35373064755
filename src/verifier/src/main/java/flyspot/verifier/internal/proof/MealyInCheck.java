package flyspot.verifier.internal.proof;

import flyspot.verifier.CheckKind;
import flyspot.verifier.internal.proof.Requirement.Edge;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a Mealy machine demands in a check: the simulation that goes with {@link Graphs#inCheck}.
 */
final class MealyInCheck<S> implements Expectation<MealyInCheck.State<S>> {
  /**
   * @param inner null once the machine demands nothing more
   * @param owed with Moore timing, the outputs of the last clock
   */
  record State<S>(@Nullable S inner, String owed, boolean clockHigh) {}

  private final Expectation<S> machine;
  private final String noDemand;
  private final boolean moore;
  private final CheckKind check;
  private final Edge edge;

  MealyInCheck(Expectation<S> machine, int outputs, boolean moore, CheckKind check, Edge edge) {
    this.machine = machine;
    this.moore = moore;
    this.check = check;
    this.edge = edge;
    noDemand = "-".repeat(outputs);
  }

  @Override
  public State<S> start() {
    return new State<>(machine.start(), noDemand, false);
  }

  @Override
  public Optional<Step<State<S>>> step(State<S> state, Move move) {
    if (check == CheckKind.RESET && move.control()) {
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
        check != CheckKind.CLOCK || (move.control() && high == (edge == Edge.RISING));
    State<S> next =
        advances
            ? new State<>(row.map(Step::next).orElse(null), moore ? outputs : noDemand, high)
            : new State<>(state.inner, state.owed, high);
    return Optional.of(new Step<>(moore ? state.owed : outputs, next));
  }

  @Override
  public String nameOf(State<S> state) {
    return state.inner == null ? "*" : machine.nameOf(state.inner);
  }

  @Override
  public int bytesOf(State<S> state) {
    return state.inner == null ? 0 : machine.bytesOf(state.inner);
  }
}
