/**
 * The instruction set. Start at {@link Decoder}, the opcode map, which gives an {@link Instruction}
 * that both runs and writes its own assembly text. {@link Arithmetic} is a good first family.
 * {@link Operand} and {@link MemoryOperand} are the addressing modes.
 */
package flyspot.m68k.internal.instructions;
