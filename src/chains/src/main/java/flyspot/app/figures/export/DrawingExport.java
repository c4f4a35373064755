package flyspot.app.figures.export;

import flyspot.app.figures.internal.drawio.DrawioFile;
import flyspot.app.figures.internal.marks.Mark;
import flyspot.app.figures.internal.marks.Page;
import flyspot.kernel.internal.Svg;
import flyspot.recognizers.figures.Drawing;
import flyspot.recognizers.figures.internal.pictures.SvgPaths;
import flyspot.scanner.internal.png.Png;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.Locale;

/** A clean drawing as a file: figures and connectors in black, and handwriting as blue ink. */
public final class DrawingExport {
  private static final double PNG_ZOOM = 2;
  private static final double LONGEST_PNG_SIDE = 3000;

  private DrawingExport() {}

  /** SVG at the drawing's real size. Each path has a class and, as its title, its label. */
  public static String svg(Drawing drawing) {
    Page page = Page.of(drawing);
    Svg svg = new Svg().open("g", "stroke-linecap", "round", "stroke-linejoin", "round");
    for (Mark mark : Mark.of(drawing, page)) {
      Mark.Kind kind = mark.kind();
      svg.open(
              "path",
              "class",
              kind.name().toLowerCase(Locale.ROOT),
              "fill",
              kind.filled() ? kind.colour : "none",
              "stroke",
              kind.colour,
              "stroke-width",
              kind.width,
              "d",
              SvgPaths.data(mark.paths()))
          .addWithText("title", mark.title())
          .close("path");
    }
    return svg.close("g").document(page.width(), page.height(), "Clean drawing");
  }

  /** The same picture as PNG, at 192 pixels an inch or at most 3,000 a side. */
  public static byte[] png(Drawing drawing) {
    Page page = Page.of(drawing);
    double zoom = Math.min(PNG_ZOOM, LONGEST_PNG_SIDE / Math.max(page.width(), page.height()));
    BufferedImage image =
        new BufferedImage(
            (int) Math.round(page.width() * zoom),
            (int) Math.round(page.height() * zoom),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D canvas = image.createGraphics();
    canvas.setColor(Color.WHITE);
    canvas.fillRect(0, 0, image.getWidth(), image.getHeight());
    canvas.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    canvas.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    canvas.scale(zoom, zoom);
    Mark.of(drawing, page).forEach(mark -> paint(canvas, mark));
    canvas.dispose();
    return Png.encode(image);
  }

  /** A draw.io file. Connectors and the writing inside a figure follow when it is moved. */
  public static String drawio(Drawing drawing) {
    return new DrawioFile(drawing).xml();
  }

  private static void paint(Graphics2D canvas, Mark mark) {
    Path2D shape = Mark.shape(mark.paths());
    canvas.setColor(Color.decode(mark.kind().colour));
    canvas.setStroke(
        new BasicStroke((float) mark.kind().width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    canvas.draw(shape);
    if (mark.kind().filled()) {
      canvas.fill(shape);
    }
  }
}
