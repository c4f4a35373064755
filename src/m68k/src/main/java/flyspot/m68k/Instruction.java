package flyspot.m68k;

/**
 * What one opcode does. Implementations are records made by the {@link Decoder}, so that to the JIT
 * compiler the operands and sizes of a constant instruction are constants too.
 */
interface Instruction {
  /** Takes the chip's steps, from the word after the opcode to the last bus cycle. */
  void execute(Core core);

  /** The assembly text, which consumes the extension words. */
  String text(Listing listing);
}
