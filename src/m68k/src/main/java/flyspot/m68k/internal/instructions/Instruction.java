package flyspot.m68k.internal.instructions;

import flyspot.m68k.internal.core.Core;

/**
 * What one opcode does. Implementations are records made by the {@link Decoder}, so that to the JIT
 * compiler the operands and sizes of a constant instruction are constants too.
 */
public interface Instruction {
  /** Takes the chip's steps, from the word after the opcode to the last bus cycle. */
  void execute(Core core);

  /** The assembly text, which consumes the extension words. */
  String text(Listing listing);
}
