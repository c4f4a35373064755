package flyspot.m68k;

import flyspot.m68k.BusCycle.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** A processor just after reset, with 64 KB of RAM in which every vector leads to its own NOPs. */
final class Rig {
  static final int START = 0x1000;
  static final int STACK = 0x8000;
  static final int USER_STACK = 0x7000;
  static final int DATA = 0x6000;
  static final int NOP = 0x4E71;

  final Memory memory;
  final Cpu cpu;
  final List<BusCycle> cycles = new ArrayList<>();

  /** The program is words in hexadecimal. NOPs follow it, and A0 points to {@link #DATA}. */
  Rig(String program) {
    this(program, new NoDevices(), 0);
  }

  Rig(String program, Bus bus, int waitStates) {
    memory = Memory.ram(0, 0x10000, waitStates);
    for (int at = START; at < DATA; at += 2) {
      memory.writeWord(at, NOP);
    }
    for (int vector = 2; vector < 256; vector++) {
      memory.writeLong(4 * vector, handler(vector));
    }
    memory.writeLong(0, STACK);
    memory.writeLong(4, START);
    write(START, program);
    cpu = new Cpu(bus, memory);
    cpu.setBusObserver(cycles::add);
    cpu.reset();
    cpu.setUsp(USER_STACK);
    cpu.setA(0, DATA);
  }

  static int handler(int vector) {
    return 0x4000 + 16 * vector;
  }

  void write(int address, String words) {
    for (String word : words.split(" ")) {
      memory.writeWord(address, Integer.parseInt(word, 16));
      address += 2;
    }
  }

  /** Takes a step, and returns its time as the manual writes it: clocks(reads/writes). */
  String timeStep() {
    cycles.clear();
    long start = cpu.clock();
    cpu.step();
    return time(cpu.clock() - start);
  }

  String time(long clocks) {
    long writes = cycles.stream().filter(cycle -> cycle.kind() == Kind.WRITE).count();
    return clocks + "(" + (cycles.size() - writes) + "/" + writes + ")";
  }

  /** The last step's cycles, each as its kind's initial, its start and its length. */
  String busPattern(long start) {
    StringJoiner pattern = new StringJoiner(" ");
    for (BusCycle cycle : cycles) {
      pattern.add(
          cycle.kind().name().substring(0, 1) + (cycle.start() - start) + "+" + cycle.clocks());
    }
    return pattern.toString();
  }

  int stackedSr() {
    return memory.readWord(cpu.ssp());
  }

  int stackedPc() {
    return memory.readLong(cpu.ssp() + 2);
  }
}
