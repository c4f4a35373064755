package flyspot.m68k.internal.instructions;

import flyspot.m68k.Fault;
import flyspot.m68k.internal.core.Core;
import flyspot.m68k.internal.core.Exceptions;
import flyspot.m68k.internal.core.Size;
import flyspot.m68k.internal.instructions.Operand.DataRegister;

/** Multiplication and division, whose microcode loops take a time that depends on the data. */
final class MultiplyDivide {
  /** The quotient's bits but the last are found in a loop. */
  private static final int LOOPED_BITS = 15;

  private MultiplyDivide() {}

  /** MULU and MULS. */
  record Multiply(boolean signed, Operand source, DataRegister destination) implements Instruction {
    @Override
    public void execute(Core core) {
      int factor = widen(source.read(core, Size.WORD));
      int product = factor * widen(destination.read(core, Size.WORD));
      core.prefetch();
      core.setLogicFlags(Size.LONG, product);
      destination.writeBack(core, Size.LONG, product);
      // MULU adds for each 1 of the factor. MULS, by Booth's method, for each change of bit.
      int additions = Integer.bitCount((signed ? factor ^ factor << 1 : factor) & 0xFFFF);
      core.idle(34 + 2 * additions);
    }

    private int widen(int word) {
      return signed ? (short) word : word & 0xFFFF;
    }

    @Override
    public String text(Listing listing) {
      return listing.line(signed ? "muls" : "mulu", Size.WORD, source, destination);
    }
  }

  /** DIVU. */
  record DivideUnsigned(Operand source, DataRegister destination) implements Instruction {
    @Override
    public void execute(Core core) {
      int divisor = source.read(core, Size.WORD) & 0xFFFF;
      int dividend = destination.read(core, Size.LONG);
      if (divisor == 0) {
        core.setLogicFlags(Size.WORD, dividend >> 16);
        trapOnZero(core);
        return;
      }
      core.idle(6);
      if (dividend >>> 16 >= divisor) {
        overflow(core);
      } else {
        int quotient = (int) (Integer.toUnsignedLong(dividend) / divisor);
        core.idle(126 - 2 * Integer.bitCount(quotient >> 1) - 2 * carries(dividend, divisor));
        store(core, destination, quotient, dividend - quotient * divisor);
      }
      core.prefetch();
    }

    /** The rounds that shift a 1 out of the remainder, and so need no comparison. */
    private static int carries(int dividend, int divisor) {
      if (divisor <= 0x8000) {
        return 0;
      }
      int carries = 0;
      long aligned = (long) divisor << 16;
      long remainder = Integer.toUnsignedLong(dividend);
      for (int round = 0; round < LOOPED_BITS; round++) {
        carries += (int) (remainder >> 31);
        long trial = 2 * remainder - aligned;
        remainder = trial + (trial >> 63 & aligned);
      }
      return carries;
    }

    @Override
    public String text(Listing listing) {
      return listing.line("divu", Size.WORD, source, destination);
    }
  }

  /** DIVS, which divides the magnitudes and mends the signs afterwards. */
  record DivideSigned(Operand source, DataRegister destination) implements Instruction {
    @Override
    public void execute(Core core) {
      int divisor = (short) source.read(core, Size.WORD);
      int dividend = destination.read(core, Size.LONG);
      if (divisor == 0) {
        core.setLogicFlags(Size.WORD, 0);
        trapOnZero(core);
        return;
      }
      core.idle(dividend < 0 ? 14 : 12);
      if (Math.abs(dividend) >>> 16 >= Math.abs(divisor)) {
        overflow(core);
        core.lookAtPins();
      } else {
        int quotient = dividend / divisor;
        int zeros = LOOPED_BITS - Integer.bitCount(Math.abs(quotient) >> 1);
        int dividendSignClocks = dividend >= 0 ? 0 : divisor < 0 ? 2 : 4;
        core.idle(104 + 2 * zeros + dividendSignClocks);
        core.lookAtPins();
        core.idle(dividend >= 0 && divisor < 0 ? 2 : 0);
        if (quotient == (short) quotient) {
          store(core, destination, quotient, dividend - quotient * divisor);
        } else {
          overflow(core);
        }
      }
      core.prefetchAfterLook();
    }

    @Override
    public String text(Listing listing) {
      return listing.line("divs", Size.WORD, source, destination);
    }
  }

  private static void store(Core core, DataRegister destination, int quotient, int remainder) {
    core.setLogicFlags(Size.WORD, quotient);
    destination.writeBack(core, Size.LONG, remainder << 16 | (quotient & 0xFFFF));
  }

  /** The manual leaves N and Z undefined; the chip sets N and clears Z. */
  private static void overflow(Core core) {
    core.setLogicFlags(Size.LONG, -1);
    core.v = -1;
  }

  private static void trapOnZero(Core core) {
    core.idle(8);
    Exceptions.trap(core, Fault.ZERO_DIVIDE, core.pc);
  }
}
