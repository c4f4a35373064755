package flyspot.m68k;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.m68k.Cpu.State;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The exceptions that no single-instruction test reaches, against section 6 of the manual. */
class ExceptionTest {
  @Test
  void traceFollowsEachInstructionThatBeganWithTheBitSet() {
    Rig rig = new Rig("007c 8000 7001 7002"); // ORI #$8000,SR; MOVEQ #1,D0; MOVEQ #2,D0
    rig.cpu.step();
    rig.cpu.step();
    assertEquals(1, rig.cpu.d(0));
    assertEquals("34(4/3)", rig.timeStep());
    assertEquals(Rig.handler(Fault.TRACE), rig.cpu.pc());
    assertEquals(Rig.START + 6, rig.stackedPc());
    assertEquals(0xA700, rig.stackedSr());
    assertEquals(0x2700, rig.cpu.sr());
  }

  @Test
  void aTrapIsTakenFirstThenItsTraceThenAnInterrupt() {
    Rig rig = new Rig("4e41");
    rig.cpu.setSr(0x8000);
    rig.cpu.step();
    rig.cpu.setInterruptLevel(1);
    rig.cpu.step();
    rig.cpu.step();
    assertEquals(Rig.handler(25), rig.cpu.pc());
    assertEquals(
        List.of(Rig.handler(Fault.TRACE), Rig.handler(Fault.TRAP_0 + 1), Rig.START + 2),
        IntStream.of(2, 8, 14).mapToObj(at -> rig.memory.readLong(rig.cpu.ssp() + at)).toList());
  }

  @ParameterizedTest
  @CsvSource({"4afc, 4", "49c0, 4", "a000, 10", "f000, 11", "4e70, 8", "3028 0001, 3"})
  void anInstructionThatDoesNotCompleteIsNotTraced(String program, int vector) {
    Rig rig = new Rig(program);
    rig.cpu.setSr(0x8000);
    rig.cpu.step();
    rig.cpu.step();
    assertEquals(Rig.handler(vector) + 2, rig.cpu.pc());
  }

  @Test
  void aTracedStopDoesNotStop() {
    Rig rig = new Rig("4e72 2700");
    rig.cpu.setSr(0xA700);
    rig.cpu.run(200);
    assertEquals(State.RUNNING, rig.cpu.state());
    assertEquals(Rig.START + 4, rig.stackedPc());
  }

  @Test
  void divisionByZeroStacksTheNextInstructionAndClearsCarry() {
    Rig rig = new Rig("80fc 0000");
    rig.cpu.setSr(0x0011);
    rig.cpu.setD(0, 0x12345);
    rig.cpu.step();
    assertEquals(Rig.handler(Fault.ZERO_DIVIDE), rig.cpu.pc());
    assertEquals(Rig.START + 4, rig.stackedPc());
    assertEquals(0x0010, rig.stackedSr());
    assertEquals(0x12345, rig.cpu.d(0));
  }

  @Test
  void theMostNegativeDividendOverflows() {
    Rig rig = new Rig("81fc ffff");
    rig.cpu.setD(0, Integer.MIN_VALUE);
    rig.cpu.step();
    assertEquals(2, rig.cpu.sr() & 3);
    assertEquals(Integer.MIN_VALUE, rig.cpu.d(0));
  }

  @ParameterizedTest
  @CsvSource({"3010, 0x11", "3080, 0x01", "4ad0, 0x11", "4ed0, 0x12"})
  void aBusErrorStacksTheAccessAndTheOpcode(String program, int status) {
    Rig rig = new Rig(program);
    rig.cpu.setSr(0);
    rig.cpu.setA(0, 0x300000);
    assertEquals(58, Integer.parseInt(rig.timeStep().split("\\(")[0]));
    int frame = rig.cpu.ssp();
    assertEquals(Rig.STACK - 14, frame);
    assertEquals(Rig.handler(Fault.BUS_ERROR), rig.cpu.pc());
    assertEquals(status, rig.memory.readWord(frame) & 0x1F);
    assertEquals(0x300000, rig.memory.readLong(frame + 2));
    assertEquals(Integer.parseInt(program, 16), rig.memory.readWord(frame + 6));
    assertEquals(BusCycle.Outcome.BUS_ERROR, rig.cycles.get(0).outcome());
    assertTrue(rig.cycles.stream().skip(1).noneMatch(BusCycle::indivisible));
  }

  @Test
  void anOddHandlerIsAnAddressErrorOutsideAnyInstruction() {
    Rig rig = new Rig("4afc");
    rig.memory.writeLong(4 * Fault.ILLEGAL_INSTRUCTION, 0x2001);
    rig.cpu.step();
    assertEquals(Rig.handler(Fault.ADDRESS_ERROR), rig.cpu.pc());
    assertEquals(0x1E, rig.memory.readWord(rig.cpu.ssp()) & 0x1F);
  }

  @Test
  void aDoubleFaultHaltsUntilReset() {
    Rig rig = new Rig("4e40");
    rig.cpu.setSsp(0x7001);
    rig.cpu.run(10_000);
    assertEquals(State.HALTED, rig.cpu.state());
    assertEquals("address error", rig.cpu.haltCause().orElseThrow().name());
    rig.cpu.setInterruptLevel(7);
    assertEquals("0(0/0)", rig.timeStep());

    rig.cpu.reset();
    assertEquals(State.RUNNING, rig.cpu.state());
    assertTrue(rig.cpu.haltCause().isEmpty());
  }

  @Test
  void anOddResetVectorHalts() {
    Rig rig = new Rig("4e71");
    rig.memory.writeLong(4, 0x1001);
    rig.cpu.reset();
    assertEquals(0x1001, rig.cpu.haltCause().orElseThrow().accessAddress());
  }
}
