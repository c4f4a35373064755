package flyspot.board;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.testing.Toolchain;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a C program from elsewhere expects of firmware/lib. */
class FirmwareLibraryTest {
  @TempDir static Path folder;

  private static Board board(String source, String flags) {
    Firmware firmware = Firmware.read(new Toolchain(folder).compile(source, flags));
    return new Board(firmware, BoardSettings.DEFAULT);
  }

  private static String printed(String source) {
    Board board = board(source, "");
    Ending ending = board.run(100_000_000);
    assertTrue(ending.isSuccess(), ending.message());
    return board.console();
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = FirmwareLibraryTest.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
    }
  }

  @Test
  void stringsNumbersAndFormatsAgreeWithGnuLibc() throws IOException {
    assertEquals(resource("library.txt"), printed(resource("library.c")));
  }

  @Test
  void numbersThatDoNotFitAreClampedAndFloatsAreSkipped() {
    String source =
        """
        #include <stdio.h>
        #include <stdlib.h>
        int main(void)
        {
            printf("%ld %ld %lu ", atol("2147483648"), atol("-99999999999"), strtoul("100000000", 0, 16));
            printf("%.2f %d %", 1.5, 7);
            return 0;
        }
        """;
    assertEquals("2147483647 -2147483648 4294967295 %.2f 7 %", printed(source));
  }

  @Test
  void bytesAndPackedFieldsMayLieAtOddAddresses() {
    String source =
        """
        #include <stdio.h>
        char text[8];
        struct __attribute__((packed)) entry { char kind; long value; short part; } table[2];
        __attribute__((noipa)) void label(char *out, int n) { out[0] = '0' + n; out[1] = ')'; out[2] = 0; }
        __attribute__((noipa)) int pair(unsigned char *in) { return in[0] << 8 | in[1]; }
        __attribute__((noipa)) void bump(struct entry *e) { e->value += 5; e->part = e->value > 70005; }
        int main(void) {
            label(text, 1);
            label(text + 3, 2);
            for (volatile int i = 0; i < 2; i++) { table[i].value = 70000 + i; bump(&table[i]); }
            printf("%s %s %x ", text, text + 3, pair((unsigned char *) text + 3));
            printf("%ld %d %ld %d", table[0].value, table[0].part, table[1].value, table[1].part);
            return 0;
        }
        """;
    assertEquals("1) 2) 3229 70005 0 70006 1", printed(source));
  }

  @Test
  void constructorsAndDestructorsRunInOrderAroundMain() {
    String source =
        """
        #include <stdlib.h>
        __attribute__((constructor)) static void c(void) { console_text("c"); }
        __attribute__((constructor(200))) static void b(void) { console_text("b"); }
        __attribute__((constructor(101))) static void a(void) { console_text("a"); }
        __attribute__((destructor(101))) static void z(void) { console_text("z"); }
        __attribute__((destructor)) static void y(void) { console_text("y"); }
        int main(int argc, char **argv) { console_text("m"); exit(argc != 0 || argv[0] != NULL); }
        """;
    assertEquals("abcmyz", printed(source));
  }

  @Test
  void aProgramMayBringItsOwnFunctionsAndPaysOnlyForThoseItUses() {
    String source =
        """
        #include <stdio.h>
        #include <string.h>
        size_t strlen(const char *text) { return *text; }
        int putchar(int c) { return CONSOLE = c == 'a' ? 'A' : c; }
        int main(void) { puts(strchr("bar", 'a')); return strlen("x") != 'x'; }
        """;
    assertEquals("Ar\n", printed(source));
    String symbols = new Toolchain(folder).cross("nm", "build/program.elf");
    assertTrue(symbols.contains(" strchr"), symbols);
    for (String unused : List.of("printf", "strcmp", "memcpy", " exit", "__divide32", "__sync")) {
      assertFalse(symbols.contains(unused), unused);
    }
  }

  @Test
  void aFailedAssertionSaysWhereAndAborts() {
    Board board =
        board("#include <assert.h>\nint main(void) { assert(CLOCK_HZ == 1); return 0; }", "");
    assertEquals(134, board.run(100_000).exitCode().orElseThrow());
    assertEquals("program/main.c:3: assertion failed: CLOCK_HZ == 1\n", board.console());
  }

  @Test
  void atomicsAndNestedFunctionsWork() {
    String source =
        """
        #include <stdatomic.h>
        #include <stdio.h>
        #define TRY(type) { \\
            static _Atomic type x = 5; \\
            type wanted = 1; \\
            printf("%d ", (int) atomic_fetch_add(&x, 2)); \\
            printf("%d ", (int) (x ^= 1)); \\
            printf("%d ", atomic_compare_exchange_strong(&x, &wanted, 9)); \\
            printf("%d ", atomic_compare_exchange_strong(&x, &wanted, 9)); \\
            printf("%d ", (int) atomic_exchange(&x, 3)); \\
            x = x + 1; \\
            printf("%d|", (int) x); }
        int main(int argc, char **argv)
        {
            TRY(char) TRY(short) TRY(int) TRY(long long)
            int nested(void) { return argc + !argv; }
            int (*volatile call)(void) = nested;
            return call();
        }
        """;
    assertEquals("5 6 0 1 9 4|".repeat(4), printed(source));
  }

  @Test
  void checkedArithmeticTrapsExactlyOnOverflow() {
    String source =
        """
        static volatile int traps;
        HANDLER void on_trapv(void) { traps++; }
        #define SHOW(value) traps = 0; result = value; console_number(traps);
        #define TRY(type, most) { \\
            volatile type big = most, one = 1, two = 2, least = -most - 1, result; \\
            SHOW(big + one) SHOW(big - one) SHOW(least - one) SHOW(big * two) SHOW(least * one) \\
            SHOW(-least) SHOW(-big) console_text(result == -most ? " " : "?"); }
        int main(void) { TRY(int32_t, INT32_MAX) TRY(int64_t, INT64_MAX) return 0; }
        """;
    Board board = board(source, "-ftrapv");
    assertTrue(board.run(1_000_000).isSuccess());
    assertEquals("1011010 1011010 ", board.console());
  }
}
