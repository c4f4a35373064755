package flyspot.app.labs.internal.checks;

import flyspot.app.labs.Mark;
import flyspot.app.labs.Submission;
import flyspot.app.labs.internal.submissions.Lookup;
import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.InputFiles;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A student's {@code answers.txt}: lines of {@code name: value}, and comments that start with #.
 */
final class Answers {
  static final String FILE = "answers.txt";

  private static final int MOST_BYTES = 1 << 16;
  private static final Pattern LINE = Pattern.compile("\\s*([\\w -]+?)\\s*[:=]\\s*(.*?)\\s*");
  private static final Pattern NUMBER = Pattern.compile("(-?\\d+(?:[.,]\\d+)?)\\s*[\\p{L}%]*");
  private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2}([, ]\\d{3})+\\s*\\p{L}*");

  private final Map<String, String> values = new HashMap<>();
  private final List<String> doubts = new ArrayList<>();

  /** A missing file has no answers. */
  Answers(Submission submission) {
    Lookup.namedOrOnly(submission, FILE).ifPresent(this::read);
  }

  /** Judges one answer. A missing or unusable one costs only its own points. */
  static Mark.Item item(String name, double points, Supplier<Outcome> judge) {
    try {
      Outcome outcome = judge.get();
      return Mark.Item.of(name, outcome.passed, points, outcome.remark);
    } catch (BadInputException fault) {
      return Mark.Item.of(name, false, points, String.valueOf(fault.getMessage()));
    }
  }

  /** Whether an answer is right, with a remark that does not give the right one away. */
  record Outcome(boolean passed, String remark) {}

  /** What was written but could not be read, among the answers asked for so far. */
  List<String> doubts() {
    return doubts;
  }

  String text(String name) {
    String value = values.getOrDefault(name, "");
    if (value.isEmpty() || value.equals("?")) {
      throw new BadInputException(FILE, name, "not answered");
    }
    return value;
  }

  /** A unit may follow, and a comma may set off thousands or decimals. */
  double number(String name) {
    String value = text(name);
    Matcher number =
        NUMBER.matcher(THOUSANDS.matcher(value).matches() ? value.replaceAll("[, ]", "") : value);
    if (!number.matches()) {
      BadInputException fault =
          new BadInputException(FILE, name, "'" + value + "' is not a number");
      doubts.add(String.valueOf(fault.getMessage()));
      throw fault;
    }
    return Double.parseDouble(number.group(1).replace(',', '.'));
  }

  /** An item for a number that must be within a tolerance; the hint is shown if it is not. */
  Mark.Item near(String name, double points, DoubleSupplier right, double tolerance, String hint) {
    return item(
        name,
        points,
        () -> {
          boolean passed = Math.abs(number(name) - right.getAsDouble()) <= tolerance;
          return new Outcome(passed, passed ? "right" : "not " + text(name) + "; " + hint);
        });
  }

  private void read(Submission.Entry file) {
    byte[] bytes = file.bytes();
    if (bytes.length > MOST_BYTES) {
      throw new BadInputException(file.path(), "larger than the limit of 64 KiB");
    }
    // Japanese keyboards type wide digits and colons.
    for (String line :
        Normalizer.normalize(InputFiles.decode(bytes), Normalizer.Form.NFKC).lines().toList()) {
      Matcher match = LINE.matcher(line.length() > 500 ? "" : line);
      if (match.matches()) {
        values.put(
            match.group(1).toLowerCase(Locale.ROOT).replaceAll("[_ ]+", "-"), match.group(2));
      }
    }
    if (values.isEmpty() && bytes.length > 0) {
      doubts.add(file.path() + ": no line has the form 'name: value'");
    }
  }
}
