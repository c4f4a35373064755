package flyspot.board.internal.bound;

import flyspot.board.BoardSettings;
import flyspot.board.Profile;
import flyspot.board.internal.loaders.Image;
import flyspot.board.internal.loaders.SourceLines;
import flyspot.board.internal.loaders.SymbolTable;
import flyspot.board.internal.memory.AddressSpace;
import flyspot.board.internal.memory.Addresses;
import flyspot.m68k.internal.instructions.Argument;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Bounds one function: follows its calls, prices each step, and keeps what cannot be bounded. */
public final class Analysis {
  /** Ten to twenty seconds of work. */
  private static final long MAX_STEPS = 20_000_000;

  private static final int SLOTS_PER_STEP = 16;
  private static final int MAX_CALL_DEPTH = 200;
  private static final int MAX_TARGETS = 1024;
  private static final int FIRST_TRAP_VECTOR = 0x80;
  private static final int ILLEGAL_VECTOR = 0x10;

  /** Why a piece of code has no bound. */
  enum Trouble {
    LOOP("no end is known for this loop; write _Pragma(\"loopbound min 0 max N\") before it"),
    LONG_LOOP("this loop may be very long; write _Pragma(\"loopbound min 0 max N\") before it"),
    RECURSION(
        "no depth is known for this recursion; begin its function with _Pragma(\"recursionbound max N\")"),
    INDIRECT_CALL(
        "it is not known where this call goes; write _Pragma(\"calls first second\") before it"),
    INDIRECT_JUMP("it is not known where this jump goes"),
    WAIT("the processor stops here until an interrupt; bound the work between the waits"),
    EXCEPTION("the code raises an exception here, or lies outside the ROM"),
    STACK("the stack pointer is not known here, as after alloca or an array of variable length"),
    TOO_LONG(
        "there are too many rounds or calls to follow; give its loops and recursion their true limits"),
    NO_WAY_THROUGH("every way through it breaks an annotation");

    private final String text;

    Trouble(String text) {
      this.text = text;
    }
  }

  /** Ends the analysis when its steps are spent. */
  static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  final AddressSpace memory;
  final Annotations annotations;
  final Operands operands;
  final Effects effects;

  private final SymbolTable symbols;
  private final SourceLines lines;
  private final BoardSettings settings;
  private final Times times = new Times();
  private final Map<Integer, Trouble> troubles = new TreeMap<>();
  private final Map<Integer, FlowGraph> graphs = new HashMap<>();
  private final Map<Integer, Set<Integer>> jumps = new HashMap<>();
  private final Deque<Integer> active = new ArrayDeque<>();
  private final Ledger.Account root = new Ledger.Account("all");
  private Ledger longest = Ledger.opened(root);
  private long lowestStackPointer;
  private long steps;

  public Analysis(Image image, BoardSettings settings) {
    this.settings = settings;
    symbols = image.symbols();
    lines = image.lines();
    memory = new AddressSpace(settings);
    image.loadInto(memory);
    annotations = new Annotations(symbols);
    operands = new Operands(memory, settings, times.longestWaitForE());
    effects = new Effects(operands, times);
  }

  /** Runs once, from the first instruction of a function. */
  public void run(int entry) {
    try {
      enter(entry, new State(longest), root).ifPresent(this::finish);
    } catch (Exhausted e) {
      troubles.putIfAbsent(entry, Trouble.TOO_LONG);
    }
    if (longest.total() == 0 && troubles.isEmpty()) {
      troubles.put(entry, Trouble.NO_WAY_THROUGH);
    }
  }

  /** A line for each place that has no bound. The other results mean nothing unless it is empty. */
  public List<String> obstacles() {
    return troubles.entrySet().stream()
        .map(trouble -> place(trouble.getKey()) + ": " + trouble.getValue().text)
        .distinct()
        .toList();
  }

  public Profile worstPath() {
    return longest.profile(root);
  }

  /** With the return address. */
  public int stackBytes() {
    return (int) (Integer.BYTES - lowestStackPointer);
  }

  /** The source line if the image has it, or else the function and the offset. */
  String place(int address) {
    return lines.at(address).orElseGet(() -> symbols.describe(address));
  }

  void report(int address, Trouble trouble) {
    troubles.putIfAbsent(address, trouble);
  }

  boolean has(int address, Trouble trouble) {
    return troubles.get(address) == trouble;
  }

  /** Takes note of a path that has ended. */
  void finish(State state) {
    longest = state.ledger.total() > longest.total() ? state.ledger : longest;
  }

  /** Adds the time of an instruction whose effects have just been applied. False ends the path. */
  boolean charge(Operation operation, boolean isTaken, State state, Ledger.Account account) {
    // A step takes longer the more is known of the stack.
    steps += 1 + state.stack.slots().size() / SLOTS_PER_STEP;
    if (steps > MAX_STEPS) {
      throw new Exhausted();
    }
    Optional<Times.Time> found = times.of(operation, isTaken);
    Value stackPointer = state.registers[State.SP];
    boolean faults = found.isEmpty() || !Addresses.isRom(operation.address());
    if (faults || stackPointer.base != Value.STACK || stackPointer.span != 0) {
      report(operation.address(), faults ? Trouble.EXCEPTION : Trouble.STACK);
      return false;
    }
    Times.Time time = found.orElseThrow();
    int cycles =
        time.cycles()
            + effects.surcharge
            + time.fetches() * settings.romWaitStates()
            + time.reads() * operands.readWait
            + time.writes() * operands.writeWait;
    state.ledger = state.ledger.plus(account, cycles, 0);
    lowestStackPointer = Math.min(lowestStackPointer, stackPointer.offset());
    effects.surcharge = 0;
    if (operands.endsRun) {
      finish(state);
    }
    return !operands.endsRun;
  }

  /** TRAP or an illegal instruction. Without a handler, the board stops there. */
  void trap(Operation operation, State state) {
    int vector =
        operation.name().equals("trap")
            ? FIRST_TRAP_VECTOR + Integer.BYTES * (operation.opcode() & 0xF)
            : ILLEGAL_VECTOR;
    if (memory.readLong(vector) == 0 && !operation.name().equals("dc")) {
      finish(state);
    } else {
      report(operation.address(), Trouble.EXCEPTION);
    }
  }

  /** The addresses to which a jump or call may go; empty if they are not known. */
  Set<Integer> targetsOf(Operation operation, State state) {
    Argument operand = operation.destination();
    long[] bases =
        operand.register() == Argument.NONE
            ? new long[1]
            : state.registers[operand.register()].at(Integer.BYTES).numbers(1);
    long[] indices =
        operand.index() == Argument.NONE
            ? new long[1]
            : operands.indexOf(operand, state).numbers(MAX_TARGETS);
    Set<Integer> targets = new TreeSet<>();
    for (long base : bases) {
      for (long index : indices) {
        targets.add((int) (base + index + operand.value()) & Addresses.ADDRESS_MASK);
      }
    }
    return targets;
  }

  /** Whether an indirect jump has a target that the flow graphs do not have yet. */
  boolean learns(int address, Set<Integer> targets) {
    boolean isNew = jumps.computeIfAbsent(address, unused -> new TreeSet<>()).addAll(targets);
    if (isNew) {
      graphs.clear();
    }
    return isNew;
  }

  /** The state after a call, whose return address has been pushed; empty if it never returns. */
  Optional<State> call(Operation call, Set<Integer> targets, State state, Ledger.Account account) {
    Optional<State> after = Optional.empty();
    for (int target : targets) {
      if (active.size() == MAX_CALL_DEPTH
          || (has(target, Trouble.RECURSION) && active.contains(target))) {
        report(target, Trouble.RECURSION);
        return Optional.of(afterUnknownCall(state));
      }
      // A null pointer in a table is never called by a program that goes on.
      Optional<State> one =
          target == 0 ? Optional.empty() : enter(target, new State(state), account);
      after.ifPresent(earlier -> one.ifPresent(earlier::merge));
      after = after.or(() -> one);
    }
    if (targets.isEmpty()) {
      report(call.address(), Trouble.INDIRECT_CALL);
      return Optional.of(afterUnknownCall(state));
    }
    return after;
  }

  /** Only to find what else has no bound. */
  private static State afterUnknownCall(State state) {
    for (int scratch : List.of(0, 1, 8, 9)) {
      state.registers[scratch] = Value.any(Integer.BYTES);
    }
    state.registers[State.SP] = state.registers[State.SP].plus(Integer.BYTES);
    state.stack = state.stack.afterUnknownStore();
    state.flags = Flags.unknown();
    return state;
  }

  private Optional<State> enter(int entry, State state, Ledger.Account caller) {
    if (!Addresses.isRom(entry) || !memory.isFilled(entry)) {
      report(entry, Trouble.EXCEPTION);
      return Optional.empty();
    }
    Ledger.Account account = caller.inner(entry, () -> symbols.describe(entry));
    State start = new State(state);
    start.ledger = state.ledger.plus(account, 0, 1);
    start.written = 0;
    start.counts = annotations.inherited(state.counts);
    start.announced = Set.of();
    long outerFrameEnd = operands.frameEnd;
    operands.frameEnd = state.stackPointer();
    active.push(entry);
    Activation activation;
    do {
      activation =
          new Activation(
              this,
              graphs.computeIfAbsent(entry, unused -> new FlowGraph(entry, memory, jumps)),
              account);
    } while (!activation.run(new State(start)));
    active.pop();
    operands.frameEnd = outerFrameEnd;
    Optional<State> end = activation.returned();
    end.ifPresent(
        returned -> {
          // The saved registers are as they were, so they count as written only if they did before.
          returned.written = state.written;
          returned.counts = state.counts;
          returned.announced = state.announced;
          returned.stack = returned.stack.above(state.stackPointer());
        });
    return end;
  }
}
