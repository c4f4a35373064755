package flyspot.board.internal.bound;

import flyspot.m68k.internal.instructions.Argument;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One call of a function: runs its instructions in their order, and its loops round by round. */
final class Activation {
  /** A loop has no bound if so many rounds in a row bring its end no nearer. */
  private static final int PATIENCE = 40;

  private static final int MANY_ROUNDS = 200;

  /** A loop since it was last entered. */
  private static final class Rounds {
    final Ledger.Account account;

    /** By the address of each way out, what it last compared. */
    final Map<Integer, Flags> compared = new HashMap<>();

    Map<Annotations.Subject, Long> counts = Map.of();
    long done;
    int idle;
    @Nullable State widened;

    Rounds(Ledger.Account account) {
      this.account = account;
    }
  }

  private final Analysis analysis;
  private final FlowGraph graph;
  private final Ledger.Account account;
  private final @Nullable State[] waiting;
  private final BitSet due = new BitSet();
  private final Map<FlowGraph.Loop, Rounds> rounds = new HashMap<>();
  private @Nullable State returned;
  private boolean isGraphOutdated;

  Activation(Analysis analysis, FlowGraph graph, Ledger.Account account) {
    this.analysis = analysis;
    this.graph = graph;
    this.account = account;
    waiting = new State[graph.nodes.size()];
  }

  /** False if it met a jump to where its graph does not lead, and must be run again. */
  boolean run(State start) {
    arrive(0, -1, start);
    try {
      runWhatIsDue();
    } catch (Analysis.Exhausted e) {
      rounds.forEach(
          (loop, current) -> {
            if (current.done > MANY_ROUNDS) {
              analysis.report(loop.head, Analysis.Trouble.LONG_LOOP);
            }
          });
      throw e;
    }
    return !isGraphOutdated;
  }

  private void runWhatIsDue() {
    for (int place = 0; place >= 0 && !isGraphOutdated; place = due.nextSetBit(0)) {
      State state = Objects.requireNonNull(waiting[place]);
      waiting[place] = null;
      due.clear(place);
      FlowGraph.Node node = graph.nodes.get(place);
      Operation operation = node.operation();
      if (operation == null) {
        goRound(Objects.requireNonNull(node.loop()), state);
      } else if (analysis.annotations.pass(operation.address(), state).isEmpty()) {
        step(operation, place, state);
      }
    }
  }

  Optional<State> returned() {
    return Optional.ofNullable(returned);
  }

  private void step(Operation operation, int place, State state) {
    FlowGraph.Loop loop = graph.nodes.get(place).loop();
    Ledger.Account charged = accountOf(loop);
    if (loop != null && loop.first == place) {
      state.ledger = state.ledger.plus(charged, 0, 1);
    }
    analysis.operands.begin();
    switch (operation.name()) {
      case "bcc" -> branch(operation, place, state);
      case "dbcc" -> countDown(operation, place, state);
      case "jmp" -> jump(operation, place, state);
      case "jsr", "bsr" -> call(operation, place, state);
      case "rts", "rte", "rtr" -> leave(operation, state, charged);
      case "stop" -> analysis.report(operation.address(), Analysis.Trouble.WAIT);
      case "trap", "illegal", "dc" -> analysis.trap(operation, state);
      default -> {
        analysis.effects.apply(operation, state);
        go(operation, place, operation.next(), false, state);
      }
    }
  }

  private void branch(Operation operation, int place, State state) {
    noteProgress(operation, place, state.flags);
    State taken = new State(state);
    if (state.flags.assume(operation.condition(), taken)) {
      go(operation, place, operation.target(), true, taken);
    }
    if (state.flags.assume(operation.condition() ^ 1, state)) {
      go(operation, place, operation.next(), false, state);
    }
  }

  private void countDown(Operation operation, int place, State state) {
    State held = new State(state);
    if (state.flags.assume(operation.condition(), held)) {
      go(operation, place, operation.next(), false, held);
    }
    if (!state.flags.assume(operation.condition() ^ 1, state)) {
      return;
    }
    int counter = operation.source().register();
    Flags expiry = Flags.ofResult(Flags.Kind.ALL, state.registers[counter], Short.BYTES);
    FlowGraph.Loop loop = graph.nodes.get(place).loop();
    if (loop != null) {
      // For a long count, the way out comes behind this instruction.
      Value count = state.registers[counter];
      noteProgress(operation, loop, Flags.ofResult(Flags.Kind.ALL, count, count.bytes));
    }
    for (boolean isTaken : List.of(false, true)) {
      State next = new State(state);
      if (expiry.assume(Flags.NOT_EQUAL ^ (isTaken ? 0 : 1), next)) {
        analysis.operands.setRegister(
            counter, next.registers[counter].at(Short.BYTES).plus(-1), Short.BYTES, next);
        go(operation, place, isTaken ? operation.target() : operation.next(), isTaken, next);
      }
    }
  }

  private void jump(Operation operation, int place, State state) {
    Set<Integer> targets = analysis.targetsOf(operation, state);
    if (targets.isEmpty()) {
      analysis.report(operation.address(), Analysis.Trouble.INDIRECT_JUMP);
    } else if (operation.isIndirect()
        && (analysis.learns(operation.address(), targets)
            || !graph.leadsTo(operation.address(), targets))) {
      isGraphOutdated = true;
    } else {
      targets.forEach(target -> go(operation, place, target, true, new State(state)));
    }
  }

  private void call(Operation operation, int place, State state) {
    Set<Integer> targets = analysis.targetsOf(operation, state);
    if (operation.isIndirect()) {
      targets = targets.isEmpty() ? state.announced : targets;
      state.announced = Set.of();
    }
    Ledger.Account charged = accountOf(graph.nodes.get(place).loop());
    analysis.effects.push(Value.of(operation.next(), Integer.BYTES), Argument.NONE, state);
    if (analysis.charge(operation, true, state, charged)) {
      analysis
          .call(operation, targets, state, charged)
          .ifPresent(after -> arrive(graph.placeOf(operation.next(), place), place, after));
    }
  }

  private void leave(Operation operation, State state, Ledger.Account charged) {
    if (state.stackPointer() != analysis.operands.frameEnd) {
      analysis.report(operation.address(), Analysis.Trouble.STACK);
      return;
    }
    analysis.operands.load(state.registers[State.SP], Integer.BYTES, state);
    state.registers[State.SP] = state.registers[State.SP].plus(Integer.BYTES);
    state.flags = operation.name().equals("rts") ? state.flags : Flags.unknown();
    if (!analysis.charge(operation, true, state, charged)) {
      return;
    }
    if (returned == null) {
      returned = state;
    } else {
      returned.merge(state);
    }
  }

  private void go(Operation operation, int from, int address, boolean isTaken, State state) {
    if (analysis.charge(operation, isTaken, state, accountOf(graph.nodes.get(from).loop()))) {
      arrive(graph.placeOf(address, from), from, state);
    }
  }

  private void arrive(int place, int from, State state) {
    for (FlowGraph.Loop loop = graph.nodes.get(place).loop();
        loop != null && !loop.holds(from);
        loop = loop.outer) {
      rounds.remove(loop);
    }
    State there = waiting[place];
    if (there == null) {
      waiting[place] = state;
      due.set(place);
    } else {
      there.merge(state);
    }
  }

  /** A way out of a loop that comes nearer may yet be seen to be taken. */
  private void noteProgress(Operation branch, int place, Flags flags) {
    for (FlowGraph.Loop loop = graph.nodes.get(place).loop(); loop != null; loop = loop.outer) {
      for (int address : branch.successors()) {
        if (!loop.holds(graph.placeOf(address, place))) {
          noteProgress(branch, loop, flags);
        }
      }
    }
  }

  private void noteProgress(Operation branch, FlowGraph.Loop loop, Flags flags) {
    Rounds current = roundsOf(loop);
    Flags last = current.compared.put(branch.address(), flags);
    if (last != null && flags.isProgressFrom(last, current.done)) {
      current.idle = 0;
    }
  }

  private void goRound(FlowGraph.Loop loop, State state) {
    Rounds current = roundsOf(loop);
    boolean hasCounted =
        state.counts.entrySet().stream()
            .anyMatch(count -> count.getValue() > current.counts.getOrDefault(count.getKey(), 0L));
    current.counts = state.counts;
    current.done++;
    current.idle = hasCounted ? 0 : current.idle + 1;
    if (current.idle > PATIENCE) {
      analysis.report(loop.head, Analysis.Trouble.LOOP);
    }
    if (!analysis.has(loop.head, Analysis.Trouble.LOOP)) {
      arrive(loop.first, loop.last, state);
      return;
    }
    // There will be no bound. Going on with less and less knowledge finds what else has none.
    State widened = current.widened;
    if (widened == null || widened.widen(state)) {
      current.widened = widened == null ? state : widened;
      arrive(loop.first, loop.last, new State(current.widened));
    }
  }

  private Ledger.Account accountOf(FlowGraph.@Nullable Loop loop) {
    return loop == null ? account : roundsOf(loop).account;
  }

  private Rounds roundsOf(FlowGraph.Loop loop) {
    Rounds current = rounds.get(loop);
    if (current == null) {
      current =
          new Rounds(
              accountOf(loop.outer)
                  .inner(List.of(loop.head), () -> "loop at " + analysis.place(loop.head)));
      rounds.put(loop, current);
    }
    return current;
  }
}
