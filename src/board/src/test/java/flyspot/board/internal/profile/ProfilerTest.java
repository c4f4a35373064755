package flyspot.board.internal.profile;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.board.Assembler;
import flyspot.board.Board;
import flyspot.board.BoardSettings;
import flyspot.board.CycleWindow;
import flyspot.board.Firmware;
import flyspot.board.Profile;
import flyspot.board.Profiler;
import flyspot.testing.Toolchain;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProfilerTest {
  @TempDir Path folder;

  private static Map<String, Profile.Function> byName(Profile profile) {
    return profile.functions().stream().collect(Collectors.toMap(Profile.Function::name, f -> f));
  }

  private Profile profileOf(String program) {
    Board board = new Assembler(folder).board(program);
    Profiler profiler = board.profileEveryInstruction();
    assertTrue(board.run(10_000_000).isSuccess());
    Profile profile = profiler.take();
    assertEquals(board.busyCycles(), profile.totalCycles());
    return profile;
  }

  @Test
  void cyclesAreThoseOfTheManual() {
    // BSR 18, RTS 16, NOP 4, BRA 10, MOVE #,abs.L 20, reset 40.
    Profile profile =
        profileOf(
            """
            bsr.s stage_outer; bsr.s leaf; bsr.s jumper; move.w #0,EXIT
            stage_outer: bsr.s leaf; bsr.s leaf; rts
            leaf: nop; rts
            jumper: bra.s leaf
            """);
    Map<String, Profile.Function> functions = byName(profile);
    assertEquals(new Profile.Function("leaf", 4, 80, 80), functions.get("leaf"));
    assertEquals(new Profile.Function("stage_outer", 1, 52, 92), functions.get("stage_outer"));
    assertEquals(new Profile.Function("jumper", 1, 10, 10), functions.get("jumper"));
    assertEquals(new Profile.Function("_start", 1, 114, 256), functions.get("_start"));
    assertEquals(Map.of("outer", 92L, "other", 164L), profile.stages());
  }

  @Test
  void aDeepRecursionCountsOnceAndShowsInTheStack() {
    String program =
        """
        move.w #5000,d0; bsr.s down; move.w #0,EXIT
        down: subq.w #1,d0; beq.s 1f; bsr.s down
        1: rts
        """;
    Profile.Function down = byName(profileOf(program)).get("down");
    assertEquals(5000, down.calls());
    assertEquals(down.ownCycles(), down.totalCycles());
    Board board = new Assembler(folder).board(program);
    board.run(10_000_000);
    assertEquals(4 * 5000, board.stackBytes());
  }

  @Test
  void watchingChangesNoCycle() {
    Firmware example = Firmware.read(Toolchain.EXAMPLE);
    Board plain = new Board(example, BoardSettings.DEFAULT);
    Board byCalls = new Board(example, BoardSettings.DEFAULT);
    Board watched = new Board(example, BoardSettings.DEFAULT);
    Profiler fast = byCalls.profile();
    Profiler exact = watched.profileEveryInstruction();
    watched.trace(new StringBuilder(), new CycleWindow(100_000, 120_000));
    watched.dumpBus(new StringBuilder(), new CycleWindow(110_000, 130_000));
    Stream.of(plain, byCalls, watched)
        .forEach(board -> assertTrue(board.run(10_000_000).isSuccess()));
    assertEquals(plain.cycles(), byCalls.cycles());
    assertEquals(plain.cycles(), watched.cycles());

    Profile profile = fast.take();
    assertEquals(plain.busyCycles(), profile.totalCycles());
    assertEquals(byName(exact.take()).get("count_primes"), byName(profile).get("count_primes"));
    assertEquals(1229, byName(profile).get("strike_multiples").calls());
    assertEquals(
        List.of("_start", "on_timer"), profile.callees().stream().map(Profile::name).toList());
    assertEquals(3, byName(profile).get("on_timer").calls());
  }

  @Test
  void profilesTakenInPiecesAddUpToTheWhole() {
    Firmware example = Firmware.read(Toolchain.EXAMPLE);
    Board whole = new Board(example, BoardSettings.DEFAULT);
    Profiler once = whole.profile();
    whole.run(10_000_000);
    Board pieces = new Board(example, BoardSettings.DEFAULT);
    Profiler often = pieces.profile();
    Profile sum = Profile.EMPTY;
    while (pieces.ending().isEmpty()) {
      pieces.runUntil(pieces.cycles() + 33_333);
      sum = sum.plus(often.take());
    }
    assertEquals(byName(once.take()), byName(sum));
  }

  @Test
  void namesStayTextInTheFlameGraph() {
    String svg =
        new Profile("all", 0, 0, List.of(new Profile("<b>&", 1, 10, List.of()))).flameGraph();
    assertTrue(svg.contains("&lt;b&gt;&amp; 100.0%") && !svg.contains("<b>"), svg);
  }
}
