package flyspot.verifier;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.kernel.internal.XmlElement;
import flyspot.kernel.table.StateTable;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Reads the geometry back from the SVG text, and looks for anything that lies on something else.
 */
class StateDiagramLayoutTest {
  private static final Pattern COMMAND = Pattern.compile("([MLC])([^MLCz]*)");
  private static final String GRID = "follows a row";

  @Test
  void theDetectorIsASmallRing() {
    String svg = StateDiagram.svg(Samples.DETECTOR);
    assertClear(svg, "detector");
    assertFalse(svg.contains(GRID));
    assertTrue(number(XmlElement.parse("svg", svg), "width") < 900);
  }

  @Test
  void atACrossingEachLabelIsNearestToItsOwnArrow() {
    String rows =
        ".ob yes no\n0 a b 00\n1 a LONG_STATE_NAME 10\n- b d 11\n0 LONG_STATE_NAME b 00\n1 LONG_STATE_NAME d 00\n- d a 00\n";
    XmlElement all =
        XmlElement.parse("svg", StateDiagram.svg(StateTable.parse("t", rows))).children("g").get(0);
    List<XmlElement> labels = groups(all, "label");
    for (int own = 0; own < labels.size(); own++) {
      Rectangle2D label = box(labels.get(own));
      List<Double> distances =
          groups(all, "transition").stream()
              .map(
                  arrow ->
                      pieces(arrow).stream()
                          .mapToDouble(
                              line -> line.ptSegDist(label.getCenterX(), label.getCenterY()))
                          .min()
                          .orElseThrow())
              .toList();
      assertEquals(Collections.min(distances), distances.get(own));
    }
  }

  @Test
  void nothingOverlapsInRandomTables() {
    int tables = Integer.getInteger("flyspot.tables", 20);
    int grids = 0;
    for (int seed = 0; seed < tables; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int states = 1 + random.nextInt(seed % 10 == 0 ? StateDiagram.MAX_STATES : 10);
      String svg = StateDiagram.svg(table(random, states, 1 + random.nextInt(4)));
      assertClear(svg, "seed " + seed);
      grids += svg.contains(GRID) ? 1 : 0;
    }
    assertTrue(grids > 0 && grids < tables / 2, grids + " grids");
  }

  @Test
  void nothingOverlapsWhereNearlyEveryStateLeadsToEveryOther() {
    assertClear(StateDiagram.svg(table(new SplittableRandom(1), 24, 6)), "dense");
  }

  private static StateTable table(SplittableRandom random, int states, int inputs) {
    String name = List.of("s", "WAIT_FOR_MW_", "状態").get(random.nextInt(3));
    int outputs = 1 + random.nextInt(6);
    int reach = random.nextBoolean() ? states : 3;
    StringBuilder rows = new StringBuilder();
    for (int state = 0; state < states; state++) {
      for (int input = 0; input < 1 << inputs; input++) {
        String next =
            random.nextInt(20) == 0 ? "*" : name + (state + random.nextInt(reach)) % states;
        rows.append(bits(input, inputs) + " " + name + state + " " + next + " ");
        rows.append(bits(random.nextInt(1 << outputs), outputs)).append('\n');
      }
    }
    return StateTable.parse("random", rows.toString());
  }

  private static String bits(int value, int count) {
    return Integer.toBinaryString(value | (1 << count)).substring(1);
  }

  private static void assertClear(String text, String name) {
    XmlElement svg = XmlElement.parse(name, text);
    XmlElement all = svg.children("g").get(0);
    double[] shift = numbers(all.attribute("transform", "").replaceAll("translate|[()]", ""));
    Rectangle2D frame =
        new Rectangle2D.Double(-shift[0], -shift[1], number(svg, "width"), number(svg, "height"));
    List<XmlElement> states =
        groups(all, "state").stream().map(g -> g.children("circle").get(0)).toList();
    List<List<Line2D>> arrows =
        groups(all, "transition").stream().map(StateDiagramLayoutTest::pieces).toList();
    List<Rectangle2D> labels =
        groups(all, "label").stream().map(StateDiagramLayoutTest::box).toList();
    assertEquals(arrows.size(), labels.size());
    List<Line2D> lines = arrows.stream().flatMap(List::stream).toList();
    assertTrue(lines.stream().allMatch(line -> frame.contains(line.getP2())), name + ": cut off");
    for (int i = 0; i < labels.size(); i++) {
      Rectangle2D label = labels.get(i);
      assertTrue(frame.contains(label), name + ": cut off");
      assertFalse(labels.subList(0, i).stream().anyMatch(label::intersects), name + ": on a label");
      assertFalse(lines.stream().anyMatch(label::intersectsLine), name + ": on an arrow");
      Rectangle2D near =
          new Rectangle2D.Double(
              label.getX() - 9, label.getY() - 9, label.getWidth() + 18, label.getHeight() + 18);
      assertTrue(arrows.get(i).stream().anyMatch(near::intersectsLine), name + ": adrift");
    }
    for (XmlElement state : states) {
      double x = number(state, "cx");
      double y = number(state, "cy");
      double radius = number(state, "r");
      Ellipse2D disc = new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
      assertFalse(labels.stream().anyMatch(disc::intersects), name + ": on a state");
      assertTrue(
          lines.stream().allMatch(line -> line.ptSegDist(x, y) > radius - 1),
          name + ": through a state");
    }
  }

  private static List<Line2D> pieces(XmlElement arrow) {
    Path2D path = new Path2D.Double();
    for (XmlElement element : arrow.children("path")) {
      for (MatchResult command : COMMAND.matcher(element.attribute("d", "")).results().toList()) {
        double[] n = numbers(command.group(2));
        switch (command.group(1)) {
          case "M" -> path.moveTo(n[0], n[1]);
          case "C" -> path.curveTo(n[0], n[1], n[2], n[3], n[4], n[5]);
          default -> {
            for (int i = 0; i < n.length; i += 2) {
              path.lineTo(n[i], n[i + 1]);
            }
          }
        }
      }
    }
    List<Line2D> pieces = new ArrayList<>();
    double[] last = new double[6];
    for (PathIterator step = path.getPathIterator(null, 0.2); !step.isDone(); step.next()) {
      double[] next = new double[6];
      if (step.currentSegment(next) == PathIterator.SEG_LINETO) {
        pieces.add(new Line2D.Double(last[0], last[1], next[0], next[1]));
      }
      last = next;
    }
    return pieces;
  }

  private static Rectangle2D box(XmlElement label) {
    XmlElement rect = label.children("rect").get(0);
    return new Rectangle2D.Double(
        number(rect, "x"), number(rect, "y"), number(rect, "width"), number(rect, "height"));
  }

  private static List<XmlElement> groups(XmlElement all, String kind) {
    return all.children("g").stream().filter(g -> g.attribute("class", "").equals(kind)).toList();
  }

  private static double number(XmlElement element, String attribute) {
    return Double.parseDouble(element.attribute(attribute, ""));
  }

  private static double[] numbers(String text) {
    return Stream.of(text.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
  }
}
