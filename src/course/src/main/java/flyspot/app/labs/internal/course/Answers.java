package flyspot.app.labs.internal.course;

import flyspot.app.labs.Mark;
import flyspot.app.labs.Submission;
import flyspot.app.labs.internal.submissions.Lookup;
import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.InputFiles;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A student's {@code answers.txt}: lines of {@code name: value}, and comments that start with #.
 */
public final class Answers {
  public static final String FILE = "answers.txt";

  private static final int MOST_BYTES = 1 << 16;
  private static final Pattern LINE = Pattern.compile("\\s*([\\w -]+?)\\s*[:=]\\s*(.*?)\\s*");
  private static final Pattern NUMBER = Pattern.compile("(-?\\d+(?:[.,]\\d+)?)\\s*[\\p{L}%]*");
  private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2}([, ]\\d{3})+\\s*\\p{L}*");

  private final Map<String, String> values = new LinkedHashMap<>();
  private final Set<String> asked = new LinkedHashSet<>();
  private final Set<String> contradicted = new HashSet<>();
  private final List<String> strays = new ArrayList<>();
  private final List<String> doubts = new ArrayList<>();

  /** A missing file has no answers. */
  public Answers(Submission submission) {
    Lookup.namedOrOnly(submission, FILE).ifPresent(this::read);
  }

  /** Judges one answer. A missing or unusable one costs only its own points. */
  public static Mark.Item item(String name, double points, Supplier<Outcome> judge) {
    try {
      Outcome outcome = judge.get();
      return Mark.Item.of(name, outcome.passed, points, outcome.remark);
    } catch (BadInputException fault) {
      return Mark.Item.of(name, false, points, String.valueOf(fault.getMessage()));
    }
  }

  /** Whether an answer is right, with a remark that does not give the right one away. */
  public record Outcome(boolean passed, String remark) {}

  /** What was written but could not be read, among the answers asked for so far. */
  public List<String> doubts() {
    List<String> all = new ArrayList<>(doubts);
    Stream<String> unasked =
        values.entrySet().stream()
            .filter(line -> !asked.contains(line.getKey()) && !isOpen(line.getValue()))
            .map(line -> line.getKey() + ": " + line.getValue());
    // A line with a misspelt name, or with none, may be the answer that seems to be missing.
    Optional<String> stray = Stream.concat(strays.stream(), unasked).findFirst();
    for (String name : asked) {
      boolean mayBeMeant =
          values.containsKey(name)
              ? isOpen(values.get(name)) && !strays.isEmpty()
              : stray.isPresent();
      if (mayBeMeant && all.isEmpty()) {
        all.add(
            FILE
                + ": "
                + name
                + " has no answer, but '"
                + stray.orElseThrow()
                + "' was not understood");
      }
    }
    return all;
  }

  public String text(String name) {
    asked.add(name);
    String value = values.getOrDefault(name, "");
    if (contradicted.contains(name)) {
      doubts.add(FILE + ": " + name + " has two different answers");
    }
    if (isOpen(value)) {
      throw new BadInputException(FILE, name, "not answered");
    }
    return value;
  }

  /** A unit may follow, and a comma may set off thousands or decimals. */
  public double number(String name) {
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
  public Mark.Item near(
      String name, double points, DoubleSupplier right, double tolerance, String hint) {
    return item(
        name,
        points,
        () -> {
          boolean passed = Math.abs(number(name) - right.getAsDouble()) <= tolerance;
          return new Outcome(passed, passed ? "right" : "not " + text(name) + "; " + hint);
        });
  }

  private static boolean isOpen(String value) {
    return value.isEmpty() || value.equals("?");
  }

  // The starter's line with its question mark may still stand below the answer.
  private void put(String name, String value) {
    String earlier = values.getOrDefault(name, "");
    if (!isOpen(earlier) && !isOpen(value) && !earlier.equals(value)) {
      contradicted.add(name);
    }
    values.put(name, isOpen(value) ? earlier : value);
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
        put(match.group(1).toLowerCase(Locale.ROOT).replaceAll("[_ ]+", "-"), match.group(2));
      } else if (!line.isBlank() && !line.strip().startsWith("#")) {
        strays.add(line.strip().replaceFirst("(?<=^.{60}).+", "..."));
      }
    }
    if (values.isEmpty() && bytes.length > 0) {
      doubts.add(file.path() + ": no line has the form 'name: value'");
    }
  }
}
