package flyspot.app.figures.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.kernel.internal.XmlElement;
import flyspot.recognizers.figures.Bubble;
import flyspot.recognizers.figures.Connector;
import flyspot.recognizers.figures.Drawing;
import flyspot.recognizers.figures.Figure;
import flyspot.recognizers.figures.Point;
import flyspot.tablet.files.InkFiles;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class DrawingExportTest {
  private static final double MM_PER_PIXEL = 25.4 / 96;

  // In pixels: a box, and an arrow from it to a triangle that is turned to point right.
  private static final Drawing DRAWING =
      new Drawing(
          List.of(
              figure("a<b>&\"", 0, path(0, 0, 100, 0, 100, 40, 0, 40, 0, 0)),
              figure("triangle", 90, path(260, 100, 200, 120, 200, 80, 260, 100))),
          List.of(
              new Connector(
                  path(50, 40, 50, 100, 200, 100),
                  new Connector.End(OptionalInt.of(0), false),
                  new Connector.End(OptionalInt.of(1), true),
                  List.of())),
          List.of(path(10, 10, 30, 30), path(150, 20)),
          MM_PER_PIXEL);

  private static List<Point> path(double... values) {
    Point[] points = new Point[values.length / 2];
    for (int i = 0; i < points.length; i++) {
      points[i] = new Point(values[2 * i], values[2 * i + 1]);
    }
    return List.of(points);
  }

  private static Figure figure(String label, double angle, List<Point> outline) {
    return new Figure(label, outline.get(0), 1, 1, angle, true, List.of(outline), List.of(), 0);
  }

  private static XmlElement cell(String id) {
    XmlElement file = XmlElement.parse("drawio", DrawingExport.drawio(DRAWING));
    XmlElement root =
        file.children("diagram").get(0).children("mxGraphModel").get(0).children("root").get(0);
    return root.children().stream()
        .filter(e -> e.attribute("id", "").equals(id))
        .findFirst()
        .orElseThrow();
  }

  private static String geometry(String id) {
    Map<String, String> box = cell(id).children("mxGeometry").get(0).attributes();
    return box.get("x") + " " + box.get("y") + " " + box.get("width") + " " + box.get("height");
  }

  @Test
  void theSvgHoldsEveryPartAndKeepsLabelsAsText() {
    String svg = DrawingExport.svg(DRAWING);
    List<XmlElement> paths = XmlElement.parse("svg", svg).children("g").get(0).children();
    assertEquals(
        List.of("figure", "figure", "connector", "head", "ink"),
        paths.stream().map(e -> e.attribute("class", "")).toList());
    assertEquals("a<b>&\"", paths.get(0).children("title").get(0).text());
    assertEquals("M220 120L210 116L210 124Z", paths.get(3).attribute("d", ""));
    assertEquals(
        6,
        InkFiles.read("svg", svg.getBytes(StandardCharsets.UTF_8)).get(0).ink().strokes().size());
  }

  @Test
  void thePngShowsLinesInBlackAndHandwritingInBlue() throws IOException {
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(DrawingExport.png(DRAWING)));
    assertEquals(List.of(600, 320), List.of(image.getWidth(), image.getHeight()));
    assertEquals(0xFF1F2933, image.getRGB(140, 40));
    assertEquals(0xFF0072B2, image.getRGB(80, 80));
    assertEquals(0xFFFFFFFF, image.getRGB(200, 80));
    assertTrue(image.getRGB(340, 80) != 0xFFFFFFFF, "a dot shows");
  }

  @Test
  void aConnectorIsPinnedToBothFigures() {
    XmlElement edge = cell("connector-1");
    assertEquals(
        "figure-1 figure-2", edge.attribute("source", "") + " " + edge.attribute("target", ""));
    String style = edge.attribute("style", "");
    assertTrue(style.contains("startArrow=none;exitX=0.5000;exitY=1.0000;"), style);
    assertTrue(style.contains("endArrow=block;entryX=0.5000;entryY=1.0000;"), style);
    assertEquals("230.00 90.00 40.00 60.00", geometry("figure-2"));
  }

  @Test
  void writingInAFigureBelongsToIt() {
    assertEquals("figure-1", cell("figure-1-ink").attribute("parent", ""));
    assertEquals("10.00 10.00 20.00 20.00", geometry("figure-1-ink"));
    assertEquals("1", cell("ink-2").attribute("parent", ""));
  }

  @Test
  void aStencilUnpacksToTheUprightOutline() throws IOException {
    String packed =
        cell("figure-2").attribute("style", "").replaceAll(".*stencil\\((.*)\\).*", "$1");
    byte[] encoded =
        new InflaterInputStream(
                new ByteArrayInputStream(Base64.getDecoder().decode(packed)), new Inflater(true))
            .readAllBytes();
    String text = new String(encoded, StandardCharsets.US_ASCII);
    assertFalse(text.contains("+"), "draw.io does not read + as a space");
    assertTrue(
        URLDecoder.decode(text, StandardCharsets.UTF_8)
            .contains("<move x=\"20\" y=\"0\"/><line x=\"40\" y=\"60\"/><line x=\"0\" y=\"60\"/>"));
  }

  @Test
  void aBubbleIsPaintedAndIsPartOfItsGatesShape() throws IOException {
    Bubble bubble = new Bubble(new Point(110, 20), 20, true, List.of());
    List<List<Point>> outline = List.of(path(0, 0, 100, 0, 100, 40, 0, 40, 0, 0), bubble.outline());
    Figure gate =
        new Figure(
            "and-gate",
            new Point(50, 20),
            100,
            40,
            0,
            true,
            outline,
            List.of(),
            0,
            List.of(bubble));
    Drawing nand = new Drawing(List.of(gate), List.of(), List.of(), MM_PER_PIXEL);
    List<XmlElement> paths =
        XmlElement.parse("svg", DrawingExport.svg(nand)).children("g").get(0).children();
    assertEquals(
        List.of("figure", "bubble"), paths.stream().map(e -> e.attribute("class", "")).toList());
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(DrawingExport.png(nand)));
    assertEquals(0xFF1F2933, image.getRGB(280, 80));
    assertEquals(0xFFFFFFFF, image.getRGB(260, 80));
    String drawio = DrawingExport.drawio(nand);
    assertTrue(drawio.contains("shape=stencil(") && drawio.contains("width=\"120.00\""), drawio);
  }

  @Test
  void anEmptyDrawingGivesBlankFiles() throws IOException {
    Drawing empty = new Drawing(List.of(), List.of(), List.of(), 0.1);
    assertEquals("40", XmlElement.parse("svg", DrawingExport.svg(empty)).attribute("width", ""));
    assertEquals("mxfile", XmlElement.parse("drawio", DrawingExport.drawio(empty)).name());
    assertEquals(80, ImageIO.read(new ByteArrayInputStream(DrawingExport.png(empty))).getWidth());
  }
}
