package flyspot.scanner;

import flyspot.kernel.Bitmap;
import java.util.Optional;

/**
 * The part of the field that the deflection amplifiers spread the raster over, in micrometres.
 *
 * @param left from the field's left edge
 * @param top from the field's upper edge
 * @param width covered by all columns
 * @param height covered by all rows
 */
public record Window(int left, int top, int width, int height) {
  /** The side of the field, 5 cm (Ogi, section 5). */
  public static final int FIELD_MICROMETRES = 50_000;

  /** The whole field. */
  public static final Window FIELD = new Window(0, 0, FIELD_MICROMETRES, FIELD_MICROMETRES);

  public Window {
    if (width < 1 || height < 1) {
      throw new IllegalArgumentException("an empty window: " + width + "x" + height);
    }
  }

  /** The square that holds the ink of a frame of this window, with a cell of white around it. */
  public Optional<Window> aroundInk(Bitmap frame) {
    return Paper.of(frame).inkBox().map(box -> around(box, frame.width()));
  }

  private Window around(Paper.Box box, int cells) {
    double cellWidth = width / (double) cells;
    double cellHeight = height / (double) cells;
    double inkSide = Math.max(box.width() * cellWidth, box.height() * cellHeight);
    int side = (int) Math.ceil(inkSide * cells / (cells - 2));
    double centreX = left + (box.left() + box.width() / 2.0) * cellWidth;
    double centreY = top + (box.top() + box.height() / 2.0) * cellHeight;
    return new Window((int) (centreX - side / 2.0), (int) (centreY - side / 2.0), side, side);
  }
}
