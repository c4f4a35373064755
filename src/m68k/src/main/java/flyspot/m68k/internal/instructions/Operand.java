package flyspot.m68k.internal.instructions;

import flyspot.m68k.internal.core.Core;
import flyspot.m68k.internal.core.Size;

/** An effective address. Values may carry anything above their size. */
interface Operand {
  /** Computes the address and fetches the operand, with all the bus cycles that takes. */
  int read(Core core, Size size);

  /** Replaces the operand that was read last. */
  default void writeBack(Core core, Size size, int value) {
    throw new IllegalStateException(this + " is not alterable");
  }

  default boolean inMemory() {
    return false;
  }

  String text(Listing listing, Size size);

  /** Dn. */
  record DataRegister(int number) implements Operand {
    @Override
    public int read(Core core, Size size) {
      return core.d(number);
    }

    @Override
    public void writeBack(Core core, Size size, int value) {
      core.setD(number, size, value);
    }

    @Override
    public String text(Listing listing, Size size) {
      return listing.register(number);
    }
  }

  /** An. */
  record AddressRegister(int number) implements Operand {
    @Override
    public int read(Core core, Size size) {
      return core.a(number);
    }

    @Override
    public void writeBack(Core core, Size size, int value) {
      core.setA(number, value);
    }

    @Override
    public String text(Listing listing, Size size) {
      return listing.register(8 + number);
    }
  }

  /** A constant in extension words. */
  record Immediate() implements Operand {
    @Override
    public int read(Core core, Size size) {
      return size.isLong() ? core.nextLong() : core.nextWord();
    }

    @Override
    public String text(Listing listing, Size size) {
      int value = size.isLong() ? listing.nextLong() : listing.nextWord();
      return listing.constant(value, Listing.unsigned(value & size.mask()));
    }
  }

  /** A constant in the opcode. */
  record Quick(int value) implements Operand {
    @Override
    public int read(Core core, Size size) {
      return value;
    }

    @Override
    public String text(Listing listing, Size size) {
      return listing.constant(value, Listing.signed(value));
    }
  }
}
