package flyspot.m68k;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.m68k.internal.blocks.Dispatchers;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Blocks change nothing but the host's speed. */
class BlockTest {
  private static final int HOT_VISITS = 2;

  /** Random words loop, trap, fault and overwrite themselves, while interrupts come and go. */
  @Property(tries = 60, seed = "68000")
  void anyProgramRunsAsItDoesOneInstructionAtATime(@ForAll long seed) {
    Memory plainMemory = randomProgram(seed);
    Memory blockMemory = randomProgram(seed);
    Cpu plain = new Cpu(Dispatchers.interpreter(), new Mirror(plainMemory), plainMemory);
    Cpu blocks = new Cpu(Dispatchers.hotAfter(HOT_VISITS), new Mirror(blockMemory), blockMemory);

    assertEquals(history(plain, seed), history(blocks, seed));
    assertArrayEquals(plainMemory.region.words, blockMemory.region.words);
  }

  private static Memory randomProgram(long seed) {
    Random random = new Random(seed);
    Memory memory = Memory.ram(0, 0x800, random.nextInt(2));
    for (int at = 0; at < 0x400; at += 4) {
      memory.writeLong(at, 0x400 + 2 * random.nextInt(0x180));
    }
    for (int at = 0x400; at < memory.size(); at += 2) {
      memory.writeWord(at, random.nextInt(0xA000) + (random.nextBoolean() ? 0 : 0x5000));
    }
    return memory;
  }

  private static List<Object> history(Cpu cpu, long seed) {
    Random random = new Random(seed);
    List<Object> history = new ArrayList<>();
    cpu.setBusObserver(history::add);
    for (int slice = 0; slice < 100; slice++) {
      if (cpu.state() != Cpu.State.RUNNING) {
        cpu.reset();
      }
      cpu.setSsp(0x800);
      cpu.setInterruptLevel(random.nextInt(8));
      cpu.run(cpu.clock() + random.nextInt(600));
      history.add(List.of(cpu.clock(), cpu.pc(), cpu.sr(), cpu.d(0), cpu.a(0), cpu.a(7)));
    }
    return history;
  }

  @Test
  void aHotLoopRunsInABlockAndFollowsAChangeOfItsCode() {
    Rig rig = new Rig("5280 5281 60fa"); // ADDQ.L #1,D0; ADDQ.L #1,D1; BRA back: 26 clocks
    Cpu cpu = new Cpu(Dispatchers.hotAfter(HOT_VISITS), new NoDevices(), rig.memory);
    cpu.reset();
    cpu.run(40 + 26 * 100);
    rig.write(Rig.START + 2, "5481"); // ADDQ.L #2,D1; the queue holds the old word once more
    List<Boolean> inBlock = new ArrayList<>();
    cpu.setBusObserver(cycle -> inBlock.add(Dispatchers.isInBlock()));
    cpu.run(40 + 26 * 200);

    assertEquals(200, cpu.d(0));
    assertEquals(101 + 2 * 99, cpu.d(1));
    assertTrue(inBlock.get(0));
  }

  /** Repeats the memory all over the address space. */
  private record Mirror(Memory memory) implements Bus {
    @Override
    public int readByte(int address) {
      return memory.readByte(address % memory.size());
    }

    @Override
    public int readWord(int address) {
      return memory.readWord(address % memory.size());
    }

    @Override
    public void writeByte(int address, int value) {
      memory.writeByte(address % memory.size(), value);
    }

    @Override
    public void writeWord(int address, int value) {
      memory.writeWord(address % memory.size(), value);
    }
  }
}
