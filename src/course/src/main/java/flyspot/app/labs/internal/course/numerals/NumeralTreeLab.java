package flyspot.app.labs.internal.course.numerals;

import flyspot.app.eval.Outcome;
import flyspot.app.eval.Score;
import flyspot.app.labs.Lab;
import flyspot.app.labs.Mark;
import flyspot.app.labs.Submission;
import flyspot.app.labs.internal.course.Answers;
import flyspot.app.labs.internal.course.CourseFiles;
import flyspot.app.labs.internal.lab.Assessment;
import flyspot.app.labs.internal.lab.LabCheck;
import flyspot.app.numerals.NumeralReader;
import flyspot.app.numerals.SyntheticDigits;
import flyspot.kernel.BadInputException;
import flyspot.kernel.Bitmap;
import flyspot.kernel.internal.Text;
import flyspot.recognizers.Method;
import flyspot.recognizers.numerals.NumeralDictionary;
import flyspot.recognizers.numerals.internal.pictures.PointsView;
import flyspot.scanner.Detector;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Marks lab 4 by reading the digits of synthetic writers that the handout does not use. */
public final class NumeralTreeLab implements LabCheck {
  private static final CourseFiles FILES = new CourseFiles("4-numeral-tree");
  private static final String DICTIONARY = "tree.dict";
  private static final String BUNDLED_TREE = "the bundled tree";
  private static final int FIRST_NEW_WRITER = 1_000_001;
  private static final int NEW_WRITERS = 60;
  private static final double NO_CREDIT_RATE = 0.5;
  private static final double WANTED_RATE = 0.85;
  private static final int MOST_NODES = 80;

  private NumeralTreeLab() {}

  public static Lab lab() {
    return FILES.lab("Grow a numeral tree, and score it on new writers", new NumeralTreeLab());
  }

  @Override
  public List<String> fileNames() {
    return List.of(DICTIONARY, Answers.FILE);
  }

  // Training is repeatable, so students' trees may well be equal. Only our own is worth a flag.
  @Override
  public Map<String, String> flyspotsOwn() {
    return Map.of(BUNDLED_TREE, "dictionaries/numerals/numerals.dict");
  }

  @Override
  public Assessment examine(Submission submission) {
    Set<String> fingerprints = new HashSet<>();
    Answers answers = new Answers(submission);
    List<Mark.Item> items = new ArrayList<>();
    items.add(
        Answers.item(
            "order-of-c", 10, () -> order(answers.text("order-of-c"), ".##", "#..", ".##")));
    items.add(
        Answers.item(
            "order-of-h",
            10,
            () -> order(answers.text("order-of-h"), "#...#", "#####", "#...#", "#.###")));
    List<String> doubts = new ArrayList<>(answers.doubts());
    try {
      Submission.Entry file = submission.required(DICTIONARY);
      NumeralDictionary dictionary = NumeralDictionary.parse(file.path(), file.text());
      if (dictionary.tree().equals(NumeralDictionary.bundled().tree())) {
        fingerprints.add(BUNDLED_TREE);
      }
      Score score = score(dictionary);
      double share = (score.rate() - NO_CREDIT_RATE) / (WANTED_RATE - NO_CREDIT_RATE);
      String rate =
          Text.format("%.1f%% correct; %.0f%% are wanted", 100 * score.rate(), 100 * WANTED_RATE);
      items.add(new Mark.Item("new writers", 50 * Math.max(0, Math.min(1, share)), 50, rate));
      int nodes = dictionary.tree().size();
      items.add(
          Mark.Item.of(
              "size",
              share >= 1 && nodes <= MOST_NODES,
              30,
              nodes + " nodes; the wanted rate with at most " + MOST_NODES + " counts"));
    } catch (BadInputException fault) {
      items.add(Mark.Item.of("new writers", false, 50, String.valueOf(fault.getMessage())));
      items.add(Mark.Item.of("size", false, 30, "no tree"));
      if (!submission.like(DICTIONARY).isEmpty()) {
        doubts.add(String.valueOf(fault.getMessage()));
      }
    }
    return new Assessment(Mark.of(items).doubting(doubts), fingerprints);
  }

  private static Answers.Outcome order(String answer, String... rows) {
    String right =
        PointsView.sequence(Detector.detect(Bitmap.ofRows(rows))).replaceAll("[^QWRU]", "");
    boolean passed = right.equals(answer.toUpperCase(Locale.ROOT).replaceAll("[^QWRU]", ""));
    return new Answers.Outcome(
        passed, passed ? "right" : "not " + answer + "; go column by column, each from the top");
  }

  private static Score score(NumeralDictionary dictionary) {
    NumeralReader reader = NumeralReader.of(dictionary, Method.PAPER);
    return new Score(
        IntStream.range(0, 10 * NEW_WRITERS)
            .mapToObj(
                i ->
                    Outcome.of(
                        String.valueOf(i % 10),
                        reader
                            .read(SyntheticDigits.byWriter(i % 10, FIRST_NEW_WRITER + i / 10, 0))
                            .label()))
            .toList());
  }
}
