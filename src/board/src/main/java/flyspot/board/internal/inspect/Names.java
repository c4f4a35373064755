package flyspot.board.internal.inspect;

import flyspot.board.Symbols.Symbol;
import flyspot.board.internal.devices.Register;
import flyspot.board.internal.loaders.SymbolTable;
import flyspot.board.internal.memory.Addresses;
import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.Text;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The names of addresses: functions, variables and device registers. */
final class Names {
  private static final Pattern PLACE = Pattern.compile("(?:(.+)\\+)?(?:0x|\\$)?(\\p{XDigit}{1,8})");
  private static final int LONGEST_PLACE = 200;

  private final SymbolTable symbols;
  private final NavigableMap<Integer, Symbol> variables = new TreeMap<>();

  Names(SymbolTable symbols) {
    this.symbols = symbols;
    for (Symbol symbol : symbols.all()) {
      if (!symbol.code()) {
        variables.merge(symbol.address(), symbol, (a, b) -> b.bytes() > a.bytes() ? b : a);
      }
    }
  }

  /** Such as {@code main+0x1c}, or empty. */
  String of(int address) {
    Register register = Register.at(address);
    if (register != null) {
      return register.name();
    }
    Map.Entry<Integer, Symbol> below = variables.floorEntry(address);
    if (below != null && address - below.getKey() < below.getValue().bytes()) {
      int offset = address - below.getKey();
      return below.getValue().name() + (offset == 0 ? "" : "+0x" + Integer.toHexString(offset));
    }
    if (symbols.functionAt(address).isPresent()) {
      return symbols.describe(address);
    }
    return below != null && below.getKey() == address ? below.getValue().name() : "";
  }

  /** The names of those that have one. */
  String of(List<Integer> addresses) {
    return addresses.stream()
        .map(address -> of(address & Addresses.ADDRESS_MASK))
        .filter(name -> !name.isEmpty())
        .collect(Collectors.joining(", "));
  }

  /** Reads a name, a name with an offset, or a hexadecimal address. */
  int addressOf(String place) {
    if (place.length() > LONGEST_PLACE) {
      throw new BadInputException("a name may have " + LONGEST_PLACE + " characters at most");
    }
    return symbols
        .named(place)
        .map(Symbol::address)
        .or(() -> withNumber(place))
        .orElseThrow(
            () ->
                new BadInputException(
                    "'"
                        + Text.printable(place)
                        + "' is neither a name in this program nor an address such as 0x400"));
  }

  private Optional<Integer> withNumber(String place) {
    Matcher parts = PLACE.matcher(place);
    if (!parts.matches()) {
      return Optional.empty();
    }
    int number = parse(parts.group(2));
    return parts.group(1) == null
        ? Optional.of(number)
        : symbols.named(parts.group(1)).map(symbol -> symbol.address() + number);
  }

  private static int parse(String hexadecimal) {
    return Integer.parseUnsignedInt(hexadecimal, 16) & Addresses.ADDRESS_MASK;
  }
}
