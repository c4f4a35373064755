package flyspot.board.internal.inspect;

import flyspot.board.Symbols.Symbol;
import flyspot.board.internal.loaders.SymbolTable;
import flyspot.board.internal.memory.Addresses;
import flyspot.m68k.Disassembler;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Disassembles memory around the instructions that have run. Only those are sure to be code, so a
 * line that would overlap one is left out.
 */
final class CodeListing {
  private static final int LINES_BEFORE = 8;
  private static final int LINES_AFTER = 14;
  private static final int MOST_BYTES_FROM_FUNCTION_START = 0x2000;

  private final MemoryCopy memory;
  private final SymbolTable symbols;
  private final Names names;
  private final NavigableSet<Integer> known = new TreeSet<>();
  private final NavigableMap<Integer, Line> lines = new TreeMap<>();

  CodeListing(List<Step> steps, MemoryCopy memory, SymbolTable symbols, Names names) {
    this.memory = memory;
    this.symbols = symbols;
    this.names = names;
    steps.forEach(step -> known.add(step.line().address()));
    for (int address : known) {
      if (!lines.containsKey(address)) {
        addBefore(address);
      }
      addFrom(address);
    }
  }

  List<Line> lines() {
    return List.copyOf(lines.values());
  }

  boolean shows(int address) {
    Map.Entry<Integer, Line> below = lines.floorEntry(address);
    return below != null && address < below.getValue().end();
  }

  /** Code cannot be read backward, so this reads on from the function's start. */
  private void addBefore(int address) {
    int at = symbols.functionAt(address).map(Symbol::address).orElse(address);
    if (address - at > MOST_BYTES_FROM_FUNCTION_START) {
      return;
    }
    List<Integer> starts = new ArrayList<>();
    for (; at < address; at += Disassembler.at(at, memory::readWord).length()) {
      starts.add(at);
    }
    if (at == address) {
      starts.subList(Math.max(0, starts.size() - LINES_BEFORE), starts.size()).forEach(this::add);
    }
  }

  /** Where there are symbols, what lies past the last function is taken for data. */
  private void addFrom(int address) {
    boolean isNamed = symbols.functionAt(address).isPresent();
    int at = address;
    for (int count = 0; count <= LINES_AFTER && Addresses.holds(at, 2); count++) {
      if (isNamed && symbols.functionAt(at).isEmpty()) {
        return;
      }
      at = add(at);
    }
  }

  /** Returns where the next line starts. */
  private int add(int address) {
    Line line = lines.get(address);
    line = line == null ? Line.at(address, memory::readWord, names) : line;
    Integer next = known.higher(address);
    if (next != null && next < line.end() && !known.contains(address)) {
      return next;
    }
    lines.put(address, line);
    return line.end();
  }
}
