package flyspot.m68k;

import flyspot.m68k.BusCycle.Kind;
import flyspot.m68k.BusCycle.Outcome;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The clock and the single bus cycles. All emulated time passes here. */
abstract sealed class BusUnit extends Registers permits Core {
  static final int CYCLE_CLOCKS = 4;

  private static final int ADDRESS_PINS = Memory.ADDRESS_SPACE - 1;
  private static final int PAGES = Memory.ADDRESS_SPACE >> Memory.PAGE_BITS;
  private static final int MAX_WAIT_STATES = 1_000_000;
  private static final int E_PERIOD_CLOCKS = 10;
  private static final int ACKNOWLEDGE_ADDRESS = 0xFFFFF1;
  private static final int CPU_SPACE = 7;

  final Bus bus;
  long clock;
  @Nullable BusObserver busObserver;

  /** Whether TAS holds the bus. */
  boolean indivisible;

  private final Memory[] readable = new Memory[PAGES];
  private final Memory[] writable = new Memory[PAGES];

  // The memory of the last fetch, which saves the next one the look-up.
  private char[] code = Memory.NONE.words;
  private int codeBase;
  private int codeCycleClocks;

  BusUnit(Bus bus, Memory... memories) {
    this.bus = bus;
    Arrays.fill(readable, Memory.NONE);
    Arrays.fill(writable, Memory.NONE);
    for (Memory memory : memories) {
      for (int at = memory.base; memory.contains(at); at += 1 << Memory.PAGE_BITS) {
        if (readable[page(at)].size() > 0) {
          throw new IllegalArgumentException("two memories hold address " + at);
        }
        readable[page(at)] = memory;
        writable[page(at)] = memory.writable ? memory : Memory.NONE;
      }
    }
  }

  static int checkWaitStates(int clocks) {
    if (clocks < 0 || clocks > MAX_WAIT_STATES) {
      throw new IllegalArgumentException(
          "wait states must be from 0 to " + MAX_WAIT_STATES + ", not " + clocks);
    }
    return clocks;
  }

  final void idle(int clocks) {
    clock += clocks;
  }

  /** Stretches the present cycle so that it ends as E falls, at least a period of E from now. */
  final void synchronizeWithE() {
    clock += E_PERIOD_CLOCKS - CYCLE_CLOCKS + Math.floorMod(-clock, E_PERIOD_CLOCKS);
  }

  /** Makes the fetches from the memory at this address quick; others only take longer to find. */
  final void selectCode(int address) {
    int index = wordIndex(address - codeBase);
    if (index < 0 || index >= code.length) {
      Memory memory = readable[page(address)];
      code = memory.words;
      codeBase = (address & ~ADDRESS_PINS) | memory.base;
      codeCycleClocks = memory.cycleClocks;
    }
  }

  final int fetch(int address) {
    char[] words = code;
    int index = wordIndex(address - codeBase);
    if (index < 0 || index >= words.length) {
      return readWord(Access.FETCH, address);
    }
    int word = words[index];
    endCycle(Access.FETCH, Size.WORD, address, word, codeCycleClocks);
    return word;
  }

  /** One read cycle: of a byte, or for any other size of a word. */
  final int readCycle(Access access, Size size, int address) {
    Memory memory = readable[page(address)];
    char[] words = memory.words;
    int index = index(size, (address & ADDRESS_PINS) - memory.base);
    if (index < 0 || index >= words.length) {
      return deviceCycle(access, size, address, 0);
    }
    int value = size.isByte() ? Memory.byteOf(words[index], address) : words[index];
    endCycle(access, size, address, value, memory.cycleClocks);
    return value;
  }

  /** One write cycle: of a byte, or for any other size of a word. */
  final void writeCycle(Size size, int address, int value) {
    Memory memory = writable[page(address)];
    char[] words = memory.words;
    int index = index(size, (address & ADDRESS_PINS) - memory.base);
    if (index < 0 || index >= words.length) {
      deviceCycle(Access.WRITE, size, address, value);
      return;
    }
    words[index] = size.isByte() ? Memory.withByte(words[index], address, value) : (char) value;
    endCycle(Access.WRITE, size, address, value, memory.cycleClocks);
  }

  final int readWord(Access access, int address) {
    return readCycle(access, Size.WORD, address);
  }

  final void writeWord(int address, int value) {
    writeCycle(Size.WORD, address, value);
  }

  /** Reads in no time and disturbs no device; where there is no memory, it finds ILLEGAL. */
  final int peek(int address) {
    Memory memory = readable[page(address)];
    int even = address & ADDRESS_PINS & ~1;
    return memory.contains(even) ? memory.readWord(even) : Decoder.ILLEGAL_OPCODE;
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

  /** A cycle that no memory answers: it goes to the bus, unless it is a word at an odd address. */
  private int deviceCycle(Access access, Size size, int address, int value) {
    long start = clock;
    int data = value & cycleMask(size);
    Outcome outcome = Outcome.DONE;
    if (!size.isByte() && (address & 1) != 0) {
      outcome = Outcome.ADDRESS_ERROR;
    } else {
      try {
        data = transfer(access, size, address & ADDRESS_PINS, data) & cycleMask(size);
      } catch (BusError e) {
        outcome = Outcome.BUS_ERROR;
      }
    }
    clock += CYCLE_CLOCKS;
    report(access, size, address, data, (int) (clock - start), outcome);
    if (outcome != Outcome.DONE) {
      indivisible = false;
      int vector = outcome == Outcome.BUS_ERROR ? Fault.BUS_ERROR : Fault.ADDRESS_ERROR;
      throw new AbortedCycle(vector, access, address);
    }
    return data;
  }

  private int transfer(Access access, Size size, int address, int data) {
    if (access != Access.WRITE) {
      return size.isByte() ? bus.readByte(address) : bus.readWord(address);
    }
    if (size.isByte()) {
      bus.writeByte(address, data);
    } else {
      bus.writeWord(address, data);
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
            (data & cycleMask(size)) << (size.isByte() ? Memory.laneShift(address) : 0),
            indivisible,
            end));
  }

  private static int page(int address) {
    return address >> Memory.PAGE_BITS & (PAGES - 1);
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
