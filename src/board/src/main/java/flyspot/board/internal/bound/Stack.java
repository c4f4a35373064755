package flyspot.board.internal.bound;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;

/**
 * What is known of the stack, by offsets from the stack pointer at the start. It never changes.
 *
 * <p>A store through an unknown pointer can reach a frame only after an address in that frame was
 * taken. Even then it spares the saved registers, as it does in any program that keeps within its
 * arrays.
 */
record Stack(List<Slot> slots, long exposedFrom, long exposedTo) {
  static final Stack UNKNOWN = new Stack(List.of(), Long.MAX_VALUE, Long.MIN_VALUE);

  /** Local arrays would make each step slow. */
  private static final int MAX_SLOTS = 200;

  /** Some bytes that were written together. The value may tell only the lowest of them. */
  record Slot(long offset, int bytes, Value value, boolean isSavedRegister) {}

  /** Empty if nothing is known there. */
  Optional<Value> read(long offset, int bytes) {
    for (Slot slot : slots) {
      long below = slot.offset + slot.bytes - offset - bytes;
      if (offset >= slot.offset && below >= 0) {
        if (below == 0) {
          return Optional.of(bytes == slot.bytes ? slot.value : slot.value.at(bytes));
        }
        int bits = Byte.SIZE * (int) below;
        return Optional.of(slot.value.at(slot.bytes).shiftedRight(bits, bits, false).at(bytes));
      }
    }
    return Optional.empty();
  }

  boolean overlaps(long offset, int bytes) {
    return slots.stream().anyMatch(slot -> overlap(slot, offset, offset + bytes));
  }

  /** Also forgets what lies below the stack pointer. */
  Stack with(Slot written, long stackPointer) {
    List<Slot> kept = new ArrayList<>(slots.size() + 1);
    for (Slot slot : slots) {
      if (slot.offset >= stackPointer
          && !overlap(slot, written.offset, written.offset + written.bytes)) {
        kept.add(slot);
      }
    }
    if (kept.size() < MAX_SLOTS || written.isSavedRegister || written.offset == stackPointer) {
      kept.add(written);
    }
    return new Stack(kept, exposedFrom, exposedTo);
  }

  /** After a store to somewhere in a range. */
  Stack without(long from, long to) {
    if (from >= to) {
      return this;
    }
    List<Slot> kept = new ArrayList<>(slots);
    kept.removeIf(slot -> !slot.isSavedRegister && overlap(slot, from, to));
    return new Stack(kept, exposedFrom, exposedTo);
  }

  Stack afterUnknownStore() {
    return without(exposedFrom, exposedTo);
  }

  /** Takes note of an address that the code has worked out, in a frame that ends at this offset. */
  Stack exposing(Value address, long stackPointer, long frameEnd) {
    long first = address.offset();
    long last = first + address.span;
    if (!address.isAny()
        && first >= exposedFrom
        && last <= exposedTo
        && (first >= frameEnd || exposedFrom <= stackPointer)) {
      return this;
    }
    // An address past the frame is that of an argument, which may be a structure of any size.
    long end = !address.isAny() && last <= frameEnd ? frameEnd : Long.MAX_VALUE;
    return new Stack(slots, Math.min(exposedFrom, stackPointer), Math.max(exposedTo, end));
  }

  /** After the return from a frame. */
  Stack above(long offset) {
    return exposedTo <= offset
        ? new Stack(slots, UNKNOWN.exposedFrom, UNKNOWN.exposedTo)
        : new Stack(slots, Math.max(exposedFrom, offset), exposedTo);
  }

  Stack mapped(UnaryOperator<Value> change) {
    List<Slot> changed = slots;
    for (int i = 0; i < slots.size(); i++) {
      Slot slot = slots.get(i);
      Value value = change.apply(slot.value);
      if (!value.equals(slot.value)) {
        changed = new ArrayList<>(changed);
        changed.set(i, new Slot(slot.offset, slot.bytes, value, slot.isSavedRegister));
      }
    }
    return new Stack(changed, exposedFrom, exposedTo);
  }

  /** What both know. */
  @SuppressWarnings("ReferenceEquality") // Mostly neither has changed.
  Stack merged(Stack other, BinaryOperator<Value> merge) {
    List<Slot> common = slots == other.slots ? slots : new ArrayList<>();
    for (int i = 0; common != slots && i < slots.size(); i++) {
      Slot slot = slots.get(i);
      if (i < other.slots.size() && other.slots.get(i) == slot) {
        common.add(slot);
        continue;
      }
      for (Slot twin : other.slots) {
        if (twin.offset == slot.offset && twin.bytes == slot.bytes) {
          common.add(
              new Slot(
                  slot.offset,
                  slot.bytes,
                  merge.apply(slot.value, twin.value),
                  slot.isSavedRegister && twin.isSavedRegister));
        }
      }
    }
    return new Stack(
        common, Math.min(exposedFrom, other.exposedFrom), Math.max(exposedTo, other.exposedTo));
  }

  private static boolean overlap(Slot slot, long from, long to) {
    return slot.offset < to && slot.offset + slot.bytes > from;
  }
}
