package flyspot.board;

import flyspot.kernel.internal.Text;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The state in which a program died.
 *
 * @param cause such as {@code address error: word read at the odd address 0x100001}
 * @param vector the number of the exception
 * @param address of the instruction
 * @param instruction its disassembly
 * @param function its place, such as {@code main+0x1c}
 * @param registers by name, as they were before the exception was stacked
 * @param hint the likely reason, or empty
 */
public record Crash(
    String cause,
    int vector,
    int address,
    String instruction,
    String function,
    Map<String, Long> registers,
    String hint) {
  private static final int REGISTERS_PER_LINE = 4;

  public Crash {
    registers = Collections.unmodifiableMap(new LinkedHashMap<>(registers));
  }

  /** The cause and the place in one line. */
  public String summary() {
    return cause + ", in " + function;
  }

  /** The whole report, each line with its line end. */
  public String report() {
    return report(function);
  }

  String report(String place) {
    StringBuilder text = new StringBuilder("crash: " + cause + "\n");
    text.append(Text.format("  in %s\n  %06x  %s\n", place, address, instruction));
    int column = 0;
    for (Map.Entry<String, Long> register : registers.entrySet()) {
      text.append(Text.format("  %-3s %08x", register.getKey(), register.getValue()));
      if (++column % REGISTERS_PER_LINE == 0 || column == registers.size()) {
        text.append('\n');
      }
    }
    return hint.isEmpty() ? text.toString() : text + hint + "\n";
  }
}
