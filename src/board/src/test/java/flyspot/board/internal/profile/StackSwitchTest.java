package flyspot.board.internal.profile;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.board.Assembler;
import flyspot.board.Board;
import flyspot.board.Profile;
import flyspot.board.Profiler;
import flyspot.m68k.StackExtent;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Profiles and stack depths of programs with several tasks. */
class StackSwitchTest {
  /** Both tasks hand over in the same function, so only the stack tells them apart. */
  private static final String TASKS =
      """
      task_a: bsr work_a; move.w #0,EXIT
      task_b: bsr work_b
      work_a: moveq #9,d0; 1: bsr yield; dbra d0,1b; rts
      work_b: bsr yield; bra work_b
      """;

  @TempDir Path folder;

  /** Each chain of calls with its count. */
  private static List<String> chains(Profile profile, String above) {
    List<String> chains = new ArrayList<>();
    for (Profile callee : profile.callees()) {
      chains.add(above + callee.name() + " " + callee.calls());
      chains.addAll(chains(callee, above + callee.name() + ">"));
    }
    return chains;
  }

  private static Profile run(Board board, Function<Board, Profiler> mode) {
    Profiler profiler = mode.apply(board);
    assertTrue(board.run(10_000_000).isSuccess());
    Profile profile = profiler.take();
    assertEquals(board.busyCycles(), profile.totalCycles());
    return profile;
  }

  private void assertTasksAreApart(String start, String scheduler) {
    for (Function<Board, Profiler> mode :
        List.<Function<Board, Profiler>>of(Board::profile, Board::profileEveryInstruction)) {
      Board board = new Assembler(folder).board(start + "; bsr task_a\n" + TASKS + scheduler);
      assertEquals(
          List.of(
              "_start 1",
              "_start>task_a 1",
              "_start>task_a>work_a 1",
              "_start>task_a>work_a>yield 10",
              "task_b 1",
              "task_b>work_b 1",
              "task_b>work_b>yield 10"),
          chains(run(board, mode), "").stream()
              .filter(chain -> !chain.contains("on_t"))
              .sorted()
              .toList());
    }
  }

  @ParameterizedTest
  @CsvSource({"0x170000, 0x180000", "0x170000, 0x160000"})
  void coroutinesThatSwitchByAReturn(String other, String own) {
    assertTasksAreApart(
        "lea %s,a6; move.l #task_b,-(a6); lea %s,sp".formatted(other, own),
        "yield: exg a6,sp; rts");
  }

  @Test
  void tasksThatATimerSwitchesOnAStackOfItsOwn() {
    assertTasksAreApart(
        "lea 0x170000,a6; move.l #task_b,-(a6); move.w sr,-(a6); move.l #50,TIMER_PERIOD",
        """
        yield: move.w #7,TIMER_CONTROL; stop #0x2000; rts
        on_timer: move.l sp,a5; lea 0x150000,sp; bsr on_tick; move.l a6,sp; move.l a5,a6; rte
        on_tick: move.w #1,TIMER_STATUS; rts
        """);
  }

  @Test
  void userTasksWhoseFramesTheKernelCopies() {
    assertTasksAreApart(
        "lea 0x170000,a6; lea task_b,a5; lea 0x160000,a0; move.l a0,usp; move.w #0,sr",
        """
        yield: trap #0; rts
        on_trap: move.l usp,a0; exg a0,a6; move.l a0,usp
        move.l 2(sp),a0; exg a0,a5; move.l a0,2(sp); rte
        """);
  }

  @Test
  void aTaskIsChargedItsOwnCyclesAndHasItsOwnStack() {
    Board board = new Assembler(folder).boardOfCase("two-tasks.S");
    List<Profile.Function> functions = run(board, Board::profileEveryInstruction).functions();
    // MOVEQ 4; ten times TRAP, whose 4 + 30 are the caller's and the handler's; DBRA; RTS 16.
    long own = 4 + 10 * 4 + 9 * 10 + 14 + 16;
    long handler = 10 * (30 + 6 + 20);
    assertTrue(
        functions.contains(new Profile.Function("work_a", 1, own, own + handler)),
        functions.toString());
    assertEquals(
        List.of(new StackExtent(0x17FFF6, 0x180000), new StackExtent(0x16FFF6, 0x170000)),
        board.stacks());
  }

  @Test
  void aLongJumpLeavesItsCallsAndMakesNoNewOne() {
    String program =
        """
        bsr outer; move.w #0,EXIT
        outer: move.l sp,a6; lea 1f,a5; bsr middle; 1: bsr after; rts
        middle: bsr inner
        inner: move.l a6,sp; jmp (a5)
        after: rts
        """;
    for (Function<Board, Profiler> mode :
        List.<Function<Board, Profiler>>of(Board::profile, Board::profileEveryInstruction)) {
      assertEquals(
          List.of(
              "_start 1",
              "_start>outer 1",
              "_start>outer>after 1",
              "_start>outer>middle 1",
              "_start>outer>middle>inner 1"),
          chains(run(new Assembler(folder).board(program), mode), "").stream().sorted().toList());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "lea 0x100100,sp; pea 0 | 4",
        "pea 0; lea -5000(sp),sp; pea 0 | 5008",
        "link a6,#-8; lea -100(a6),sp; pea 0; unlk a6 | 108",
        "pea 0; move.l sp,a6; lea 0x170000,sp; pea 0; move.l a6,sp; pea 0; pea 0 | 12",
        "lea 0x110000,a0; move.l a0,usp; move.w #0,sr; link a6,#-20 | 24"
      })
  void theDeepestStackIsMeasuredFromItsOwnTop(String program, int bytes) {
    Board board = new Assembler(folder).board(program + "; move.w #0,EXIT");
    assertTrue(board.run(1000).isSuccess());
    assertEquals(bytes, board.stackBytes());
  }
}
