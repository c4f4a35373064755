package flyspot.verifier.internal.spec;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import flyspot.kernel.BadInputException;
import flyspot.verifier.Tools;
import flyspot.verifier.internal.aig.Aig;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConditionTextTest {
  private static final List<String> INPUTS =
      List.of("a[3]", "a[2]", "a[1]", "a[0]", "b[1]", "b[0]", "c");
  private static final int VALUES = 1 << INPUTS.size();

  private final Random random = new Random(1);

  @Test
  void randomExpressionsMeanWhatTheyDoInIcarus(@TempDir Path folder) throws IOException {
    List<String> texts = Stream.generate(() -> expression(3)).limit(300).toList();
    StringBuilder module =
        new StringBuilder("module t; reg [3:0] a; reg [1:0] b; reg c; integer i; initial begin\n");
    for (String text : texts) {
      module.append("for (i = 0; i < " + VALUES + "; i = i + 1) begin {a, b, c} = i;");
      module.append(" if (" + text + ") $write(1'b1); else $write(1'b0); end $display;\n");
    }
    Files.writeString(folder.resolve("t.v"), module + "end endmodule\n");
    Tools.run(folder, "iverilog", "-gstrict-expr-width", "-o", "t", "t.v");
    List<String> printed = Tools.run(folder, "vvp", "t").lines().toList();
    for (int i = 0; i < texts.size(); i++) {
      assertEquals(printed.get(i), truthTable(texts.get(i)), texts.get(i));
    }
  }

  @Test
  void numbersAndNamesHaveSeveralSpellings() {
    for (String text : List.of("a == 0xC", "A == 0b11_00", "a == 4'HC", "\\a  == 'o14", "a==012")) {
      assertEquals(truthTable("a[3] && a[2] && !a[1] && !a[0]"), truthTable(text), text);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      textBlock =
          """
          c && op == 1 # column 6: no input 'op'; the inputs are a[3:0], b[1:0], c
          a[4] # column 1: a[3:0] has no bit 4
          !a[0:1] # column 2: a[3:0] has no bits 0:1
          a = 1 # column 3: expected ==, found '='
          c and b # column 3: expected an operator such as == or &&, found 'and'
          (a == 1 # column 8: expected ), found the end
          "" # column 1: expected an input or a number, found the end
          a == 2'd4 # column 6: 2'd4 does not fit in 2 bits
          a == 4'b1x00 # column 6: 4'b1x00 is not a number such as 12, 0x0c or 4'b1100
          a == 1f # column 6: 1f is not a number such as 12, 0x0c or 4'b1100
          a % b # column 3: the divisor must be a number other than 0
          """)
  void aFaultHasItsColumn(String text, String message) {
    assertEquals(
        "the condition, " + message,
        assertThrows(BadInputException.class, () -> truthTable(text)).getMessage());
  }

  @Test
  void aHugeTextIsRefused() {
    for (String text :
        List.of(
            "(".repeat(900) + "c" + ")".repeat(900),
            "!".repeat(1900) + "c",
            "c || ".repeat(500) + "c",
            "999'd1")) {
      assertThrows(BadInputException.class, () -> truthTable(text));
    }
  }

  private String expression(int depth) {
    return switch (depth == 0 ? 0 : random.nextInt(8)) {
      case 0 -> pick("a a b c a[2:1] a[0] {c,b} 'd1 'd5 'h2 3'd6 1'b1");
      case 1 -> pick("! ~ - & | ^ ~& ~| ~^") + "(" + expression(depth - 1) + ")";
      case 2 ->
          "("
              + expression(depth - 1)
              + " ? "
              + expression(depth - 1)
              + " : "
              + expression(depth - 1)
              + ")";
      case 3 -> "(" + expression(depth - 1) + ") " + pick("/ %") + " 2'd3";
      default ->
          expression(depth - 1)
              + " "
              + pick("|| && | ^ & == != < <= > >= << >> + - *")
              + " "
              + expression(depth - 1);
    };
  }

  private String pick(String choices) {
    List<String> all = List.of(choices.split(" ", -1));
    return all.get(random.nextInt(all.size()));
  }

  private static String truthTable(String text) {
    Aig aig = ConditionText.compile(text, INPUTS);
    StringBuilder table = new StringBuilder();
    long[] values = new long[aig.size()];
    for (int value = 0; value < VALUES; value++) {
      for (int i = 0; i < INPUTS.size(); i++) {
        values[Aig.nodeOf(aig.input(i))] = value >> (INPUTS.size() - 1 - i) & 1;
      }
      aig.evaluate(values);
      table.append(Aig.valueOf(values, aig.outputs()[0]) & 1);
    }
    return table.toString();
  }
}
