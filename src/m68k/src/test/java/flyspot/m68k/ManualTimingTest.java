package flyspot.m68k;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Times from section 8 of the M68000 user's manual, above all those the public set lacks. */
class ManualTimingTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          NOP                         | 4e71                | 0     | 4(1/0)
          MOVE.L (A0),(xxx).L         | 23d0 0000 6100      | 0     | 28(5/2)
          ADD.L D0,(A0)               | d190                | 0     | 20(3/2)
          LSL.L D0,D1 by 63           | e1a9                | 63    | 134(1/0)
          MULU by 0                   | c2c0                | 0     | 38(1/0)
          MULU at its worst           | c2c0                | 65535 | 70(1/0)
          MULS at its worst           | c3c0                | 21845 | 70(1/0)
          DBF that branches           | 51c8 0010           | 1     | 10(2/0)
          DBF that has run out        | 51c8 0010           | 0     | 14(3/0)
          DBT                         | 50c8 0010           | 0     | 12(2/0)
          MOVEM.L (A0)+ of none       | 4cd8 0000           | 0     | 12(3/0)
          MOVEM.L of all to -(SP)     | 48e7 ffff           | 0     | 136(2/32)
          JSR (xxx).L                 | 4eb9 0000 2000      | 0     | 20(3/2)
          RESET                       | 4e70                | 0     | 132(1/0)
          STOP                        | 4e72 2000           | 0     | 4(0/0)
          TRAP                        | 4e40                | 0     | 34(4/3)
          ILLEGAL                     | 4afc                | 0     | 34(4/3)
          DIVU by zero                | 82c0                | 0     | 38(4/3)
          DIVS by zero in memory      | 83d0                | 0     | 42(5/3)
          CHK below zero              | 4181                | -1    | 40(4/3)
          TAS D0                      | 4ac0                | 0     | 4(1/0)
          TAS (A0)                    | 4ad0                | 0     | 14(2/1)
          """)
  void instructionsTakeTheirTimeAndEachCycleItsWaitStates(
      String name, String program, int d0, String time) {
    Rig rig = new Rig(program);
    rig.cpu.setD(0, d0);
    assertEquals(time, rig.timeStep());

    Rig slow = new Rig(program, new NoDevices(), 3);
    slow.cpu.setD(0, d0);
    long clocks = Long.parseLong(time.substring(0, time.indexOf('(')));
    assertEquals(rig.time(clocks + 3L * rig.cycles.size()), slow.timeStep());
  }

  @Test
  void resetTakes40ClocksAndReadsSupervisorProgramSpace() {
    Rig rig = new Rig("4e71");
    assertEquals("40(6/0)", rig.time(rig.cpu.clock()));
    assertEquals(List.of(6), rig.cycles.stream().map(BusCycle::functionCode).distinct().toList());
    assertEquals(Rig.START, rig.cpu.pc());
    assertEquals(Rig.STACK, rig.cpu.a(7));
    assertEquals(0x2700, rig.cpu.sr() & 0xFF00);
  }

  /** The read-modify-write cycle has the states S0 to S19: a read, four idle states, a write. */
  @Test
  void tasHoldsTheBusForTenClocks() {
    Rig rig = new Rig("4ad0");
    long start = rig.cpu.clock();
    rig.timeStep();
    assertEquals("R0+4 W6+4 R10+4", rig.busPattern(start));
    assertEquals(
        List.of(true, true, false), rig.cycles.stream().map(BusCycle::indivisible).toList());
    assertEquals(0x80, rig.memory.readByte(Rig.DATA));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 0x2000})
  void trapvTrapsOnOverflowAloneInEitherMode(int mode) {
    for (int ccr = 0; ccr < 32; ccr++) {
      Rig rig = new Rig("4e76");
      rig.cpu.setSr(mode | ccr);
      String time = rig.timeStep();
      if ((ccr & 2) == 0) {
        assertEquals("4(1/0)", time);
        assertEquals(Rig.START + 2, rig.cpu.pc());
      } else {
        assertEquals("34(5/3)", time);
        assertEquals(Rig.handler(Fault.TRAPV), rig.cpu.pc());
        assertEquals(Rig.START + 2, rig.stackedPc());
        assertEquals(mode | ccr, rig.stackedSr());
      }
    }
  }

  @Test
  void aDeviceLengthensItsCycleByWaitStates() {
    SlowDevice device = new SlowDevice();
    device.rig = new Rig("3039 0020 0000", device, 0);
    long start = device.rig.cpu.clock();
    assertEquals("21(4/0)", device.rig.timeStep());
    assertEquals("R0+4 R4+4 R8+9 R17+4", device.rig.busPattern(start));
    assertEquals(8, device.rig.cpu.d(0) - start, "the device sees the start of its cycle");
  }

  private static final class SlowDevice extends NoDevices {
    Rig rig;

    @Override
    public int readWord(int address) {
      int clock = (int) rig.cpu.clock();
      rig.cpu.addWaitStates(5);
      return clock;
    }
  }
}
