package flyspot.verifier.internal.pen;

import static flyspot.verifier.internal.pen.Figure.number;

import flyspot.kernel.internal.Text;
import flyspot.verifier.internal.circ.Facing;
import flyspot.verifier.internal.circ.Point;
import java.util.List;

/**
 * Draws into a figure, with coordinates relative to a part's anchor. A pen never changes: the
 * methods that turn it or set its stroke give another.
 *
 * @param ahead where a step along x leads on the sheet
 * @param across where a step along y leads
 * @param ink the attributes of its strokes
 */
public record Pen(
    Figure figure, double originX, double originY, Point ahead, Point across, String ink) {
  /** The longest line of text that is drawn. */
  private static final int MAX_LETTERS = 300;

  /** From the middle of a capital letter down to the baseline, in units of the font's size. */
  private static final double HALF_CAPITAL = 0.36;

  /** Which point of a text is given. */
  public enum Align {
    START("", 0),
    MIDDLE(" text-anchor=\"middle\"", 0.5),
    END(" text-anchor=\"end\"", 1);

    private final String attribute;
    private final double shareBefore;

    Align(String attribute, double shareBefore) {
      this.attribute = attribute;
      this.shareBefore = shareBefore;
    }

    public Box boundsOf(String text, Font font, double x, double baseline) {
      double width = font.width(text);
      return Box.of(x - width * shareBefore, baseline - font.ascent(), width, font.height());
    }
  }

  /** A pen for outlines, on a new figure. */
  public static Pen at(Point anchor) {
    return new Pen(
        new Figure(anchor), anchor.x(), anchor.y(), new Point(1, 0), new Point(0, 1), "");
  }

  public static int strokeWidth(int bits) {
    return bits > 1 ? 4 : 2;
  }

  /** For a shape that is described facing east. */
  public Pen turned(Facing facing) {
    return withAxes(facing.turn(1, 0), facing.turn(0, 1));
  }

  /** The same for the parts that keep their order of top to bottom, or left to right. */
  public Pen oriented(Facing facing) {
    return withAxes(facing.orient(1, 0), facing.orient(0, 1));
  }

  /** Upside down, if so wished. */
  public Pen flipped(boolean flip) {
    return withAxes(new Point(1, 0), new Point(0, flip ? -1 : 1));
  }

  public Pen moved(double x, double y) {
    return new Pen(figure, sheetX(x, y), sheetY(x, y), ahead, across, ink);
  }

  public Pen moved(Point offset) {
    return moved(offset.x(), offset.y());
  }

  /** At the same place, with the axes of the sheet. */
  public Pen upright() {
    return new Pen(figure, originX, originY, new Point(1, 0), new Point(0, 1), ink);
  }

  public Pen withInk(String attributes) {
    return new Pen(figure, originX, originY, ahead, across, attributes);
  }

  public Pen thin() {
    return withInk(" stroke-width=\"1\"");
  }

  /** As wide as a wire of so many bits. */
  public Pen lead(int bits) {
    return withInk(bits > 1 ? " stroke-width=\"" + strokeWidth(bits) + "\"" : "");
  }

  public Pen solid() {
    return withInk(" fill=\"currentColor\" stroke=\"none\"");
  }

  /** Fills with a light shade. */
  public Pen shaded() {
    return withInk(" fill=\"currentColor\" fill-opacity=\".15\" stroke=\"none\"");
  }

  /** Draws SVG's commands M, L, Q and Z, which take their points in turn from the numbers. */
  public Pen path(String commands, double... xy) {
    StringBuilder data = figure.path(ink);
    int next = 0;
    for (int i = 0; i < commands.length(); i++) {
      data.append(commands.charAt(i));
      int points = Math.max(0, "ZLQ".indexOf(commands.charAt(i) == 'M' ? 'L' : commands.charAt(i)));
      for (int point = 0; point < points; point++, next += 2) {
        append(data.append(point == 0 ? "" : " "), xy[next], xy[next + 1]);
      }
    }
    return this;
  }

  public Pen line(double... xy) {
    return path("M" + "L".repeat(xy.length / 2 - 1), xy);
  }

  public Pen polygon(double... xy) {
    return path("M" + "L".repeat(xy.length / 2 - 1) + "Z", xy);
  }

  public Pen rect(double x, double y, double width, double height) {
    return polygon(x, y, x + width, y, x + width, y + height, x, y + height);
  }

  public Pen rect(Box box) {
    return rect(box.left(), box.top(), box.width(), box.height());
  }

  public Pen roundRect(Box box, double radius) {
    double r = Math.min(radius, Math.min(box.width(), box.height()) / 2);
    return path("M", box.left() + r, box.top())
        .path("L", box.right() - r, box.top())
        .arcTo(r, r, box.right(), box.top() + r)
        .path("L", box.right(), box.bottom() - r)
        .arcTo(r, r, box.right() - r, box.bottom())
        .path("L", box.left() + r, box.bottom())
        .arcTo(r, r, box.left(), box.bottom() - r)
        .path("L", box.left(), box.top() + r)
        .arcTo(r, r, box.left() + r, box.top())
        .path("Z");
  }

  public Pen circle(double x, double y, double radius) {
    return ellipse(x, y, radius, radius);
  }

  /** A disc: a stroke of no length, which has round ends. */
  public void dot(double x, double y, int diameter) {
    withInk(" stroke-width=\"" + diameter + "\"").line(x, y, x, y);
  }

  public Pen ellipse(double x, double y, double radiusX, double radiusY) {
    return path("M", x - radiusX, y)
        .arcTo(radiusX, radiusY, x, y - radiusY)
        .arcTo(radiusX, radiusY, x + radiusX, y)
        .arcTo(radiusX, radiusY, x, y + radiusY)
        .arcTo(radiusX, radiusY, x - radiusX, y);
  }

  /** Goes on clockwise, by up to a quarter of an ellipse. */
  public Pen arcTo(double radiusX, double radiusY, double x, double y) {
    boolean isLevel = ahead.y() == 0;
    boolean isMirrored = ahead.x() * across.y() < ahead.y() * across.x();
    StringBuilder data = figure.path(ink).append('A');
    data.append(number(isLevel ? radiusX : radiusY)).append(' ');
    data.append(number(isLevel ? radiusY : radiusX)).append(isMirrored ? " 0 0 0 " : " 0 0 1 ");
    append(data, x, y);
    return this;
  }

  /** Upright text round a point. */
  public Pen centred(double x, double y, String text, Font font) {
    return beside(x, y, text, font, Align.MIDDLE);
  }

  /** Upright text whose capitals have their middle at the height of a point. */
  public Pen beside(double x, double y, String text, Font font, Align align) {
    moved(x, y).upright().text(0, HALF_CAPITAL * font.size(), text, font, align);
    return this;
  }

  /** Lines of text, one below the other, with their middle at a point. */
  public void lines(double x, double y, List<String> lines, Font font) {
    double baseline = y + HALF_CAPITAL * font.size() - font.height() * (lines.size() - 1) / 2;
    for (String line : lines) {
      text(x, baseline, line, font, Align.MIDDLE);
      baseline += font.height();
    }
  }

  /** Text that runs along the pen's x axis, with its baseline through a point. */
  public Pen text(double x, double y, String text, Font font, Align align) {
    return text.isBlank() ? this : text(x, y, text, font, align, " fill=\"currentColor\"");
  }

  /** The same with a fill of the caller's, and even if it is blank. */
  public Pen text(double x, double y, String whole, Font font, Align align, String attributes) {
    if (ahead.x() < 0) {
      // Logisim would draw it upside down.
      Align reversed =
          align == Align.MIDDLE ? align : (align == Align.END ? Align.START : Align.END);
      moved(x, y)
          .upright()
          .text(0, 2 * HALF_CAPITAL * font.size(), whole, font, reversed, attributes);
      return this;
    }
    String text = whole.length() > MAX_LETTERS ? whole.substring(0, MAX_LETTERS) + "…" : whole;
    Box bounds = align.boundsOf(text, font, x, y);
    cover(bounds.left(), bounds.top());
    cover(bounds.right(), bounds.bottom());
    String placeX = number(sheetX(x, y));
    String placeY = number(sheetY(x, y));
    long degrees = Math.round(Math.toDegrees(Math.atan2(ahead.y(), ahead.x())));
    figure.add(
        "<text"
            + attributes
            + (" stroke=\"none\" x=\"" + placeX + "\" y=\"" + placeY + "\"")
            + (degrees == 0
                ? ""
                : " transform=\"rotate(" + degrees + " " + placeX + " " + placeY + ")\"")
            + align.attribute
            + font.attributes()
            + (text.startsWith(" ") || text.contains("  ") ? " xml:space=\"preserve\">" : ">")
            + Text.xml(text)
            + "</text>");
    return this;
  }

  private Pen withAxes(Point newAhead, Point newAcross) {
    return new Pen(figure, originX, originY, onSheet(newAhead), onSheet(newAcross), ink);
  }

  private Point onSheet(Point step) {
    return new Point(
        step.x() * ahead.x() + step.y() * across.x(), step.x() * ahead.y() + step.y() * across.y());
  }

  private void append(StringBuilder data, double x, double y) {
    data.append(number(sheetX(x, y))).append(' ').append(number(sheetY(x, y)));
    cover(x, y);
  }

  private void cover(double x, double y) {
    figure.cover(sheetX(x, y), sheetY(x, y));
  }

  private double sheetX(double x, double y) {
    return originX + x * ahead.x() + y * across.x();
  }

  private double sheetY(double x, double y) {
    return originY + x * ahead.y() + y * across.y();
  }
}
