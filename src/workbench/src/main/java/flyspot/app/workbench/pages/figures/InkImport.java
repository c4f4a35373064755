package flyspot.app.workbench.pages.figures;

import flyspot.app.workbench.http.Attachment;
import flyspot.app.workbench.pages.Pad;
import flyspot.kernel.BadInputException;
import flyspot.kernel.Box;
import flyspot.kernel.Ink;
import flyspot.tablet.Placement;
import flyspot.tablet.Tablet;
import flyspot.tablet.files.InkFiles;
import flyspot.tablet.files.InkSample;
import java.util.ArrayList;
import java.util.List;

/**
 * The first drawing of an ink file, laid on the figures page's sheet at the size that the tablet
 * gives it on the command line.
 *
 * @param note what was left out of the file, if anything
 */
public record InkImport(List<double[][]> strokes, String note) {
  // The page shows this much of the tablet, unless the drawing needs more.
  private static final double SHEET_HEIGHT_MM = 180;
  private static final double MARGIN_MM = 10;

  public static InkImport of(Attachment file) {
    List<BadInputException> skipped = new ArrayList<>();
    List<InkSample> samples = InkFiles.read(file.name(), file.bytes(), skipped::add);
    if (samples.isEmpty() || samples.get(0).ink().strokes().isEmpty()) {
      throw new BadInputException(file.name(), "the file holds no strokes");
    }
    Ink ink = samples.get(0).ink();
    Placement place = Tablet.STANDARD.play(ink).placement();
    Ink placed = moved(ink, place.mmPerUnit(), place.leftMm(), place.topMm());
    Box box = placed.bounds();
    if (box.bottom() > SHEET_HEIGHT_MM && box.top() > MARGIN_MM) {
      // By whole millimetres, which the tablet's counts divide.
      placed = moved(placed, 1, 0, Math.rint(MARGIN_MM - box.top()));
    }
    int count = samples.size();
    String first = count > 1 ? "This is the first of " + count + " in " + file.name() + "." : "";
    String bad = skipped.isEmpty() ? "" : " Left out: " + skipped.get(0).getMessage() + ".";
    return new InkImport(Pad.TABLET.strokes(Pad.TABLET.limited(placed)), (first + bad).strip());
  }

  private static Ink moved(Ink ink, double scale, double dx, double dy) {
    return new Ink(ink.strokes().stream().map(s -> s.transformed(scale, dx, dy)).toList(), 1);
  }
}
