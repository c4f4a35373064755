package flyspot.board.internal.loaders;

import flyspot.board.MemoryMap;
import flyspot.board.internal.memory.AddressSpace;
import flyspot.board.internal.memory.Addresses;
import flyspot.kernel.BadInputException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** What a program puts into memory before reset, and its symbols. It never changes. */
public final class Image {
  private static final int RESET_VECTOR_BYTES = 8;

  private final String name;
  private final List<Segment> segments;
  private final SymbolTable symbols;
  private final SourceLines lines;
  private final int variableBytes;
  private final BitSet loaded = new BitSet();

  /** {@code variableBytes} is the RAM that the image reserves, whether it fills it or not. */
  Image(
      String name,
      List<Segment> segments,
      SymbolTable symbols,
      SourceLines lines,
      int variableBytes) {
    this.lines = lines;
    this.name = name;
    this.segments = List.copyOf(segments);
    this.symbols = symbols;
    this.variableBytes = variableBytes;
    segments.forEach(segment -> loaded.set(segment.address(), segment.end()));
    requireResetVector();
  }

  /** Tells the format by the content. The name is for messages. */
  public static Image of(String name, byte[] image) {
    if (image.length == 0) {
      throw new BadInputException(name, "the file is empty");
    }
    if (ElfLoader.recognizes(image)) {
      return new ElfLoader(name, image).load();
    }
    return SRecordLoader.recognizes(image) ? SRecordLoader.load(name, image) : raw(name, image);
  }

  /** A raw image has no mark of its own, so it must at least start as a ROM does. */
  private static Image raw(String name, byte[] image) {
    ByteBuffer vectors = ByteBuffer.wrap(Arrays.copyOf(image, RESET_VECTOR_BYTES));
    int stack = vectors.getInt();
    int start = vectors.getInt();
    if ((stack != 0 && !Addresses.isRam(stack - 1L)) || !Addresses.isRom(start) || start == 0) {
      throw new BadInputException(
          name,
          "not an ELF file, S-records or a raw ROM image, which starts with a stack pointer in RAM"
              + " and a start address in ROM");
    }
    if (image.length > MemoryMap.ROM_END) {
      throw new BadInputException(name, "a raw image may be at most 512 KiB, the size of the ROM");
    }
    return new Image(
        name,
        List.of(new Segment(name, "image", 0, image.clone())),
        SymbolTable.NONE,
        SourceLines.NONE,
        0);
  }

  /** The same program with tables in ROM at {@link MemoryMap#TABLES}. */
  public Image withTables(byte[] tables) {
    int room = MemoryMap.ROM_END - MemoryMap.TABLES;
    if (tables.length > room) {
      throw new BadInputException(
          name, "the tables take " + tables.length + " bytes, and the ROM has room for " + room);
    }
    int taken = loaded.nextSetBit(MemoryMap.TABLES);
    if (taken >= 0 && taken < MemoryMap.TABLES + tables.length) {
      throw new BadInputException(
          name, "the program uses " + Addresses.hex(taken) + ", where the tables go");
    }
    List<Segment> all = new ArrayList<>(segments);
    all.add(new Segment(name, "tables", MemoryMap.TABLES, tables.clone()));
    return new Image(name, all, symbols, lines, variableBytes);
  }

  public String name() {
    return name;
  }

  public SourceLines lines() {
    return lines;
  }

  /** Whether it puts into memory all that another image does, such as the same without tables. */
  public boolean contains(Image other) {
    return other.segments.stream()
        .allMatch(
            theirs ->
                segments.stream()
                    .anyMatch(
                        ours ->
                            ours.address() == theirs.address()
                                && ours.end() == theirs.end()
                                && IntStream.range(ours.address(), ours.end())
                                    .allMatch(at -> ours.byteAt(at) == theirs.byteAt(at))));
  }

  public SymbolTable symbols() {
    return symbols;
  }

  /** The bytes of ROM that code, constants and tables fill. */
  public int romBytes() {
    return loaded.get(0, MemoryMap.ROM_END).cardinality();
  }

  /** The bytes of RAM that the image fills or reserves, without the stack. */
  public int ramBytes() {
    return Math.max(variableBytes, loaded.get(MemoryMap.RAM, MemoryMap.RAM_END).cardinality());
  }

  /** Whether the image puts a byte at this address. */
  private boolean fills(int address) {
    return address >= 0 && loaded.get(address);
  }

  public void loadInto(AddressSpace memory) {
    segments.forEach(segment -> segment.loadInto(memory));
  }

  private void requireResetVector() {
    if (loaded.nextClearBit(0) < RESET_VECTOR_BYTES) {
      throw new BadInputException(
          name, "no reset vector: addresses 0 and 4 must hold the stack pointer and start address");
    }
    byte[] vectors = new byte[RESET_VECTOR_BYTES];
    for (Segment segment : segments) {
      for (int at = segment.address(); at < Math.min(segment.end(), vectors.length); at++) {
        vectors[at] = (byte) segment.byteAt(at);
      }
    }
    int start = ByteBuffer.wrap(vectors).getInt(4);
    String fault =
        (start & 1) != 0
            ? "is odd"
            : start < RESET_VECTOR_BYTES || !fills(start & Addresses.ADDRESS_MASK)
                ? "holds no code; the image is cut off or has no vector table"
                : null;
    if (fault != null) {
      throw new BadInputException(
          name, "address 4", "the start address " + Addresses.hex(start) + " " + fault);
    }
  }
}
