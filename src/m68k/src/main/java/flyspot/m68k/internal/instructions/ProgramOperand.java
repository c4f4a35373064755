package flyspot.m68k.internal.instructions;

/**
 * Which of an instruction's bus cycles read an operand relative to the program counter. On the pins
 * they look just like fetches, but their words do not enter the queue.
 *
 * @param first counted from 0; before it come the fetches that replace the extension words
 */
public record ProgramOperand(int first, int reads) {
  public static final ProgramOperand NONE = new ProgramOperand(0, 0);

  public boolean isReadIn(int busCycle) {
    return busCycle >= first && busCycle < first + reads;
  }
}
