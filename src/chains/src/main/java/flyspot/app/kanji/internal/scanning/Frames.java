package flyspot.app.kanji.internal.scanning;

import flyspot.kernel.BadInputException;
import flyspot.kernel.Bitmap;
import flyspot.scanner.Paper;
import flyspot.scanner.ScannerSettings;
import flyspot.scanner.ScannerUnit;

/** Takes the frames that a recognizer needs from the simulated scanner. */
public final class Frames {
  private final ScannerSettings settings;

  public Frames(ScannerSettings settings, int cells) {
    if (settings.cells() != cells) {
      throw new BadInputException("the frame size must be " + cells + " for this task");
    }
    this.settings = settings;
  }

  public static Frames standard(int cells) {
    return new Frames(ScannerSettings.DEFAULT.withCells(cells), cells);
  }

  public Bitmap scan(Paper paper) {
    return ScannerUnit.of(Enlarger.forFrame(paper, settings.cells()), settings)
        .scanNormalized()
        .cells();
  }
}
