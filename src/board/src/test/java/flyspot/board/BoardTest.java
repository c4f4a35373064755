package flyspot.board;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.kernel.ExtremalPoint;
import flyspot.kernel.sim.Frequency;
import flyspot.m68k.BusCycle;
import flyspot.testing.Toolchain;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Processor and devices together. Cycle counts are those of Motorola's user's manual. */
class BoardTest {
  private static final String ONE_TICK =
      """
      move.l #%d,TIMER_PERIOD; move.w #7,TIMER_CONTROL
      %s
      on_timer: move.w #0,EXIT
      """;
  private static final String ECHO =
      """
      move.b #0x9D,ACIA
      1: stop #0x2000; bra 1b
      on_serial: move.b ACIA_DATA,DATA; move.w #1,END; rte
      """;

  @TempDir Path folder;

  private Assembler assembler() {
    return new Assembler(folder);
  }

  private static long cycles(Firmware firmware, BoardSettings settings) {
    Board board = new Board(firmware, settings);
    assertTrue(board.run(1_000_000).isSuccess());
    return board.cycles();
  }

  private static List<BusCycle> busCycles(Board board) {
    List<BusCycle> cycles = new ArrayList<>();
    board.machine().cpu().setBusObserver(cycles::add);
    assertTrue(board.run(1_000_000).isSuccess());
    return cycles;
  }

  @Test
  void cyclesCountFromPowerOn() {
    Board board = assembler().board("moveq #42,d0; move.w d0,EXIT");
    assertEquals(42, board.run(1000).exitCode().orElseThrow());
    assertEquals(40 + 4 + 16, board.cycles());
  }

  @ParameterizedTest
  @CsvSource({"0,0", "1,0", "0,1", "3,2"})
  void eachBusCycleTakesTheWaitStatesOfItsMemory(int rom, int ram) {
    // Reset 40(6/0), MOVE.L abs.L,abs.L 36(7/2), MULU by 0 38(1/0), MOVE #,abs.L 20(4/1).
    Firmware firmware =
        assembler().assemble("move.l 0x100000,0x100004; mulu d0,d0; move.w #0,EXIT");
    assertEquals(
        40 + 36 + 38 + 20 + (6 + 5 + 1 + 4) * rom + (2 + 2) * ram,
        cycles(firmware, new BoardSettings(BoardSettings.DEFAULT.clock(), rom, ram, 9600)));
  }

  @Test
  void anInterruptTakes44CyclesAndTheWaitForTheEClock() {
    TreeSet<Long> latencies = new TreeSet<>();
    for (int micros = 100; micros < 105; micros++) {
      Board board = assembler().board(ONE_TICK.formatted(micros, "stop #0x2000"));
      long started = cycleOfWrite(busCycles(board), 0x200030);
      latencies.add(board.cycles() - 20 - (started + 8L * micros));
    }
    // The acknowledge is a 6800 cycle of 10 to 19 clocks in place of 4, and STOP adds 6 to 9.
    assertEquals(5, latencies.size(), latencies.toString());
    assertTrue(
        latencies.first() >= 44 + 6 + 6 && latencies.last() <= 44 + 15 + 9, latencies.toString());
  }

  @Test
  void anInterruptWaitsForTheEndOfTheInstruction() {
    String divide = "move.w #0x2000,sr; moveq #1,d1; moveq #0,d0; divu d1,d0; illegal";
    Board board = assembler().board(ONE_TICK.formatted(10, divide));
    List<BusCycle> cycles = busCycles(board);
    // The write is followed by a prefetch; then MOVE to SR 16, two MOVEQ, and this DIVU 136.
    long divided = cycleOfWrite(cycles, 0x200030) + 8 + 16 + 4 + 4 + 136;
    long entry = board.cycles() - 20 - divided;
    assertTrue(entry >= 50 && entry <= 59, "entry took " + entry);
  }

  @Test
  void theSerialPortIsReadInStepWithTheEClock() {
    TreeSet<Integer> lengths = new TreeSet<>();
    Board board =
        assembler().board("moveq #9,d1; 1: tst.b ACIA; lsl.w d1,d0; dbra d1,1b; clr.w EXIT");
    for (BusCycle cycle : busCycles(board)) {
      if (cycle.address() == 0x200021) {
        lengths.add(cycle.clocks());
      }
    }
    assertTrue(
        lengths.size() >= 3 && lengths.first() >= 10 && lengths.last() <= 19, lengths.toString());
  }

  @ParameterizedTest
  @ValueSource(longs = {1_000_000, 7_159_090, 8_000_000})
  void serialBytesArriveOnTimeAtAnyClock(long hertz) {
    Frequency clock = new Frequency(hertz);
    Board board = new Board(assembler().assemble(ECHO), BoardSettings.DEFAULT.withClock(clock));
    byte[] bytes = new byte[2000];
    new SplittableRandom(1).nextBytes(bytes);
    board.serialInput().send(0, bytes);
    assertEquals(Ending.Kind.ASLEEP, board.run(100_000_000).kind());
    List<Result> results = board.takeResults();
    assertEquals(bytes.length, results.size());
    for (int i = 0; i < bytes.length; i++) {
      assertEquals(List.of(bytes[i] & 0xFF), results.get(i).record().words());
      double arrival = board.serialOpenedCycle().orElseThrow() + (11 * i + 10.5) * hertz / 9600;
      double delay = results.get(i).cycle() - arrival;
      assertTrue(delay > 90 && delay < 120, "byte " + i + " after " + delay);
    }
    assertEquals(0, board.lostBytes());
  }

  @Test
  void aProcessorThatIsTooSlowLosesBytes() {
    Board board =
        new Board(
            assembler().assemble(ECHO), BoardSettings.DEFAULT.withClock(new Frequency(50_000)));
    board.serialInput().send(0, new byte[100]);
    board.run(1_000_000);
    assertTrue(board.lostBytes() > 50, "lost " + board.lostBytes());
  }

  @Test
  void cuttingARunIntoPiecesChangesNothing() {
    Firmware firmware = Firmware.read(Toolchain.EXAMPLE);
    Board whole = new Board(firmware, BoardSettings.DEFAULT);
    whole.run(10_000_000);
    Board pieces = new Board(firmware, BoardSettings.DEFAULT);
    SplittableRandom random = new SplittableRandom(2);
    while (pieces.ending().isEmpty()) {
      pieces.runUntil(pieces.cycles() + 1 + random.nextInt(200));
    }
    assertEquals(whole.cycles(), pieces.cycles());
    assertEquals(whole.takeResults(), pieces.takeResults());
  }

  @Test
  void aStoppedProcessorSkipsToTheNextEvent() {
    Board board = assembler().board(ONE_TICK.formatted(3_600_000_000L, "stop #0x2000"));
    assertTrue(board.run(Long.MAX_VALUE).isSuccess());
    assertEquals(3600 * 8_000_000.0, board.cycles(), 300);
    assertTrue(board.busyCycles() < 300);
  }

  @Test
  void thePeriodicTimerDoesNotDrift() {
    Firmware firmware =
        assembler()
            .assemble(
                """
            move.l #333,TIMER_PERIOD; move.w #3,TIMER_CONTROL
            1: stop #0x2000; bra 1b
            on_timer: move.w #1,TIMER_STATUS; move.w #1,END; rte
            """);
    Board board = new Board(firmware, BoardSettings.DEFAULT.withClock(new Frequency(7_159_090)));
    board.run(25_000_000);
    List<Result> ticks = board.takeResults();
    assertEquals(10_000 * 333 * 7.15909, ticks.get(10_000).cycle() - ticks.get(0).cycle(), 11);
  }

  @Test
  void detectorEventsAreQueuedAtTheirTimes() {
    Board board =
        assembler()
            .board(
                """
            move.w #1,SCAN_CONTROL; move.w #5,SCAN_START
            1: stop #0x2000; bra 1b
            on_scanner: btst #0,SCAN_STATUS+1; beq 2f
            move.w EVENT,d0; move.w EVENT+2,DATA; move.w EVENT+4,DATA; move.w EVENT+6,DATA
            move.w d0,END; rte
            2: move.w EVENT,EXIT
            """);
    board.connect(
        command ->
            new Scan(
                List.of(
                    new Scan.Event(
                        1_000_000, new ExtremalPoint(ExtremalPoint.Kind.W, command, 2, 1)),
                    new Scan.Event(1_000_001, new ExtremalPoint(ExtremalPoint.Kind.V, 6, 7, 8))),
                5_000_000));
    assertEquals(0xFFFF, board.run(1_000_000).exitCode().orElseThrow());
    List<Result> events = board.takeResults();
    assertEquals(
        List.of(new ResultRecord(1, List.of(5, 2, 1)), new ResultRecord(4, List.of(6, 7, 8))),
        events.stream().map(Result::record).toList());
    long started = board.scanStartedCycle().orElseThrow();
    assertEquals(8000 + 200, events.get(0).cycle() - started, 50);
    assertEquals(40_000 + 100, board.cycles() - started, 50);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1: bra 1b | CYCLE_LIMIT",
        "stop #0x2000 | ASLEEP",
        "move.l #9,TIMER_PERIOD; move.w #3,TIMER_CONTROL; stop #0x2700 | ASLEEP",
        "1: move.w d0,END; bra 1b | FLOODED",
        "1: move.w d0,DATA; bra 1b | FLOODED",
        "1: move.w #65,0x200002; bra 1b | CYCLE_LIMIT"
      })
  void aRunawayProgramEnds(String program, Ending.Kind expected) {
    Board board = assembler().board(program);
    assertEquals(expected, board.run(40_000_000).kind());
    assertTrue(board.console().length() < 1_100_000);
  }

  private static long cycleOfWrite(List<BusCycle> cycles, int address) {
    return cycles.stream()
        .filter(cycle -> cycle.address() == address)
        .findFirst()
        .orElseThrow()
        .start();
  }
}
