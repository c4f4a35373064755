package flyspot.verifier.internal.parts;

import static flyspot.verifier.internal.ports.PortName.OUT;

import flyspot.verifier.internal.cells.Site;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Point;
import flyspot.verifier.internal.pen.Box;
import flyspot.verifier.internal.pen.Font;
import flyspot.verifier.internal.pen.Pen;
import flyspot.verifier.internal.pen.Placed;
import flyspot.verifier.internal.ports.PortList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The clock, whose durations are ignored, and the power-on reset, which no engine can repeat. */
final class Clock implements Part {
  @Override
  public String attributes(Component part) {
    return "highDuration|lowDuration|phaseOffset";
  }

  @Override
  public void ports(Component part, PortList ports) {
    ports.output(OUT, Point.ORIGIN, 1);
  }

  @Override
  public void behave(Component part, Site site) {
    if (part.is("POR")) {
      throw Parts.unknown(part);
    }
    Pin.send(site, site.outside(1));
  }

  @Override
  public void spellOut(Component part, Map<String, String> attributes) {
    if (part.is("POR")) {
      throw RandomGenerator.unrepeatable(part);
    }
    attributes.keySet().retainAll(Set.of("facing"));
  }

  @Override
  public void draw(Component part, Placed placed) {
    if (part.is("POR")) {
      powerOnReset(placed);
      return;
    }
    Box body = Box.behind(part.facing(), 20, 20);
    placed.pen().rect(body);
    Pen wave = placed.pen().moved(body.middleX(), body.middleY()).thin();
    wave.line(-6, 0, -6, 4, 0, 4, 0, -4, 6, -4, 6, 0);
    placed.label(body, "west");
  }

  private static void powerOnReset(Placed placed) {
    Box body =
        switch (placed.look("porsize", "3")) {
          case "1" -> Box.of(-40, -20, 40, 40);
          case "2" -> Box.of(-20, -10, 20, 20);
          default -> Box.of(-200, -20, 200, 40);
        };
    boolean isWide = body.width() > body.height();
    Pen pen = placed.pen().turned(placed.part().facing()).rect(body);
    Font font = isWide ? Font.sans(16).inBold() : Font.sans(body.width() * 0.4);
    pen.lines(body.middleX(), 0, List.of(isWide ? "Power-on reset" : "POR"), font);
  }
}
