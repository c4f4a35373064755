package flyspot.tablet;

import flyspot.kernel.Box;
import flyspot.kernel.Ink;
import flyspot.kernel.Stroke;

/**
 * Where ink was put on the tablet: a point x of the source lies at {@code x * mmPerUnit + leftMm}.
 *
 * @param mmPerUnit on the tablet, for one unit of the source
 * @param leftMm where the source's origin lies
 * @param topMm where the source's origin lies
 */
public record Placement(double mmPerUnit, double leftMm, double topMm) {
  /** For ink that is given in millimetres on the tablet. */
  static final Placement AS_IT_IS = new Placement(1, 0, 0);

  // The rest is a margin, so that jitter is not clipped at the edge.
  private static final double USED_PART_OF_SIDE = 0.95;

  // Anything smaller is a dot; blowing it up would magnify rounding errors.
  private static final double LEAST_EXTENT = 1e-9;

  /** Ink with units keeps its size and place if it can. Other ink is scaled and centred. */
  static Placement of(Ink ink, TabletSettings tablet, PenSettings pen) {
    Box box = ink.bounds();
    double width = Math.max(box.width(), LEAST_EXTENT);
    double height = Math.max(box.height(), LEAST_EXTENT);
    double filling = Math.min(tablet.widthMm() / width, tablet.heightMm() / height);
    double scale = ink.mmPerUnit();
    if (!ink.hasUnits()) {
      double side = Math.max(width, height);
      double wanted = side > LEAST_EXTENT ? pen.sizeMmFor(ink.strokes().size()) / side : 1;
      scale = Math.min(wanted, filling * USED_PART_OF_SIDE);
    } else if (isOnArea(box, scale, tablet)) {
      return new Placement(scale, 0, 0);
    } else if (scale > filling) {
      scale = filling * USED_PART_OF_SIDE;
    }
    return new Placement(
        scale,
        (tablet.widthMm() - (box.left() + box.right()) * scale) / 2,
        (tablet.heightMm() - (box.top() + box.bottom()) * scale) / 2);
  }

  /** The source's x for a place on the tablet. */
  public double sourceX(double xMm) {
    return (xMm - leftMm) / mmPerUnit;
  }

  /** The source's y for a place on the tablet. */
  public double sourceY(double yMm) {
    return (yMm - topMm) / mmPerUnit;
  }

  Stroke toMm(Stroke source) {
    return source.transformed(mmPerUnit, leftMm, topMm);
  }

  private static boolean isOnArea(Box box, double scale, TabletSettings tablet) {
    double slackMm = tablet.resolutionMm() / 2;
    return Math.min(box.left(), box.top()) >= 0
        && box.right() * scale < tablet.widthMm() + slackMm
        && box.bottom() * scale < tablet.heightMm() + slackMm;
  }
}
