package flyspot.board.internal.bound;

import flyspot.board.MemoryMap;
import flyspot.m68k.Bus;
import flyspot.m68k.BusCycle;
import flyspot.m68k.Cpu;
import flyspot.m68k.Fault;
import flyspot.m68k.FlowObserver;
import flyspot.m68k.Memory;
import flyspot.m68k.internal.instructions.Argument;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds how long instructions take by running them on a processor of its own. */
final class Times {
  /** What every register and every word holds there: even, no zero divisor, no empty branch. */
  private static final int NEUTRAL = 4;

  private static final int CODE = 0x1000;
  private static final int SUPERVISOR = 0x2700;
  private static final int FLAG_PATTERNS = 16;
  private static final int PROGRAM_SPACE = 2;
  private static final int E_PERIOD_CYCLES = 10;

  /** The cycles without wait states, and the bus cycles that wait states would lengthen. */
  record Time(int cycles, int fetches, int reads, int writes) {}

  private final Memory code = Memory.rom(0, 1 << Short.SIZE, 0);
  private final Cpu cpu = new Cpu(new NeutralBus(), code);
  private final Map<Long, Optional<Time>> known = new HashMap<>();
  private final Map<List<Long>, Integer> surcharges = new HashMap<>();
  private final int[] busCycles = new int[3];
  private boolean isSerial;

  Times() {
    for (int address = 0; address < code.size(); address += 2) {
      code.writeWord(address, NEUTRAL);
    }
    cpu.setBusObserver(
        cycle ->
            busCycles[
                (cycle.functionCode() & PROGRAM_SPACE) != 0
                    ? 0
                    : (cycle.kind() == BusCycle.Kind.READ ? 1 : 2)]++);
    cpu.setFlowObserver(
        new FlowObserver() {
          @Override
          public boolean accept(Fault fault) {
            return false;
          }
        });
  }

  /** The longest time with neutral operands, when a branch is taken or not; empty if it faults. */
  Optional<Time> of(Operation operation, boolean isTaken) {
    int opcode = operation.opcode();
    int list =
        operation.name().equals("movem")
            ? operation.arguments().stream()
                .filter(argument -> argument.mode() == Argument.Mode.REGISTER_LIST)
                .findFirst()
                .orElseThrow()
                .value()
            : NEUTRAL;
    boolean branches = operation.name().equals("bcc") || operation.name().equals("dbcc");
    return known.computeIfAbsent(
        (long) list << Integer.SIZE | opcode << 1 | (isTaken ? 1 : 0),
        unused -> {
          Optional<Time> longest = Optional.empty();
          for (int trial = 0;
              trial < (operation.name().endsWith("cc") ? 2 * FLAG_PATTERNS : 1);
              trial++) {
            int counter = trial < FLAG_PATTERNS ? NEUTRAL : 0;
            Optional<Time> time = run(opcode, list, trial % FLAG_PATTERNS, counter, counter);
            boolean fits =
                !branches || isTaken == (cpu.pc() != CODE + operation.next() - operation.address());
            if (fits && time.map(Time::cycles).orElse(0) > longest.map(Time::cycles).orElse(0)) {
              longest = time;
            }
          }
          return longest;
        });
  }

  /**
   * How much longer an instruction takes with these operands than with neutral ones.
   *
   * @param opcode its form with the source in D0 and the destination in D1
   */
  int surcharge(int opcode, long source, long destination) {
    if (surcharges.size() > 1 << Short.SIZE) {
      surcharges.clear();
    }
    return surcharges.computeIfAbsent(
        List.of((long) opcode, source, destination),
        unused ->
            cyclesOf(opcode, (int) source, (int) destination) - cyclesOf(opcode, NEUTRAL, NEUTRAL));
  }

  /** The most by which an access to a 6800 peripheral is longer than one to memory. */
  int longestWaitForE() {
    int readsByte = 0x4A39; // tst.b of a long address
    int plain = cyclesOf(readsByte, 0, 0);
    int longest = 0;
    isSerial = true;
    for (int phase = 0; phase < E_PERIOD_CYCLES; phase++) {
      cpu.addWaitStates(Math.floorMod(phase - cpu.clock(), E_PERIOD_CYCLES));
      longest = Math.max(longest, cyclesOf(readsByte, 0, 0) - plain);
    }
    isSerial = false;
    return longest;
  }

  private int cyclesOf(int opcode, int source, int destination) {
    return run(opcode, NEUTRAL, 0, source, destination).map(Time::cycles).orElse(0);
  }

  private Optional<Time> run(int opcode, int firstExtension, int flags, int d0, int others) {
    code.writeWord(CODE, opcode);
    code.writeWord(CODE + 2, firstExtension);
    cpu.setSr(SUPERVISOR | flags);
    for (int number = 0; number < 8; number++) {
      cpu.setD(number, number == 0 ? d0 : others);
      cpu.setA(number, MemoryMap.RAM);
    }
    cpu.setPc(CODE);
    Arrays.fill(busCycles, 0);
    long start = cpu.clock();
    cpu.step();
    return cpu.state() == Cpu.State.HALTED
        ? Optional.empty()
        : Optional.of(
            new Time((int) (cpu.clock() - start), busCycles[0], busCycles[1], busCycles[2]));
  }

  private final class NeutralBus implements Bus {
    @Override
    public int readByte(int address) {
      if (isSerial) {
        cpu.synchronizeWithE();
      }
      return NEUTRAL;
    }

    @Override
    public int readWord(int address) {
      return NEUTRAL;
    }

    @Override
    public void writeByte(int address, int value) {}

    @Override
    public void writeWord(int address, int value) {}
  }
}
