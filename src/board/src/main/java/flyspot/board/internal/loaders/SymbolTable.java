package flyspot.board.internal.loaders;

import flyspot.board.Symbols.Symbol;
import flyspot.board.internal.memory.Addresses;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** An image's symbols, with its functions sorted for look-up by address. */
public final class SymbolTable {
  public static final SymbolTable NONE = new SymbolTable(List.of());

  private final List<Symbol> all;
  private final List<Symbol> functions = new ArrayList<>();
  private final int[] starts;

  SymbolTable(List<Symbol> symbols) {
    all = List.copyOf(symbols);
    Comparator<Symbol> largestFirst = Comparator.comparingInt(Symbol::bytes).reversed();
    List<Symbol> code =
        symbols.stream()
            .filter(Symbol::code)
            .sorted(Comparator.comparingInt(Symbol::address).thenComparing(largestFirst))
            .toList();
    // A label inside a function is no function. One outside, as in assembly, reaches to the next.
    int covered = 0;
    for (Symbol symbol : code) {
      if (symbol.address() >= covered) {
        functions.add(symbol);
        covered = Math.max(end(symbol), symbol.address() + 1);
      }
    }
    starts = functions.stream().mapToInt(Symbol::address).toArray();
  }

  public List<Symbol> all() {
    return all;
  }

  /** In the order of their addresses. */
  public List<Symbol> functions() {
    return List.copyOf(functions);
  }

  public Optional<Symbol> named(String name) {
    return all.stream().filter(symbol -> symbol.name().equals(name)).findFirst();
  }

  /** The function that holds an address. */
  public Optional<Symbol> functionAt(int address) {
    int index = Arrays.binarySearch(starts, address);
    index = index < 0 ? -index - 2 : index;
    if (index < 0) {
      return Optional.empty();
    }
    Symbol function = functions.get(index);
    boolean inside =
        function.bytes() > 0
            ? address < end(function)
            : Addresses.holds(function.address(), address - function.address() + 1L);
    return inside ? Optional.of(function) : Optional.empty();
  }

  /** An address in the form {@code main+0x1c}, or in hexadecimal outside all functions. */
  public String describe(int address) {
    return functionAt(address)
        .map(
            function ->
                address == function.address()
                    ? function.name()
                    : function.name() + "+0x" + Integer.toHexString(address - function.address()))
        .orElseGet(() -> Addresses.hex(address));
  }

  /** The lowest address above 0 that is certainly code: a bare label may also mark a vector. */
  public int firstSizedFunction() {
    return functions.stream()
        .filter(function -> function.address() > 0 && function.bytes() > 0)
        .mapToInt(Symbol::address)
        .min()
        .orElse(Integer.MAX_VALUE);
  }

  /** The lowest address above one at which {@link #functionAt} may give another answer. */
  public int nextBoundary(int address) {
    int index = Arrays.binarySearch(starts, address);
    index = index < 0 ? -index - 1 : index + 1;
    int next = index < starts.length ? starts[index] : Integer.MAX_VALUE;
    int end = index > 0 ? end(functions.get(index - 1)) : 0;
    return end > address ? Math.min(end, next) : next;
  }

  private static int end(Symbol symbol) {
    return symbol.address() + symbol.bytes();
  }
}
