package flyspot.recognizers.numerals.internal.dictionary;

import flyspot.kernel.BadInputException;
import flyspot.kernel.ExtremalPoint;
import flyspot.kernel.internal.Text;
import flyspot.recognizers.numerals.ClassificationTree;
import flyspot.recognizers.numerals.NumeralDictionary;
import flyspot.recognizers.numerals.Optics;
import flyspot.recognizers.numerals.SecondStage;
import flyspot.recognizers.numerals.internal.tuned.EventMaps;
import flyspot.recognizers.numerals.internal.tuned.Network;
import flyspot.recognizers.numerals.internal.tuned.Sums;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads what {@link DictionaryWriter} writes, or a person made of it. */
public final class DictionaryReader {
  private static final Pattern TEST = Pattern.compile("end|([QWRU])(?:\\((\\d{1,2})\\))?");
  private static final Pattern SPACE = Pattern.compile("\\s+");
  private static final int DEEPEST = 64;
  private static final int GREATEST_NUMBER = 100_000_000;

  private final String file;
  private final Iterator<String> lines;
  private int lineNumber;
  private String line = "";
  private int takenLineNumber;
  private List<String> labels = List.of();

  /** The parts of a {@link NumeralDictionary}, in the order of the file. */
  public record Contents(
      List<String> labels,
      Optics treeOptics,
      ClassificationTree tree,
      Optics secondStageOptics,
      Network network) {}

  public DictionaryReader(String file, String text) {
    this.file = file;
    lines = text.lines().iterator();
    take();
  }

  public Contents read() {
    String[] head = take();
    if (head.length != 2 || !head[0].equals(DictionaryWriter.FORMAT)) {
      throw fault("not a numeral dictionary; one begins with " + DictionaryWriter.FORMAT);
    }
    int version = integer(head[1]);
    if (version < 1 || version > DictionaryWriter.VERSION) {
      throw fault("format version " + head[1] + " needs a newer Flyspot");
    }
    labels = List.of(values("labels", 2, NumeralDictionary.MOST_LABELS));
    Optics treeOptics = optics();
    int indent = indent();
    ClassificationTree tree = node(values("tree", 1, 2), indent, 0);
    Optics secondStageOptics = optics();
    Network network = network(version);
    if (!line.isEmpty()) {
      take();
      throw fault("text after the last layer");
    }
    return new Contents(labels, treeOptics, tree, secondStageOptics, network);
  }

  private Network network(int version) {
    int lead = integer(values("lead", 1, 1)[0]);
    int least = version == 1 ? 0 : integer(values("least", 1, 1)[0]);
    int unit = version == 1 ? 1 : integer(values("unit", 1, 1)[0]);
    if (unit < 1) {
      throw fault("the unit must be at least 1");
    }
    Sums hidden = layer(EventMaps.COUNT, 1, SecondStage.MOST_UNITS);
    Sums output = layer(hidden.biases().length, labels.size(), labels.size());
    return version == 1
        ? Network.withoutLeastScore(hidden, output, lead)
        : new Network(hidden, output, lead, least, unit);
  }

  private Optics optics() {
    String[] values = values("optics", 3, 3);
    return new Optics(
        decimal(values[0], 0.1, 16), decimal(values[1], 0.01, 0.99), decimal(values[2], 0, 8));
  }

  private ClassificationTree node(String[] values, int indent, int depth) {
    String label = values[0].equals(DictionaryWriter.REJECT) ? null : values[0];
    if (label != null && !labels.contains(label)) {
      throw fault("'" + label + "' is neither one of the labels nor reject");
    }
    if (depth > DEEPEST) {
      throw fault("the tree is deeper than the limit of " + DEEPEST);
    }
    int samples = values.length > 1 ? integer(values[1]) : 0;
    List<ClassificationTree.Branch> branches = new ArrayList<>();
    while (indent() > indent && !line.strip().startsWith("optics")) {
      int branchIndent = indent();
      String[] words = take();
      Matcher test = TEST.matcher(words[0]);
      if (!test.matches() || words.length < 2 || words.length > 3) {
        throw fault("a branch is a test such as Q, W(1) or end, and then its answer");
      }
      branches.add(
          new ClassificationTree.Branch(
              test.group(1) == null ? null : ExtremalPoint.Kind.valueOf(test.group(1)),
              test.group(2) == null ? ClassificationTree.ANY_H : integer(test.group(2)),
              node(Arrays.copyOfRange(words, 1, words.length), branchIndent, depth + 1)));
    }
    return new ClassificationTree(label, samples, branches);
  }

  private Sums layer(int inputs, int leastSums, int mostSums) {
    int[] biases =
        Arrays.stream(values("layer", leastSums, mostSums)).mapToInt(this::integer).toArray();
    ByteBuffer weights = ByteBuffer.allocate(inputs * biases.length);
    String wanted = "a row of " + 2 * biases.length + " hexadecimal digits is expected";
    for (int input = 0; input < inputs; input++) {
      String row = line.strip();
      advance();
      if (row.length() != 2 * biases.length) {
        throw fault(row.isEmpty() ? "the file is cut off" : wanted);
      }
      try {
        weights.put(HexFormat.of().parseHex(row));
      } catch (IllegalArgumentException e) {
        throw fault(wanted);
      }
    }
    return new Sums(biases, weights.array());
  }

  private String[] values(String keyword, int least, int most) {
    String[] words = take();
    if (!words[0].equals(keyword) || words.length <= least || words.length > most + 1) {
      String count = least == most ? "" + least : least + " to " + most;
      throw fault("'" + keyword + "' with " + count + " values is expected");
    }
    return Arrays.copyOfRange(words, 1, words.length);
  }

  private int integer(String word) {
    double value = decimal(word, -GREATEST_NUMBER, GREATEST_NUMBER);
    if (value != Math.rint(value)) {
      throw fault("'" + word + "' is not a whole number");
    }
    return (int) value;
  }

  private double decimal(String word, double least, double most) {
    double value;
    try {
      value = Double.parseDouble(word.replace(',', '.'));
    } catch (NumberFormatException e) {
      throw fault("'" + word + "' is not a number");
    }
    if (!(value >= least && value <= most)) {
      throw fault(word + " is not from " + Text.decimal(least) + " to " + Text.decimal(most));
    }
    return value;
  }

  private int indent() {
    return line.length() - line.stripLeading().length();
  }

  private String[] take() {
    String[] words = SPACE.split(line.strip(), -1);
    advance();
    return words;
  }

  // Past blank lines and comments; the line is empty at the end of the file.
  private void advance() {
    takenLineNumber = Math.max(1, lineNumber);
    line = "";
    while (line.isEmpty() && lines.hasNext()) {
      String next = lines.next();
      lineNumber++;
      line = next.isBlank() || next.stripLeading().startsWith("#") ? "" : next;
    }
  }

  private BadInputException fault(String cause) {
    return new BadInputException(file, "line " + takenLineNumber, cause);
  }
}
