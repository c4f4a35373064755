package flyspot.verifier.internal.spec;

import flyspot.verifier.CheckKind;
import flyspot.verifier.internal.aig.Aig;
import flyspot.verifier.internal.bench.Move;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** One way to pass a check, as a graph and as a simulation. Each is built when it is needed. */
public record Goal(
    CheckKind check,
    Supplier<Aig> graph,
    Supplier<Expectation<?>> expectation,
    Optional<Condition> condition) {
  /** The graph and the simulation are given without the condition. */
  public Goal {
    if (condition.isPresent()) {
      Supplier<Aig> wholeGraph = graph;
      Supplier<Expectation<?>> whole = expectation;
      graph = () -> condition.get().restricted(wholeGraph.get());
      expectation = () -> condition.get().restricted(whole.get());
    }
  }

  /** Moves like these that meet the condition. */
  public List<Move> fitted(List<Move> moves) {
    return condition.map(met -> moves.stream().map(met::fitted).toList()).orElse(moves);
  }

  /** A graph that ignores the inputs which the condition fixes; {@link #fitted} puts them back. */
  public Aig specialised(Aig miter) {
    return condition.map(met -> met.specialised(miter)).orElse(miter);
  }
}
