package flyspot.m68k;

/**
 * The values through which a stack pointer has moved on one stack.
 *
 * @param top the highest, where the stack is empty
 */
public record StackExtent(int lowest, int top) {
  public int bytes() {
    return top - lowest;
  }
}
