package flyspot.app.internal.papers;

import flyspot.app.characters.CharacterChain;
import flyspot.app.characters.CharacterSamples;
import flyspot.app.characters.CharacterScore;
import flyspot.app.eval.Score;
import flyspot.app.internal.papers.Rerun.Illustration;
import flyspot.app.internal.papers.Rerun.Trial;
import flyspot.kernel.internal.Text;
import flyspot.recognizers.Method;
import flyspot.recognizers.characters.Channel;
import flyspot.recognizers.characters.CharacterDictionary;
import flyspot.recognizers.characters.CharacterSample;
import flyspot.recognizers.characters.CharacterTrainer;
import flyspot.recognizers.characters.Training;
import flyspot.recognizers.characters.WritingBox;
import flyspot.recognizers.internal.samples.StoredWriting;
import flyspot.tablet.files.InkFiles;
import flyspot.tablet.files.InkSample;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Section 5: the primitives are chosen again, and their channel is measured. */
final class Aizawa {
  // The paper's first set has at most three samples of a character. The trainer deals in turn.
  private static final int MOST_SAMPLES = 5;
  private static final int PAPERS_PRIMITIVES = 134;
  private static final int JOLIS_1_PRIMITIVES = 29;
  private static final int COMMONEST = 3;
  private static final int FEW_STROKES = 3;
  private static final String WRITER = "synthetic";

  private Aizawa() {}

  static Rerun rerun(Supply supply) {
    List<Map.Entry<String, List<StoredWriting>>> characters =
        supply.taken(List.copyOf(StoredWriting.in(CharacterDictionary.bundled()).entrySet()));
    Training training =
        CharacterTrainer.byWeight(CharacterTrainer.DEFAULT_WEIGHT_BITS).train(dealt(characters));
    CharacterChain chain = CharacterChain.standard(Method.PAPER);
    List<Trial> trials =
        new ArrayList<>(
            List.of(
                primitives(training), information(training), copies(supply, chain, characters)));
    supply
        .real("characters/test-kanjicanvas.ndjson")
        .map(file -> real(supply, chain, file, "kanji and kana"))
        .ifPresent(trials::add);
    supply
        .real("characters/test-uji.ndjson")
        .map(file -> real(supply, chain, file, "letters and digits"))
        .ifPresent(trials::add);
    return new Rerun(
        trials,
        List.of(
            new Illustration(
                "The information and the criterion as primitives are merged.", training::curveSvg),
            new Illustration(
                "The primitives, as in Fig. 2.", () -> training.dictionary().primitivesSvg())));
  }

  /** The samples in the order in which they were dealt to the two sets before. */
  private static List<CharacterSample> dealt(
      List<Map.Entry<String, List<StoredWriting>>> characters) {
    List<CharacterSample> samples = new ArrayList<>();
    for (Map.Entry<String, List<StoredWriting>> character : characters) {
      List<StoredWriting> ways = character.getValue();
      for (int i = 0; i < Math.min(ways.size(), MOST_SAMPLES); i++) {
        StoredWriting way = ways.get(i / 2 + i % 2 * firstSet(ways).size());
        samples.add(new CharacterSample(character.getKey(), WRITER, way.ink()));
      }
    }
    return samples;
  }

  private static List<StoredWriting> firstSet(List<StoredWriting> ways) {
    return ways.subList(0, (ways.size() + 1) / 2);
  }

  private static Trial primitives(Training training) {
    Training.Counts counts = training.counts();
    double spellings =
        StoredWriting.in(training.dictionary()).values().stream()
            .mapToLong(
                ways -> firstSet(ways).stream().map(StoredWriting::spelling).distinct().count())
            .average()
            .orElse(0);
    return new Trial(
        Text.format(
            "The strokes that the bundled dictionary stores, on a grid of 64: %,d samples of %,d"
                + " characters. Kanji are KanjiVG's standard forms, letters are by several writers,"
                + " and Greek is synthetic. The paper's first set has 2,903 samples of 2,265"
                + " characters, the kanji by one writer and the rest by three.",
            counts.firstSet(), training.dictionary().labels().size()),
        List.of(
            Row.count("compressed forms", 226, counts.compressedForms()),
            Row.count("groups with one spelling", 68, counts.clashes()),
            Row.count("characters in them", 161, counts.clashingCharacters()),
            Row.count("primitives after splitting", 279, counts.afterSplitting()),
            Row.count("after merging", 118, counts.afterMerging()),
            Row.count("with large and small", PAPERS_PRIMITIVES, counts.withSizes()),
            new Row("spellings a character", "about 1.3", Text.format("%.2f", spellings))),
        "In the paper a person removes ornaments and picks the strokes to split; here rules do."
            + " The counts grow with the number of writers, so we take at most three samples of a"
            + " character, as the paper does. Most kanji have one, and so one spelling."
            + " The count after merging also rests on our reading of the paper's criterion.");
  }

  private static Trial information(Training training) {
    Channel channel = training.channel();
    double right =
        IntStream.range(0, channel.inputs()).mapToDouble(a -> channel.probability(a, a)).sum();
    Training.CurvePoint withFew =
        training.curve().stream()
            .filter(point -> point.primitives() <= JOLIS_1_PRIMITIVES)
            .findFirst()
            .orElseThrow();
    List<Double> commonest = shares(channel).subList(0, Math.min(COMMONEST, channel.inputs()));
    return new Trial(
        Text.format(
            "A second set from the same store, %,d strokes: the kanji by another writer (Tomoe),"
                + " with synthetic copies where a character has one sample. The paper's second set"
                + " has each character once, by one writer.",
            training.counts().measuredStrokes()),
        List.of(
            new Row("information a stroke", "6.7 bits", bits(training.bitsPerStroke())),
            new Row("with 29 primitives, as in JOLIS-1", "3.8 bits", bits(withFew.bits())),
            new Row("if no stroke were mistaken", Row.NOT_GIVEN, bits(channel.inputEntropyBits())),
            new Row(
                "if all primitives were equally common",
                Row.NOT_GIVEN,
                bits(channel.withEqualInputs().mutualInformationBits())),
            new Row("strokes identified rightly", Row.NOT_GIVEN, Row.percent(right))),
        Text.format(
            "Kanji consist mostly of a few straight strokes: our %d commonest primitives are %s of"
                + " all. With those shares, no %d primitives could carry more than %s. So 6.7 bits"
                + " needs primitives that are about equally common, although the paper says that it"
                + " weighs characters equally. JOLIS-1, its forerunner, had primitives chosen by"
                + " hand; our 29 come from further merging.",
            commonest.size(),
            Row.percent(commonest.stream().mapToDouble(share -> share).sum()),
            PAPERS_PRIMITIVES,
            bits(mostBits(commonest, PAPERS_PRIMITIVES))));
  }

  /** How often each primitive is meant, the commonest first. */
  private static List<Double> shares(Channel channel) {
    return IntStream.range(0, channel.inputs())
        .mapToObj(
            a ->
                IntStream.range(0, channel.outputs())
                    .mapToDouble(b -> channel.probability(a, b))
                    .sum())
        .sorted(Comparator.reverseOrder())
        .toList();
  }

  /** The entropy if some symbols have these shares, and the others part the rest evenly. */
  static double mostBits(List<Double> shares, int symbols) {
    double rest = 1 - shares.stream().mapToDouble(share -> share).sum();
    double nats = shares.stream().mapToDouble(share -> -share * Math.log(share)).sum();
    return (nats - rest * Math.log(rest / (symbols - shares.size()))) / Math.log(2);
  }

  private static Trial copies(
      Supply supply,
      CharacterChain chain,
      List<Map.Entry<String, List<StoredWriting>>> characters) {
    List<InkSample> copies = new ArrayList<>();
    for (Map.Entry<String, List<StoredWriting>> character : characters) {
      String label = character.getKey();
      StoredWriting way = character.getValue().get(0);
      copies.add(
          new InkSample(label, way.copiedBy(copies.size()), label, List.of(), WRITER, List.of()));
    }
    WritingBox box = WritingBox.of(StoredWriting.BOX, 0);
    CharacterScore all = chain.evaluate(copies, Map.of(WRITER, box), supply.progress());
    return new Trial(
        Text.format(
            "%,d synthetic samples: each character's first stored sample, copied by a synthetic hand"
                + " and read through the tablet. The dictionary knows the originals, so the rates"
                + " are optimistic. The paper stops at strokes, and reads no characters.",
            copies.size()),
        List.of(
            Row.rate("characters read", Row.NOT_GIVEN, all.score()),
            Row.rate("of 1 to 3 strokes", Row.NOT_GIVEN, part(all, n -> n <= FEW_STROKES)),
            Row.rate("of more strokes", Row.NOT_GIVEN, part(all, n -> n > FEW_STROKES))),
        "Characters of few strokes are the paper's concern: no other stroke outvotes a wrong one.");
  }

  private static Trial real(Supply supply, CharacterChain chain, Path file, String kind) {
    List<InkSample> samples = supply.taken(CharacterSamples.labelled(InkFiles.read(file)));
    Score score = chain.evaluate(samples, chain.estimateBoxes(samples), supply.progress()).score();
    return new Trial(
        Text.format(
            "%d real %s by other writers (%s), read with the whole bundled dictionary. The paper"
                + " reads no characters.",
            samples.size(), kind, file.getFileName()),
        List.of(Row.rate(kind + " read", Row.NOT_GIVEN, score)),
        "");
  }

  private static Score part(CharacterScore all, IntPredicate strokes) {
    return new CharacterScore(
            all.results().stream().filter(r -> strokes.test(r.strokes())).toList())
        .score();
  }

  private static String bits(double bits) {
    return Text.format("%.2f bits", bits);
  }
}
