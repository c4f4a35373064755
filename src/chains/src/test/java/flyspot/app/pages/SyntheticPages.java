package flyspot.app.pages;

import flyspot.app.kanji.KanjiSample;
import flyspot.app.numerals.internal.synthetic.FinePen;
import flyspot.kernel.internal.OutputFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * Writes a folder of synthetic photos with their {@code truth.tsv}, for {@code eval}. The arguments
 * are the folder, the first seed, the number of pages, and the data whose characters are written.
 */
public final class SyntheticPages {
  private SyntheticPages() {}

  public static void main(String[] arguments) {
    Path folder = Path.of(arguments[0]);
    List<KanjiSample> samples =
        Stream.of(arguments)
            .skip(3)
            .flatMap(data -> KanjiSample.readLabelled(Path.of(data), List.of()).stream())
            .toList();
    StringBuilder truth = new StringBuilder();
    for (int i = 0; i < Integer.parseInt(arguments[2]); i++) {
      int seed = Integer.parseInt(arguments[1]) + i;
      SyntheticSheet sheet = sheet(seed, samples);
      SyntheticPhoto photo = new SyntheticPhoto(sheet, seed);
      OutputFiles.write(folder.resolve(seed + ".jpg"), photo.jpeg());
      truth.append("# " + photo + "\n" + seed + ".jpg\t" + String.join("/", sheet.rows) + "\n");
    }
    OutputFiles.write(folder.resolve(PageTruth.FILE), truth.toString());
  }

  /** Two of three sheets of digits are in a fine pen. */
  static SyntheticSheet sheet(int seed, List<KanjiSample> given) {
    List<KanjiSample> kanji =
        given.stream()
            .filter(sample -> Character.isIdeographic(sample.label().codePointAt(0)))
            .toList();
    boolean isKanji = !kanji.isEmpty();
    List<KanjiSample> samples = isKanji ? kanji : given;
    SplittableRandom random = new SplittableRandom(31L * seed);
    int size = isKanji ? random.nextInt(60, 110) : random.nextInt(24, 70);
    boolean isFine = !isKanji && random.nextInt(3) > 0;
    return new SyntheticSheet(
        seed,
        size * (isKanji ? random.nextInt(7, 12) : random.nextInt(12, 24)),
        size * (isKanji ? random.nextInt(7, 10) : random.nextInt(8, 16)),
        size,
        hand -> {
          KanjiSample sample = samples.get(hand.nextInt(samples.size()));
          return new SyntheticSheet.Sample(
              sample.label(), isFine ? FinePen.copy(sample.paper()) : sample.paper());
        },
        isKanji);
  }
}
