package flyspot.board.internal.bound;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;

/**
 * All that some runs have in common at one place in the code, and the most cycles that they took.
 */
final class State {
  static final int REGISTERS = 16;
  static final int SP = 15;

  final Value[] registers;
  Stack stack = Stack.UNKNOWN;
  Flags flags = Flags.unknown();

  /** The registers that the present function has written, with D0 as bit 0. */
  int written;

  /** For each annotation, the fewest rounds or nested calls that were counted. */
  Map<Annotations.Subject, Long> counts = Map.of();

  /** The functions that the next indirect call may go to, by its annotation; else empty. */
  Set<Integer> announced = Set.of();

  Ledger ledger;

  State(Ledger ledger) {
    this.ledger = ledger;
    registers = new Value[REGISTERS];
    Arrays.setAll(
        registers,
        number ->
            number == SP ? Value.named(Value.STACK, Integer.BYTES) : Value.any(Integer.BYTES));
  }

  State(State other) {
    registers = other.registers.clone();
    stack = other.stack;
    flags = other.flags;
    written = other.written;
    counts = other.counts;
    announced = other.announced;
    ledger = other.ledger;
  }

  long stackPointer() {
    return registers[SP].offset();
  }

  void count(Annotations.Subject subject, long count) {
    Map<Annotations.Subject, Long> changed = new HashMap<>(counts);
    changed.put(subject, count);
    counts = changed;
  }

  /** Says more precisely what the lowest bytes of a value are, wherever it is held. */
  void narrow(Value old, Value part) {
    // Places that share a value agree only in the bytes that it tells of.
    if (part.bytes <= old.bytes
        && !part.isLike(old.at(part.bytes))
        && (old.base != Value.STACK || part.base == Value.STACK)) {
      Value narrowed = old.narrowedTo(part);
      for (int number = 0; number < REGISTERS; number++) {
        registers[number] = registers[number].equals(old) ? narrowed : registers[number];
      }
      stack = stack.mapped(value -> value.equals(old) ? narrowed : value);
    }
  }

  /** The same, but false if nothing is left of the value. */
  boolean narrow(Value old, Optional<Value> part) {
    part.ifPresent(left -> narrow(old, left));
    return part.isPresent();
  }

  /** Takes in the runs of another state. */
  void merge(State other) {
    merge(other, Value::merged);
  }

  /** Takes them in so coarsely that it can happen only a few times. Returns whether it changed. */
  boolean widen(State other) {
    boolean[] changed = {false};
    State before = new State(this);
    merge(
        other,
        (mine, theirs) -> {
          changed[0] |= !mine.isAny() && !mine.isLike(theirs);
          changed[0] |= mine.bytes > theirs.bytes && !mine.isAny();
          // Values that are alike need not be equal, so only the same one stays.
          return mine.equals(theirs)
              ? mine
              : (mine.isLike(theirs) ? mine.plus(0) : Value.any(Integer.BYTES));
        });
    return changed[0]
        || stack.slots().size() < before.stack.slots().size()
        || stack.exposedTo() > before.stack.exposedTo()
        || written != before.written;
  }

  @SuppressWarnings("ReferenceEquality") // Flags that only look alike are about other values.
  private void merge(State other, BinaryOperator<Value> merge) {
    for (int number = 0; number < REGISTERS; number++) {
      registers[number] = merge.apply(registers[number], other.registers[number]);
    }
    stack = stack.merged(other.stack, merge);
    flags = flags == other.flags ? flags : Flags.unknown();
    written |= other.written;
    if (counts != other.counts) {
      Map<Annotations.Subject, Long> fewest = new HashMap<>();
      counts.forEach(
          (subject, count) ->
              fewest.put(subject, Math.min(count, other.counts.getOrDefault(subject, 0L))));
      counts = fewest;
    }
    announced = announced.equals(other.announced) ? announced : Set.of();
    ledger = ledger.total() >= other.ledger.total() ? ledger : other.ledger;
  }
}
