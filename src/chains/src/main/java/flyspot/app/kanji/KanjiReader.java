package flyspot.app.kanji;

import flyspot.app.kanji.internal.scanning.Frames;
import flyspot.app.kanji.internal.scanning.Papers;
import flyspot.kernel.Ink;
import flyspot.recognizers.Classes;
import flyspot.recognizers.Method;
import flyspot.recognizers.kanji.KanjiDictionary;
import flyspot.recognizers.kanji.KanjiReading;
import flyspot.recognizers.kanji.KanjiRecognizer;
import flyspot.scanner.Paper;
import flyspot.scanner.ScannerSettings;

/** The chain from paper over the scanner to a kanji. Make one and keep it; it is thread-safe. */
public final class KanjiReader {
  /** The scanner at 64 by 64. */
  public static final ScannerSettings SCANNER =
      ScannerSettings.DEFAULT.withCells(KanjiRecognizer.FRAME_SIZE);

  private final Frames frames;
  private final KanjiRecognizer recognizer;

  public KanjiReader(
      Method method, KanjiDictionary dictionary, Classes classes, ScannerSettings scanner) {
    frames = new Frames(scanner, KanjiRecognizer.FRAME_SIZE);
    recognizer = new KanjiRecognizer(method, dictionary, classes);
  }

  /** A reader of all the Jōyō kanji. */
  public static KanjiReader of(Method method) {
    return new KanjiReader(method, KanjiDictionary.bundled(), Classes.ALL, SCANNER);
  }

  public KanjiReading read(Paper paper) {
    return recognizer.read(frames.scan(paper));
  }

  /** Writes the strokes on paper and scans that; their order and direction play no part. */
  public KanjiReading read(Ink ink) {
    return read(Papers.of(ink));
  }
}
