package flyspot.app.cli;

import flyspot.app.eval.Outcome;
import flyspot.app.eval.Score;
import flyspot.kernel.internal.Text;
import flyspot.kernel.internal.TextTable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Shows a score as text and as JSON, the same way for every task. */
public final class ScoreReport {
  private static final int MOST_TABLE_LABELS = 16;
  private static final int MOST_MISTAKES = 12;

  private ScoreReport() {}

  /** The common JSON fields, in a map to which a task may add its own. */
  public static Map<String, Object> fields(Score score) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("samples", score.samples());
    fields.put("correct", score.correct());
    fields.put("wrong", score.wrong());
    fields.put("rejected", score.rejected());
    fields.put("rate", score.rate());
    fields.put("confusion", score.confusion());
    return fields;
  }

  /** A confusion table, or the commonest mistakes if there are many labels, and the summary. */
  public static String text(Score score) {
    SortedSet<String> answers = new TreeSet<>();
    score.confusion().values().forEach(row -> answers.addAll(row.keySet()));
    answers.addAll(score.confusion().keySet());
    answers.remove(Score.REJECT);
    boolean fits = answers.size() <= MOST_TABLE_LABELS;
    return (fits ? table(score, answers) : mistakes(score)) + "\n" + summary(score);
  }

  /** One line of counts. */
  public static String summary(Score score) {
    return Text.format(
        "%d samples: %d correct (%.2f%%), %d wrong, %d rejected",
        score.samples(), score.correct(), 100 * score.rate(), score.wrong(), score.rejected());
  }

  private static String table(Score score, SortedSet<String> answers) {
    List<String> columns = new ArrayList<>(answers);
    columns.add(Score.REJECT);
    TextTable table = new TextTable();
    table.row(Stream.concat(Stream.of("true \\ read"), columns.stream()).toArray());
    score
        .confusion()
        .forEach(
            (truth, counts) -> {
              Stream<String> cells =
                  columns.stream().map(answer -> Objects.toString(counts.get(answer), "."));
              table.row(Stream.concat(Stream.of(truth), cells).toArray());
            });
    return table.toString();
  }

  private static String mistakes(Score score) {
    Map<Outcome, Integer> counts = new LinkedHashMap<>();
    score.outcomes().stream()
        .filter(o -> !o.correct())
        .forEach(o -> counts.merge(o, 1, Integer::sum));
    if (counts.isEmpty()) {
      return "";
    }
    TextTable table = new TextTable().row("true", "read", "times");
    counts.entrySet().stream()
        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
        .limit(MOST_MISTAKES)
        .forEach(
            mistake ->
                table.row(
                    mistake.getKey().truth(),
                    Objects.requireNonNullElse(mistake.getKey().answer(), Score.REJECT),
                    mistake.getValue()));
    return "Commonest mistakes\n" + table;
  }
}
