package flyspot.m68k;

/**
 * The cause of an exception or interrupt.
 *
 * @param instructionAddress of the instruction that raised it; for an interrupt or a trace, of the
 *     next one
 * @param accessAddress of the failed access, for bus and address errors only
 * @param write whether that access was a write
 * @param fetch whether it was a fetch from the instruction stream
 */
public record Fault(
    int vector,
    int instructionAddress,
    int opcode,
    int accessAddress,
    boolean write,
    boolean fetch) {
  public static final int BUS_ERROR = 2;
  public static final int ADDRESS_ERROR = 3;
  public static final int ILLEGAL_INSTRUCTION = 4;
  public static final int ZERO_DIVIDE = 5;
  public static final int CHK = 6;
  public static final int TRAPV = 7;
  public static final int PRIVILEGE_VIOLATION = 8;
  public static final int TRACE = 9;
  public static final int LINE_A = 10;
  public static final int LINE_F = 11;

  /** The autovector of level n is this plus n. */
  public static final int SPURIOUS_INTERRUPT = 24;

  public static final int TRAP_0 = 32;

  /** The exception's name, for the middle of a sentence. */
  public String name() {
    return switch (vector) {
      case BUS_ERROR -> "bus error";
      case ADDRESS_ERROR -> "address error";
      case ILLEGAL_INSTRUCTION -> "illegal instruction";
      case ZERO_DIVIDE -> "division by zero";
      case CHK -> "CHK out of bounds";
      case TRAPV -> "TRAPV overflow";
      case PRIVILEGE_VIOLATION -> "privilege violation";
      case TRACE -> "trace";
      case LINE_A -> "line A instruction";
      case LINE_F -> "line F instruction";
      case SPURIOUS_INTERRUPT -> "spurious interrupt";
      default -> numberedName();
    };
  }

  private String numberedName() {
    if (vector > SPURIOUS_INTERRUPT && vector < TRAP_0) {
      return "level " + (vector - SPURIOUS_INTERRUPT) + " interrupt";
    }
    if (vector >= TRAP_0 && vector < TRAP_0 + 16) {
      return "TRAP #" + (vector - TRAP_0);
    }
    return "interrupt with vector " + vector;
  }
}
