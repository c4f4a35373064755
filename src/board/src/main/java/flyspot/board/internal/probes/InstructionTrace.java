package flyspot.board.internal.probes;

import flyspot.board.internal.loaders.SymbolTable;
import flyspot.board.internal.memory.AddressSpace;
import flyspot.m68k.Cpu;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HexFormat;

/**
 * One line an instruction: its first cycle, address, place and text, and the registers it changed.
 */
public final class InstructionTrace implements Probe {
  private static final HexFormat HEX = HexFormat.of();
  private static final int STATUS_REGISTER = 16;
  private static final int CYCLE_COLUMNS = 10;
  private static final int TEXT_COLUMN = 46;
  private static final int CHANGES_COLUMN = 78;

  private final Appendable out;
  private final Cpu cpu;
  private final AddressSpace memory;
  private final SymbolTable symbols;
  private final int[] before = new int[STATUS_REGISTER + 1];
  private final StringBuilder line = new StringBuilder();

  public InstructionTrace(Appendable out, Cpu cpu, AddressSpace memory, SymbolTable symbols) {
    this.out = out;
    this.cpu = cpu;
    this.memory = memory;
    this.symbols = symbols;
  }

  @Override
  public boolean beforeInstruction(int address) {
    flush(cpu.clock());
    String cycle = Long.toString(cpu.clock());
    padTo(CYCLE_COLUMNS - cycle.length()).append(cycle).append("  ");
    line.append(HEX.toHexDigits(address, 6)).append("  ");
    if (symbols.functionAt(address).isPresent()) {
      line.append(symbols.describe(address)).append(' ');
    }
    padTo(TEXT_COLUMN).append(memory.disassemble(address));
    for (int n = 0; n < before.length; n++) {
      before[n] = register(n);
    }
    return true;
  }

  /** Finishes the line of the instruction that ran last. */
  @Override
  public void flush(long cycle) {
    if (line.isEmpty()) {
      return;
    }
    for (int n = 0; n < before.length; n++) {
      if (register(n) != before[n]) {
        padTo(CHANGES_COLUMN).append(' ').append(change(n));
      }
    }
    try {
      out.append(line).append('\n');
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    line.setLength(0);
  }

  private int register(int n) {
    return n == STATUS_REGISTER ? cpu.sr() : n < 8 ? cpu.d(n) : cpu.a(n - 8);
  }

  private String change(int n) {
    return n == STATUS_REGISTER
        ? "sr=" + HEX.toHexDigits((short) cpu.sr())
        : (n < 8 ? "d" : "a") + n % 8 + "=" + HEX.toHexDigits(register(n));
  }

  private StringBuilder padTo(int column) {
    return line.append(" ".repeat(Math.max(0, column - line.length())));
  }
}
