package flyspot.tablet.files;

import static org.junit.jupiter.api.Assertions.assertThrows;

import flyspot.kernel.BadInputException;
import flyspot.kernel.Stroke;
import flyspot.kernel.internal.Text;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads text as a file called {@code f}, and shows the result briefly. */
final class Reading {
  private Reading() {}

  static List<InkSample> all(String text) {
    return InkFiles.read("f", text.getBytes(StandardCharsets.UTF_8));
  }

  static InkSample one(String text) {
    return all(text).get(0);
  }

  static String fault(String text) {
    return String.valueOf(assertThrows(BadInputException.class, () -> all(text)).getMessage());
  }

  /** Such as {@code 1 2,3 4|5 6@10}: bars between strokes, times after the at sign. */
  static String points(InkSample sample) {
    return sample.ink().strokes().stream().map(Reading::points).collect(Collectors.joining("|"));
  }

  static String points(String text) {
    return points(one(text));
  }

  private static String points(Stroke stroke) {
    return IntStream.range(0, stroke.size())
        .mapToObj(
            i ->
                Text.decimal(stroke.x(i))
                    + " "
                    + Text.decimal(stroke.y(i))
                    + (stroke.hasTimes() ? "@" + Text.decimal(stroke.millis(i)) : ""))
        .collect(Collectors.joining(","));
  }
}
