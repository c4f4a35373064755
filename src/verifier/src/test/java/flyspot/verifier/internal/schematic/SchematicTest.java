package flyspot.verifier.internal.schematic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.Text;
import flyspot.kernel.internal.XmlElement;
import flyspot.testing.CircSketch;
import flyspot.verifier.Drawing;
import flyspot.verifier.Verifier;
import flyspot.verifier.VerifyOptions;
import flyspot.verifier.internal.Inside;
import flyspot.verifier.internal.builtin.RandomCircuit;
import flyspot.verifier.internal.circ.Circuit;
import flyspot.verifier.internal.circ.Point;
import flyspot.verifier.internal.finding.Finding;
import flyspot.verifier.internal.finding.Kind;
import java.awt.geom.Rectangle2D;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SchematicTest {
  private static final String MARKUP = "</text><script>alert(\"x\")</script>&";

  @Test
  void wiresThatCrossAreTwoNetsAndABranchHasADot() {
    CircSketch main = new CircSketch("main");
    main.raw(
        wire(0, 50, 100, 50) + wire(50, 0, 50, 100) + wire(80, 50, 80, 90) + wire(80, 90, 120, 90));
    main.raw("<comp lib='Wiring' name='Pin' loc='(0,50)'><a name='width' val='4'/></comp>");
    XmlElement svg = draw("2.7.1", main);
    List<XmlElement> nets = groups(svg, "net");
    assertEquals(List.of("net bus", "net"), values(nets, "class"));
    assertEquals(List.of("0,50", "50,0"), values(nets, "data-at"));
    assertEquals(List.of(new Point(80, 50)), new Strokes(nets.get(0)).dots);
    assertEquals(List.of(), new Strokes(nets.get(1)).dots);
    assertEquals(List.of("value"), values(groups(svg, "part").get(0).children("text"), "class"));
  }

  /** The bounds are those that Logisim 2.7.1 and Logisim-evolution 4.1.0 report. */
  @ParameterizedTest
  @CsvSource({
    "2.7.1, Wiring/Pin, width=12 facing=south, -40 -40 80 40",
    "4.1.0, Wiring/Pin, width=32 appearance=NewPins, -110 -40 110 80",
    "2.7.1, Gates/XNOR Gate, size=70, -90 -35 90 70",
    "2.7.1, Gates/OR Gate, inputs=3 negate0=true facing=north, -25 0 50 60",
    "4.1.0, Gates/NAND Gate, inputs=9, -60 -45 60 90",
    "2.7.1, Plexers/Multiplexer, select=2 selloc=tr facing=north, -30 0 60 40",
    "4.1.0, Plexers/Multiplexer, select=3 size=20, -20 -50 20 95",
    "2.7.1, Plexers/Decoder, select=2 facing=south, -10 -20 60 40",
    "2.7.1, Arithmetic/BitAdder, inputs=5, -40 -25 40 50",
    "2.7.1, Memory/RAM, bus=separate, -140 -40 140 80",
    "4.1.0, Memory/RAM, appearance=classic, 0 0 240 154",
    "4.1.0, Memory/RAM, dataWidth=4 databus=bidir, 0 0 250 170",
    "4.1.0, Memory/Counter, width=4, 0 0 190 190",
    "4.1.0, Memory/Shift Register, length=4, 0 0 120 160",
    "2.7.1, I/O/TTY, rows=8, 0 -120 234 130"
  })
  void aPartIsAsLargeAsInLogisim(String version, String kind, String settings, String bounds) {
    XmlElement part =
        groups(draw(version, new CircSketch("main").part(kind, settings.split(" ", -1))), "part")
            .get(0);
    Rectangle2D drawn =
        new Strokes(part)
            .pieces.stream()
                .map(piece -> piece.getBounds2D())
                .reduce(Rectangle2D::createUnion)
                .orElseThrow();
    int[] at = numbers(part.attribute("data-at", ""));
    double[] actual = {
      drawn.getX() - at[0], drawn.getY() - at[1], drawn.getWidth(), drawn.getHeight()
    };
    int[] expected = numbers(bounds);
    for (int i = 0; i < expected.length; i++) {
      assertEquals(expected[i], actual[i], 2, drawn.toString());
    }
  }

  @Test
  void aPinsLabelLiesWhereItsReleasePutsIt() {
    CircSketch main = new CircSketch("main").part("Wiring/Pin", "facing=west", "label=q");
    assertEquals("end", label(draw("2.7.1", main), "q").attribute("text-anchor", "start"));
    assertEquals("start", label(draw("3.8.0", main), "q").attribute("text-anchor", "start"));
    assertEquals("16", label(draw("3.8.0", main), "q").attribute("font-size", ""));
  }

  @Test
  void aDrawingThatIsRefusedIsStillDrawn() {
    CircSketch main = new CircSketch("main").inputs("a").outputs("y");
    main.part("Gates/Flux Gate").part("Gates/AND Gate", "size=51").part("Wiring/Pin", "facing=up");
    main.part("missing").part("main");
    assertThrows(
        BadInputException.class,
        () -> Verifier.extract(drawing("4.1.0", main), VerifyOptions.BUILTIN));
    XmlElement svg = draw("4.1.0", main);
    for (String name : List.of("Flux Gate", "AND Gate", "Pin", "missing")) {
      assertEquals(name, label(svg, name).text());
    }
    assertTrue(values(groups(svg, "part"), "data-circuit").containsAll(List.of("missing", "main")));
  }

  @Test
  void wordsStayTextAndASymbolBringsNoMarkup() {
    String safe = Text.xml(MARKUP);
    String xml =
        """
        <project source="4.1.0"><lib name="0" desc="#Wiring"/><lib name="1" desc="#Base"/>
        <circuit name="main">
          <comp name="WORDS" loc="(100,100)"><a name="label" val="WORDS"/></comp>
          <comp lib="0" name="WORDS" loc="(200,100)"/>
          <comp lib="0" name="Tunnel" loc="(9,9)"><a name="label" val="WORDS"/>
            <a name="labelfont" val="WORDS bold 12"/></comp>
          <comp lib="1" name="Text" loc="(50,50)"><a name="text" val="WORDS"/></comp>
        </circuit>
        <circuit name="WORDS"><a name="clabel" val="WORDS"/><appear>
          <rect x="0" y="0" width="40" height="1e999" fill="url(#a)" onclick="b()" style="c:d"/>
          <text x="5" y="5" font-family="WORDS" fill="WORDS">WORDS</text>
          <script>e()</script><image href="f.png"/><path d="M1"/>
        </appear></circuit></project>
        """
            .replace("WORDS", safe);
    String text =
        Schematic.of(Drawing.of("t", xml.getBytes(StandardCharsets.UTF_8))).document(List.of());
    List<XmlElement> all = descendants(XmlElement.parse("svg", text)).toList();
    assertEquals(
        Set.of("svg", "title", "rect", "g", "path", "text"),
        all.stream().map(XmlElement::name).collect(Collectors.toSet()));
    assertEquals(
        6, all.stream().filter(e -> e.name().equals("text") && e.text().equals(MARKUP)).count());
    assertFalse(Stream.of("url(", "onclick", " style", "href").anyMatch(text::contains), text);
  }

  @Test
  void anySettingOfAnyPartGivesAPicture() {
    SplittableRandom random = new SplittableRandom(1);
    List<String> values = List.of("", "0", "1", "-1", "64", "99999999999", "true", "north", "x");
    for (int seed = 0; seed < Integer.getInteger("flyspot.drawings", 30); seed++) {
      String xml =
          Pattern.compile("val=\"[^\"]*\"")
              .matcher(RandomCircuit.of(seed, seed % 2 == 0 ? "2.7.1" : "4.1.0"))
              .replaceAll(
                  found ->
                      random.nextInt(4) > 0
                          ? "$0"
                          : "val='" + values.get(random.nextInt(values.size())) + "'");
      Drawing drawing = Drawing.of("t", xml.getBytes(StandardCharsets.UTF_8));
      String svg = Schematic.of(drawing).svg();
      assertFalse(groups(XmlElement.parse("seed " + seed, svg), "part").isEmpty());
    }
  }

  @Test
  void aNoteIsMarkedOnlyInItsOwnCircuit() {
    String gate = "<comp lib='Gates' name='NOT Gate' loc='(100,50)'/>";
    Drawing twins =
        drawing("2.7.1", new CircSketch("main").raw(gate), new CircSketch("inner").raw(gate));
    Circuit inner = Inside.of(twins).file().circuit("inner").orElseThrow();
    List<Finding> notes =
        List.of(
            Kind.NO_RESET.of(),
            Kind.UNDRIVEN_WIRE.of(
                "inner",
                inner.placeOf(new Point(70, 50)),
                inner.placeOf(inner.components().get(0))));
    assertEquals(List.of("inner"), Schematic.circuitsNamedBy(twins, notes));
    assertEquals(
        List.of(), groups(XmlElement.parse("svg", Schematic.of(twins).document(notes)), "notes"));
    XmlElement marks =
        groups(XmlElement.parse("svg", Schematic.of(twins, "inner").document(notes)), "notes")
            .get(0);
    Strokes ring = new Strokes(marks);
    assertTrue(ring.pieces.stream().allMatch(piece -> piece.getP1().distance(70, 50) == 13));
    assertEquals(4, ring.pieces.size());
  }

  @Test
  void twoThousandPartsStayLean() {
    CircSketch main = new CircSketch("main");
    IntStream.range(0, 2000)
        .forEach(i -> main.part(i % 2 == 0 ? "Gates/NAND Gate" : "Gates/OR Gate"));
    String svg = Schematic.of(drawing("4.1.0", main)).svg();
    assertTrue(svg.length() < 2000 * 500, svg.length() + " characters");
    assertTrue(descendants(XmlElement.parse("svg", svg)).count() <= 1 + 3 * 2000);
  }

  @Test
  void manyUsesOfALargeSymbolAreRefused() {
    CircSketch main = new CircSketch("main");
    IntStream.range(0, 3000).forEach(i -> main.part("big"));
    CircSketch big =
        new CircSketch("big").raw("<appear>" + "<unknown/>".repeat(3000) + "</appear>");
    Drawing drawing = drawing("2.7.1", main, big);
    assertEquals(
        "t.circ: circuit 'main': is too large to draw: the limit is 16,777,216 characters of SVG",
        assertThrows(BadInputException.class, () -> Schematic.of(drawing)).getMessage());
  }

  static List<XmlElement> groups(XmlElement svg, String className) {
    return svg.children("g").stream()
        .filter(g -> g.attribute("class", "").startsWith(className))
        .toList();
  }

  private static XmlElement label(XmlElement svg, String text) {
    return descendants(svg)
        .filter(e -> e.name().equals("text") && e.text().equals(text))
        .findFirst()
        .orElseThrow();
  }

  private static Stream<XmlElement> descendants(XmlElement element) {
    return Stream.concat(
        Stream.of(element), element.children().stream().flatMap(SchematicTest::descendants));
  }

  private static List<String> values(List<XmlElement> elements, String attribute) {
    return elements.stream().map(element -> element.attribute(attribute, "")).toList();
  }

  private static int[] numbers(String text) {
    return Stream.of(text.split("[ ,]", -1)).mapToInt(Integer::parseInt).toArray();
  }

  private static String wire(int x1, int y1, int x2, int y2) {
    return Text.format("<wire from='(%d,%d)' to='(%d,%d)'/>", x1, y1, x2, y2);
  }

  private static Drawing drawing(String version, CircSketch... circuits) {
    return Drawing.of(
        "t.circ", CircSketch.file(version, circuits).getBytes(StandardCharsets.UTF_8));
  }

  private static XmlElement draw(String version, CircSketch main) {
    return XmlElement.parse("svg", Schematic.of(drawing(version, main)).svg());
  }
}
