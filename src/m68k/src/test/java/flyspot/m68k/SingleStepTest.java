package flyspot.m68k;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.m68k.SingleStepCase.State;
import flyspot.m68k.internal.blocks.Dispatcher;
import flyspot.m68k.internal.blocks.Dispatchers;
import flyspot.m68k.internal.core.Core;
import flyspot.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * The public single-instruction tests, made with MAME's microcode-level core. Each runs through
 * {@link Cpu#run} twice: as a block on one RAM, which is the fastest path, and interpreted on two,
 * of which the second takes the general path of a bus cycle.
 */
class SingleStepTest {
  private static final int USP = 15;
  private static final int SSP = 16;
  private static final int SR = 17;
  private static final int NEXT_FETCH = 18;
  private static final int IR = 19;
  private static final int IRC = 20;

  private final Memory[] oneRam = {Memory.ram(0, 1 << 24, 0)};
  private final Memory[] twoRams = {Memory.ram(0, 1 << 23, 0), Memory.ram(1 << 23, 1 << 23, 0)};
  private final Dispatcher interpreter = Dispatchers.interpreter();
  private final Dispatchers.Forced blocks = new Dispatchers.Forced();
  private final List<String> failures = new ArrayList<>();

  @Test
  void everyTestPassesOnRegistersMemoryQueueAndBus() throws IOException {
    int count = 0;
    for (Path file : files()) {
      blocks.forgetBlocks();
      for (SingleStepCase test : SingleStepCase.readAll(file)) {
        check(test, interpreter, twoRams);
        List<Integer> registers = test.before().registers();
        blocks.withBlock(
            registers.get(NEXT_FETCH) - 2,
            registers.get(IR),
            dispatcher -> check(test, dispatcher, oneRam));
        count++;
      }
    }
    assertTrue(failures.isEmpty(), () -> failures.size() + " failures, first " + failures.get(0));
    assertEquals(317_500, count);
    assertEquals(count, blocks.runs());
  }

  private static List<Path> files() throws IOException {
    try (Stream<Path> files = Files.list(Needs.data("m68000"))) {
      return files.filter(file -> file.toString().endsWith(".json.bin.gz")).sorted().toList();
    }
  }

  private void check(SingleStepCase test, Dispatcher dispatcher, Memory[] rams) {
    IntFunction<Memory> ram = address -> rams[address / rams[0].size()];
    test.before().words().forEach((at, word) -> ram.apply(at).writeWord(at, word));
    Cpu cpu = new Cpu(dispatcher, new NoDevices(), rams);
    load(cpu, test.before());
    List<BusCycle> cycles = new ArrayList<>();
    cpu.setBusObserver(cycle -> cycles.add(asInTheSet(cycle)));

    cpu.run(1);

    expect(test, "bus", test.cycles(), cycles);
    expect(test, "clocks", (long) test.clocks(), cpu.clock());
    expect(test, "registers", test.after().registers(), registers(cpu));
    test.after()
        .words()
        .forEach((at, word) -> expect(test, "memory", word, ram.apply(at).readWord(at)));
    test.after().words().keySet().forEach(at -> ram.apply(at).writeWord(at, 0));
  }

  private void expect(SingleStepCase test, String what, Object expected, Object actual) {
    if (!expected.equals(actual)) {
      boolean first = failures.isEmpty();
      failures.add(first ? test.name() + ": " + what + " " + actual + ", not " + expected : what);
    }
  }

  private static void load(Cpu cpu, State state) {
    List<Integer> registers = state.registers();
    for (int i = 0; i < USP; i++) {
      cpu.core.setRegister(i, registers.get(i));
    }
    cpu.setUsp(registers.get(USP));
    cpu.setSsp(registers.get(SSP));
    cpu.setSr(registers.get(SR));
    cpu.setPc(registers.get(NEXT_FETCH) - 4);
    cpu.core.ir = registers.get(IR);
    cpu.core.irc = registers.get(IRC);
  }

  private static List<Integer> registers(Cpu cpu) {
    List<Integer> registers = new ArrayList<>();
    for (int i = 0; i < USP; i++) {
      registers.add(cpu.core.register(i));
    }
    Core core = cpu.core;
    registers.addAll(List.of(cpu.usp(), cpu.ssp(), cpu.sr(), core.pc + 2, core.ir, core.irc));
    return registers;
  }

  /** The set has no address bit 0, and does not tell the halves of TAS from other cycles. */
  private static BusCycle asInTheSet(BusCycle cycle) {
    return new BusCycle(
        cycle.kind(),
        cycle.start(),
        cycle.clocks(),
        cycle.functionCode(),
        cycle.address() & ~1,
        cycle.upperStrobe(),
        cycle.lowerStrobe(),
        cycle.data(),
        false,
        cycle.outcome());
  }
}
