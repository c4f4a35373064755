package flyspot.verifier.internal.spec;

import flyspot.kernel.table.StateTable;
import flyspot.verifier.internal.Deadline;
import flyspot.verifier.internal.LimitReached;
import flyspot.verifier.internal.aig.Aig;
import flyspot.verifier.internal.aig.Cones;
import flyspot.verifier.internal.aig.Words;
import flyspot.verifier.internal.bench.Graphs;
import flyspot.verifier.internal.bench.Move;
import flyspot.verifier.internal.bench.Outputs;
import flyspot.verifier.internal.circ.Design;
import flyspot.verifier.internal.finding.Kind;
import flyspot.verifier.internal.modelcheck.Effort;
import flyspot.verifier.internal.modelcheck.Prover;
import flyspot.verifier.internal.pins.Pinout;
import flyspot.verifier.internal.symbolic.Bit;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A state table. Its graph has a latch for each state, and all are 0 once nothing is required. */
public final class TableStandard extends Standard {
  private static final long STEPS_TO_CHECK = 5_000_000;

  private final StateTable table;
  private boolean hasReset;

  public TableStandard(StateTable table) {
    this(table, Terms.ALL);
  }

  public TableStandard(StateTable table, Terms terms) {
    super(terms);
    this.table = terms.narrowed(table);
  }

  @Override
  public StateTable signals() {
    return table;
  }

  @Override
  public void checkTerms() {
    if (terms().when().isEmpty() && terms().outputs().isEmpty()) {
      return;
    }
    Aig aig = new Aig();
    Aig goal = condition().map(met -> met.restricted(graph())).orElseGet(this::graph);
    int alive = aig.addLatch(true);
    int[] outputs = Graphs.embed(goal, aig, aig.addInputs(table.inputs().size()));
    aig.setNext(alive, aig.and(alive, Graphs.allowed(outputs)));
    int demands = aig.any(Words.of(table.outputs().size(), i -> Graphs.cared(outputs, i)));
    aig.addOutput(aig.and(alive, demands));
    try {
      if (!Prover.canBeHigh(aig, new Effort(STEPS_TO_CHECK, new Deadline(Duration.ofDays(1))))) {
        throw Kind.NOTHING_DEMANDED.of().refusal();
      }
    } catch (LimitReached limit) {
      // So large a table gets the benefit of the doubt.
    }
  }

  @Override
  public boolean isClocked() {
    return table.states().size() > 1;
  }

  @Override
  public Pinout attach(Design drawing, Map<String, String> chosen) {
    Pinout pinout = super.attach(drawing, chosen);
    hasReset = pinout.reset().isPresent();
    return pinout;
  }

  private boolean startsFree() {
    return terms().freePowerOn() && !hasReset;
  }

  @Override
  Aig graph() {
    return startsFree() ? fromAnyState() : machine(false);
  }

  /**
   * Demands an output only where all states that the table may be in agree on it. If no inputs lead
   * them all to one, some outputs might never be compared, so then all are.
   */
  private Aig fromAnyState() {
    Aig aig = new Aig();
    int[] inputs = aig.addInputs(table.inputs().size());
    int[] outputs = Graphs.embed(machine(false), aig, inputs);
    int[] possible = Graphs.embed(machine(true), aig, allowed(aig, inputs));
    Effort effort = new Effort(STEPS_TO_CHECK, new Deadline(Duration.ofDays(1)));
    try {
      if (Prover.canBeHigh(Cones.of(aig, Graphs.allowed(possible)), effort)) {
        return Graphs.demandingOnly(aig, outputs, i -> Graphs.cared(possible, i));
      }
    } catch (LimitReached limit) {
      // Then none is known.
    }
    return machine(false);
  }

  /** One that starts in all states at once cares where they agree, and allows once one is left. */
  private Aig machine(boolean inAllStates) {
    Aig aig = new Aig();
    int[] inputs = aig.addInputs(table.inputs().size());
    Map<String, Integer> present = new HashMap<>();
    table
        .states()
        .forEach(
            name ->
                present.put(name, aig.addLatch(inAllStates || name.equals(table.resetState()))));
    int inAnyState = aig.any(table.states().stream().mapToInt(present::get).toArray());
    Map<String, Integer> next = new HashMap<>();
    int[] high = new int[table.outputs().size()];
    int[] low = new int[high.length];
    int covered = Aig.FALSE;
    for (StateTable.Row row : table.rows()) {
      int matches = aig.all(Words.of(inputs.length, i -> meets(inputs[i], row.inputs().charAt(i))));
      int applies = aig.and(present.getOrDefault(row.from(), inAnyState), matches);
      covered = aig.or(covered, applies);
      next.merge(row.to(), applies, aig::or);
      for (int i = 0; i < high.length; i++) {
        high[i] = row.outputs().charAt(i) == '1' ? aig.or(high[i], applies) : high[i];
        low[i] = row.outputs().charAt(i) == '0' ? aig.or(low[i], applies) : low[i];
      }
    }
    present.forEach((name, latch) -> aig.setNext(latch, next.getOrDefault(name, Aig.FALSE)));
    for (int i = 0; i < high.length; i++) {
      Graphs.addDemand(
          aig, Bit.of(high[i]), inAllStates ? aig.xor(high[i], low[i]) : aig.or(high[i], low[i]));
    }
    aig.addOutput(
        inAllStates ? isOneOf(aig, table.states().stream().map(present::get).toList()) : covered);
    return aig;
  }

  private static int isOneOf(Aig aig, List<Integer> literals) {
    int some = Aig.FALSE;
    int several = Aig.FALSE;
    for (int literal : literals) {
      several = aig.or(several, aig.and(some, literal));
      some = aig.or(some, literal);
    }
    return aig.and(some, Aig.not(several));
  }

  @Override
  Expectation<?> expectation() {
    if (startsFree()) {
      return new GraphExpectation(graph());
    }
    return new Expectation<String>() {
      @Override
      public String start() {
        return table.resetState();
      }

      @Override
      public Optional<Step<String>> step(String state, Move move) {
        return table
            .step(state, Long.parseLong("0" + move.inputs(), 2))
            .filter(row -> !state.equals(StateTable.ANY))
            .map(
                row ->
                    new Step<>(
                        Outputs.cube(row.outputs(), row.cared(), table.outputs().size()),
                        row.next()));
      }

      @Override
      public boolean isOver(String state) {
        return state.equals(StateTable.ANY);
      }

      @Override
      public String nameOf(String state) {
        return state;
      }
    };
  }

  private static int meets(int input, char letter) {
    return letter == '-' ? Aig.TRUE : input ^ Aig.constant(letter == '0');
  }
}
