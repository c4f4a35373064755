package flyspot.app.numerals;

import flyspot.app.eval.Progress;
import flyspot.app.eval.internal.parallel.Batch;
import flyspot.app.numerals.internal.synthetic.Distortion;
import flyspot.kernel.BadInputException;
import flyspot.kernel.ExtremalPoint;
import flyspot.recognizers.Method;
import flyspot.recognizers.numerals.NumeralDictionary;
import flyspot.recognizers.numerals.NumeralSample;
import flyspot.recognizers.numerals.Optics;
import flyspot.scanner.Paper;
import flyspot.scanner.ScannerUnit;
import flyspot.scanner.picture.Picture;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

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
    if (pictures.size() > MOST_SAMPLES) {
      throw new BadInputException("more than the limit of " + MOST_SAMPLES + " training samples");
    }
    int made = Math.min(copies, MOST_SAMPLES / Math.max(1, pictures.size()));
    List<Integer> numbers = IntStream.range(0, pictures.size()).boxed().toList();
    List<NumeralSample> samples =
        Batch.map(numbers, i -> samples(pictures.get(i), (long) i * made, made), progress).stream()
            .flatMap(List::stream)
            .toList();
    return NumeralDictionary.train(samples, treeOptics, secondStageOptics, nodePrice * made);
  }

  private List<NumeralSample> samples(Picture picture, long firstSeed, int count) {
    Paper paper = picture.paper();
    List<NumeralSample> samples = new ArrayList<>();
    for (long seed = firstSeed; seed < firstSeed + count; seed++) {
      Paper written = seed == firstSeed ? paper : Distortion.of(paper, seed);
      samples.add(
          new NumeralSample(
              picture.label().orElseThrow(),
              events(written, treeOptics, Method.PAPER, seed).get(0),
              events(written, secondStageOptics, Method.TUNED, seed)));
    }
    return samples;
  }

  private static List<List<ExtremalPoint>> events(
      Paper paper, Optics optics, Method method, long seed) {
    ScannerUnit unit = ScannerUnit.of(paper, NumeralScans.settings(optics).withSeed(seed));
    return NumeralScans.events(NumeralScans.frames(unit, method));
  }
}
