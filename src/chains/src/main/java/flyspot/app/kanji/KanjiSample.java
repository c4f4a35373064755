package flyspot.app.kanji;

import flyspot.app.kanji.internal.scanning.FontFile;
import flyspot.app.kanji.internal.scanning.Papers;
import flyspot.kernel.BadInputException;
import flyspot.kernel.Ink;
import flyspot.scanner.Paper;
import flyspot.scanner.picture.Picture;
import flyspot.scanner.picture.PictureFiles;
import flyspot.tablet.files.Capture;
import flyspot.tablet.files.InkFiles;
import flyspot.tablet.files.InkSample;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One character for the scanner: a picture, pen strokes, or a font's glyph. */
public final class KanjiSample {
  private static final Pattern INK_FILE =
      Pattern.compile(
          "(?is).*\\.(ndjson|jsonl?|inkml|ink|unipen|unp|svgz?|xopp|xoj|excalidraw|csv|tsv)(\\.gz)?");

  private final String name;
  private final String label;
  private final Supplier<Paper> paper;
  private final @Nullable Ink ink;

  private KanjiSample(String name, String label, Supplier<Paper> paper, @Nullable Ink ink) {
    this.name = name;
    this.label = label;
    this.paper = paper;
    this.ink = ink;
  }

  /**
   * The samples of a picture, a labelled folder, an ink file or a font.
   *
   * @param characters what to take from a font
   */
  public static List<KanjiSample> read(Path path, List<String> characters) {
    return read(path, characters, KanjiSample::refuse);
  }

  /** The same, but the fault of a bad .ndjson line is passed on, and the other lines are read. */
  public static List<KanjiSample> read(
      Path path, List<String> characters, Consumer<BadInputException> skipped) {
    if (!isInkOrFont(path)) {
      return PictureFiles.read(path).stream().map(KanjiSample::of).toList();
    }
    return FontFile.accepts(path)
        ? ofFont(path, characters)
        : InkFiles.read(path, Capture.STANDARD, skipped).stream().map(KanjiSample::of).toList();
  }

  /** Whether {@link #read} takes a path for pen strokes or a font, and not for pictures. */
  public static boolean isInkOrFont(Path path) {
    return (FontFile.accepts(path) || INK_FILE.matcher(path.toString()).matches())
        && !Files.isDirectory(path);
  }

  /** The same, for work that needs every sample to have a label. */
  public static List<KanjiSample> readLabelled(Path path, List<String> characters) {
    return readLabelled(path, characters, KanjiSample::refuse);
  }

  /** The same, but a bad line, or a sample without a label among labelled ones, is passed on. */
  public static List<KanjiSample> readLabelled(
      Path path, List<String> characters, Consumer<BadInputException> skipped) {
    List<KanjiSample> samples = read(path, characters, skipped);
    List<KanjiSample> labelled = samples.stream().filter(each -> !each.label.isEmpty()).toList();
    Consumer<BadInputException> unlabelled = labelled.isEmpty() ? KanjiSample::refuse : skipped;
    for (KanjiSample sample : samples) {
      if (sample.label.isEmpty()) {
        unlabelled.accept(
            new BadInputException(
                sample.name,
                "has no label; give a folder with a subfolder for each kanji, labelled ink or a font"));
      }
    }
    return labelled;
  }

  private static void refuse(BadInputException fault) {
    throw fault;
  }

  public static KanjiSample of(Picture picture) {
    return new KanjiSample(picture.name(), picture.label().orElse(""), picture::paper, null);
  }

  public static KanjiSample of(InkSample sample) {
    // Some systems store が as two characters.
    String label = Normalizer.normalize(sample.label(), Normalizer.Form.NFC);
    return new KanjiSample(sample.name(), label, () -> Papers.of(sample.ink()), sample.ink());
  }

  /** The glyphs of a font, less those that it lacks. It must have one. */
  public static List<KanjiSample> ofFont(Path file, List<String> characters) {
    FontFile font = FontFile.read(file);
    List<KanjiSample> samples =
        characters.stream()
            .filter(font::has)
            .map(kanji -> new KanjiSample(file + "@" + kanji, kanji, () -> font.print(kanji), null))
            .toList();
    if (samples.isEmpty()) {
      throw new BadInputException(file.toString(), "the font has none of the kanji");
    }
    return samples;
  }

  /** The file, and the place in it. */
  public String name() {
    return name;
  }

  /** What the sample is said to show; empty if nothing is said. */
  public String label() {
    return label;
  }

  /** Decodes or draws the sample, each time anew. */
  public Paper paper() {
    return paper.get();
  }

  Optional<Ink> ink() {
    return Optional.ofNullable(ink);
  }
}
