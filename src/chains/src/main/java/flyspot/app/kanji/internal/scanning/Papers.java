package flyspot.app.kanji.internal.scanning;

import flyspot.kernel.Ink;
import flyspot.kernel.Stroke;
import flyspot.scanner.Paper;
import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;

/** Puts pen strokes and outlines on paper, so that they go through the scanner like any picture. */
public final class Papers {
  private static final int SIDE_PIXELS = 192;
  private static final int INK_PIXELS = 160;
  private static final float PEN_PIXELS = 6;

  private Papers() {}

  /** The strokes written with a fine felt pen, as the paper's samples were. Any units will do. */
  public static Paper of(Ink ink) {
    Path2D path = new Path2D.Double();
    for (Stroke stroke : ink.strokes()) {
      path.moveTo(stroke.x(0), stroke.y(0));
      for (int i = 0; i < stroke.size(); i++) {
        path.lineTo(stroke.x(i), stroke.y(i));
      }
    }
    BasicStroke pen = new BasicStroke(PEN_PIXELS, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
    return filled(pen.createStrokedShape(centred(path)));
  }

  static Paper of(Shape outline) {
    return filled(centred(outline));
  }

  private static Shape centred(Shape shape) {
    Rectangle2D box = shape.getBounds2D();
    double extent = Math.max(box.getWidth(), box.getHeight());
    double scale = extent > 0 ? INK_PIXELS / extent : 1;
    AffineTransform place =
        AffineTransform.getTranslateInstance(SIDE_PIXELS / 2.0, SIDE_PIXELS / 2.0);
    place.scale(scale, scale);
    place.translate(-box.getCenterX(), -box.getCenterY());
    return place.createTransformedShape(shape);
  }

  private static Paper filled(Shape shape) {
    BufferedImage image = new BufferedImage(SIDE_PIXELS, SIDE_PIXELS, BufferedImage.TYPE_BYTE_GRAY);
    Graphics2D graphics = image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.fill(shape);
    graphics.dispose();
    int[] shades = image.getRaster().getSamples(0, 0, SIDE_PIXELS, SIDE_PIXELS, 0, (int[]) null);
    return Paper.of(SIDE_PIXELS, SIDE_PIXELS, (x, y) -> shades[y * SIDE_PIXELS + x] / 255f);
  }
}
