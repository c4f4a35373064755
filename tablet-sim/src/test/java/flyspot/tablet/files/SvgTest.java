package flyspot.tablet.files;

import static flyspot.tablet.files.Reading.fault;
import static flyspot.tablet.files.Reading.one;
import static flyspot.tablet.files.Reading.points;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.kernel.Box;
import flyspot.kernel.Ink;
import flyspot.kernel.Stroke;
import org.junit.jupiter.api.Test;

class SvgTest {
  static final String PICTURE =
      """
      <svg xmlns="http://www.w3.org/2000/svg" width="10cm" height="5cm" viewBox="0 0 200 100">
      <title>図</title><rect width="200" height="100" fill="white"/>
      <defs><path id="dash" d="M0 0h2"/></defs>
      <g transform="translate(10,20) scale(2)"><use href="#dash" x="1"/></g>
      <path d="M0 0q5 5 9 0a3 3 0 016 0" style="fill:none; display: none"/>
      <line x2="4" transform="rotate(90)"/><polygon points="0,0 1,0 1,1"/>
      </svg>
      """;

  private static String path(String data) {
    return "<svg><path d='" + data + "'/></svg>";
  }

  private static Stroke stroke(String svg) {
    return one(svg).ink().strokes().get(0);
  }

  @Test
  void shapesAreReadWithTheirTransformsAndUnits() {
    assertEquals("12 20,16 20|0 0,0 4|0 0,1 0,1 1,0 0", points(PICTURE));
    assertEquals(0.5, one(PICTURE).ink().mmPerUnit());
    assertEquals(Ink.NO_UNITS, one(path("M0 0 1 1")).ink().mmPerUnit());
  }

  @Test
  void aDocumentTypeAndStyleClassesAreNoObstacle() {
    String type =
        "<?xml version='1.0'?><!DOCTYPE svg SYSTEM 'svg10.dtd' [<!ATTLIST g a:part CDATA #IMPLIED>]>";
    assertEquals(
        "0 0,2 0,2 1,0 1,0 0",
        points(
            type
                + "<svg><g a:part='1' class='ink'><rect width='2px' height='1' fill='red'/></g></svg>"));
  }

  @Test
  void eachSubpathIsAStroke() {
    assertEquals("1 1,3 1,3 -2,5 -2,5 0.5,1 1|2 2,2 7", points(path("m1,1 2,0 0-3H5V.5zm1 1v5")));
  }

  @Test
  void shortFormsOfCurvesEqualTheLongOnes() {
    assertEquals(
        points(path("M0 0C0 9 9 9 9 0C9-9 18-9 18 0")), points(path("M0 0c0 9 9 9 9 0s9-9 9 0")));
    assertEquals(points(path("M0 0Q5 8 10 0Q15-8 20 0")), points(path("M0 0q5 8 10 0t10 0")));
    assertEquals(4, stroke(path("M0 0Q5 8 10 0")).bounds().bottom(), 1e-9);
  }

  @Test
  void arcsFollowTheirFlags() {
    assertBounds(new Box(0, 0, 10, 10), Math.PI * 5, "M0 0A10 10 0 0 1 10 10");
    assertBounds(new Box(0, -10, 20, 10), Math.PI * 15, "M0 0A10 10 0 1 1 10 10");
    assertBounds(new Box(-10, 0, 10, 20), Math.PI * 15, "M0 0a10 10 0 1010 10");
    assertBounds(new Box(0, 0, 20, 10), Math.PI * 10, "M0 0A1 1 0 0 0 20 0");
    assertBounds(new Box(0, 0, 5, 20), 24.22, "M0 0A10 5 90 0 1 0 20");
    assertEquals(20 * Math.PI, stroke("<svg><circle r='10'/></svg>").length(), 0.05);
    assertEquals(
        40 + 10 * Math.PI,
        stroke("<svg><rect width='30' height='10' rx='5'/></svg>").length(),
        0.05);
  }

  private static void assertBounds(Box expected, double length, String data) {
    Stroke arc = stroke(path(data));
    assertEquals(length, arc.length(), 0.05);
    assertEquals(expected.left(), arc.bounds().left(), 0.05);
    assertEquals(expected.top(), arc.bounds().top(), 0.05);
    assertEquals(expected.right(), arc.bounds().right(), 0.05);
    assertEquals(expected.bottom(), arc.bounds().bottom(), 0.05);
  }

  @Test
  void faultsNameTheirCause() {
    assertEquals("f: line 1: a number is expected, not the end", fault(path("M0 0L5")));
    assertEquals("f: line 1: a path command is expected, not 'X1'", fault(path("M0 0X1")));
    assertEquals("f: line 1: 'spin(3)' is not a transform", fault("<svg transform='spin(3)'/>"));
    assertTrue(fault("<svg><g id='a'><use href='#a'/></g></svg>").contains("circle"));
    assertTrue(fault("<svg><use href='other.svg#a'/></svg>").contains("not a part of this file"));
    assertEquals("f: holds no strokes", fault("<svg><text>A</text></svg>"));
  }
}
