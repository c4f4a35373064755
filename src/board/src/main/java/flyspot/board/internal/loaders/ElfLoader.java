package flyspot.board.internal.loaders;

import flyspot.board.MemoryMap;
import flyspot.board.Symbols.Symbol;
import flyspot.board.internal.memory.Addresses;
import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.Text;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Reads a linked 32-bit ELF file for the 68000: its segments and its symbols. */
final class ElfLoader {
  private static final byte[] MAGIC = {0x7F, 'E', 'L', 'F'};
  private static final int HEADER_BYTES = 52;
  private static final int SEGMENT_HEADER_BYTES = 32;
  private static final int SECTION_HEADER_BYTES = 40;
  private static final int SYMBOL_BYTES = 16;

  private static final int EM_68K = 4;
  private static final int ET_REL = 1;
  private static final int ET_EXEC = 2;
  private static final int PT_LOAD = 1;
  private static final int PT_INTERP = 3;
  private static final int SHT_SYMTAB = 2;
  private static final int SHT_NOTE = 7;
  private static final int SHF_ALLOC = 2;
  private static final int SHF_EXECINSTR = 4;
  private static final int STT_OBJECT = 1;
  private static final int STT_FUNC = 2;

  private static final int MAX_HEADERS = 4096;
  private static final int MAX_SYMBOLS = 100_000;
  private static final int MAX_NAME_BYTES = 120;
  private static final Map<Integer, String> MACHINES =
      Map.of(
          3, "x86", 8, "MIPS", 20, "PowerPC", 40, "ARM", 62, "x86-64", 183, "AArch64", 243,
          "RISC-V");

  private final String name;
  private final ByteBuffer file;

  private record Section(
      long name, long type, long flags, long address, long offset, long bytes, long link) {}

  ElfLoader(String name, byte[] image) {
    this.name = name;
    this.file = ByteBuffer.wrap(image);
  }

  static boolean recognizes(byte[] image) {
    return Arrays.equals(Arrays.copyOf(image, MAGIC.length), MAGIC);
  }

  Image load() {
    requireExecutableFor68000();
    long[] headers = table("program headers", u32(28), u16(42), u16(44), SEGMENT_HEADER_BYTES);
    List<Section> sections = sections();
    if (Arrays.stream(headers).anyMatch(at -> u32(at) == PT_INTERP)) {
      throw new BadInputException(name, "a Linux program, not firmware; see docs/firmware.md");
    }
    List<Segment> segments = new ArrayList<>();
    BitSet variables = new BitSet();
    long loadedBytes = 0;
    for (long at : headers) {
      long runAddress = u32(at + 8);
      long fileBytes = u32(at + 16);
      long memoryBytes = u32(at + 20);
      if (u32(at) != PT_LOAD
          || memoryBytes == 0
          || isStrayNote(sections, runAddress, memoryBytes)) {
        continue;
      }
      Segment.requireInMemory(name, "byte " + at, runAddress, memoryBytes);
      if (Addresses.isRam(runAddress)) {
        variables.set((int) runAddress, (int) (runAddress + memoryBytes));
      }
      loadedBytes += fileBytes;
      if (fileBytes > memoryBytes || loadedBytes > MemoryMap.RAM_END) {
        throw new BadInputException(name, "byte " + at, "a segment has an impossible size");
      }
      if (fileBytes > 0) {
        segments.add(new Segment(name, "byte " + at, u32(at + 12), bytes(u32(at + 4), fileBytes)));
      }
    }
    SourceLines lines =
        new SourceLines(content(sections, ".debug_line"), content(sections, ".debug_line_str"));
    return new Image(name, segments, symbols(sections), lines, variables.cardinality());
  }

  /** Empty if there is no such section, or it is not whole. */
  private ByteBuffer content(List<Section> sections, String sectionName) {
    Predicate<Section> isWhole = section -> section.offset() + section.bytes() <= file.limit();
    return sections.stream()
        .skip(u16(50))
        .findFirst()
        .filter(isWhole)
        .flatMap(
            names ->
                sections.stream()
                    .filter(s -> text(names, s.name()).equals(sectionName))
                    .findFirst())
        .filter(isWhole)
        .map(section -> ByteBuffer.wrap(bytes(section.offset(), section.bytes())))
        .orElse(ByteBuffer.allocate(0));
  }

  private void requireExecutableFor68000() {
    require("header", 0, HEADER_BYTES);
    boolean bigEndian = file.get(5) == 2;
    int machine = bigEndian ? u16(18) : Integer.reverseBytes(u16(18)) >>> 16;
    if (machine != EM_68K) {
      String other = MACHINES.getOrDefault(machine, "machine " + machine);
      throw new BadInputException(name, "an ELF file for " + other + ", not for the 68000");
    }
    if (!bigEndian || file.get(4) != 1) {
      throw new BadInputException(name, "byte 4", "a 68000 ELF file must be 32-bit and big-endian");
    }
    if (u16(16) != ET_EXEC) {
      throw new BadInputException(
          name,
          u16(16) == ET_REL
              ? "an object file; link it first"
              : "not an executable with fixed addresses; see docs/firmware.md");
    }
  }

  /** Linux linkers put the file's own header and a build number at an address of their choice. */
  private static boolean isStrayNote(List<Section> sections, long address, long bytes) {
    return !Addresses.holds(address, bytes)
        && !sections.isEmpty()
        && sections.stream()
            .filter(s -> (s.flags() & SHF_ALLOC) != 0 && s.type() != SHT_NOTE && s.bytes() > 0)
            .noneMatch(s -> s.address() >= address && s.address() < address + bytes);
  }

  private List<Section> sections() {
    return Arrays.stream(table("section headers", u32(32), u16(46), u16(48), SECTION_HEADER_BYTES))
        .mapToObj(
            at ->
                new Section(
                    u32(at),
                    u32(at + 4),
                    u32(at + 8),
                    u32(at + 12),
                    u32(at + 16),
                    u32(at + 20),
                    u32(at + 24)))
        .toList();
  }

  private SymbolTable symbols(List<Section> sections) {
    Section table = sections.stream().filter(s -> s.type() == SHT_SYMTAB).findFirst().orElse(null);
    if (table == null) {
      return SymbolTable.NONE;
    }
    require("symbol table", table.offset(), table.bytes());
    if (table.link() >= sections.size() || table.bytes() > MAX_SYMBOLS * SYMBOL_BYTES) {
      throw new BadInputException(
          name, "the symbol table is damaged or has over " + MAX_SYMBOLS + " entries");
    }
    Section names = sections.get((int) table.link());
    require("symbol names", names.offset(), names.bytes());
    List<Symbol> symbols = new ArrayList<>();
    long end = table.offset() + table.bytes();
    for (long at = table.offset(); at + SYMBOL_BYTES <= end; at += SYMBOL_BYTES) {
      int type = file.get((int) at + 12) & 0xF;
      int home = u16(at + 14);
      String label = text(names, u32(at));
      boolean placed = home > 0 && home < sections.size() && u32(at + 4) < MemoryMap.RAM_END;
      if (placed && type <= STT_FUNC && !label.isEmpty() && u32(at + 8) < MemoryMap.RAM_END) {
        boolean code = type != STT_OBJECT && (sections.get(home).flags() & SHF_EXECINSTR) != 0;
        symbols.add(new Symbol(label, (int) u32(at + 4), (int) u32(at + 8), code));
      }
    }
    return new SymbolTable(symbols);
  }

  private String text(Section names, long index) {
    if (index >= names.bytes()) {
      return "";
    }
    int start = (int) (names.offset() + index);
    int length = 0;
    while (length < Math.min(MAX_NAME_BYTES, names.bytes() - index)
        && file.get(start + length) != 0) {
      length++;
    }
    return Text.printable(new String(file.array(), start, length, StandardCharsets.UTF_8));
  }

  /** The offsets of a table's entries. */
  private long[] table(String what, long offset, int entryBytes, int count, int neededBytes) {
    if (count > MAX_HEADERS || (count > 0 && entryBytes < neededBytes)) {
      throw new BadInputException(name, "the " + what + " are damaged");
    }
    require(what, offset, (long) entryBytes * count);
    long[] entries = new long[count];
    Arrays.setAll(entries, i -> offset + (long) i * entryBytes);
    return entries;
  }

  private byte[] bytes(long offset, long length) {
    require("code and data", offset, length);
    return Arrays.copyOfRange(file.array(), (int) offset, (int) (offset + length));
  }

  private void require(String what, long offset, long length) {
    if (offset + length > file.limit()) {
      throw new BadInputException(
          name,
          "byte " + file.limit(),
          "the ELF file is cut off: it needs " + (offset + length) + " bytes for its " + what);
    }
  }

  private int u16(long at) {
    return Short.toUnsignedInt(file.getShort((int) at));
  }

  private long u32(long at) {
    return Integer.toUnsignedLong(file.getInt((int) at));
  }
}
