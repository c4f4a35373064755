package flyspot.board;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.board.internal.inspect.Excerpt;
import flyspot.board.internal.inspect.Inspector;
import flyspot.board.internal.inspect.Line;
import flyspot.board.internal.inspect.Phase;
import flyspot.board.internal.inspect.Step;
import flyspot.kernel.BadInputException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds what the workbench shows of a run to the board's own trace and to Motorola's tables. */
class InspectorTest {
  private static final long LIMIT = 10_000_000;
  private static final Firmware EXAMPLE = Firmware.bundled("example");
  private static final String BUSY_PROGRAM =
      """
      move.b #3,ACIA; move.b #0x1d,ACIA
      move.l #37,TIMER_PERIOD; move.w #3,TIMER_CONTROL
      lea 0x100000,a0; moveq #60,d7
      again: move.w #0x2000,sr; move.b ACIA,(a0)+; mulu d7,d1; tas (a0); trap #0; bsr work
      stop #0x2000; dbra d7,again
      move.w #5,EXIT
      work: movem.l d0-d3,-(sp); addq.l #3,d1; movem.l (sp)+,d0/d2/d4/d5; rts
      on_trap: rte
      on_timer: move.w #1,TIMER_STATUS; rte
      """;

  @TempDir Path folder;

  @Test
  void everyInstructionIsThatOfTheTrace() {
    Firmware program = new Assembler(folder).assemble(BUSY_PROGRAM);
    StringBuilder trace = new StringBuilder();
    Board board = new Board(program, BoardSettings.DEFAULT);
    board.trace(trace, CycleWindow.ALWAYS);
    board.run(LIMIT);

    List<Step> steps = walk(inspector(program));
    List<String> lines = new ArrayList<>();
    long asleep = 0;
    for (int i = 0; i + 1 < steps.size(); i++) {
      Step step = steps.get(i);
      assertEquals(step.end(), steps.get(i + 1).start());
      assertEquals(
          step.end() - step.start(), step.phases().stream().mapToLong(Phase::clocks).sum());
      asleep += step.kind() == Step.Kind.SLEEP ? step.end() - step.start() : 0;
      if (step.kind() == Step.Kind.INSTRUCTION) {
        assertEquals(step.line().address(), step.queue().get(0).address());
        assertEquals(step.line().address() + 2, step.queue().get(1).address());
        lines.add(asInTrace(steps, i));
      }
    }
    assertEquals(linesOf(trace), lines);
    assertEquals(board.cycles(), steps.get(steps.size() - 1).start());
    assertEquals(board.cycles() - board.busyCycles(), asleep);
    assertTrue(asleep > 0);
  }

  @Test
  void randomCodeKeepsQueueAndTimeWhole() {
    Random random = new Random(68000);
    long instructions = 0;
    for (int trial = 0; trial < 6; trial++) {
      instructions += checkRandomCode(random);
    }
    assertTrue(instructions > 300);
  }

  /** Every exception leads to the next piece of random words. Counts the distinct instructions. */
  private static long checkRandomCode(Random random) {
    ByteBuffer rom = ByteBuffer.allocate(0x10000);
    random.nextBytes(rom.array());
    rom.putInt(0x180000);
    while (rom.position() < 0x400) {
      rom.putInt(0x400);
    }
    // lea 0x170000,sp; lea 0x100000,a0; addi.w #14,(a0); movea.w (a0),a1; jmp 0x500(a1)
    rom.put(HexFormat.of().parseHex("4ff90017000041f9001000000650000e32504ee90500"));
    Firmware program = Firmware.of("random", rom.array());
    long limit = 8000;
    List<Step> steps =
        walk(new Inspector(() -> new Board(program, BoardSettings.DEFAULT), limit, () -> {}));
    StringBuilder trace = new StringBuilder();
    Board board = new Board(program, BoardSettings.DEFAULT);
    board.trace(trace, CycleWindow.ALWAYS);
    board.run(limit);

    List<String> lines = new ArrayList<>();
    for (int i = 0; i + 1 < steps.size(); i++) {
      Step step = steps.get(i);
      assertEquals(step.end(), steps.get(i + 1).start());
      if (step.kind() == Step.Kind.INSTRUCTION) {
        int address = step.line().address();
        assertEquals(
            List.of(address, address + 2), step.queue().stream().map(Step.Word::address).toList());
        lines.add(asInTrace(steps, i));
      }
    }
    assertEquals(linesOf(trace), lines);
    return steps.stream().map(step -> step.line().address()).distinct().count();
  }

  @Test
  void aMomentLooksTheSameFromWhereverItIsReached() {
    Inspector inspector = inspector(new Assembler(folder).assemble(BUSY_PROGRAM));
    List<Step> all = walk(inspector);
    Random random = new Random(18);
    for (int trial = 0; trial < 10; trial++) {
      long cycle = 40 + random.nextInt((int) all.get(all.size() - 1).start() - 40);
      Excerpt excerpt = inspector.excerpt(cycle, "");
      assertTrue(excerpt.firstCycle() <= cycle && cycle <= excerpt.lastCycle());
      int first = all.indexOf(excerpt.steps().get(0));
      assertEquals(all.subList(first, first + excerpt.steps().size()), excerpt.steps());
    }
  }

  @Test
  void thePinsAreThoseOfTheVcdFile() {
    Firmware program = new Assembler(folder).assemble(BUSY_PROGRAM);
    Excerpt excerpt = inspector(program).excerpt(4000, "");
    StringBuilder vcd = new StringBuilder();
    Board board = new Board(program, BoardSettings.DEFAULT);
    board.dumpBus(vcd, new CycleWindow(40, LIMIT));
    board.run(excerpt.lastCycle() + 100);

    Map<String, String> names = new HashMap<>();
    Map<String, Integer> values = new HashMap<>();
    long edge = 0;
    int compared = 0;
    for (String line : vcd.toString().lines().toList()) {
      String[] words = line.strip().split(" ", -1);
      if (words[0].equals("$var")) {
        names.put(words[3], words[4]);
      } else if (line.startsWith("#")) {
        if (edge >= 2 * excerpt.firstCycle() && edge < 2 * excerpt.lastCycle()) {
          assertEquals(values, pinsAt(excerpt, edge), "edge " + edge);
          compared++;
        }
        edge = Math.round(Long.parseLong(line.substring(1)) / 62.5);
      } else if (!line.isEmpty() && "b01".indexOf(line.charAt(0)) >= 0) {
        String bits = words.length > 1 ? words[0].substring(1) : line.substring(0, 1);
        String name = names.get(words.length > 1 ? words[1] : line.substring(1));
        values.put(name, bits.matches("[01]+") ? Integer.parseInt(bits, 2) : -1);
        values.remove("CLK");
      }
    }
    assertTrue(compared > 2000);
  }

  /** Tables 8-2 to 8-14 of the manual give the totals; its note on E gives 10 to 19 clocks. */
  @Test
  void clocksGoWhereTheManualSays() {
    Map<String, String> manual =
        Map.ofEntries(
            Map.entry("nop", "4: F"),
            Map.entry("add.l d0,(a0)", "20: R R F W W"),
            Map.entry("move.w 1f(pc),d0; 1:", "12: F R F"),
            Map.entry("move.w 1f+2(pc),d0; 1:", "12: F R F"),
            Map.entry("move.l 1f(pc,d1.w),(a0); 1:", "26: 2 F R R W W F"),
            Map.entry("move.w 1f(pc),ccr; 1:", "20: F R 4 F F"),
            Map.entry("btst #1,1f(pc); 1:", "16: F F R F"),
            Map.entry("btst d0,1f(pc); 1:", "12: F R F"),
            Map.entry("movem.l 1f(pc),d0-d1; 1:", "32: F F R R R R R F"),
            Map.entry("lea 1f(pc),a1; 1:", "8: F F"),
            Map.entry("jsr 1f(pc); 1:", "18: 2 F W W F"),
            Map.entry("mulu #0xffff,d0", "74: F F 66"),
            Map.entry("lsl.l #8,d0", "24: F 20"),
            Map.entry("tas (a0)", "14: R 2 W F"),
            Map.entry("trap #0", "34: 4 W W W R R F 2 F"));
    List<String> sources = List.copyOf(manual.keySet());
    StringBuilder program = new StringBuilder("lea 0x100000,a0\n");
    for (int i = 0; i < sources.size(); i++) {
      program.append("moveq #0,d1\ncase" + i + ": " + sources.get(i) + "\n");
    }
    List<Step> steps = stepsOf(program + "nop; stop #0x2700; on_trap: rte");
    for (int i = 0; i < sources.size(); i++) {
      assertEquals(manual.get(sources.get(i)), shape(at("case" + i, steps)), sources.get(i));
    }
  }

  @Test
  void interruptsAndTheSerialPortWaitForE() {
    List<Step> steps = stepsOf(BUSY_PROGRAM);
    List<Step> entries = steps.stream().filter(s -> s.kind() == Step.Kind.EXCEPTION).toList();
    assertTrue(entries.size() > 60);
    for (Step entry : entries) {
      assertEquals("level 6 interrupt", entry.exception());
      assertEquals(44, entry.end() - entry.start() - entry.phases().get(2).waitForE());
      assertTrue(shape(entry).endsWith(": 6 W A 4 W W R R F 2 F"), shape(entry));
    }
    for (Phase phase : steps.stream().flatMap(step -> step.phases().stream()).toList()) {
      boolean isSlow = phase.use() == Phase.Use.ACKNOWLEDGE || phase.name().startsWith("SERIAL");
      assertEquals(isSlow, phase.waitForE() >= 6 && phase.waitForE() <= 15);
      assertTrue(!isSlow || (phase.start() + phase.clocks()) % 10 == 0);
    }
    assertEquals(List.of("again+0x10"), at("work", steps).callers());
  }

  @Test
  void anOverwrittenInstructionStillRunsFromTheQueue() {
    // In RAM: move.w d1,(a1); moveq #1,d0; rts. The first turns the second into moveq #2,d0.
    Inspector inspector =
        inspector(
            new Assembler(folder)
                .assemble(
                    """
                    lea 0x100002,a1; move.l #0x32817001,-2(a1); move.w #0x4e75,2(a1)
                    move.w #0x7002,d1; jsr -2(a1); move.w d0,EXIT
                    """));
    long cycle = inspector.nextVisit("0x100002", 0).orElseThrow();
    Excerpt excerpt = inspector.excerpt(cycle, "");
    Step stale = excerpt.steps().stream().filter(s -> s.start() == cycle).findFirst().orElseThrow();
    assertEquals("moveq #1,d0", stale.line().text());
    assertEquals("exit code 1", inspector.survey(CycleWindow.ALWAYS).ending().message());
    assertTrue(excerpt.listing().stream().map(Line::text).toList().contains("moveq #2,d0"));
    assertEquals(cycle - 4, excerpt.firstCycle());
  }

  @Test
  void faultsAndTracesAreStepsToo() {
    List<Step> handled = stepsOf("tst.w 0x300000; on_bus_error: stop #0x2700");
    assertEquals("bus error", handled.get(0).exception());
    assertEquals("bus error", handled.get(0).phases().get(2).fault());
    assertEquals(Step.Kind.END, handled.get(handled.size() - 1).kind());

    List<Step> crashed = stepsOf("nop; here: illegal");
    assertEquals(List.of(Step.Kind.INSTRUCTION, Step.Kind.END), kinds(crashed));
    assertEquals("here", crashed.get(1).line().place());

    List<Step> traced = stepsOf("move.w #0xa700,sr; stop #0xa700");
    assertFalse(kinds(traced).contains(Step.Kind.SLEEP));
  }

  @Test
  void visitsAreFoundBothWaysAndFromTheFlameGraph() {
    Inspector inspector = inspector(EXAMPLE);
    StringBuilder trace = new StringBuilder();
    Board board = new Board(EXAMPLE, BoardSettings.DEFAULT);
    board.trace(trace, new CycleWindow(0, 500_000));
    board.run(500_000);
    List<Long> calls =
        trace
            .toString()
            .lines()
            .filter(line -> line.contains(" strike_multiples "))
            .map(line -> Long.valueOf(line.substring(0, 10).strip()))
            .toList();
    assertEquals(calls.get(0), inspector.nextVisit("strike_multiples", 0).orElseThrow());
    assertEquals(calls.get(1), inspector.nextVisit("strike_multiples", calls.get(0)).orElseThrow());
    assertEquals(calls.get(0), inspector.lastVisit("strike_multiples", calls.get(1)).orElseThrow());
    assertTrue(inspector.lastVisit("strike_multiples", calls.get(0)).isEmpty());
    assertTrue(inspector.nextVisit("main", calls.get(0)).isEmpty());
    assertThrows(BadInputException.class, () -> inspector.nextVisit("nowhere", 0));

    Inspector.Survey survey = inspector.survey(new CycleWindow(calls.get(0) + 1000, LIMIT));
    List<MatchResult> boxes =
        Pattern.compile("data-cycle=\"(\\d+)\">\\s*<title>(\\w+):")
            .matcher(survey.flameGraph())
            .results()
            .filter(box -> !List.of("all", "_start").contains(box.group(2)))
            .toList();
    assertTrue(boxes.size() >= 4, survey.flameGraph());
    for (MatchResult box : boxes) {
      long cycle = Long.parseLong(box.group(1));
      Stream<Step> steps = inspector.excerpt(cycle, "").steps().stream();
      String place = steps.filter(s -> s.start() == cycle).findFirst().orElseThrow().line().place();
      assertTrue(cycle > calls.get(0) && place.startsWith(box.group(2)), place + " " + box.group());
    }
  }

  @Test
  void aFunctionThatIsJumpedIntoHasItsOwnBox() {
    Firmware program =
        new Assembler(folder)
            .assemble("bsr.s jumper; move.w #0,EXIT; jumper: bra.s leaf; nop; leaf: nop; rts");
    Board board = new Board(program, BoardSettings.DEFAULT);
    Profiler ofRun = board.profileEveryInstruction();
    board.run(LIMIT);
    Inspector.Survey survey = inspector(program).survey(CycleWindow.ALWAYS);
    assertEquals(ofRun.take().functions(), survey.profile().functions());
    // The reset takes 40 clocks, BSR 18 and BRA 10.
    Pattern leaf = Pattern.compile("data-cycle=\"68\">\\s*<title>leaf: 20 cycles");
    assertTrue(leaf.matcher(survey.flameGraph()).find(), survey.flameGraph());
  }

  @Test
  void theEndHasTheConsoleAndMemoryOfAPlainRun() {
    Board board = new Board(EXAMPLE, BoardSettings.DEFAULT);
    board.run(LIMIT);
    Inspector inspector = inspector(EXAMPLE);
    Inspector.Survey survey = inspector.survey(CycleWindow.ALWAYS);
    assertEquals(board.cycles(), survey.lastCycle());
    assertEquals(board.busyCycles(), survey.profile().totalCycles());

    Excerpt end = inspector.excerpt(Long.MAX_VALUE, "composite");
    byte[] printed = board.console().getBytes(StandardCharsets.UTF_8);
    assertEquals(HexFormat.of().formatHex(printed), end.console().bytes());
    int block = end.watchedAddress() & -64;
    String bytes = end.memory().get(block) + end.memory().get(block + 64);
    assertTrue(bytes.startsWith("00000000010001000101010001", 2 * (end.watchedAddress() - block)));
  }

  private List<Step> stepsOf(String lines) {
    return walk(inspector(new Assembler(folder).assemble(lines)));
  }

  private static Inspector inspector(Firmware program) {
    return new Inspector(() -> new Board(program, BoardSettings.DEFAULT), LIMIT, () -> {});
  }

  /** All steps of a run, from one excerpt after another, as the page comes by them. */
  private static List<Step> walk(Inspector inspector) {
    List<Step> all = new ArrayList<>();
    while (all.isEmpty() || all.get(all.size() - 1).kind() != Step.Kind.END) {
      long reached = all.isEmpty() ? 0 : all.get(all.size() - 1).end();
      inspector.excerpt(reached, "").steps().stream()
          .filter(step -> step.start() >= reached)
          .forEach(all::add);
    }
    return all;
  }

  private static Step at(String place, List<Step> steps) {
    return steps.stream()
        .filter(step -> step.kind() == Step.Kind.INSTRUCTION && step.line().place().equals(place))
        .findFirst()
        .orElseThrow();
  }

  private static List<Step.Kind> kinds(List<Step> steps) {
    return steps.stream().map(Step::kind).toList();
  }

  /** The total, then a letter for each bus cycle and the clocks of each gap. */
  private static String shape(Step step) {
    return step.phases().stream()
        .map(p -> p.bytes() == 0 ? "" + p.clocks() : p.use().name().substring(0, 1))
        .collect(Collectors.joining(" ", (step.end() - step.start()) + ": ", ""));
  }

  private static List<String> linesOf(StringBuilder trace) {
    return trace.toString().lines().map(line -> line.strip().replaceAll(" +", " ")).toList();
  }

  /** The trace gives an instruction all that has changed when the next one begins. */
  private static String asInTrace(List<Step> steps, int index) {
    Step step = steps.get(index);
    Step next =
        steps.stream()
            .skip(index + 1L)
            .filter(s -> s.kind() == Step.Kind.INSTRUCTION || s.kind() == Step.Kind.END)
            .findFirst()
            .orElseThrow();
    Line line = step.line();
    StringBuilder text =
        new StringBuilder(
            String.format(
                Locale.ROOT,
                "%d %06x %s %s",
                step.start(),
                line.address(),
                line.place(),
                line.text()));
    for (int n = 0; n <= 16; n++) {
      if (!step.registers().get(n).equals(next.registers().get(n))) {
        String format = n == 16 ? " sr=%2$04x" : n < 8 ? " d%d=%08x" : " a%d=%08x";
        text.append(String.format(Locale.ROOT, format, n % 8, next.registers().get(n)));
      }
    }
    return text.toString().replace("  ", " ");
  }

  private static Map<String, Integer> pinsAt(Excerpt excerpt, long edge) {
    Map<String, Integer> values = new HashMap<>();
    Excerpt.Change now = new Excerpt.Change(edge, 0);
    excerpt
        .pins()
        .forEach(
            (name, changes) -> {
              int at =
                  Collections.binarySearch(changes, now, (a, b) -> a.edge() <= b.edge() ? -1 : 1);
              values.put(name, changes.get(-at - 2).value());
            });
    return values;
  }
}
