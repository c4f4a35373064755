package flyspot.verifier.internal.pen;

import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.pen.Pen.Align;
import java.util.Map;

/** The author's words: the labels of parts, and captions. */
public final class Labels {
  private static final Font EVOLUTION_FONT = Font.sans(16).inBold();
  private static final int GAP = 2;

  private Labels() {}

  public static Font fontOf(Component part, Map<String, String> attributes, String attribute) {
    // Early releases of Logisim-evolution still had the small font.
    boolean isSmall = part.version().isOriginal() || part.version().isBefore(2, 13, 15);
    return Font.parse(
        attributes.getOrDefault(attribute, ""), isSmall ? Font.PLAIN : EVOLUTION_FONT);
  }

  /** The label on a side of the body, or at its centre. It makes way for the wire at the anchor. */
  public static void beside(Placed placed, Box body, String side) {
    String label = placed.part().label();
    Font font = fontOf(placed.part(), placed.part().attributes(), "labelfont");
    Pen pen = placed.pen();
    switch (side) {
      case "north", "south" -> {
        boolean above = side.equals("north");
        boolean makesWay = isAnchor(placed, body.middleX(), above ? body.top() : body.bottom());
        double y = above ? body.top() - GAP - font.descent() : body.bottom() + GAP + font.ascent();
        double x = body.middleX() + (makesWay ? 2 * GAP : 0);
        pen.text(x, y, label, font, makesWay ? Align.START : Align.MIDDLE);
      }
      case "east", "west" -> {
        boolean before = side.equals("west");
        boolean makesWay = isAnchor(placed, before ? body.left() : body.right(), body.middleY());
        double x = before ? body.left() - GAP - 1 : body.right() + GAP + 1;
        double y = body.middleY() - (makesWay ? GAP + font.height() / 2 : 0);
        pen.beside(x, y, label, font, before ? Align.END : Align.START);
      }
      default -> pen.centred(body.middleX(), body.middleY(), label, font);
    }
  }

  public static void caption(Placed placed) {
    Font font = fontOf(placed.part(), placed.part().attributes(), "font");
    Align align =
        switch (placed.look("halign", "center")) {
          case "left" -> Align.START;
          case "right" -> Align.END;
          default -> Align.MIDDLE;
        };
    double baseline = baseline(placed.look("valign", "base"), font);
    for (String line : placed.look("text", "").lines().toList()) {
      placed.pen().text(0, baseline, line, font, align);
      baseline += font.height();
    }
  }

  /** How far the baseline lies below the point of a text with this vertical alignment. */
  public static double baseline(String alignment, Font font) {
    return switch (alignment) {
      case "top" -> font.ascent();
      case "bottom" -> -font.descent();
      case "center", "central" -> font.ascent() - font.height() / 2;
      default -> 0;
    };
  }

  private static boolean isAnchor(Placed placed, double x, double y) {
    return x == 0 && y == 0 && !placed.part().isSubcircuit();
  }
}
