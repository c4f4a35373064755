package flyspot.app.timing.bound;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.app.figures.FigureProtocol;
import flyspot.board.Board;
import flyspot.board.BoardSettings;
import flyspot.board.Bound;
import flyspot.board.Ending;
import flyspot.board.Firmware;
import flyspot.kernel.BadInputException;
import flyspot.recognizers.Method;
import flyspot.recognizers.figures.FigureRecognizer;
import flyspot.tablet.Recording;
import flyspot.tablet.Tablet;
import flyspot.tablet.files.InkFiles;
import flyspot.testing.Needs;
import flyspot.testing.Toolchain;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds bounds against runs on the board. */
class BoundTest {
  private static final String KEPT = "#define KEPT __attribute__((noipa))\n";

  @TempDir static Path folder;

  private final Map<String, String> obstacles = new TreeMap<>();

  private static Firmware build(String source, String flags) {
    return Firmware.read(new Toolchain(folder).compile(KEPT + source, flags + " -w"));
  }

  private static BoardSettings waiting(int rom, int ram) {
    return new BoardSettings(BoardSettings.DEFAULT.clock(), rom, ram, BoardSettings.DEFAULT.baud());
  }

  /** Runs a program, and sees that each of its calls keeps within its function's bound. */
  private CallWatch runWithinBounds(Firmware firmware, BoardSettings settings) {
    Board board = new Board(firmware, settings);
    CallWatch watch = new CallWatch(board, firmware);
    Supplier<List<String>> broken = board.checkAnnotations();
    Ending ending = board.run(500_000_000);
    assertTrue(ending.isSuccess(), ending.message());
    assertEquals(List.of(), broken.get());
    compare(watch, firmware, settings);
    return watch;
  }

  private void compare(CallWatch watch, Firmware firmware, BoardSettings settings) {
    // Both float and double have a helper named rounded. It is covered through its callers.
    watch.cycles.keySet().removeAll(List.of("main", "rounded"));
    watch.cycles.forEach(
        (name, cycles) -> {
          Bound bound = Bound.of(firmware, settings, name);
          assertTrue(bound.cycles().orElse(cycles) >= cycles, name + " took " + cycles);
          assertTrue(bound.stackBytes().orElse(1 << 20) >= watch.stackBytes.get(name), name);
          bound.obstacles().forEach(obstacle -> obstacles.put(name, obstacle));
        });
  }

  @ParameterizedTest
  @CsvSource({"1, -O2, 0, 0", "2, -Os, 2, 1", "3, -O0, 0, 3", "4, -O3, 1, 0"})
  void noCallOfARandomProgramExceedsItsBound(long seed, String flags, int rom, int ram) {
    String source = new RandomC(seed + Long.getLong("flyspot.seed", 0)).program(20);
    assertTrue(runWithinBounds(build(source, flags), waiting(rom, ram)).cycles.size() > 20);
    assertTrue(obstacles.size() <= 4, obstacles.toString());
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "2, 2"})
  void aBoundIsCloseToTheWorstRun(int rom, int ram) {
    Firmware firmware =
        build(
            """
            short data[32];
            KEPT int one_sum(const short *p) { int s = 0; for (int i = 0; i < 32; i++) s += p[i]; return s; }
            KEPT void one_triangle(void) {
                for (int i = 0; i < 32; i++) for (int j = 0; j < i; j++) data[i] += data[j];
            }
            KEPT int one_product(short a, short b) { return a * b; }
            KEPT unsigned one_shift(unsigned a, int n) { return a << (n & 31); }
            KEPT int one_status(void) { return SERIAL_STATUS; }
            KEPT void sort(short *p) {
                for (int i = 1; i < 32; i++) {
                    short x = p[i]; int j = i;
                    for (; j > 0 && p[j - 1] > x; j--) p[j] = p[j - 1];
                    p[j] = x;
                }
            }
            KEPT int search(const short *p, int n, short x) {
                _Pragma("loopbound min 0 max 32")
                for (int i = 0; i < n; i++) if (p[i] == x) return i;
                return -1;
            }
            KEPT int choose(int n, int x) {
                switch (n) {
                    case 0: return x + 1; case 1: return x << 9; case 2: return one_sum(data);
                    case 3: return -x; case 4: return x ^ 5; case 5: return 7; case 6: return data[2];
                }
                return 0;
            }
            KEPT int depth(int n) {
                _Pragma("recursionbound max 6")
                return n ? depth(n - 1) ^ data[n] : 0;
            }
            KEPT int through(int (*f)(const short *)) {
                _Pragma("calls one_sum")
                return f(data) + 1;
            }
            int main(void) {
                one_sum(data); one_triangle(); one_product(0x5555, 0x5555); one_shift(1, 31);
                for (int i = 0; i < 10; i++) { one_status(); one_shift(1, i); choose(i, i); }
                for (int i = 0; i < 32; i++) data[i] = 32 - i;
                sort(data); search(data, 32, 0); depth(5); through(one_sum);
                return 0;
            }
            """,
            "");
    BoardSettings settings = waiting(rom, ram);
    CallWatch watch = runWithinBounds(firmware, settings);
    assertEquals(10, watch.cycles.size());
    watch.cycles.forEach(
        (name, cycles) -> {
          Bound bound = Bound.of(firmware, settings, name);
          double ratio = (double) bound.cycles().orElseThrow() / cycles;
          assertTrue(ratio <= (name.startsWith("one_") ? 1.02 : 1.08), name + ": " + ratio);
          // A recursion's mark lies behind its prologue, so one frame more is counted.
          int spare = bound.stackBytes().orElseThrow() - watch.stackBytes.get(name);
          assertTrue(spare <= (name.equals("depth") ? 12 : 0), name + ": " + spare);
        });
  }

  @Test
  void theFigureFirmwaresCallsKeepWithinTheirBounds() {
    Firmware firmware =
        Firmware.bundled("figures")
            .withTables(new FigureProtocol(FigureRecognizer.of(Method.TUNED)).tables());
    Board board = new Board(firmware, BoardSettings.DEFAULT);
    Recording recording =
        Tablet.STANDARD.play(
            InkFiles.read(Needs.projectFile("docs/samples/flowchart.inkml")).get(0).ink());
    board.serialInput().send(recording, 0, recording.byteCount());
    CallWatch watch = new CallWatch(board, firmware);
    board.run(100_000_000);
    // Those that have a bound without annotations.
    String bounded =
        "__(c[lt]z|mul|udiv)si.|__divide32|are_alike|bend_of|stage_(harmonics|sample)|vector_.*"
            + "|warp_advance|polyline_(add|share)|settle|stroke_part|sampler_.*|allowance_.*|on_serial";
    watch.cycles.keySet().removeIf(name -> !name.matches(bounded));
    compare(watch, firmware, BoardSettings.DEFAULT);
    assertEquals(Map.of(), obstacles);
    assertTrue(watch.cycles.size() > 12, watch.cycles.toString());
  }

  @Test
  void theLibrarysArithmeticIsBounded() {
    String source =
        """
        #define ALL(type) { volatile type x = a, y = b, z; z = x + y; z = x - y; z = x * y; z = x < y; \\
            if (y) z = x / y; sink = z; }
        volatile long long sink;
        int main(void) {
            unsigned long long seed = 1;
            for (int i = 0; i < 200; i++) {
                seed = seed * 6364136223846793005 + 1;
                long long a = (long long) seed >> (i & 63), b = (long long) (seed * 77) >> (seed >> 58);
                ALL(int) ALL(unsigned) ALL(long long) ALL(unsigned long long) ALL(float) ALL(double)
            }
            return 0;
        }
        """;
    assertTrue(runWithinBounds(build(source, ""), BoardSettings.DEFAULT).cycles.size() > 20);
    assertEquals(Map.of(), obstacles);
  }

  @Test
  void whatCannotBeBoundedIsListedAndAWrongAnnotationFailsARun() {
    Firmware firmware =
        build(
            """
            KEPT int length(const char *p) { int n = 0; while (p[n] != 1) n++; return n; }
            KEPT int tree(int n) { return n < 2 ? n : tree(n - 1) ^ tree(n - 2); }
            KEPT int all(int (*f)(void), char *p) { return f() + length(p) + tree(CYCLES); }
            KEPT void sleeps(void) { wait_for_interrupt(); }
            KEPT int grows(int n) { volatile char a[n]; return a[0]; }
            KEPT void wrong(int n) {
                _Pragma("loopbound min 0 max 3")
                while (n--) CONSOLE = '.';
            }
            int main(int argc, char **argv) {
                wrong(3); wrong(argc + 4);
                if (argc) { all((void *) argv[1], *argv); if (*argv) sleeps(); else grows(argc); }
                return 0;
            }
            """,
            "");
    Bound bound = Bound.of(firmware, BoardSettings.DEFAULT, "main");
    String lines = String.join("\n", bound.obstacles());
    assertTrue(bound.cycles().isEmpty() && bound.stackBytes().isEmpty());
    for (String cause : List.of("loopbound", "recursionbound", "calls first", "stops", "alloca")) {
      assertTrue(lines.contains(cause), lines);
    }
    Board board = new Board(firmware, BoardSettings.DEFAULT);
    Supplier<List<String>> broken = board.checkAnnotations();
    board.run(100_000);
    assertEquals(
        List.of("main.c:9: the loop ran more than 3 times, against its annotation"), broken.get());
    assertThrows(BadInputException.class, () -> Bound.of(firmware, BoardSettings.DEFAULT, "none"));
  }
}
