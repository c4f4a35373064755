package flyspot.m68k.internal.instructions;

import flyspot.m68k.internal.core.Registers;
import flyspot.m68k.internal.core.Size;

/** Shifts and rotations by 0 to 63 places, with their flags. */
enum Shifter {
  ASL {
    @Override
    int apply(Registers r, Size size, int count, int value) {
      int result = LSL.apply(r, size, count, value);
      long aligned = (long) size.alignLeft(value) << 32;
      boolean signChanged = aligned << count >> count != aligned;
      r.v = signChanged ? -1 : 0;
      return result;
    }
  },
  ASR {
    @Override
    int apply(Registers r, Size size, int count, int value) {
      long shifted = (long) size.signExtend(value) << 1 >> count;
      return shifted(r, size, count, (int) (shifted >> 1), (int) shifted);
    }
  },
  LSL {
    @Override
    int apply(Registers r, Size size, int count, int value) {
      long shifted = unsigned(size, value) << count;
      return shifted(r, size, count, (int) shifted, (int) (shifted >> size.bits()));
    }
  },
  LSR {
    @Override
    int apply(Registers r, Size size, int count, int value) {
      long shifted = unsigned(size, value) << 1 >> count;
      return shifted(r, size, count, (int) (shifted >> 1), (int) shifted);
    }
  },
  ROL {
    @Override
    int apply(Registers r, Size size, int count, int value) {
      int result = (int) rotateLeft(unsigned(size, value), size.bits(), count);
      r.setLogicFlags(size, result);
      r.c = count == 0 ? 0 : result << 31;
      return result;
    }
  },
  ROR {
    @Override
    int apply(Registers r, Size size, int count, int value) {
      int result = (int) rotateLeft(unsigned(size, value), size.bits(), -count);
      r.setLogicFlags(size, result);
      r.c = count == 0 ? 0 : r.n;
      return result;
    }
  },
  ROXL {
    @Override
    int apply(Registers r, Size size, int count, int value) {
      return rotateThroughExtend(r, size, count, value);
    }
  },
  ROXR {
    @Override
    int apply(Registers r, Size size, int count, int value) {
      return rotateThroughExtend(r, size, -count, value);
    }
  };

  abstract int apply(Registers r, Size size, int count, int value);

  static long unsigned(Size size, int value) {
    return Integer.toUnsignedLong(value & size.mask());
  }

  /** Sets the flags of a shift; bit 0 of {@code lastOut} is the last bit to have left. */
  static int shifted(Registers r, Size size, int count, int result, int lastOut) {
    r.setLogicFlags(size, result);
    r.c = lastOut << 31;
    if (count != 0) {
      r.x = r.c;
    }
    return result;
  }

  static int rotateThroughExtend(Registers r, Size size, int leftCount, int value) {
    long ring = (long) r.extendBit() << size.bits() | unsigned(size, value);
    long rotated = rotateLeft(ring, size.bits() + 1, leftCount);
    r.setLogicFlags(size, (int) rotated);
    r.c = (int) (rotated >> size.bits()) << 31;
    r.x = r.c;
    return (int) rotated;
  }

  static long rotateLeft(long ring, int bits, int count) {
    int places = Math.floorMod(count, bits);
    return ring << places | ring >>> (bits - places);
  }
}
