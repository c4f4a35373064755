package flyspot.verifier.internal.schematic;

import flyspot.kernel.internal.Svg;
import flyspot.verifier.internal.circ.Point;
import flyspot.verifier.internal.pen.Box;
import flyspot.verifier.internal.pen.Font;
import flyspot.verifier.internal.pen.Pen;
import flyspot.verifier.internal.pen.Pen.Align;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Numbered rings at the places of notes, and the notes themselves below the drawing. */
final class Markers {
  private static final int RING_RADIUS = 13;
  private static final int NARROWEST_LEGEND = 480;
  private static final int MAX_NOTE_LENGTH = 600;
  private static final int INDENT = 24;
  private static final Font FONT = Font.sans(14);

  private Markers() {}

  /** Adds a group to the picture, and returns the extent of both. */
  static Box draw(List<Note> notes, Box drawing, StringBuilder svg) {
    if (notes.isEmpty()) {
      return drawing;
    }
    Point corner = new Point((int) drawing.left(), (int) drawing.bottom());
    Pen pen = Pen.at(corner).moved(-corner.x(), -corner.y());
    Map<Point, List<String>> numbers = new LinkedHashMap<>();
    double y = corner.y() + 2 * FONT.height();
    for (int i = 0; i < notes.size(); i++) {
      String number = String.valueOf(i + 1);
      for (Point place : notes.get(i).places()) {
        numbers.computeIfAbsent(place, unused -> new ArrayList<>()).add(number);
      }
      pen.text(corner.x(), y, number, FONT.inBold(), Align.START);
      for (String line :
          wrapped(notes.get(i).text(), Math.max(NARROWEST_LEGEND, drawing.width() - INDENT))) {
        pen.text(corner.x() + INDENT, y, line, FONT, Align.START);
        y += FONT.height();
      }
    }
    numbers.forEach(
        (place, list) -> {
          pen.circle(place.x(), place.y(), RING_RADIUS);
          pen.text(
              place.x() + RING_RADIUS - 2,
              place.y() - RING_RADIUS,
              String.join(", ", list),
              FONT.inBold(),
              Align.START);
        });
    svg.append(
        "<g class=\"notes\" color=\""
            + Svg.RED
            + "\" stroke=\""
            + Svg.RED
            + "\" stroke-width=\"3\">");
    pen.figure().writeTo(svg);
    svg.append("</g>\n");
    return drawing.with(pen.figure().extent());
  }

  private static List<String> wrapped(String text, double width) {
    List<String> lines = new ArrayList<>();
    String line = "";
    for (String word :
        text.substring(0, Math.min(text.length(), MAX_NOTE_LENGTH)).split("\\s+", -1)) {
      if (!line.isEmpty()
          && FONT.width(line + " " + word) > Math.min(width, 2 * NARROWEST_LEGEND)) {
        lines.add(line);
        line = "";
      }
      line = line.isEmpty() ? word : line + " " + word;
    }
    lines.add(line);
    return lines;
  }
}
