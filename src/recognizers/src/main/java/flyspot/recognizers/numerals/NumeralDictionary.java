package flyspot.recognizers.numerals;

import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.InputFiles;
import flyspot.recognizers.Method;
import flyspot.recognizers.numerals.internal.dictionary.DictionaryReader;
import flyspot.recognizers.numerals.internal.dictionary.DictionaryWriter;
import flyspot.recognizers.numerals.internal.training.Example;
import flyspot.recognizers.numerals.internal.training.SecondStageTrainer;
import flyspot.recognizers.numerals.internal.training.TreeGrower;
import java.nio.file.Path;
import java.util.List;

/**
 * What both methods have learned.
 *
 * @param labels the possible answers, in the order of the second stage's scores
 * @param treeOptics for the scan of method paper
 * @param tree for method paper
 * @param secondStageOptics for the scans of method tuned
 * @param secondStage for method tuned
 */
public record NumeralDictionary(
    List<String> labels,
    Optics treeOptics,
    ClassificationTree tree,
    Optics secondStageOptics,
    SecondStage secondStage) {
  /** The most labels of one dictionary. */
  public static final int MOST_LABELS = 100;

  private static final int MOST_BYTES = 4 << 20;

  public NumeralDictionary {
    labels = List.copyOf(labels);
  }

  /** The dictionary of the ten digits that comes with Flyspot. */
  public static NumeralDictionary bundled() {
    return Bundled.DICTIONARY;
  }

  public static NumeralDictionary read(Path file) {
    return parse(file.toString(), InputFiles.text(file, MOST_BYTES));
  }

  /** Reads the form that {@link #text} gives. The name is only for messages. */
  public static NumeralDictionary parse(String name, String text) {
    DictionaryReader.Contents file = new DictionaryReader(name, text).read();
    return new NumeralDictionary(
        file.labels(),
        file.treeOptics(),
        file.tree(),
        file.secondStageOptics(),
        new SecondStage(file.network()));
  }

  /**
   * Learns both methods.
   *
   * @param nodePrice how many samples a node of the tree must read correctly to be grown
   */
  public static NumeralDictionary train(
      List<NumeralSample> samples, Optics treeOptics, Optics secondStageOptics, double nodePrice) {
    List<Example> examples = samples.stream().map(NumeralSample::example).toList();
    List<Example> forTree = examples.stream().filter(Example::isForTree).toList();
    List<String> labels = forTree.stream().map(Example::label).distinct().sorted().toList();
    if (labels.size() < 2 || labels.size() > MOST_LABELS) {
      throw new BadInputException(
          "training needs 2 to " + MOST_LABELS + " labels, and the data have " + labels.size());
    }
    for (String label : labels) {
      if (!label.matches("[^\\s\\p{Cc}]+") || label.equals(DictionaryWriter.REJECT)) {
        throw new BadInputException("'" + label + "' cannot be a label; use one other word");
      }
    }
    return new NumeralDictionary(
        labels,
        treeOptics,
        TreeGrower.grow(forTree, labels, nodePrice),
        secondStageOptics,
        new SecondStage(SecondStageTrainer.train(examples, labels)));
  }

  public Optics optics(Method method) {
    return method == Method.PAPER ? treeOptics : secondStageOptics;
  }

  /** The dictionary as its file holds it. */
  public String text() {
    return DictionaryWriter.text(this, secondStage.network());
  }

  private static final class Bundled {
    private static final String NAME = "numerals.dict";
    static final NumeralDictionary DICTIONARY =
        parse(NAME, InputFiles.decode(InputFiles.resource(NumeralDictionary.class, NAME)));
  }
}
