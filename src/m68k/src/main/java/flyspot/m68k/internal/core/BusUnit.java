package flyspot.m68k.internal.core;

import flyspot.m68k.Bus;
import flyspot.m68k.BusCycle;
import flyspot.m68k.BusCycle.Kind;
import flyspot.m68k.BusCycle.Outcome;
import flyspot.m68k.BusError;
import flyspot.m68k.BusObserver;
import flyspot.m68k.Fault;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The clock and the single bus cycles. All emulated time passes here. */
public abstract sealed class BusUnit extends Registers permits Core {
  static final int CYCLE_CLOCKS = 4;
  public static final int ILLEGAL_OPCODE = 0x4AFC;

  private static final int ADDRESS_PINS = Region.ADDRESS_SPACE - 1;
  private static final int PAGES = Region.ADDRESS_SPACE >> Region.PAGE_BITS;
  private static final int MAX_WAIT_STATES = 1_000_000;
  private static final int E_PERIOD_CLOCKS = 10;
  private static final int ACKNOWLEDGE_ADDRESS = 0xFFFFF1;
  private static final int CPU_SPACE = 7;

  public final Bus bus;
  public long clock;
  public @Nullable BusObserver busObserver;

  /** Whether TAS holds the bus. */
  public boolean indivisible;

  private final Region[] pages = new Region[PAGES];

  // Nearly all operands lie in the largest RAM, and nearly all fetches where the last jump led.
  // These two are tried first, which spares the look-up of a page.
  private final char[] ram;
  private final int ramBase;
  private final int ramCycleClocks;
  private char[] code = Region.NONE.words;
  private int codeBase;
  private int codeCycleClocks;

  BusUnit(Bus bus, Region... memories) {
    this.bus = bus;
    Arrays.fill(pages, Region.NONE);
    Region largestRam = Region.NONE;
    for (Region memory : memories) {
      for (int at = memory.base; memory.contains(at); at += 1 << Region.PAGE_BITS) {
        if (memoryAt(at).size() > 0) {
          throw new IllegalArgumentException("two memories hold address " + at);
        }
        pages[at >> Region.PAGE_BITS] = memory;
      }
      if (memory.writable && memory.size() > largestRam.size()) {
        largestRam = memory;
      }
    }
    ram = largestRam.words;
    ramBase = largestRam.base;
    ramCycleClocks = largestRam.cycleClocks;
  }

  public static int checkWaitStates(int clocks) {
    if (clocks < 0 || clocks > MAX_WAIT_STATES) {
      throw new IllegalArgumentException(
          "wait states must be from 0 to " + MAX_WAIT_STATES + ", not " + clocks);
    }
    return clocks;
  }

  public final void idle(int clocks) {
    clock += clocks;
  }

  /** Stretches the present cycle so that it ends as E falls, at least a period of E from now. */
  public final void synchronizeWithE() {
    clock += E_PERIOD_CLOCKS - CYCLE_CLOCKS + Math.floorMod(-clock, E_PERIOD_CLOCKS);
  }

  /** Makes the fetches from the memory at this address quick; others only take longer to find. */
  public final void selectCode(int address) {
    int index = wordIndex(address - codeBase);
    if (index < 0 || index >= code.length) {
      Region memory = memoryAt(address);
      code = memory.words;
      codeBase = (address & ~ADDRESS_PINS) | memory.base;
      codeCycleClocks = memory.cycleClocks;
    }
  }

  final int fetch(int address) {
    char[] words = code;
    int index = wordIndex(address - codeBase);
    if (index < 0 || index >= words.length) {
      return anyCycle(Access.FETCH, Size.WORD, address, 0);
    }
    int word = words[index];
    endCycle(Access.FETCH, Size.WORD, address, word, codeCycleClocks);
    return word;
  }

  /** One read cycle: of a byte, or for any other size of a word. */
  public final int readCycle(Access access, Size size, int address) {
    char[] words = ram;
    int index = index(size, (address & ADDRESS_PINS) - ramBase);
    if (index < 0 || index >= words.length) {
      return anyCycle(access, size, address, 0);
    }
    int value = size.isByte() ? Region.byteOf(words[index], address) : words[index];
    endCycle(access, size, address, value, ramCycleClocks);
    return value;
  }

  /** One write cycle: of a byte, or for any other size of a word. */
  public final void writeCycle(Size size, int address, int value) {
    char[] words = ram;
    int index = index(size, (address & ADDRESS_PINS) - ramBase);
    if (index < 0 || index >= words.length) {
      anyCycle(Access.WRITE, size, address, value);
      return;
    }
    words[index] = size.isByte() ? Region.withByte(words[index], address, value) : (char) value;
    endCycle(Access.WRITE, size, address, value, ramCycleClocks);
  }

  public final int readWord(Access access, int address) {
    return readCycle(access, Size.WORD, address);
  }

  public final void writeWord(int address, int value) {
    writeCycle(Size.WORD, address, value);
  }

  /** Reads in no time and disturbs no device; where there is no memory, it finds ILLEGAL. */
  public final int peek(int address) {
    Region memory = memoryAt(address);
    int even = address & ADDRESS_PINS & ~1;
    return memory.contains(even) ? memory.words[(even - memory.base) >> 1] : ILLEGAL_OPCODE;
  }

  /** The interrupt acknowledge cycle. Returns the vector. */
  final int acknowledge(int level) {
    long start = clock;
    int vector;
    Outcome outcome = Outcome.DONE;
    try {
      vector = bus.acknowledge(level);
    } catch (BusError e) {
      vector = Fault.SPURIOUS_INTERRUPT;
      outcome = Outcome.BUS_ERROR;
    }
    if (vector == Bus.AUTOVECTOR) {
      synchronizeWithE();
      vector = Fault.SPURIOUS_INTERRUPT + level;
    }
    vector &= 0xFF;
    clock += CYCLE_CLOCKS;
    if (busObserver != null) {
      int address = ACKNOWLEDGE_ADDRESS | level << 1;
      int clocks = (int) (clock - start);
      busObserver.busCycle(
          new BusCycle(
              Kind.ACKNOWLEDGE,
              start,
              clocks,
              CPU_SPACE,
              address,
              true,
              true,
              vector,
              false,
              outcome));
    }
    return vector;
  }

  /**
   * The general case of a cycle: any memory, the bus, or a word at an odd address. It is in one
   * piece so that it is too long for the JIT compiler to copy into every instruction.
   */
  private int anyCycle(Access access, Size size, int address, int value) {
    long start = clock;
    int pins = address & ADDRESS_PINS;
    int data = value & cycleMask(size);
    int clocks = CYCLE_CLOCKS;
    Outcome outcome = Outcome.DONE;
    Region memory = memoryAt(address);
    if (!size.isByte() && (address & 1) != 0) {
      outcome = Outcome.ADDRESS_ERROR;
    } else if (memory.contains(pins) && (access != Access.WRITE || memory.writable)) {
      int index = (pins - memory.base) >> 1;
      char word = memory.words[index];
      if (access == Access.WRITE) {
        memory.words[index] = size.isByte() ? Region.withByte(word, pins, data) : (char) data;
      } else {
        data = size.isByte() ? Region.byteOf(word, pins) : word;
      }
      clocks = memory.cycleClocks;
    } else {
      try {
        if (access != Access.WRITE) {
          data = size.isByte() ? bus.readByte(pins) & 0xFF : bus.readWord(pins) & 0xFFFF;
        } else if (size.isByte()) {
          bus.writeByte(pins, data);
        } else {
          bus.writeWord(pins, data);
        }
      } catch (BusError e) {
        outcome = Outcome.BUS_ERROR;
      }
    }
    clock += clocks;
    report(access, size, address, data, (int) (clock - start), outcome);
    if (outcome != Outcome.DONE) {
      indivisible = false;
      int vector = outcome == Outcome.BUS_ERROR ? Fault.BUS_ERROR : Fault.ADDRESS_ERROR;
      throw new AbortedCycle(vector, access, address);
    }
    return data;
  }

  private void endCycle(Access access, Size size, int address, int data, int clocks) {
    clock += clocks;
    if (busObserver != null) {
      report(access, size, address, data, clocks, Outcome.DONE);
    }
  }

  private void report(Access access, Size size, int address, int data, int clocks, Outcome end) {
    if (busObserver == null) {
      return;
    }
    boolean odd = (address & 1) != 0;
    busObserver.busCycle(
        new BusCycle(
            access == Access.WRITE ? Kind.WRITE : Kind.READ,
            clock - clocks,
            clocks,
            access.functionCode(supervisor),
            address & ADDRESS_PINS,
            !size.isByte() || !odd,
            !size.isByte() || odd,
            (data & cycleMask(size)) << (size.isByte() ? Region.laneShift(address) : 0),
            indivisible,
            end));
  }

  private Region memoryAt(int address) {
    return pages[(address & ADDRESS_PINS) >> Region.PAGE_BITS];
  }

  private static int index(Size size, int offset) {
    return size.isByte() ? offset >> 1 : wordIndex(offset);
  }

  private static int cycleMask(Size size) {
    return size.isByte() ? 0xFF : 0xFFFF;
  }

  /** Half the offset; an odd one turns negative, so that one range check finds it too. */
  private static int wordIndex(int offset) {
    return offset >>> 1 | offset << 31;
  }
}
