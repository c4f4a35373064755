package flyspot.m68k;

/** Is asked before every instruction. */
@FunctionalInterface
public interface InstructionObserver {
  /**
   * Returns whether the instruction is to run. If not, {@link Cpu#run} returns, and the question
   * comes again when the processor goes on.
   */
  boolean beforeInstruction(int address);
}
