package flyspot.app.cli.kanji;

import flyspot.app.cli.Output;
import flyspot.app.kanji.KanjiSample;
import flyspot.kernel.BadInputException;
import flyspot.recognizers.Classes;
import flyspot.recognizers.corners.CornerIndex;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that {@code train kanji} and {@code train corners} share. */
final class TrainingOptions {
  @Parameters(paramLabel = "DATA", arity = "1..*", description = ChainOptions.LABELLED_SAMPLES)
  private List<Path> data;

  @Option(
      names = {"-o", "--out"},
      converter = Output.class,
      required = true,
      paramLabel = "FILE",
      description = "The new dictionary.")
  private Path out;

  @Option(
      names = "--classes",
      paramLabel = "TEXT",
      description =
          "Learn only these (default: the kanji among the labels; of a font the Joyo kanji).")
  private @Nullable String classes;

  @Option(names = "--add", description = "Keep what the bundled dictionary has, and add to it.")
  private boolean add;

  /** The samples to learn from, and how many others the files hold. */
  record Selection(List<KanjiSample> samples, int leftOut) {
    String leftOutNote() {
      return leftOut == 0
          ? ""
          : "; " + leftOut + " samples of other labels left out (see --classes)";
    }
  }

  Path out() {
    return out;
  }

  boolean add() {
    return add;
  }

  // A dictionary from a part of the data would pass for one from all, so any fault ends the run.
  Selection select() {
    List<String> glyphs = characters(classes);
    List<KanjiSample> all =
        data.stream().flatMap(file -> KanjiSample.readLabelled(file, glyphs).stream()).toList();
    Classes wanted = classes == null ? Classes.ALL : Classes.of(classes);
    List<KanjiSample> chosen =
        all.stream().filter(sample -> wanted.allows(sample.label())).toList();
    if (chosen.isEmpty()) {
      throw new BadInputException("none of the classes given is in the data");
    }
    // Sets of standard strokes also hold kana, and ニ would take answers from 二.
    List<KanjiSample> kanji = chosen.stream().filter(sample -> isKanji(sample.label())).toList();
    List<KanjiSample> samples = classes != null || kanji.isEmpty() ? chosen : kanji;
    return new Selection(samples, all.size() - samples.size());
  }

  /** The characters of a {@code --classes} option, or without one the Jōyō kanji. */
  static List<String> characters(@Nullable String classes) {
    if (classes == null) {
      return CornerIndex.bundled().labels();
    }
    Classes given = Classes.of(classes);
    return Normalizer.normalize(classes, Normalizer.Form.NFC)
        .codePoints()
        .distinct()
        .mapToObj(Character::toString)
        .filter(given::allows)
        .toList();
  }

  private static boolean isKanji(String label) {
    return Character.UnicodeScript.of(label.codePointAt(0)) == Character.UnicodeScript.HAN;
  }
}
