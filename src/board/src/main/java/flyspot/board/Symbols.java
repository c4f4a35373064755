package flyspot.board;

import flyspot.board.internal.loaders.SymbolTable;
import java.util.Optional;

/** The names that an ELF file gives to its functions and variables. */
public final class Symbols {
  private final SymbolTable table;

  /**
   * A named range of addresses.
   *
   * @param bytes 0 for a bare label
   * @param code whether it lies in a section of instructions and is not marked as data
   */
  public record Symbol(String name, int address, int bytes, boolean code) {}

  Symbols(SymbolTable table) {
    this.table = table;
  }

  public Optional<Symbol> named(String name) {
    return table.named(name);
  }

  /** The function that holds an address. */
  public Optional<Symbol> functionAt(int address) {
    return table.functionAt(address);
  }

  /** An address in the form {@code main+0x1c}, or in hexadecimal outside all functions. */
  public String describe(int address) {
    return table.describe(address);
  }
}
