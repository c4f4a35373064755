package flyspot.board.internal.bound;

import flyspot.board.MemoryMap;
import flyspot.board.internal.loaders.SymbolTable;
import flyspot.board.internal.memory.AddressSpace;
import flyspot.board.internal.memory.Addresses;
import flyspot.board.internal.probes.Probe;
import flyspot.m68k.Cpu;
import flyspot.m68k.internal.instructions.Argument;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Holds a running program to its annotations. It counts the marks just as the analysis does. */
public final class AnnotationCheck implements Probe {
  private record Caller(Map<Annotations.Subject, Long> counts, Set<Integer> announced) {}

  private final Annotations annotations;
  private final AddressSpace memory;
  private final SymbolTable symbols;
  private final Map<Integer, Operation> operations = new HashMap<>();
  private final State state = new State(Ledger.opened(new Ledger.Account("")));
  private final Deque<Caller> callers = new ArrayDeque<>();
  private final Map<Object, String> broken = new LinkedHashMap<>();
  private final Cpu cpu;

  public AnnotationCheck(
      Annotations annotations, Cpu cpu, AddressSpace memory, SymbolTable symbols) {
    this.annotations = annotations;
    this.cpu = cpu;
    this.memory = memory;
    this.symbols = symbols;
  }

  /** A line for each annotation that did not hold. */
  public List<String> broken() {
    return List.copyOf(broken.values());
  }

  @Override
  public boolean beforeInstruction(int address) {
    annotations
        .pass(address, state)
        .ifPresent(
            mark ->
                broken.putIfAbsent(
                    mark.subject(),
                    mark.subject().place()
                        + ": the "
                        + (mark.kind() == Annotations.Kind.ROUND
                            ? "loop ran more than " + mark.limit() + " times"
                            : "recursion went more than " + mark.limit() + " calls deep")
                        + ", against its annotation"));
    Operation operation = operations.computeIfAbsent(address, at -> Operation.at(at, memory));
    if (operation.isCall()) {
      if (operation.isIndirect() && !state.announced.isEmpty()) {
        checkTarget(operation);
      }
      // A program that never returns from its calls must not fill the heap.
      if (callers.size() < (MemoryMap.RAM_END - MemoryMap.RAM) / Integer.BYTES) {
        callers.push(new Caller(state.counts, operation.isIndirect() ? Set.of() : state.announced));
      }
      state.counts = annotations.inherited(state.counts);
      state.announced = Set.of();
    } else if (operation.name().equals("rts") && !callers.isEmpty()) {
      state.counts = callers.element().counts;
      state.announced = callers.pop().announced;
    }
    return true;
  }

  private void checkTarget(Operation call) {
    Argument operand = call.destination();
    int index = operand.index() == Argument.NONE ? 0 : register(operand.index());
    int base = operand.register() == Argument.NONE ? 0 : register(operand.register());
    int target =
        (base + operand.value() + (operand.hasLongIndex() ? index : (short) index))
            & Addresses.ADDRESS_MASK;
    if (!state.announced.contains(target)) {
      broken.putIfAbsent(
          call.address(),
          symbols.describe(call.address())
              + ": the call went to "
              + symbols.describe(target)
              + ", which its annotation does not list");
    }
  }

  private int register(int number) {
    return number < 8 ? cpu.d(number) : cpu.a(number - 8);
  }
}
