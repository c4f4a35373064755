package flyspot.m68k;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import flyspot.m68k.Cpu.State;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Interrupts and STOP, against sections 6 and 8 and appendix B of the user's manual. */
class InterruptTest {
  private static final int VECTOR = 64;
  private static final Bus VECTORED =
      new NoDevices() {
        @Override
        public int acknowledge(int level) {
          return VECTOR;
        }
      };

  @Test
  void aVectoredInterruptTakes44Clocks() {
    Rig rig = new Rig("4e71", VECTORED, 0);
    rig.cpu.setSr(0x8215);
    rig.cpu.setInterruptLevel(5);
    long start = rig.cpu.clock();

    assertEquals("44(5/3)", rig.timeStep());
    assertEquals("W6+4 A10+4 W18+4 W22+4 R26+4 R30+4 R34+4 R40+4", rig.busPattern(start));
    assertEquals(7, rig.cycles.get(1).functionCode());
    assertEquals(0xFFFFFB, rig.cycles.get(1).address());
    assertEquals(Rig.handler(VECTOR), rig.cpu.pc());
    assertEquals(0x2515, rig.cpu.sr());
    assertEquals(0x8215, rig.stackedSr());
    assertEquals(Rig.START, rig.stackedPc());
    assertEquals(Rig.USER_STACK, rig.cpu.usp());
  }

  @Test
  void anAutovectorWaitsForTheEClock() {
    TreeSet<Integer> lengths = new TreeSet<>();
    for (int phase = 0; phase < 10; phase++) {
      Rig rig = new Rig("4e71");
      rig.cpu.setSr(0x2000);
      rig.cpu.addWaitStates(phase);
      rig.cpu.setInterruptLevel(3);
      String time = rig.timeStep();

      BusCycle acknowledge = rig.cycles.get(1);
      assertEquals(40 + acknowledge.clocks() + "(5/3)", time);
      assertEquals(0, (acknowledge.start() + acknowledge.clocks()) % 10);
      assertEquals(Rig.handler(24 + 3), rig.cpu.pc());
      lengths.add(acknowledge.clocks());
    }
    assertEquals(IntStream.rangeClosed(10, 19).boxed().toList(), List.copyOf(lengths));
  }

  @Test
  void aBusErrorInTheAcknowledgeCycleMakesItSpurious() {
    Bus silent =
        new NoDevices() {
          @Override
          public int acknowledge(int level) {
            throw new BusError();
          }
        };
    Rig rig = new Rig("4e71", silent, 0);
    rig.cpu.setInterruptLevel(7);
    rig.cpu.step();
    assertEquals(Rig.handler(Fault.SPURIOUS_INTERRUPT), rig.cpu.pc());
  }

  @Test
  void onlyLevelsAboveTheMaskAndLevelSevenInterrupt() {
    for (int mask = 0; mask < 8; mask++) {
      for (int level = 0; level < 8; level++) {
        Rig rig = new Rig("4e71");
        rig.cpu.setSr(0x2000 | mask << 8);
        rig.cpu.setInterruptLevel(level);
        rig.cpu.step();
        boolean taken = level > mask || level == 7;
        assertEquals(taken ? Rig.handler(24 + level) : Rig.START + 2, rig.cpu.pc());
      }
    }
    assertThrows(IndexOutOfBoundsException.class, () -> new Rig("0").cpu.setInterruptLevel(8));
  }

  @Test
  void levelSevenInterruptsOnceForEachEdge() {
    Rig rig = new Rig("4e71");
    rig.cpu.setInterruptLevel(7);
    rig.cpu.run(500);
    rig.cpu.setInterruptLevel(7);
    rig.cpu.run(1000);
    assertEquals(Rig.STACK - 6, rig.cpu.ssp());
    rig.cpu.setInterruptLevel(0);
    rig.cpu.setInterruptLevel(7);
    rig.cpu.run(1500);
    assertEquals(Rig.STACK - 12, rig.cpu.ssp());
  }

  @Test
  void theLatencyIsTheRestOfTheInstructionAndTheEntry() {
    Rig rig = new Rig("c2fc ffff", VECTORED, 0); // MULU #$ffff,D1: 74 clocks
    rig.cpu.setSr(0x2000);
    long start = rig.cpu.clock();
    rig.cpu.run(start + 1);
    rig.cpu.setInterruptLevel(1);
    rig.cpu.step();
    assertEquals(74 + 44, rig.cpu.clock() - start);
    assertEquals(Rig.START + 4, rig.stackedPc());
  }

  @Test
  void aRequestThatComesAfterTheLookWaitsForTheNextInstruction() {
    for (int late = 0; late <= 1; late++) {
      Rig rig = new Rig("c2fc ffff", VECTORED, 0); // MULU #$ffff,D1 looks after its extension word
      rig.cpu.setSr(0x2000);
      long start = rig.cpu.clock();
      rig.cpu.step();
      rig.cpu.setInterruptLevel(1, start + 2 + late);
      rig.cpu.run(start + 100);
      assertEquals(Rig.START + 4 + 2 * late, rig.stackedPc());
      assertThrows(IllegalArgumentException.class, () -> rig.cpu.setInterruptLevel(0, 1000));
    }
  }

  @Test
  void aStopThatClearsTheSupervisorBitIsAPrivilegeViolation() {
    Rig rig = new Rig("4e72 0100");
    assertEquals("4(0/0)", rig.timeStep());
    assertFalse(rig.cpu.isAsleep());
    assertEquals(4 + 34 + "(4/3)", rig.timeStep());
    assertEquals(Rig.handler(Fault.PRIVILEGE_VIOLATION), rig.cpu.pc());
    assertEquals(0x0100, rig.stackedSr());
    assertEquals(Rig.START + 4, rig.stackedPc());
  }

  @Test
  void loweringTheMaskLetsAWaitingInterruptInAtOnce() {
    Rig rig = new Rig("4e71 46fc 2000");
    rig.cpu.setInterruptLevel(2);
    rig.cpu.run(200);
    assertEquals(Rig.START + 6, rig.stackedPc());
  }

  @Test
  void aDeviceMayInterruptInTheMiddleOfARun() {
    List<Rig> rigs = new ArrayList<>();
    Bus device =
        new NoDevices() {
          @Override
          public void writeWord(int address, int value) {
            rigs.get(0).cpu.setInterruptLevel(7);
          }
        };
    rigs.add(new Rig("4e71 33c0 0020 0000", device, 0));
    rigs.get(0).cpu.run(1000);
    assertEquals(Rig.START + 8, rigs.get(0).stackedPc());
  }

  @Test
  void stopSkipsTimeWithNoBusCycleUntilAnInterruptAboveItsMask() {
    Rig rig = new Rig("4e72 2300", VECTORED, 0);
    rig.write(Rig.handler(VECTOR), "4e73");
    rig.cycles.clear();
    rig.cpu.setInterruptLevel(3);
    rig.cpu.run(1L << 50);
    assertEquals(State.STOPPED, rig.cpu.state());
    assertEquals(1L << 50, rig.cpu.clock());
    assertEquals(Rig.START + 4, rig.cpu.pc());
    assertEquals(List.of(), rig.cycles);

    rig.cpu.setInterruptLevel(4);
    assertEquals(8 + 44 + "(5/3)", rig.timeStep());
    assertEquals("20(5/0)", rig.timeStep());
    assertEquals(State.RUNNING, rig.cpu.state());
    assertEquals(Rig.START + 4, rig.cpu.pc());
  }
}
