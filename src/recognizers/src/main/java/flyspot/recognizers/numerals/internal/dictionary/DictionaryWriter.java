package flyspot.recognizers.numerals.internal.dictionary;

import flyspot.recognizers.numerals.ClassificationTree;
import flyspot.recognizers.numerals.NumeralDictionary;
import flyspot.recognizers.numerals.Optics;
import flyspot.recognizers.numerals.SecondStage;
import flyspot.recognizers.numerals.internal.tuned.Network;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Objects;

/** Writes a numeral dictionary as text; docs/numerals.md describes the format. */
public final class DictionaryWriter {
  static final String FORMAT = "flyspot-numerals";
  static final int VERSION = 2;
  public static final String REJECT = "reject";

  private final StringBuilder text = new StringBuilder();

  private DictionaryWriter() {}

  public static String text(NumeralDictionary dictionary, Network network) {
    boolean hasLeastScore = network.leastScore() != Network.NO_LEAST_SCORE;
    DictionaryWriter writer = new DictionaryWriter();
    writer.line(FORMAT, hasLeastScore ? VERSION : 1);
    writer.line("labels", String.join(" ", dictionary.labels()));
    writer.optics(dictionary.treeOptics());
    writer.node("tree", dictionary.tree(), "");
    writer.optics(dictionary.secondStageOptics());
    writer.line("lead", network.leastLead());
    if (hasLeastScore) {
      writer.line("least", network.leastScore());
      writer.line("unit", network.scoreUnit());
    }
    writer.layer(dictionary.secondStage().hidden());
    writer.layer(dictionary.secondStage().output());
    return writer.text.toString();
  }

  private void optics(Optics optics) {
    line("optics", optics.spotCells(), optics.threshold(), optics.penCells());
  }

  private void node(String test, ClassificationTree node, String indent) {
    line(indent + test, Objects.requireNonNullElse(node.label(), REJECT), node.samples());
    node.branches().forEach(branch -> node(branch.test(), branch.next(), indent + "  "));
  }

  private void layer(SecondStage.Layer layer) {
    int[] biases = layer.biases();
    byte[] weights = layer.weights();
    line("layer", Arrays.stream(biases).boxed().toArray());
    for (int start = 0; start < weights.length; start += biases.length) {
      line(HexFormat.of().formatHex(weights, start, start + biases.length));
    }
  }

  private void line(String keyword, Object... values) {
    text.append(keyword);
    for (Object value : values) {
      text.append(' ').append(value);
    }
    text.append('\n');
  }
}
