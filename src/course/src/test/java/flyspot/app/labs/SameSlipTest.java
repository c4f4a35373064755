package flyspot.app.labs;

import static flyspot.app.labs.KeyedDetector.NOTHING;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import flyspot.kernel.internal.Text;
import flyspot.kernel.table.StateTable.Row;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * One slip costs the same whichever task the key gave. Labs 3 and 5 have this beside their tasks.
 */
class SameSlipTest {
  private static final int STUDENTS = 6;

  private static Arguments slip(String name, double score, UnaryOperator<KeyedDetector> slip) {
    return arguments(name, score, slip);
  }

  static Stream<Arguments> slipsOfLab2() {
    return Stream.of(
        slip("none", 100, d -> d),
        slip("Q never comes", 80, d -> d.without("Q")),
        slip("V never comes", 80, d -> d.without("V")),
        slip("W and U never come", 60, d -> d.without("W").without("U")),
        slip("V is missing once", 85, d -> d.withRow(new Row("00", "GAP_CUR", "WHITE", NOTHING))),
        slip("a stray Q", 85, d -> d.withRow(new Row("01", "NEW", "NEW", d.code("Q")))),
        slip("a wrong state", 62.5, d -> d.withRow(new Row("10", "GAP_CUR", "BOTH", NOTHING))),
        slip("E2 floats", 80, d -> d.withLoosePin("E2")),
        slip("E4 stays 0", 80, d -> d.withOutputs(code -> "0" + code.substring(1))),
        slip("E0 first", 60, d -> d.withOutputs(c -> new StringBuilder(c).reverse().toString())),
        slip("no reset, and no Q", 72, d -> d.withLoosePin("rst").without("Q")),
        slip("always the code of Q", 0, d -> d.withOutputs(code -> d.code("Q"))));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("slipsOfLab2")
  void inLab2(String name, double score, UnaryOperator<KeyedDetector> slip) {
    for (int student = 0; student < STUDENTS; student++) {
      Mark mark = slip.apply(new KeyedDetector(student)).mark();
      assertEquals(score, mark.score(), name + ": " + mark.text());
      assertFalse(mark.needsReview(), mark.text());
    }
  }

  @Test
  void inLab1() {
    for (int student = 0; student < STUDENTS; student++) {
      assertEquals(List.of(30.0, 15.0, 30.0, 15.0, 0.0), frameScores(student));
    }
  }

  /** Right; the last flyback forgotten; one decimal; a wrong time alone; a made-up pair. */
  static List<Double> frameScores(int student) {
    Lab own = Course.lab("1").orElseThrow().forStudent("autumn", "s" + student);
    Matcher asked =
        Pattern.compile("(?s)frame of (\\d+) cells a side with a flyback of (\\d+).*at (\\d+) kHz")
            .matcher(new String(own.starter().get().get("handout.md"), StandardCharsets.UTF_8));
    assertTrue(asked.find());
    int cells = Integer.parseInt(asked.group(1));
    int flyback = Integer.parseInt(asked.group(2));
    double kilohertz = Integer.parseInt(asked.group(3));
    int clocks = (cells + 1) * (cells + flyback);
    return Stream.of(
            Text.format("%d\nframe-ms: %.2f", clocks, clocks / kilohertz),
            Text.format("%d\nframe-ms: %.3f", clocks - flyback, (clocks - flyback) / kilohertz),
            Text.format("%d\nframe-ms: %.1f", clocks, clocks / kilohertz),
            Text.format("%d\nframe-ms: %.2f", clocks, cells * (cells + flyback) / kilohertz),
            "0\nframe-ms: 0")
        .map(text -> ("frame-clocks: " + text).getBytes(StandardCharsets.UTF_8))
        .map(bytes -> List.of(new Submission.Entry("answers.txt", () -> bytes)))
        .map(files -> Grader.mark(own, new Submission("", "", files)).score())
        .toList();
  }
}
