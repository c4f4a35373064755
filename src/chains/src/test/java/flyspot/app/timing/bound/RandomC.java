package flyspot.app.timing.bound;

import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Seeded C functions f0, f1 … with loops, switches and arrays, and a main that calls each. */
final class RandomC {
  private static final String[] VARIABLES = {"a", "b", "s", "u", "c", "h"};
  private static final String[] OPERATORS = {"+", "-", "*", "&", "|", "^", "<", ">=", "==", "!="};
  private static final String[] CASTS = {"short", "unsigned short", "signed char", "unsigned char"};

  private final Random random;
  private int function;
  private int counters;

  RandomC(long seed) {
    random = new Random(seed);
  }

  String program(int functions) {
    StringBuilder text = new StringBuilder();
    text.append(
        """
        static const unsigned char table[8] = {3, 0, 7, 1, 5, 5, 2, 6};
        static unsigned seed = 1, shared[8];
        static const unsigned edges[8] = {0, 1, -1, 0x7fff, 0x8000, 0xffff, 0x5555aaaa, 0x80000000};
        static unsigned next(void) {
            seed ^= seed << 13; seed ^= seed >> 17; seed ^= seed << 5;
            return seed & 0x300 ? seed >> (seed & 31) : edges[seed & 7];
        }
        __attribute__((noipa)) static void put(unsigned *where, unsigned what) { *where = what; }
        """);
    for (function = 0; function < functions; function++) {
      text.append("__attribute__((noipa)) unsigned f" + function + "(unsigned a, unsigned b) {\n")
          .append("short s = b; unsigned short u = a; signed char c = a >> 3; unsigned char h = 5;")
          .append("unsigned local[8] = {1, 2, 3};\n" + block(3))
          .append("return a + b + s + u + c + h + local[a & 7]; }\n");
    }
    return text
        + "int main(void) { for (int i = 0; i < 60; i++) {\n"
        + IntStream.range(0, functions)
            .mapToObj(each -> "shared[i & 7] = f" + each + "(next(), next());\n")
            .collect(Collectors.joining())
        + "} return 0; }\n";
  }

  private String block(int depth) {
    return IntStream.rangeClosed(0, random.nextInt(3))
        .mapToObj(unused -> statement(depth))
        .collect(Collectors.joining("\n", "{", "}\n"));
  }

  private String statement(int depth) {
    String i = "i" + counters++;
    return switch (random.nextInt(depth == 0 ? 4 : 12)) {
      case 0, 1 -> pick(VARIABLES) + " = " + value(2) + ";";
      case 2 -> pick("local", "shared") + "[" + value(1) + " & 7] = " + value(1) + ";";
      case 3 -> "put(&local[" + pick("1", "2", "a & 7") + "], " + value(1) + ");";
      case 4, 5 -> "if (" + value(2) + ")" + block(depth - 1) + "else" + block(depth - 1);
      case 6 ->
          "for (int @ = 0; @ < %d; @++) { b += @; %s if (%s) break; }"
              .replace("@", i)
              .formatted(random.nextInt(7), block(depth - 1), value(1));
      case 7 ->
          "for (%s @ = %s & %d; @ > 0; @ -= 1) %s"
              .replace("@", i)
              .formatted(pick(CASTS), value(1), 1 + random.nextInt(7), block(depth - 1));
      case 8 ->
          "for (unsigned *@ = local; @ != local + %d; @++) { *@ += a; %s }"
              .replace("@", i)
              .formatted(random.nextInt(8), block(depth - 1));
      case 9 ->
          "{ unsigned @ = (unsigned) (%s) %% 9;\n_Pragma(\"loopbound min 0 max 4\")\nwhile (@) { @ /= 2; %s } }"
              .replace("@", i)
              .formatted(value(1), block(depth - 1));
      case 10 ->
          IntStream.range(0, 7)
              .mapToObj(each -> "case " + each + ": " + statement(0) + pick("break;", "break;", ""))
              .collect(Collectors.joining("\n", "switch (" + value(1) + " & 15) {", "}"));
      default ->
          depth < 3 || function == 0
              ? "if ((int) " + value(1) + " < " + value(1) + ") return b;"
              : "a = f"
                  + random.nextInt(Math.min(3, function))
                  + "("
                  + value(1)
                  + ", "
                  + value(0)
                  + ");";
    };
  }

  private String value(int depth) {
    return switch (random.nextInt(depth == 0 ? 3 : 10)) {
      case 0, 1 -> pick(VARIABLES);
      case 2 -> pick("0", "1", "3", "100", "-7", "255", "0x8000", "70000");
      case 3 -> "(" + pick(CASTS) + ") " + value(depth - 1);
      case 4 -> pick("table", "local", "shared") + "[" + value(depth - 1) + " & 7]";
      case 5 -> "(" + value(depth - 1) + pick(" << ", " >> ") + "(" + value(0) + " & 31))";
      case 6 -> "(" + value(depth - 1) + pick(" / ", " % ") + "((" + value(0) + " & -3) | 1))";
      default -> "(" + value(depth - 1) + " " + pick(OPERATORS) + " " + value(depth - 1) + ")";
    };
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
