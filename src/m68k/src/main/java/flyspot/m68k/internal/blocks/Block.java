package flyspot.m68k.internal.blocks;

import flyspot.m68k.internal.core.Core;
import flyspot.m68k.internal.instructions.Decoder;
import flyspot.m68k.internal.instructions.Instruction;

/**
 * A guess at the next few instructions, which the JIT compiler turns into one piece of host code.
 *
 * <p>Each of them runs only if the prefetch queue really holds its opcode. So a block is right
 * wherever it is tried: a branch that goes the other way, code that has changed or another program
 * merely ends it early.
 */
abstract class Block {
  /** Runs as far as the guess holds. Returns whether that was to its end. */
  abstract boolean run(Core core);

  /** One instruction of the guess. */
  record Step(int opcode, Instruction instruction) {
    Step(int opcode) {
      this(opcode, Decoder.instruction(opcode));
    }

    boolean run(Core core) {
      if (core.ir != opcode || core.clock >= core.deadline) {
        return false;
      }
      core.beginInstruction(opcode);
      instruction.execute(core);
      return true;
    }
  }
}
