package flyspot.m68k;

import flyspot.m68k.internal.blocks.Dispatcher;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;

/**
 * A run from reset that was also made on the microcode-level core fx68k, so a change here voids the
 * recorded figures. Its 64 KB of memory repeat through the address space.
 *
 * @param words what the memory holds in place of {@link #FILLER}
 * @param levels the interrupt level from each of these clocks on
 */
record ChipScenario(
    Map<Integer, Integer> words, Map<Long, Integer> levels, int waitStates, boolean vectored) {
  /** Harmless as an instruction (MOVE.L D0,D0), an extension word, a vector or a status word. */
  static final int FILLER = 0x2000;

  /** Where the code under test lies, after the instructions that load the registers. */
  static final int CODE = 0x40A;

  static final int VARIANTS = 4;

  private static final int VECTOR = 64;
  private static final int SIZE = 0x10000;
  private static final int REGISTER_VALUES = 0x500;

  /** By variant: between them they make every condition true and false. The last is a user's. */
  private static final int[] STATUS = {0x2000, 0x201F, 0x2008, 0x0002};

  private static final int[][] DATA = {
    {0, 0}, {6, 0x1234}, {0x7FFE, -0x6FFFEDCC}, {-2, 0x70001234}
  };

  private static final int[] WAIT_STATES = {0, 2, 1, 0};

  /** One instruction. Odd and even data registers hold a variant's two values. */
  static ChipScenario ofInstruction(int variant, int... code) {
    Map<Integer, Integer> words = new TreeMap<>();
    put(words, 0, 0, 0x8000, 0, 0x400);
    put(words, 0x400, 0x4CF8, 0x7FFF, REGISTER_VALUES, 0x46FC, STATUS[variant]);
    put(words, CODE, code);
    for (int register = 0; register < 15; register++) {
      int value = register < 8 ? DATA[variant][register % 2] : 0x4000 + 0x100 * register;
      put(words, REGISTER_VALUES + 4 * register, value >>> 16, value & 0xFFFF);
    }
    return new ChipScenario(words, Map.of(), WAIT_STATES[variant], true);
  }

  /** Code that changes the mask, stops, traces and traps, under levels that come and go. */
  static ChipScenario random(long seed, long clocks) {
    SplittableRandom random = new SplittableRandom(seed);
    Map<Integer, Integer> words = ofInstruction(random.nextInt(3)).words();
    for (int at = CODE; at < REGISTER_VALUES - 8; ) {
      int sr = (random.nextInt(8) == 0 ? 0xA000 : 0x2000) | random.nextInt(8) << 8;
      int[][] choice = {
        {0x46FC, sr}, // MOVE to SR
        {0x4E72, random.nextInt(12) == 0 ? sr & ~0x2000 : sr}, // STOP
        {0x027C, 0xF8FF}, // ANDI to SR
        {0x007C, 0x0700}, // ORI to SR
        {0x4E41}, // TRAP
        {0x4E76}, // TRAPV
        {0x4381}, // CHK
        {0x4E71}, // NOP
        {0xC6C1}, // MULU
        {0x88C0}, // DIVU
        {0xE3AD}, // LSL.L
        {0xD392}, // ADD.L to memory
        {0x2681}, // MOVE.L to (An)
        {0x38D2}, // MOVE.W (An),(An)+
        {0x2B01}, // MOVE.L to -(An)
        {0x6702, 0x4E71}, // BEQ
        {0x48D2, 0x000F}, // MOVEM
      };
      at = put(words, at, choice[random.nextInt(choice.length)]);
    }
    put(words, FILLER, 0x4E71, 0x4E73); // every handler is NOP, RTE
    Map<Long, Integer> levels = new TreeMap<>();
    for (long clock = 200; clock < clocks; clock += 1 + random.nextInt(4 << random.nextInt(8))) {
      levels.put(clock, random.nextBoolean() ? 0 : random.nextInt(8));
    }
    return new ChipScenario(words, levels, random.nextInt(3), random.nextBoolean());
  }

  private static int put(Map<Integer, Integer> words, int address, int... values) {
    for (int value : values) {
      words.put(address, value);
      address += 2;
    }
    return address;
  }

  /** When the code under test begins: after reset, MOVEM and MOVE to SR. */
  long codeClock() {
    return (40 + 136 + 16) + (6 + 34 + 3) * waitStates;
  }

  /** With a request that no mask holds back. */
  ChipScenario withRequestAt(long clock) {
    return new ChipScenario(words, Map.of(clock, 7), waitStates, vectored);
  }

  /** The bus cycles that our processor starts before a clock. */
  List<BusCycle> run(Dispatcher dispatcher, long endClock) {
    Memory memory = Memory.ram(0, SIZE, waitStates);
    Arrays.fill(memory.region.words, (char) FILLER);
    words.forEach(memory::writeWord);
    Mirror mirror = new Mirror(memory);
    Cpu cpu = new Cpu(dispatcher, mirror, memory);
    mirror.cpu = cpu;
    List<BusCycle> cycles = new ArrayList<>();
    cpu.setBusObserver(cycles::add);
    cpu.reset();
    levels.forEach(
        (clock, level) -> {
          cpu.run(clock);
          if (cpu.state() != Cpu.State.HALTED) {
            cpu.setInterruptLevel(level, clock);
          }
        });
    cpu.run(endClock);
    return cycles.stream().filter(cycle -> cycle.start() < endClock).toList();
  }

  private final class Mirror implements Bus {
    private final Memory memory;
    private Cpu cpu;

    Mirror(Memory memory) {
      this.memory = memory;
    }

    private int reach(int address) {
      cpu.addWaitStates(waitStates);
      return address % SIZE;
    }

    @Override
    public int readByte(int address) {
      return memory.readByte(reach(address));
    }

    @Override
    public int readWord(int address) {
      return memory.readWord(reach(address));
    }

    @Override
    public void writeByte(int address, int value) {
      memory.writeByte(reach(address), value);
    }

    @Override
    public void writeWord(int address, int value) {
      memory.writeWord(reach(address), value);
    }

    @Override
    public int acknowledge(int level) {
      return vectored ? VECTOR : AUTOVECTOR;
    }
  }
}
