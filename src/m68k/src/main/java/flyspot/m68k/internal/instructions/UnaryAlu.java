package flyspot.m68k.internal.instructions;

import flyspot.m68k.internal.core.Registers;
import flyspot.m68k.internal.core.Size;

/** The operations on one operand, with their flags. */
enum UnaryAlu {
  CLR {
    @Override
    int apply(Registers r, Size size, int value) {
      return Alu.logic(r, size, 0);
    }
  },
  NOT {
    @Override
    int apply(Registers r, Size size, int value) {
      return Alu.logic(r, size, ~value);
    }
  },
  NEG {
    @Override
    int apply(Registers r, Size size, int value) {
      return Alu.SUB.apply(r, size, value, 0);
    }
  },
  NEGX {
    @Override
    int apply(Registers r, Size size, int value) {
      return Alu.SUBX.apply(r, size, value, 0);
    }
  },
  NBCD {
    @Override
    int apply(Registers r, Size size, int value) {
      return Alu.SBCD.apply(r, size, value, 0);
    }
  };

  abstract int apply(Registers r, Size size, int value);
}
