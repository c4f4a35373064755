package flyspot.app.kanji;

import flyspot.app.kanji.internal.scanning.Frames;
import flyspot.app.kanji.internal.scanning.Papers;
import flyspot.kernel.Ink;
import flyspot.recognizers.Classes;
import flyspot.recognizers.Method;
import flyspot.recognizers.corners.CornerClassifier;
import flyspot.recognizers.corners.CornerIndex;
import flyspot.recognizers.corners.CornerReading;
import flyspot.scanner.Paper;
import flyspot.scanner.ScannerSettings;
import java.util.List;

/** The chain from paper over the scanner to a four-corner code and its kanji. Thread-safe. */
public final class CornerReader {
  /** The scanner at 48 by 48. */
  public static final ScannerSettings SCANNER =
      ScannerSettings.DEFAULT.withCells(CornerClassifier.FRAME_SIZE);

  private final Frames frames;
  private final CornerClassifier classifier;

  public CornerReader(Method method, CornerIndex index, Classes classes, ScannerSettings scanner) {
    frames = new Frames(scanner, CornerClassifier.FRAME_SIZE);
    classifier = new CornerClassifier(method, index, classes);
  }

  /** A reader of all the Jōyō kanji. */
  public static CornerReader of(Method method) {
    return new CornerReader(method, CornerIndex.bundled(), Classes.ALL, SCANNER);
  }

  public CornerReading read(Paper paper) {
    return classifier.read(frames.scan(paper));
  }

  /** A list as long as a reading's, by the direction mesh alone. It shows what the corners add. */
  public List<String> withoutCorners(CornerReading reading) {
    return classifier.withoutCorners(reading);
  }

  /** Writes the strokes on paper and scans that. */
  public CornerReading read(Ink ink) {
    return read(Papers.of(ink));
  }
}
