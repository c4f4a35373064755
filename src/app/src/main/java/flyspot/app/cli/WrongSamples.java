package flyspot.app.cli;

import flyspot.app.eval.Outcome;
import flyspot.app.eval.Score;
import flyspot.kernel.internal.Text;
import flyspot.kernel.internal.TextTable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --list-wrong}, which every {@code eval} has. */
public final class WrongSamples {
  private static final Pattern NUMBER = Pattern.compile("\\d+");

  @Option(
      names = "--list-wrong",
      description = "List the samples that were read wrongly or rejected.")
  private boolean wanted;

  private final List<Mistake> mistakes = new ArrayList<>();

  private record Mistake(String sample, String truth, @Nullable String answer) {}

  /** Notes how a sample was read, and gives that back. Any thread may call this. */
  public synchronized Outcome note(String sample, Outcome outcome) {
    if (wanted && !outcome.correct()) {
      mistakes.add(new Mistake(sample, outcome.truth(), outcome.answer()));
    }
    return outcome;
  }

  /** The same for all that a page holds. */
  public synchronized void note(String page, List<Outcome> outcomes) {
    outcomes.forEach(outcome -> note(page, outcome));
  }

  /** Adds the list to the fields if it is wanted, gives it as text, and forgets it. */
  public synchronized String takeInto(Map<String, Object> fields) {
    List<Mistake> sorted =
        mistakes.stream()
            .sorted(Comparator.comparing(each -> withEqualNumbers(each.sample)))
            .toList();
    mistakes.clear();
    if (wanted) {
      fields.put("wrong_samples", sorted);
    }
    TextTable table = new TextTable().row("sample", "true", "read");
    for (Mistake each : sorted) {
      table.row(
          Text.printable(each.sample),
          Text.printable(each.truth),
          Text.printable(Objects.requireNonNullElse(each.answer, Score.REJECT)));
    }
    return sorted.isEmpty() ? "" : table + "\n";
  }

  /** Pads numbers to one length, so that sample 9 comes before sample 10. */
  private static String withEqualNumbers(String name) {
    return NUMBER.matcher(name).replaceAll(number -> Text.format("%12s", number.group()));
  }
}
