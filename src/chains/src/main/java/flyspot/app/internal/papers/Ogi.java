package flyspot.app.internal.papers;

import flyspot.app.eval.Outcome;
import flyspot.app.eval.Score;
import flyspot.app.internal.papers.Rerun.Illustration;
import flyspot.app.internal.papers.Rerun.Trial;
import flyspot.app.kanji.KanjiExplanation;
import flyspot.app.kanji.KanjiReader;
import flyspot.app.kanji.KanjiSample;
import flyspot.kernel.internal.Text;
import flyspot.recognizers.Classes;
import flyspot.recognizers.Method;
import flyspot.recognizers.characters.CharacterDictionary;
import flyspot.recognizers.internal.samples.StoredWriting;
import flyspot.recognizers.kanji.KanjiDictionary;
import flyspot.recognizers.kanji.KanjiReading;
import flyspot.recognizers.kanji.KanjiTrainer;
import flyspot.tablet.files.InkSample;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;

/** Section 5: 16 kanji of eight strokes in eight hands, against one standard form of each. */
final class Ogi {
  private static final List<String> KANJI = List.of("使例価具典制券効参取味和国夜妹委".split(""));
  private static final int HANDS = 8;
  private static final String RATE = "97%";

  private record Read(String truth, KanjiReading reading) {
    Outcome outcome() {
      return Outcome.of(truth, reading.label());
    }

    /** The kanji that passed a stage, counted from 1, best first. */
    List<String> after(int stage) {
      return stage > reading.stages().size() ? List.of() : reading.stages().get(stage - 1).left();
    }

    boolean passed(int stage) {
      return after(stage).contains(truth);
    }
  }

  private Ogi() {}

  static Rerun rerun(Supply supply) {
    Map<String, List<StoredWriting>> stored = StoredWriting.in(CharacterDictionary.bundled());
    List<KanjiDictionary> standard = new ArrayList<>();
    List<KanjiSample> samples = new ArrayList<>();
    for (String kanji : KANJI) {
      List<StoredWriting> ways = Objects.requireNonNull(stored.get(kanji));
      standard.add(KanjiTrainer.learn(kanji, ways.get(0).ink()));
      StoredWriting model = ways.get(ways.size() - 1);
      for (int hand = 0; hand < HANDS; hand++) {
        samples.add(KanjiSample.of(InkSample.of(kanji, model.copiedBy(samples.size()), kanji)));
      }
    }
    List<Read> reads = read(supply, samples, KanjiDictionary.join(standard));
    List<Trial> trials = new ArrayList<>(List.of(synthetic(reads)));
    supply.real("kanji/scans").map(at -> real(supply, at, "scans")).ifPresent(trials::add);
    supply
        .real("kanji/touch")
        .map(at -> real(supply, at, "touch-screen pictures"))
        .ifPresent(trials::add);
    return new Rerun(
        trials,
        List.of(
            new Illustration(
                "The synthetic samples as scanned, as in Fig. 4. Mistakes are red.",
                () ->
                    SampleSheet.svg(
                        reads.stream().map(read -> read.reading.frame()).toList(),
                        score(reads).outcomes())),
            new Illustration(
                "The first sample, stage by stage, as in Figs. 2, 5 and 6.",
                () -> KanjiExplanation.svg(List.of(reads.get(0).reading)))));
  }

  private static Trial synthetic(List<Read> reads) {
    Score score = score(reads);
    return new Trial(
        "128 synthetic samples of the paper's 16 kanji: one person's strokes (Tomoe), each copied"
            + " by eight synthetic hands. The dictionary has one standard form of each (KanjiVG)."
            + " Tomoe lacks 具, so that is copied from its standard form. The paper's samples were"
            + " written with a felt pen, in eight styles.",
        List.of(
            Row.rate("rate among 16 classes", RATE, score),
            Row.count("right, of 128", 124, score.correct()),
            Row.count("wrong", 1, score.wrong()),
            Row.count("rejected", 3, score.rejected()),
            Row.count("the true kanji passes all stages", 109, count(reads, r -> r.passed(3))),
            Row.count("it fails stage 3", 16, count(reads, r -> r.passed(2) && !r.passed(3))),
            Row.count("it fails stage 2", 0, count(reads, r -> r.passed(1) && !r.passed(2))),
            Row.count("it fails stage 1", 3, count(reads, r -> !r.passed(1))),
            new Row("stage 1 leaves only the true kanji", "about 70%", aloneAfterStage1(reads)),
            new Row(
                "stage 1 ranks it first",
                Row.NOT_GIVEN,
                share(reads, read -> read.after(1).indexOf(read.truth) == 0))),
        "The paper gives neither the tolerances nor the pass mark of stage 1. Ours are wide enough"
            + " for other writers, whose proportions stray from the standard forms, so stage 1"
            + " ranks well but lets rivals through, and the later stages decide.");
  }

  private static Trial real(Supply supply, Path folder, String kind) {
    List<KanjiSample> samples = KanjiSample.readLabelled(folder, List.of());
    List<String> labels = samples.stream().map(KanjiSample::label).distinct().toList();
    List<Read> reads =
        read(supply, samples, KanjiDictionary.bundled().only(Classes.of(String.join("", labels))));
    return new Trial(
        Text.format(
            "%d real %s of %d other kanji, each named among these %d with the bundled dictionary."
                + " The paper has 16 kanji, all of eight strokes and carefully written.",
            reads.size(), kind, labels.size(), labels.size()),
        List.of(Row.rate("rate on " + kind, RATE, score(reads))),
        "");
  }

  private static List<Read> read(Supply supply, List<KanjiSample> samples, KanjiDictionary forms) {
    KanjiReader reader = new KanjiReader(Method.PAPER, forms, Classes.ALL, KanjiReader.SCANNER);
    return supply.map(
        supply.taken(samples), sample -> new Read(sample.label(), reader.read(sample.paper())));
  }

  private static Score score(List<Read> reads) {
    return new Score(reads.stream().map(Read::outcome).toList());
  }

  private static String aloneAfterStage1(List<Read> reads) {
    return share(reads, read -> read.after(1).equals(List.of(read.truth)));
  }

  private static String share(List<Read> reads, Predicate<Read> test) {
    return Row.percent(count(reads, test) / (double) reads.size());
  }

  private static long count(List<Read> reads, Predicate<Read> test) {
    return reads.stream().filter(test).count();
  }
}
