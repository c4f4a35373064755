package flyspot.app.labs.internal.course.primitives;

import flyspot.app.characters.CharacterChain;
import flyspot.app.eval.Outcome;
import flyspot.app.eval.Score;
import flyspot.app.labs.Check;
import flyspot.app.labs.Lab;
import flyspot.app.labs.Mark;
import flyspot.app.labs.Submission;
import flyspot.app.labs.internal.course.Answers;
import flyspot.app.labs.internal.course.CourseFiles;
import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.InputFiles;
import flyspot.kernel.internal.Text;
import flyspot.recognizers.Classes;
import flyspot.recognizers.Method;
import flyspot.recognizers.characters.Channel;
import flyspot.recognizers.characters.CharacterDictionary;
import flyspot.recognizers.characters.CharacterRecognizer;
import flyspot.recognizers.characters.WritingBox;
import flyspot.tablet.Tablet;
import flyspot.tablet.files.InkFiles;
import flyspot.tablet.files.InkSample;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/**
 * Marks lab 6: the sums on a small channel, and a dictionary of katakana on synthetic writers that
 * the handout does not use.
 */
public final class PrimitivesLab implements Check {
  private static final CourseFiles FILES = new CourseFiles("6-primitives");

  /** The slips of the writers in the starter's files, and of the check's. */
  static final double SLIP_UNITS = 3;

  private static final String DICTIONARY = "kana.dict";
  private static final int MOST_BYTES = 256 << 10;
  private static final int FIRST_NEW_WRITER = 1001;
  private static final int NEW_WRITERS = 20;
  private static final WritingBox BOX = WritingBox.of(100, 0);

  private static final double WEIGHT_BITS = 0.3;
  private static final double NO_CREDIT_RATE = 0.7;
  private static final double WANTED_RATE = 0.88;
  private static final int WANTED_PRIMITIVES = 12;
  private static final double SUM_POINTS = 10;
  private static final double RATE_POINTS = 20;
  private static final double SIZE_POINTS = 30;
  private static final double POINTS_A_SPARE_PRIMITIVE = 5;

  /** Two outputs, as their letters, and the channel in which they are one. */
  private record Merge(String letters, Channel channel) {}

  private PrimitivesLab() {}

  public static Lab lab() {
    return FILES.lab("Choose stroke primitives by mutual information", new PrimitivesLab());
  }

  @Override
  public List<String> fileNames() {
    return List.of(DICTIONARY, Answers.FILE);
  }

  @Override
  public Mark mark(Submission submission) {
    Answers answers = new Answers(submission);
    List<Mark.Item> items = new ArrayList<>(sums(answers));
    List<String> doubts = new ArrayList<>(answers.doubts());
    try {
      items.addAll(dictionaryItems(dictionary(submission.required(DICTIONARY))));
    } catch (BadInputException fault) {
      items.add(
          Mark.Item.of("new writers", false, RATE_POINTS, String.valueOf(fault.getMessage())));
      items.add(Mark.Item.of("primitives", false, SIZE_POINTS, "no dictionary"));
      if (!submission.like(DICTIONARY).isEmpty()) {
        doubts.add(String.valueOf(fault.getMessage()));
      }
    }
    return Mark.of(items).doubting(doubts);
  }

  private static List<Mark.Item> sums(Answers answers) {
    Channel channel = channel();
    Merge best = bestMerge(channel);
    return List.of(
        answers.near(
            "entropy",
            SUM_POINTS,
            channel::inputEntropyBits,
            0.01,
            "use the rows' sums, and base 2"),
        answers.near(
            "information",
            SUM_POINTS,
            channel::mutualInformationBits,
            0.01,
            "H(A, B) takes all the cells, and an empty one adds nothing"),
        Answers.item("merge", SUM_POINTS, () -> pair(answers.text("merge"), best)),
        answers.near(
            "loss",
            SUM_POINTS,
            () -> channel.mutualInformationBits() - best.channel.mutualInformationBits(),
            0.002,
            "add the two columns, leave the rows apart, and keep four decimals"),
        answers.near(
            "keep",
            SUM_POINTS,
            () -> outputsToKeep(channel),
            0,
            "work out I - wN for each N from 4 down to 1"));
  }

  private static Answers.Outcome pair(String answer, Merge best) {
    char[] letters =
        answer.toLowerCase(Locale.ROOT).replace("and", "").replaceAll("[^a-z]", "").toCharArray();
    Arrays.sort(letters);
    boolean passed = best.letters.equals(new String(letters));
    return new Answers.Outcome(
        passed, passed ? "right" : "not " + answer + "; compare the bits lost, not the mistakes");
  }

  private static Merge bestMerge(Channel channel) {
    List<Merge> merges = new ArrayList<>();
    for (int other = 1; other < channel.outputs(); other++) {
      for (int one = 0; one < other; one++) {
        String letters = Character.toString('a' + one) + Character.toString('a' + other);
        merges.add(new Merge(letters, channel.withOutputsMerged(one, other)));
      }
    }
    return merges.stream()
        .max(Comparator.comparingDouble(merge -> merge.channel.mutualInformationBits()))
        .orElseThrow();
  }

  private static int outputsToKeep(Channel channel) {
    List<Channel> steps = new ArrayList<>(List.of(channel));
    for (int merges = 0; merges < channel.outputs() - 1; merges++) {
      steps.add(bestMerge(steps.get(merges)).channel);
    }
    return steps.stream()
        .max(
            Comparator.comparingDouble(
                step -> step.mutualInformationBits() - WEIGHT_BITS * step.outputs()))
        .orElseThrow()
        .outputs();
  }

  private static List<Mark.Item> dictionaryItems(CharacterDictionary dictionary) {
    double rate = score(dictionary).rate();
    double share = (rate - NO_CREDIT_RATE) / (WANTED_RATE - NO_CREDIT_RATE);
    int primitives = dictionary.primitiveCount();
    double lost = POINTS_A_SPARE_PRIMITIVE * Math.max(0, primitives - WANTED_PRIMITIVES);
    return List.of(
        new Mark.Item(
            "new writers",
            RATE_POINTS * Math.max(0, Math.min(1, share)),
            RATE_POINTS,
            Text.format("%.1f%% correct; %.0f%% are wanted", 100 * rate, 100 * WANTED_RATE)),
        new Mark.Item(
            "primitives",
            rate < WANTED_RATE ? 0 : Math.max(0, SIZE_POINTS - lost),
            SIZE_POINTS,
            Text.format(
                "%d with large and small; the wanted rate with at most %d has all the points",
                primitives, WANTED_PRIMITIVES)));
  }

  private static Score score(CharacterDictionary dictionary) {
    CharacterChain chain =
        new CharacterChain(
            Tablet.STANDARD, new CharacterRecognizer(dictionary, Method.PAPER, Classes.ALL));
    List<InkSample> forms = InkFiles.read("forms.ndjson", FILES.starterFile("forms.ndjson"));
    return new Score(
        IntStream.range(FIRST_NEW_WRITER, FIRST_NEW_WRITER + NEW_WRITERS)
            .boxed()
            .flatMap(writer -> new SyntheticWriter(writer, SLIP_UNITS).copy(forms).stream())
            .map(sample -> Outcome.of(sample.label(), chain.read(sample.ink(), BOX).label()))
            .toList());
  }

  private static CharacterDictionary dictionary(Submission.Entry file) {
    byte[] bytes = file.bytes();
    if (bytes.length > MOST_BYTES) {
      throw new BadInputException(file.path(), "larger than the limit of 256 KiB");
    }
    return CharacterDictionary.parse(file.path(), bytes);
  }

  // The first row and the first column name the strokes.
  private static Channel channel() {
    try (CSVParser rows =
        CSVParser.parse(InputFiles.decode(FILES.starterFile("channel.csv")), CSVFormat.DEFAULT)) {
      return new Channel(
          rows.stream()
              .skip(1)
              .map(row -> row.stream().skip(1).mapToDouble(Double::parseDouble).toArray())
              .toArray(double[][]::new));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
