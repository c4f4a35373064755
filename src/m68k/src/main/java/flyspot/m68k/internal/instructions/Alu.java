package flyspot.m68k.internal.instructions;

import flyspot.m68k.internal.core.Registers;
import flyspot.m68k.internal.core.Size;

/** The operations on two operands, with their flags. They take no time. */
enum Alu {
  ADD {
    @Override
    int apply(Registers r, Size size, int source, int destination) {
      int sum = add(r, size, source, destination, 0);
      r.nonZero = r.n;
      return sum;
    }
  },
  ADDX {
    @Override
    int apply(Registers r, Size size, int source, int destination) {
      int sum = add(r, size, source, destination, r.extendBit());
      r.nonZero |= r.n;
      return sum;
    }
  },
  SUB {
    @Override
    int apply(Registers r, Size size, int source, int destination) {
      int difference = subtract(r, size, source, destination, 0);
      r.nonZero = r.n;
      r.x = r.c;
      return difference;
    }
  },
  SUBX {
    @Override
    int apply(Registers r, Size size, int source, int destination) {
      int difference = subtract(r, size, source, destination, r.extendBit());
      r.nonZero |= r.n;
      r.x = r.c;
      return difference;
    }
  },
  CMP {
    @Override
    int apply(Registers r, Size size, int source, int destination) {
      subtract(r, size, source, destination, 0);
      r.nonZero = r.n;
      return destination;
    }
  },
  AND {
    @Override
    int apply(Registers r, Size size, int source, int destination) {
      return logic(r, size, source & destination);
    }
  },
  OR {
    @Override
    int apply(Registers r, Size size, int source, int destination) {
      return logic(r, size, source | destination);
    }
  },
  EOR {
    @Override
    int apply(Registers r, Size size, int source, int destination) {
      return logic(r, size, source ^ destination);
    }
  },
  /** A binary addition and then a correction. The undefined N and V come from the second step. */
  ABCD {
    @Override
    int apply(Registers r, Size size, int source, int destination) {
      int binary = (source & 0xFF) + (destination & 0xFF) + r.extendBit();
      int units = (source & 0xF) + (destination & 0xF) + r.extendBit();
      boolean carry = binary > 0x99;
      int result = binary + (units > 9 ? 6 : 0) + (carry ? 0x60 : 0);
      return decimal(r, result, carry, ~binary & result);
    }
  },
  SBCD {
    @Override
    int apply(Registers r, Size size, int source, int destination) {
      int binary = (destination & 0xFF) - (source & 0xFF) - r.extendBit();
      int units = (destination & 0xF) - (source & 0xF) - r.extendBit();
      int result = binary - (units < 0 ? 6 : 0) - (binary < 0 ? 0x60 : 0);
      return decimal(r, result, result < 0, binary & ~result);
    }
  };

  abstract int apply(Registers r, Size size, int source, int destination);

  boolean isDecimal() {
    return this == ABCD || this == SBCD;
  }

  static int add(Registers r, Size size, int source, int destination, int carry) {
    int a = size.alignLeft(destination);
    int b = size.alignLeft(source);
    int sum = a + b + size.alignLeft(carry);
    r.n = sum;
    r.v = (a ^ sum) & (b ^ sum);
    r.c = (a & b) | ((a | b) & ~sum);
    r.x = r.c;
    return size.alignRight(sum);
  }

  static int subtract(Registers r, Size size, int source, int destination, int borrow) {
    int a = size.alignLeft(destination);
    int b = size.alignLeft(source);
    int difference = a - b - size.alignLeft(borrow);
    r.n = difference;
    r.v = (a ^ b) & (a ^ difference);
    r.c = (b & difference) | ((b | difference) & ~a);
    return size.alignRight(difference);
  }

  static int logic(Registers r, Size size, int result) {
    r.setLogicFlags(size, result);
    return result;
  }

  static int decimal(Registers r, int result, boolean carry, int overflow) {
    r.n = Size.BYTE.alignLeft(result);
    r.nonZero |= r.n;
    r.v = Size.BYTE.alignLeft(overflow);
    r.c = carry ? -1 : 0;
    r.x = r.c;
    return result;
  }
}
