package flyspot.app.labs.internal.course.firmware;

import flyspot.app.labs.internal.lab.Task;
import flyspot.kernel.internal.Text;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.IntUnaryOperator;

/**
 * A student's own fault for lab 5. The firmware prints a check word, the seal, for each figure. Two
 * long loops compute it; each has a short cut, and their kinds and constants are the student's own.
 */
final class SealTask {
  static final int LOOPS = 2;

  private static final String SOURCE = "figures/seal.c";
  private static final String RESULTS = "figures/results.c";
  private static final int WORD = 0xFFFF;
  // Even the cheapest loop then costs more cycles than the check leaves to spare.
  private static final int FEWEST_ROUNDS = 45_000;
  private static final int MOST_ROUNDS = 55_000;

  private final Task task;
  private final int salt;
  private final List<Loop> loops;

  /** One round on the 16-bit {@code x}, in C and in Java. */
  private record Loop(String name, int rounds, String inC, IntUnaryOperator round) {
    int apply(int start) {
      int x = start;
      for (int i = 0; i < rounds; i++) {
        x = round.applyAsInt(x) & WORD;
      }
      return x;
    }

    String source() {
      return Text.format(
          """
          static __attribute__((noinline)) uint16_t %s(uint16_t x)
          {
              for (uint16_t round = 0; round < %d; round++) {
                  %s;
              }
              return x;
          }
          """,
          name, rounds, inC);
    }
  }

  SealTask(Task task) {
    this.task = task;
    Random random = task.random();
    salt = random.nextInt(WORD);
    List<Loop> kinds =
        new ArrayList<>(List.of(turn(random), scale(random), advance(random), fold(random)));
    Collections.shuffle(kinds, random);
    loops = List.copyOf(kinds.subList(0, LOOPS));
  }

  /** What the firmware must print for a figure, without the end of the line. */
  String line(int id, int cost) {
    int x = (id + cost + salt) & WORD;
    for (Loop loop : loops) {
      x = loop.apply(x);
    }
    return Text.format("seal %08x", x);
  }

  /** Adds the source of the seal, and its call where a figure is reported. */
  void addTo(Map<String, byte[]> starter) {
    String results =
        new String(Objects.requireNonNull(starter.get(RESULTS)), StandardCharsets.UTF_8);
    String sealed =
        results.replaceFirst(
            "(?s)(void say_found\\(.*?\\{\\R)",
            "void say_seal(uint16_t id, uint16_t cost);\n\n$1    say_seal(id, match->cost);\n");
    starter.put(RESULTS, sealed.getBytes(StandardCharsets.UTF_8));
    starter.put(SOURCE, source().getBytes(StandardCharsets.UTF_8));
  }

  private String source() {
    return Text.format(
        """
        /* Prints a check word, the seal, for each figure. */

        #include "board.h"

        /* Keep this line: it tells the marking whose task the image answers. */
        #ident "%s"

        %s
        %s
        void say_seal(uint16_t id, uint16_t cost)
        {
            console_text("seal ");
            console_hex(%s(%s(id + cost + %du)));
            console_text("\\n");
        }
        """,
        task.stamp().replace("?", ""), // Two of them would start a trigraph.
        loops.get(0).source(),
        loops.get(1).source(),
        loops.get(1).name,
        loops.get(0).name,
        salt);
  }

  private static Loop turn(Random random) {
    int mask = 1 + random.nextInt(WORD);
    String inC = "x = (x << 1 | x >> 15) ^ " + mask + "u";
    return new Loop("turn", rounds(random), inC, x -> (x << 1 | x >> 15) ^ mask);
  }

  private static Loop scale(Random random) {
    int factor = 8 * (1 + random.nextInt(4000)) + 3; // Such a factor has the longest period.
    return new Loop("scale", rounds(random), "x = x * " + factor + "u", x -> x * factor);
  }

  private static Loop advance(Random random) {
    int modulus = 40_000 + random.nextInt(20_000);
    int step = 10_000 + random.nextInt(20_000);
    int back = modulus - step;
    String inC = Text.format("x = x >= %d ? x - %d : x + %d", back, back, step);
    return new Loop("advance", rounds(random), inC, x -> x >= back ? x - back : x + step);
  }

  private static Loop fold(Random random) {
    int shift = 1 + random.nextInt(3);
    return new Loop("fold", rounds(random), "x ^= x >> " + shift, x -> x ^ (x >> shift));
  }

  // Odd, so that no loop ends where it began just because its period is a power of two.
  private static int rounds(Random random) {
    return (FEWEST_ROUNDS + random.nextInt(MOST_ROUNDS - FEWEST_ROUNDS)) | 1;
  }
}
