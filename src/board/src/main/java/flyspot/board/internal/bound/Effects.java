package flyspot.board.internal.bound;

import flyspot.m68k.internal.instructions.Argument;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What the instructions that do not jump do to a state. A result that is not modelled is unknown.
 */
final class Effects {
  private static final int ADDRESS_REGISTERS = 8;
  private static final int LONGEST_SHIFT = 63;
  private static final int MAX_TRIED = 16;

  /** The bits of an opcode that name its registers and its addressing mode. */
  private static final int OPERAND_FIELDS = 0x0E3F;

  private static final int HIGH_IS_D1 = 1 << 9;

  /** An operand whose address has been worked out; a register or a constant has none. */
  private record Place(Argument argument, @Nullable Value address) {}

  private final Operands operands;
  private final Times times;

  /** The cycles by which the present instruction's data may lengthen it. */
  int surcharge;

  Effects(Operands operands, Times times) {
    this.operands = operands;
    this.times = times;
  }

  void apply(Operation operation, State state) {
    surcharge = 0;
    switch (operation.name()) {
      case "nop", "reset", "trapv" -> {}
      case "lea" ->
          operands.setRegister(
              operation.destination().register(),
              addressOf(operation.source(), state),
              Integer.BYTES,
              state);
      case "pea" -> push(addressOf(operation.source(), state), Argument.NONE, state);
      case "move" -> move(operation, state);
      case "movem" -> moveMany(operation, state);
      case "link", "unlk" -> frame(operation, state);
      case "exg" -> {
        Value first = state.registers[operation.source().register()];
        operands.setRegister(
            operation.source().register(),
            state.registers[operation.destination().register()],
            Integer.BYTES,
            state);
        operands.setRegister(operation.destination().register(), first, Integer.BYTES, state);
      }
      case "add", "sub", "cmp" -> sum(operation, state);
      case "and", "or", "eor", "mulu", "muls", "divu", "divs" -> binary(operation, state);
      case "clr", "tst", "not", "neg", "ext", "swap", "scc" -> unary(operation, state);
      case "lsl", "lsr", "asl", "asr", "rol", "ror", "roxl", "roxr" -> shift(operation, state);
      case "btst", "bchg", "bclr", "bset" -> bit(operation, state);
      default -> forget(operation, state);
    }
  }

  void push(Value value, int source, State state) {
    state.registers[State.SP] = state.registers[State.SP].plus(-Integer.BYTES);
    operands.store(state.registers[State.SP], value, Integer.BYTES, source, state);
  }

  private Value addressOf(Argument argument, State state) {
    return operands.addressOf(argument, Integer.BYTES, state);
  }

  private Place place(Argument argument, int bytes, State state) {
    boolean isInMemory =
        argument.mode() == Argument.Mode.MEMORY
            || argument.mode() == Argument.Mode.POST_INCREMENT
            || argument.mode() == Argument.Mode.PRE_DECREMENT;
    return new Place(argument, isInMemory ? operands.addressOf(argument, bytes, state) : null);
  }

  /** The whole value that is held there, which may be wider than the operand. */
  private Value read(Place place, int bytes, State state) {
    if (place.address != null) {
      return operands.load(place.address, bytes, state);
    }
    return place.argument.mode() == Argument.Mode.REGISTER
        ? operands.register(place.argument.register(), state)
        : Value.of(place.argument.value(), bytes);
  }

  private Value read(Argument argument, int bytes, State state) {
    return read(place(argument, bytes, state), bytes, state);
  }

  /** Returns the whole value that is then held there. */
  private Value write(Place place, Value value, int bytes, State state) {
    if (place.address != null) {
      operands.store(place.address, value, bytes, Argument.NONE, state);
      return value;
    }
    operands.setRegister(place.argument.register(), value, bytes, state);
    return state.registers[place.argument.register()];
  }

  private static boolean isAddressRegister(Argument argument) {
    return argument.mode() == Argument.Mode.REGISTER && argument.register() >= ADDRESS_REGISTERS;
  }

  private void move(Operation operation, State state) {
    int bytes = operation.bytes();
    Argument source = operation.source();
    Value value = read(source, bytes, state);
    Place to = place(operation.destination(), bytes, state);
    if (to.address != null) {
      boolean pushesRegister =
          source.mode() == Argument.Mode.REGISTER
              && to.argument.mode() == Argument.Mode.PRE_DECREMENT;
      operands.store(
          to.address, value, bytes, pushesRegister ? source.register() : Argument.NONE, state);
    } else {
      value = write(to, value, bytes, state);
    }
    if (!isAddressRegister(to.argument)) {
      state.flags = Flags.ofResult(Flags.Kind.ALL, value, bytes);
    }
  }

  private void moveMany(Operation operation, State state) {
    boolean loads = operation.destination().mode() == Argument.Mode.REGISTER_LIST;
    Argument place = loads ? operation.source() : operation.destination();
    int list = (loads ? operation.destination() : operation.source()).value();
    int bytes = operation.bytes();
    Value[] before = state.registers.clone();
    Value address = operands.addressOf(place, bytes * Integer.bitCount(list), state);
    Value moved = place.mode() == Argument.Mode.MEMORY ? null : state.registers[place.register()];
    if (loads && moved != null) {
      // Nothing is forgotten below the stack pointer until all is read.
      state.registers[place.register()] = address;
    }
    for (int number = 0; number < State.REGISTERS; number++) {
      if ((list >> number & 1) == 0) {
        continue;
      }
      if (loads) {
        Value value = operands.load(address, bytes, state);
        operands.setRegister(
            number,
            bytes == Integer.BYTES ? value : value.at(bytes).extended(true, Integer.BYTES),
            Integer.BYTES,
            state);
      } else {
        operands.store(address, before[number], bytes, number, state);
      }
      address = address.plus(bytes);
    }
    if (moved != null) {
      state.registers[place.register()] = moved;
    }
  }

  /** A frame pointer is no address that the code has taken. */
  private void frame(Operation operation, State state) {
    int pointer = operation.source().register();
    Value[] registers = state.registers;
    if (operation.name().equals("link")) {
      push(registers[pointer], pointer, state);
      registers[pointer] = registers[State.SP];
      registers[State.SP] = registers[State.SP].plus(operation.destination().value());
    } else {
      Value frame = registers[pointer].at(Integer.BYTES);
      registers[pointer] = operands.load(frame, Integer.BYTES, state);
      registers[State.SP] = frame.plus(Integer.BYTES);
    }
    state.written |= 1 << pointer;
  }

  private void sum(Operation operation, State state) {
    boolean isAddress = isAddressRegister(operation.destination());
    int bytes = isAddress ? Integer.BYTES : operation.bytes();
    Value right = read(operation.source(), operation.bytes(), state);
    right = bytes == operation.bytes() ? right : right.at(operation.bytes()).extended(true, bytes);
    Place place = place(operation.destination(), bytes, state);
    Value left = read(place, bytes, state);
    // The lowest bytes of a sum follow from those of its terms.
    int known = Math.min(bytes, Math.min(left.bytes, right.bytes));
    Value a = left.at(known);
    Value b = right.at(known);
    Value result;
    if (left.equals(right)) {
      result = operation.name().equals("add") ? b.shiftedLeft(1) : Value.of(0, known);
    } else {
      result = operation.name().equals("add") ? a.plus(b) : a.minus(b);
    }
    if (known < bytes && left.base == Value.STACK) {
      result = left.plus(Value.any(bytes));
    }
    if (!operation.name().equals("cmp")) {
      result = write(place, result, bytes, state);
      if (isAddress) {
        return;
      }
    }
    if (known < bytes) {
      state.flags = Flags.unknown();
    } else if (!operation.name().equals("add")) {
      state.flags = new Flags(Flags.Kind.ALL, bytes, left, right, result);
    } else if (b.isConstant() && (b.low & Value.mask(bytes) / 2) != 0) {
      state.flags = new Flags(Flags.Kind.ALL_OF_SUM, bytes, left, Value.of(-b.low, bytes), result);
    } else {
      state.flags = Flags.ofResult(Flags.Kind.ZERO_AND_SIGN, result, bytes);
    }
  }

  private void binary(Operation operation, State state) {
    int bytes = operation.bytes();
    Value b = read(operation.source(), bytes, state).at(bytes);
    Place place = place(operation.destination(), bytes, state);
    Value held = read(place, bytes, state);
    Value a = held.at(bytes);
    boolean signed = operation.name().endsWith("s");
    int registerForm = (operation.opcode() & ~OPERAND_FIELDS) | HIGH_IS_D1;
    Value result;
    switch (operation.name()) {
      case "and" -> result = masked(held, b);
      case "or" -> result = a.combined(b, (x, y) -> x | y);
      case "eor" -> result = a.combined(b, (x, y) -> x ^ y);
      case "mulu", "muls" -> {
        bytes = Integer.BYTES;
        result = a.times(b, signed);
        surcharge =
            Arrays.stream(slowFactors(b))
                .mapToInt(factor -> times.surcharge(registerForm, factor, 0))
                .max()
                .orElseThrow();
      }
      default -> {
        divide(registerForm, held.at(Integer.BYTES), b, signed, place, state);
        return;
      }
    }
    state.flags = Flags.ofResult(Flags.Kind.ALL, write(place, result, bytes, state), bytes);
  }

  /** A mask of a byte or a word needs no more of a register to be known. */
  private static Value masked(Value held, Value mask) {
    for (int bytes = 1; bytes < mask.bytes; bytes *= 2) {
      if (mask.isConstant() && mask.low <= Value.mask(bytes)) {
        return held.at(bytes).extended(false, mask.bytes).and(mask);
      }
    }
    return held.at(mask.bytes).and(mask);
  }

  /** A product takes longer for each 1 of its factor, or with signs for each change of bit. */
  private static long[] slowFactors(Value factor) {
    long[] all = factor.numbers(MAX_TRIED);
    long ones = 2 * Long.highestOneBit(factor.max(false)) - 1;
    return all.length > 0 ? all : new long[] {ones, ones & 0x5555, ones & 0xAAAA};
  }

  /** A division is slowest for a quotient of 0, and with signs for a negative dividend. */
  private void divide(
      int registerForm, Value dividend, Value divisor, boolean signed, Place place, State state) {
    Value result = Value.any(Integer.BYTES);
    state.flags = Flags.unknown();
    if (dividend.isConstant() && divisor.isConstant() && divisor.low != 0) {
      surcharge = times.surcharge(registerForm, divisor.low, dividend.low);
      long quotient = dividend.min(signed) / divisor.min(signed);
      boolean fits = signed ? quotient == (short) quotient : quotient == (char) quotient;
      result =
          fits
              ? Value.of(
                  dividend.min(signed) % divisor.min(signed) << Short.SIZE | (char) quotient,
                  Integer.BYTES)
              : dividend;
    } else {
      surcharge =
          Math.max(
              times.surcharge(registerForm, 2, signed ? -1 : 0),
              times.surcharge(registerForm, -2, 0));
    }
    write(place, result, Integer.BYTES, state);
  }

  private void unary(Operation operation, State state) {
    int bytes = operation.bytes();
    Place place = place(operation.destination(), bytes, state);
    Value held = read(place, bytes, state);
    Value zero = Value.of(0, bytes);
    switch (operation.name()) {
      case "tst" -> state.flags = Flags.ofResult(Flags.Kind.ALL, held, bytes);
      case "neg" ->
          state.flags =
              new Flags(
                  Flags.Kind.ALL,
                  bytes,
                  zero,
                  held,
                  write(place, zero.minus(held.at(bytes)), bytes, state));
      case "scc" -> {
        boolean may = state.flags.assume(operation.condition(), new State(state));
        boolean mayNot = state.flags.assume(operation.condition() ^ 1, new State(state));
        write(place, Value.between(may ? -1 : 0, mayNot || !may ? 0 : -1, 1, bytes), bytes, state);
      }
      default -> {
        Value result =
            switch (operation.name()) {
              case "not" -> zero.plus(-1).minus(held.at(bytes));
              case "ext" -> held.at(bytes / 2).extended(true, bytes);
              case "swap" -> swapped(held.at(Integer.BYTES));
              default -> zero;
            };
        state.flags = Flags.ofResult(Flags.Kind.ALL, write(place, result, bytes, state), bytes);
      }
    }
  }

  private static Value swapped(Value value) {
    Value upper = value.shiftedRight(Short.SIZE, Short.SIZE, false);
    return upper.isConstant() ? value.shiftedLeft(Short.SIZE).plus(upper) : upper.at(Short.BYTES);
  }

  private void shift(Operation operation, State state) {
    int bytes = operation.bytes();
    boolean hasCount = operation.arguments().size() == 2;
    Value count =
        hasCount
            ? read(operation.source(), 1, state).at(1).and(Value.of(LONGEST_SHIFT, 1))
            : Value.of(1, 1);
    int fewest = (int) count.min(false);
    int most = (int) count.max(false);
    if (hasCount && operation.source().mode() == Argument.Mode.REGISTER) {
      // Here the count is the high register, and the operand the low one.
      surcharge = times.surcharge((operation.opcode() & ~0x0E07) | 1, most, 0);
    }
    Place place = place(operation.destination(), bytes, state);
    Value value = read(place, bytes, state).at(bytes);
    int turn = most % (Byte.SIZE * bytes);
    boolean isKnown = value.isConstant() && fewest == most;
    Value result =
        switch (operation.name()) {
          case "lsl", "asl" -> fewest == most ? value.shiftedLeft(most) : Value.any(bytes);
          case "lsr", "asr" -> value.shiftedRight(fewest, most, operation.name().equals("asr"));
          case "rol" ->
              isKnown
                  ? Value.of(value.low << turn | value.low >>> (Byte.SIZE * bytes - turn), bytes)
                  : Value.any(bytes);
          case "ror" ->
              isKnown
                  ? Value.of(value.low >>> turn | value.low << (Byte.SIZE * bytes - turn), bytes)
                  : Value.any(bytes);
          default -> Value.any(bytes);
        };
    state.flags =
        Flags.ofResult(Flags.Kind.ZERO_AND_SIGN, write(place, result, bytes, state), bytes);
  }

  private void bit(Operation operation, State state) {
    Value number = read(operation.source(), 1, state).at(1);
    int bytes = operation.destination().mode() == Argument.Mode.REGISTER ? Integer.BYTES : 1;
    Place place = place(operation.destination(), bytes, state);
    Value value = read(place, bytes, state).at(bytes);
    long bit = 1L << ((int) number.low % (Byte.SIZE * bytes));
    boolean isKnown = number.isConstant() && value.isConstant();
    if (bytes == Integer.BYTES) {
      int registerForm = 0x0101 | (operation.opcode() & 0xC0);
      surcharge =
          times.surcharge(registerForm, number.isConstant() ? number.low : Integer.SIZE - 1, 0);
    }
    if (!operation.name().equals("btst")) {
      long changed =
          operation.name().equals("bchg")
              ? value.low ^ bit
              : (operation.name().equals("bset") ? value.low | bit : value.low & ~bit);
      write(place, isKnown ? Value.of(changed, bytes) : Value.any(bytes), bytes, state);
    }
    state.flags =
        isKnown
            ? Flags.ofResult(Flags.Kind.ZERO, Value.of(value.low & bit, bytes), bytes)
            : Flags.unknown();
  }

  /** Reads all operands, and leaves the last one that can be written unknown. */
  private void forget(Operation operation, State state) {
    int bytes = operation.name().equals("movep") ? 2 * Integer.BYTES : operation.bytes();
    boolean isSpecial = operation.name().equals("special");
    for (int i = 0; i < operation.arguments().size(); i++) {
      Place place = place(operation.arguments().get(i), isSpecial ? Short.BYTES : bytes, state);
      if (place.address != null) {
        operands.load(place.address.merged(place.address.plus(bytes)), 1, state);
      }
      boolean isLast = i == operation.arguments().size() - 1;
      if (place.address != null && isLast) {
        operands.store(
            place.address.merged(place.address.plus(bytes - 1)),
            Value.any(1),
            1,
            Argument.NONE,
            state);
      } else if (place.argument.mode() == Argument.Mode.REGISTER
          && (isLast || isAddressRegister(place.argument))) {
        operands.setRegister(
            place.argument.register(), Value.any(Integer.BYTES), Integer.BYTES, state);
      }
    }
    state.flags = Flags.unknown();
  }
}
