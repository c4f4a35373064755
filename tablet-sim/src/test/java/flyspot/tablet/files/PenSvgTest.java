package flyspot.tablet.files;

import static flyspot.tablet.files.Reading.one;
import static flyspot.tablet.files.Reading.points;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.kernel.Stroke;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** SVG as pen devices and drawing programs write it. */
class PenSvgTest {
  static final String STYLED =
      """
      <svg><style>/* ink */ .a, line.b {fill:none; stroke:#000} .off {display:none}
      @media print { .b {stroke:#fff} .a {stroke:#fff} }</style>
      <rect class="a" width="2" height="1" fill="red"/><line class="a off" x2="5"/>
      <path fill="#222" d="M0 10h20v1H0z"/></svg>
      """;
  private static final String LINE = "<path stroke='black' fill='none' d='M1 1 5 9'/>";

  private static List<Stroke> strokes(String shapes) {
    return one("<svg>" + shapes + "</svg>").ink().strokes();
  }

  @Test
  void whatCannotBeSeenIsNoInk() {
    for (String unseen :
        List.of(
            "<rect width='99' height='99' fill-opacity='0'/>",
            "<rect class='page' width='99' height='99' fill='transparent'/>",
            "<rect width='99' height='99' fill='none'/>",
            "<rect width='99' height='99' style='fill:none;stroke:red;stroke-width:0px'/>",
            "<rect width='99' height='99' fill='none' stroke='rgba(0, 0, 0, 0)'/>",
            "<g fill='#eee'><rect width='99' height='99'/></g>",
            "<g opacity='0.0'><line x2='9' stroke='red'/></g>",
            "<path d='M0 0H99V99H0Z' fill='#ffd'/>",
            "<path d='M0 0 9 9' fill='none' stroke='rgb(100%,100%,100%)'/>")) {
      assertEquals(strokes(LINE), strokes(unseen + LINE), unseen);
    }
  }

  @Test
  void whiteInkAndForgottenPaintAreReadIfThereIsNoOther() {
    assertEquals(strokes(LINE), strokes(LINE.replace("black", "#FFF")));
    assertEquals(strokes(LINE), strokes(LINE.replace("stroke='black'", "")));
    assertEquals(2, strokes(LINE + LINE.replace("black", "rgb(255,0,0)")).size());
  }

  @Test
  void aStyleSheetIsApplied() {
    assertTrue(points(STYLED).startsWith("0 0,2 0,2 1,0 1,0 0|"), points(STYLED));
    assertEquals(2, one(STYLED).ink().strokes().size());
  }

  @Property(seed = "1", tries = 30)
  void aStrokeInPiecesEqualsTheWholeOne(@ForAll @IntRange(min = 1, max = 60) int steps) {
    List<String> points = text(curl(0));
    StringBuilder pieces = new StringBuilder();
    for (int first = 0; first < points.size() - 1; first += steps) {
      pieces.append(polyline(points.subList(first, Math.min(points.size(), first + steps + 1))));
    }
    assertEquals(strokes(polyline(points) + LINE), strokes(pieces + LINE));
  }

  @Test
  void theSidesOfAPolygonStayApart() {
    assertEquals(4, strokes("<path d='M0 0h9M9 0v5M9 5H0M0 5V0' stroke='red'/>").size());
  }

  @Property(seed = "2", tries = 40)
  void anOutlineGivesItsCentreLineWhereverItStarts(
      @ForAll @IntRange(min = 2, max = 8) int width,
      @ForAll @IntRange(max = 241) int start,
      @ForAll boolean backwards) {
    List<String> edge = edge(width);
    Collections.rotate(edge, start);
    if (backwards) {
      Collections.reverse(edge);
    }
    List<Stroke> read = strokes("<path d='M" + String.join(" ", edge) + "Z'/>");
    assertEquals(1, read.size());
    assertWithin(width, curl(0), read.get(0));
    assertWithin(width / 2.0, read.get(0), curl(0));
    assertEquals(curl(0).length(), read.get(0).length(), 3 * width);
  }

  @Test
  void anOutlineKeepsItsDirectionAndItsDots() {
    List<Stroke> read =
        strokes("<path d='M" + String.join(" ", edge(4)) + "Z'/><circle cx='7' cy='9' r='2'/>");
    assertEquals(curl(0).x(0), read.get(0).x(0), 4);
    assertEquals(Stroke.of(7, 9), read.get(1));
  }

  @Test
  void aFrameIsOneStrokeAndAFilledShapeIsItsEdge() {
    Stroke middle = Stroke.of(1, 1, 99, 1, 99, 59, 1, 59, 1, 1);
    for (String hole : List.of("M2 2V58H98V2Z'", "M2 2H98V58H2Z' fill-rule='evenodd'")) {
      List<Stroke> read = strokes("<path fill='blue' d='M0 0H100V60H0Z" + hole + "/>");
      assertEquals(1, read.size());
      assertWithin(1, read.get(0), middle);
      assertEquals(middle.length(), read.get(0).length(), 10);
    }
    assertEquals("0 0,9 0,5 8,0 0", points("<svg><path fill='red' d='M0 0H9L5 8Z'/></svg>"));
  }

  /** A line that crosses itself, or one beside it. */
  private static Stroke curl(double aside) {
    Stroke.Builder curl = new Stroke.Builder();
    for (int i = 0; i <= 120; i++) {
      double t = (i - 60) / 15.0;
      double heading = Math.atan2(80 * Math.sin(t), 30 - 80 * Math.cos(t));
      curl.add(
          30 * t - 80 * Math.sin(t) - aside * Math.sin(heading),
          -80 * Math.cos(t) + aside * Math.cos(heading));
    }
    return curl.build();
  }

  private static List<String> edge(double width) {
    List<String> back = new ArrayList<>(text(curl(width / 2)));
    Collections.reverse(back);
    List<String> edge = new ArrayList<>(text(curl(-width / 2)));
    edge.addAll(back);
    return edge;
  }

  private static List<String> text(Stroke line) {
    return IntStream.range(0, line.size()).mapToObj(i -> line.x(i) + "," + line.y(i)).toList();
  }

  private static String polyline(List<String> points) {
    return "<polyline stroke='black' fill='none' points='" + String.join(" ", points) + "'/>";
  }

  private static void assertWithin(double distance, Stroke points, Stroke line) {
    for (int point = 0; point < points.size(); point++) {
      double nearest = Double.MAX_VALUE;
      for (int i = 1; i < line.size(); i++) {
        Line2D step = new Line2D.Double(line.x(i - 1), line.y(i - 1), line.x(i), line.y(i));
        nearest = Math.min(nearest, step.ptSegDist(points.x(point), points.y(point)));
      }
      assertTrue(nearest <= distance, "point " + point + " is off by " + nearest);
    }
  }
}
