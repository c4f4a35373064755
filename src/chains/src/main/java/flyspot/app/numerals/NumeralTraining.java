package flyspot.app.numerals;

import flyspot.app.eval.Progress;
import flyspot.app.eval.internal.parallel.Batch;
import flyspot.app.numerals.internal.synthetic.Distortion;
import flyspot.app.numerals.internal.synthetic.FinePen;
import flyspot.app.numerals.internal.synthetic.InkExtras;
import flyspot.app.numerals.internal.synthetic.NonCharacters;
import flyspot.kernel.BadInputException;
import flyspot.kernel.ExtremalPoint;
import flyspot.kernel.internal.Text;
import flyspot.recognizers.Method;
import flyspot.recognizers.numerals.NumeralDictionary;
import flyspot.recognizers.numerals.NumeralSample;
import flyspot.recognizers.numerals.Optics;
import flyspot.scanner.Paper;
import flyspot.scanner.ScannerUnit;
import flyspot.scanner.picture.Picture;
import flyspot.tablet.files.InkSample;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.LongStream;

/**
 * Makes a numeral dictionary from labelled papers, through the scanner. The same papers always give
 * the same dictionary.
 *
 * @param treeOptics the scanner's settings for method paper
 * @param secondStageOptics those for method tuned
 * @param copies how often each paper is scanned: once as it is, and then distorted
 * @param nodePrice how many papers a node of the tree must read correctly to be grown
 */
public record NumeralTraining(
    Optics treeOptics, Optics secondStageOptics, int copies, double nodePrice) {
  // The measurements of all scans are kept in memory.
  private static final int MOST_SAMPLES = 130_000;
  private static final int MOST_EXTRA_SAMPLES = 90_000;
  private static final int COPIES_PER_EXTRA = 4;
  private static final int SCANS_PER_NON_CHARACTER = 7;
  private static final String NO_LABEL = "";

  /** As the bundled dictionary was made. */
  public static final NumeralTraining DEFAULT =
      new NumeralTraining(new Optics(2.2, 0.55, 3), new Optics(1.4, 0.55, 2.5), 16, 0.3);

  public NumeralTraining {
    if (copies < 1 || copies > 1000 || !(nodePrice >= 0)) {
      throw new BadInputException(
          "the copies must be from 1 to 1000, and the node price at least 0");
    }
  }

  /** Learns from pictures that all have a label. With many of them it makes fewer copies. */
  public NumeralDictionary learn(List<Picture> pictures, Progress progress) {
    return learn(pictures, List.of(), progress);
  }

  /**
   * The same, with extra labelled pictures for the network alone. It learns to reject those whose
   * label none of the other pictures has, and also scribbles and pairs of touching characters.
   */
  public NumeralDictionary learn(List<Picture> pictures, List<Picture> extras, Progress progress) {
    if (pictures.size() > MOST_SAMPLES || extras.size() > MOST_EXTRA_SAMPLES) {
      throw new BadInputException(
          Text.format(
              "more than the limit of %d training samples and %d extra ones",
              MOST_SAMPLES, MOST_EXTRA_SAMPLES));
    }
    int made = Math.min(copies, MOST_SAMPLES / Math.max(1, pictures.size()));
    int extraCopies =
        Math.max(
            1, Math.min(made / COPIES_PER_EXTRA, MOST_EXTRA_SAMPLES / Math.max(1, extras.size())));
    List<Supplier<List<NumeralSample>>> jobs = new ArrayList<>();
    for (Picture picture : pictures) {
      long firstSeed = (long) jobs.size() * made;
      jobs.add(() -> samples(picture, firstSeed, made));
    }
    for (Picture extra : extras) {
      long firstSeed = (long) jobs.size() * made;
      jobs.add(
          () -> forNetwork(extra.label().orElseThrow(), extra.paper(), firstSeed, extraCopies));
    }
    for (int i = 0; i < pictures.size() * made / SCANS_PER_NON_CHARACTER / 2; i++) {
      long firstSeed = (long) jobs.size() * made;
      jobs.add(() -> forNetwork(NO_LABEL, NonCharacters.of(pictures, firstSeed), firstSeed, 2));
    }
    List<NumeralSample> samples =
        Batch.map(jobs, Supplier::get, progress).stream().flatMap(List::stream).toList();
    return NumeralDictionary.train(samples, treeOptics, secondStageOptics, nodePrice * made);
  }

  /**
   * Extra pictures from labelled pen strokes. The simpler a character, the more it is like a digit
   * and the oftener it is written. Letters that pass for digits, such as O and l, are left out.
   */
  public static List<Picture> extrasOf(List<InkSample> ink) {
    return InkExtras.of(ink);
  }

  // The paper asks for bold digits, so only the network sees every other copy in a fine pen.
  private List<NumeralSample> samples(Picture picture, long firstSeed, int count) {
    Paper paper = picture.paper();
    Paper fine = count > 1 ? FinePen.copy(paper) : paper;
    List<NumeralSample> samples = new ArrayList<>();
    for (long seed = firstSeed; seed < firstSeed + count; seed++) {
      Paper written = seed == firstSeed ? paper : Distortion.of(paper, seed);
      Paper seen =
          (seed - firstSeed) % 2 == 0 ? written : Distortion.of(FinePen.worn(fine, seed), seed);
      samples.add(
          new NumeralSample(
              picture.label().orElseThrow(),
              events(written, treeOptics, Method.PAPER, seed).get(0),
              events(seen, secondStageOptics, Method.TUNED, seed)));
    }
    return samples;
  }

  private List<NumeralSample> forNetwork(String label, Paper paper, long firstSeed, int count) {
    return LongStream.range(firstSeed, firstSeed + count)
        .mapToObj(seed -> events(Distortion.of(paper, seed), secondStageOptics, Method.TUNED, seed))
        .map(scans -> NumeralSample.forSecondStage(label, scans))
        .toList();
  }

  private static List<List<ExtremalPoint>> events(
      Paper paper, Optics optics, Method method, long seed) {
    ScannerUnit unit = ScannerUnit.of(paper, NumeralScans.settings(optics).withSeed(seed));
    return NumeralScans.events(NumeralScans.frames(unit, method));
  }
}
