package flyspot.m68k;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import flyspot.m68k.Cpu.State;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What a board sees: memories, the bus and the observers. */
class CpuTest {
  private final List<String> log = new ArrayList<>();

  @Test
  void theQueueHidesAWriteToTheNextInstruction() {
    Rig rig = new Rig("3080 7201 7401"); // MOVE.W D0,(A0); MOVEQ #1,D1; MOVEQ #1,D2
    rig.cpu.setD(0, 0x7207);
    rig.cpu.setA(0, Rig.START + 2);
    rig.cpu.run(60);
    assertEquals(1, rig.cpu.d(1));
    rig.cpu.setPc(Rig.START + 2);
    rig.cpu.step();
    assertEquals(7, rig.cpu.d(1));
  }

  @Test
  void theTopByteOfAnAddressDoesNotReachThePins() {
    Rig rig = new Rig("4ef9 ff00 1006 30bc 1234"); // JMP $ff001006; MOVE.W #$1234,(A0)
    rig.cpu.setA(0, 0x80000000 | Rig.DATA);
    rig.cpu.step();
    rig.cpu.step();
    assertEquals(0xFF00100A, rig.cpu.pc());
    assertEquals(0x1234, rig.memory.readWord(Rig.DATA));
  }

  @Test
  void aRomLeavesWritesToTheBus() {
    Memory rom = Memory.rom(0, 16, 0);
    rom.load(0, new byte[] {0, 0, 0, 0, 0, 0, 0, 8, 0x10, (byte) 0xBC, 0, 0x55});
    Cpu cpu =
        new Cpu(
            new NoDevices() {
              @Override
              public void writeByte(int address, int value) {
                log.add(address + "=" + value);
              }
            },
            rom);
    assertEquals(State.HALTED, cpu.state());
    cpu.reset();
    cpu.step();
    assertEquals(List.of("0=85"), log);
    assertEquals(0, rom.readByte(0));
  }

  @Test
  void codeRunsFromTheBusAlone() {
    Memory image = new Rig("7003 d080 4e70 4e72 2700").memory;
    Cpu cpu =
        new Cpu(
            new NoDevices() {
              @Override
              public int readWord(int address) {
                return image.readWord(address);
              }

              @Override
              public void resetDevices() {
                log.add("reset");
              }
            });
    cpu.reset();
    cpu.run(1000);
    assertEquals(6, cpu.d(0));
    assertEquals(List.of("reset"), log);
    assertEquals(State.STOPPED, cpu.state());
  }

  @Test
  void loadTouchesItsOwnBytesAloneAtAnyAlignment() {
    for (int start = 0; start < 4; start++) {
      for (int length = 0; start + length <= 8; length++) {
        Memory memory = Memory.rom(0x10000, 8, 0);
        byte[] expected = {-1, -2, -3, -4, -5, -6, -7, -8};
        memory.load(0x10000, expected);
        byte[] part = Arrays.copyOf(new byte[] {1, 2, 3, 4, 5, 6, 7, 8}, length);
        memory.load(0x10000 + start, part);
        System.arraycopy(part, 0, expected, start, length);
        for (int i = 0; i < 8; i++) {
          assertEquals(expected[i], (byte) memory.readByte(0x10000 + i));
        }
      }
    }
    assertThrows(IndexOutOfBoundsException.class, () -> Memory.ram(0, 2, 0).load(1, new byte[2]));
  }

  @Test
  void impossibleMemoriesAreRefused() {
    assertThrows(IllegalArgumentException.class, () -> Memory.ram(0x100, 0x100, 0));
    assertThrows(IllegalArgumentException.class, () -> Memory.ram(0xFF0000, 0x20000, 0));
    assertThrows(IllegalArgumentException.class, () -> Memory.ram(0, 3, 0));
    assertThrows(IllegalArgumentException.class, () -> Memory.rom(0, 2, -1));
    assertThrows(
        IllegalArgumentException.class,
        () -> new Cpu(new NoDevices(), Memory.rom(0, 0x10002, 0), Memory.ram(0x10000, 2, 0)));
  }

  @Test
  void aBreakpointEndsTheRunBeforeItsInstruction() {
    Rig rig = new Rig("7001 7002 7003");
    rig.cpu.setInstructionObserver(address -> address != Rig.START + 4);
    rig.cpu.run(1000);
    assertEquals(2, rig.cpu.d(0));
    assertEquals(Rig.START + 4, rig.cpu.pc());
    assertEquals(Rig.START + 2, rig.cpu.instructionAddress());
  }

  @Test
  void aWatchpointEndsTheRunAfterItsInstruction() {
    Rig rig = new Rig("4e71 2080");
    rig.cpu.setBusObserver(
        cycle -> {
          if (cycle.address() == Rig.DATA) {
            rig.cpu.endRun();
          }
        });
    rig.cpu.run(1000);
    assertEquals(Rig.START + 4, rig.cpu.pc());
  }

  @Test
  void theFlowObserverSeesCallsHandlersAndTheirTimes() {
    // BSR +4; STOP; then LINK A6,#-32; TRAP #0; UNLK A6; RTS
    Rig rig = new Rig("6104 4e72 2700 4e56 ffe0 4e40 4e5e 4e75");
    rig.write(Rig.handler(Fault.TRAP_0), "4e73");
    rig.cpu.setFlowObserver(new FlowLog(rig.cpu));
    rig.cpu.run(1000);
    assertEquals(
        List.of(
            "58 call 1006",
            "108 vector 32 since 78",
            "128 leave 100c",
            "156 return 1002",
            "160 stop"),
        log);
    assertEquals(Rig.STACK - 4 - 4 - 32 - 6, rig.cpu.lowestStackPointer(true));
    assertEquals(Rig.USER_STACK, rig.cpu.lowestStackPointer(false));
  }

  @Test
  void aRefusedExceptionHaltsWithTheStackUntouched() {
    Rig rig = new Rig("4e71 3140 0001"); // NOP; MOVE.W D0,1(A0)
    rig.cpu.setSr(0x0004);
    rig.cpu.setFlowObserver(new FlowLog(rig.cpu));
    rig.cpu.run(1000);
    assertEquals(
        new Fault(Fault.ADDRESS_ERROR, Rig.START + 2, 0x3140, Rig.DATA + 1, true, false),
        rig.cpu.haltCause().orElseThrow());
    assertEquals(Rig.START + 2, rig.cpu.pc());
    assertEquals(0x0004, rig.cpu.sr());
    assertEquals(Rig.STACK, rig.cpu.ssp());

    rig.cpu.setPc(Rig.START + 6);
    rig.cpu.setInterruptLevel(2);
    rig.cpu.run(1000);
    assertEquals("level 2 interrupt", rig.cpu.haltCause().orElseThrow().name());
    assertEquals(Rig.START + 6, rig.cpu.pc());
    assertEquals(0x0004, rig.cpu.sr());
  }

  /** Accepts TRAP #0 alone. */
  private final class FlowLog implements FlowObserver {
    private final Cpu cpu;

    FlowLog(Cpu cpu) {
      this.cpu = cpu;
    }

    @Override
    public void called(int target) {
      note("call " + Integer.toHexString(target));
    }

    @Override
    public void returned(int target) {
      note("return " + Integer.toHexString(target));
    }

    @Override
    public void enteredHandler(int vector, int handler, long startClock) {
      note("vector " + vector + " since " + startClock);
    }

    @Override
    public void leftHandler(int target) {
      note("leave " + Integer.toHexString(target));
    }

    @Override
    public void stopped() {
      note("stop");
    }

    @Override
    public boolean accept(Fault fault) {
      return fault.vector() == Fault.TRAP_0;
    }

    private void note(String event) {
      log.add(cpu.clock() + " " + event);
    }
  }
}
