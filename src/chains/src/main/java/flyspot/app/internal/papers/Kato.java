package flyspot.app.internal.papers;

import flyspot.app.eval.Outcome;
import flyspot.app.eval.Score;
import flyspot.app.internal.papers.Rerun.Illustration;
import flyspot.app.internal.papers.Rerun.Trial;
import flyspot.app.numerals.NumeralReader;
import flyspot.app.numerals.NumeralReading;
import flyspot.app.numerals.SyntheticDigits;
import flyspot.kernel.internal.Text;
import flyspot.recognizers.Classes;
import flyspot.recognizers.Method;
import flyspot.recognizers.numerals.NumeralDictionary;
import flyspot.recognizers.numerals.NumeralRecognizer;
import flyspot.recognizers.numerals.internal.pictures.TreeView;
import flyspot.scanner.Paper;
import flyspot.scanner.ScannerUnit;
import flyspot.scanner.Sweep;
import flyspot.scanner.picture.Picture;
import flyspot.scanner.picture.PictureFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Section 3.4: 96 bold digits, in two to five forms each and at three slants. */
final class Kato {
  private static final int FORMS = 32;
  private static final List<Double> SLANTS = List.of(-0.2, 0.0, 0.2);
  // The bundled tree has learned from so many copies of each form. We take the next.
  private static final int COPIES_IN_TRAINING = 30;
  private static final String RATE = "80%";

  private final NumeralDictionary dictionary = NumeralDictionary.bundled();
  private final NumeralReader reader = NumeralReader.of(dictionary, Method.PAPER);
  private final Supply supply;

  private record Digit(String label, Paper paper) {}

  private Kato(Supply supply) {
    this.supply = supply;
  }

  static Rerun rerun(Supply supply) {
    return new Kato(supply).run();
  }

  private Rerun run() {
    List<Digit> digits =
        forms().stream().flatMap(form -> SLANTS.stream().map(by -> slanted(form, by))).toList();
    List<NumeralReading> readings = supply.map(digits, digit -> reader.read(digit.paper));
    Score score =
        new Score(
            IntStream.range(0, digits.size())
                .mapToObj(i -> Outcome.of(digits.get(i).label, readings.get(i).label()))
                .toList());
    List<Trial> trials = new ArrayList<>();
    trials.add(
        new Trial(
            "96 synthetic digits: 32 forms, two to four of each digit, upright and slanted by 11°"
                + " either way. The paper's were drawn by hand, in two to five forms and three"
                + " slants, and sampled on a grid of 5 mm.",
            List.of(
                Row.count("right, of 96", 76, score.correct()),
                Row.count("wrong", 15, score.wrong()),
                Row.count("rejected", 5, score.rejected()),
                Row.rate("rate", RATE, score),
                Row.rate(
                    "rate with the raster not skewed to the slant",
                    RATE,
                    new Score(supply.map(digits, this::withUprightRaster)))),
            "Our scanner follows the slant, which the paper's does not; the last row is without"
                + " that aid. Our tree is learned from thousands of digits, other copies of these"
                + " forms among them, while the paper's was drawn by hand for its forms."
                + " So ours has a branch for nearly every order of points, and seldom rejects."));
    supply
        .real("numerals/optdigits-orig.wdep")
        .map(file -> real(file, "optdigits", "by writers whose other digits the tree has learned"))
        .ifPresent(trials::add);
    supply
        .real("numerals/mnist-images-idx3-ubyte.gz")
        .map(file -> real(Path.of(file + "@4001-"), "MNIST", "in everyday hands"))
        .ifPresent(trials::add);
    return new Rerun(
        trials,
        List.of(
            new Illustration(
                "The 96 synthetic digits as scanned, with the slant taken out. Mistakes are red.",
                () ->
                    SampleSheet.svg(
                        readings.stream().map(each -> each.frames().get(0).cells()).toList(),
                        score.outcomes())),
            new Illustration(
                "The main branches of our tree, which stands in for Fig. 2.",
                () -> TreeView.svg(dictionary.tree(), 0.01))));
  }

  /** The first form of every digit, then the second, and so on until there are enough. */
  private static List<Picture> forms() {
    int count = SyntheticDigits.allForms(1).size();
    Map<String, Integer> seen = new HashMap<>();
    record Ranked(int rank, String label, Picture form) {}
    List<Ranked> ranked = new ArrayList<>();
    for (Picture form :
        SyntheticDigits.allForms(COPIES_IN_TRAINING + 1)
            .subList(COPIES_IN_TRAINING * count, (COPIES_IN_TRAINING + 1) * count)) {
      String label = form.label().orElseThrow();
      ranked.add(new Ranked(seen.merge(label, 1, Integer::sum), label, form));
    }
    return ranked.stream()
        .sorted(Comparator.comparingInt(Ranked::rank))
        .limit(FORMS)
        .sorted(Comparator.comparing(Ranked::label))
        .map(Ranked::form)
        .toList();
  }

  private static Digit slanted(Picture form, double slant) {
    Paper upright = form.paper();
    int side = upright.height();
    return new Digit(
        form.label().orElseThrow(),
        Paper.of(
            side, side, (x, y) -> upright.densityAt(x + 0.5 + slant * (y - side / 2.0), y + 0.5)));
  }

  private Outcome withUprightRaster(Digit digit) {
    ScannerUnit unit = ScannerUnit.of(digit.paper, reader.settings());
    NumeralRecognizer recognizer = new NumeralRecognizer(dictionary, Classes.ALL);
    return Outcome.of(
        digit.label, recognizer.byOrder(unit.scan(unit.findInk(), Sweep.DOWN).points()).label());
  }

  private Trial real(Path file, String set, String writers) {
    Score score =
        new Score(
            supply.map(
                supply.taken(PictureFiles.read(file)),
                digit -> Outcome.of(digit.label().orElse(""), reader.text(digit))));
    return new Trial(
        Text.format(
            "%,d real digits of %s, %s. The paper's were chosen to cover forms and slants evenly.",
            score.samples(), set, writers),
        List.of(Row.rate("rate on " + set, RATE, score)),
        "");
  }
}
