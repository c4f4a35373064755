package flyspot.board.internal.bound;

import flyspot.board.BoardSettings;
import flyspot.board.MemoryMap;
import flyspot.board.internal.devices.Peripherals;
import flyspot.board.internal.memory.AddressSpace;
import flyspot.board.internal.memory.Addresses;
import flyspot.m68k.internal.instructions.Argument;
import java.util.Arrays;
import java.util.Optional;

/** Reads and writes an instruction's operands in a state, and notes the slowest memory touched. */
final class Operands {
  private static final int MAX_TABLE = 1024;
  private static final int ADDRESS_REGISTERS = 8;

  /** D2 to D7 and A2 to A6, which a function must give back as it got them. */
  private static final int PRESERVED = 0x7CFC;

  private final AddressSpace memory;
  private final BoardSettings settings;
  private final int waitForE;
  private long names;

  /** Where the present function's return address lies. */
  long frameEnd;

  // Of the present instruction.
  int readWait;
  int writeWait;
  boolean endsRun;

  Operands(AddressSpace memory, BoardSettings settings, int waitForE) {
    this.memory = memory;
    this.settings = settings;
    this.waitForE = waitForE;
  }

  void begin() {
    readWait = 0;
    writeWait = 0;
    endsRun = false;
  }

  /** The address of an operand in memory. It moves the register of (An)+ and -(An). */
  Value addressOf(Argument argument, int bytes, State state) {
    int number = argument.register();
    if (argument.mode() != Argument.Mode.MEMORY) {
      Value before = register(number, state);
      int step = number == State.SP ? Math.max(2, bytes) : bytes;
      state.registers[number] =
          before
              .at(Integer.BYTES)
              .plus(argument.mode() == Argument.Mode.PRE_DECREMENT ? -step : step);
      state.written |= 1 << number;
      return argument.mode() == Argument.Mode.PRE_DECREMENT
          ? state.registers[number]
          : before.at(Integer.BYTES);
    }
    Value address =
        number == Argument.NONE
            ? Value.of(argument.value(), Integer.BYTES)
            : register(number, state).at(Integer.BYTES);
    address =
        number == Argument.NONE || argument.value() == 0 ? address : address.plus(argument.value());
    return argument.index() == Argument.NONE ? address : address.plus(indexOf(argument, state));
  }

  Value indexOf(Argument argument, State state) {
    return register(argument.index(), state)
        .at(argument.hasLongIndex() ? Integer.BYTES : Short.BYTES)
        .extended(true, Integer.BYTES);
  }

  /**
   * An unknown register gets a name, so that what is worked out from it can be compared with it.
   */
  Value register(int number, State state) {
    Value held = state.registers[number];
    if (held.isAny() && held.base == Value.PLAIN) {
      state.registers[number] = Value.named(++names, Integer.BYTES);
    }
    return state.registers[number];
  }

  void setRegister(int number, Value value, int bytes, State state) {
    boolean isWhole = bytes == Integer.BYTES;
    if (number >= ADDRESS_REGISTERS) {
      state.registers[number] = isWhole ? value : value.at(bytes).extended(true, Integer.BYTES);
    } else {
      state.registers[number] =
          isWhole || value.bytes < bytes
              ? value
              : state.registers[number].withLowest(value.at(bytes));
    }
    state.written |= 1 << number;
    if (number != State.SP) {
      expose(value, state);
    }
  }

  Value load(Value address, int bytes, State state) {
    readWait = Math.max(readWait, waitAt(address, true));
    if (address.base == Value.STACK && address.span == 0) {
      Optional<Value> known = state.stack.read(address.offset(), bytes);
      if (known.isPresent()) {
        return known.get();
      }
      Value value = Value.named(++names, bytes);
      if (!state.stack.overlaps(address.offset(), bytes)) {
        state.stack =
            state.stack.with(
                new Stack.Slot(address.offset(), bytes, value, false), state.stackPointer());
      }
      return value;
    }
    boolean isConstant =
        address.base == Value.PLAIN
            && memory.isFilled((int) address.min(false))
            && Addresses.isRom(address.max(false) + bytes - 1);
    long[] places = isConstant ? address.numbers(MAX_TABLE) : new long[0];
    if (places.length == 0
        || !Arrays.stream(places)
            .allMatch(at -> memory.isFilled((int) at) && memory.isFilled((int) at + bytes - 1))) {
      return Value.named(++names, bytes);
    }
    long[] words =
        Arrays.stream(places)
            .map(
                at ->
                    Integer.toUnsignedLong(memory.readLong((int) at))
                        >>> (Integer.SIZE - Byte.SIZE * bytes))
            .toArray();
    return words.length == 1 ? Value.of(words[0], bytes) : Value.oneOf(words, bytes);
  }

  /** The source is the register that the value comes from, if it is one. */
  void store(Value address, Value value, int bytes, int source, State state) {
    writeWait = Math.max(writeWait, waitAt(address, false));
    boolean saves =
        source >= 0
            && bytes == Integer.BYTES
            && (PRESERVED & ~state.written & 1 << source) != 0
            && address.base == Value.STACK;
    if (!saves) {
      expose(value, state);
    }
    if (address.base == Value.STACK && address.span == 0) {
      Value held = value.bytes > bytes ? value.at(bytes) : value;
      state.stack =
          state.stack.with(
              new Stack.Slot(address.offset(), bytes, held, saves), state.stackPointer());
    } else if (address.base == Value.STACK) {
      state.stack =
          address.isAny()
              ? state.stack.without(Long.MIN_VALUE, Long.MAX_VALUE)
              : state.stack.without(address.offset(), address.offset() + address.span + bytes);
    } else if (address.isConstant()) {
      endsRun |= Peripherals.endsRun((int) address.low);
    } else if (address.base != Value.PLAIN || address.span > Value.mask(Short.BYTES)) {
      // A narrow range is a global array, and anything else may be a pointer into the stack.
      state.stack = state.stack.afterUnknownStore();
    }
  }

  private void expose(Value value, State state) {
    if (value.base == Value.STACK) {
      state.stack = state.stack.exposing(value, state.stackPointer(), frameEnd);
    }
  }

  /** An unknown pointer is taken to lead to memory, not to a device. */
  private int waitAt(Value address, boolean reads) {
    long first = address.min(false);
    long last = address.max(false);
    if (first >= MemoryMap.DEVICES && last <= Addresses.ADDRESS_MASK) {
      return address.isConstant() && !Peripherals.waitsForE((int) first, Integer.BYTES)
          ? 0
          : waitForE;
    }
    boolean mayBeRom =
        reads
            && address.base != Value.STACK
            && (first < MemoryMap.ROM_END || last > Addresses.ADDRESS_MASK);
    return Math.max(
        mayBeRom ? settings.romWaitStates() : 0,
        last >= MemoryMap.RAM ? settings.ramWaitStates() : 0);
  }
}
