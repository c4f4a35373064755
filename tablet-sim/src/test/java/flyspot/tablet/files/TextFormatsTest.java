package flyspot.tablet.files;

import static flyspot.tablet.files.Reading.all;
import static flyspot.tablet.files.Reading.fault;
import static flyspot.tablet.files.Reading.one;
import static flyspot.tablet.files.Reading.points;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.kernel.Ink;
import flyspot.kernel.Stroke;
import flyspot.testing.Needs;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TextFormatsTest {
  static final String TABLE = "x,y,time,pen,label\n1.5,2,0,1,図\n3,4,10,1\n0,0,20,0\n5,6,30,1\n";
  static final String SAMPLES =
      """
      {"word":"図","writer":7,"accept":["a"],"more":{"x":[1]},"drawing":[[[1,2],[3,4.5],[0,9]]]}
      {"drawing":[[[5],[6]],[[],[]]],"mm_per_unit":0.1}
      """;
  static final String UNIPEN =
      """
      .VERSION 1.0
      .COMMENT a comment
        over two lines
      .COORD Y X T
      .X_POINTS_PER_INCH 254
      .Y_POINTS_PER_INCH 254
      .HIERARCHY WORD CHARACTER
      .WRITER_ID w1
      .SEGMENT WORD 0-3 OK "all"
      .SEGMENT CHARACTER 0-2 OK "図"
      .PEN_DOWN
      1 2 0
      3 4 10
      .PEN_UP
      0 0 20
      .PEN_DOWN 5 6 30
      .PEN_UP
      .PEN_DOWN
      7 8 40
      9 10 50
      .SEGMENT CHARACTER 0:1,3:0-3:0 ? "\\""
      """;

  @Test
  void tablesAsPeopleSaveThemAreTheSame() {
    for (String table :
        List.of(
            TABLE,
            "sep=;\nX;Y;Time;Pen\n1,5;2;0;1\n;;;\n3;4;10;1\n;;20;0\n5;6;30;1;\n",
            "# notes\nPen State\tT [s]\tY\tX\nDOWN\t0\t2\t1.5\ndown\t0.01\t4\t3\nup\t0.02\t0\t0\ndown\t0.03\t6\t5",
            "\"x\", \"y\", \"timestamp\", \"pen_up\"\n\"1,5\",2,0,false\n3,4,0.01,false\n0,0,0.02,TRUE\n5,6,0.03,0",
            "stroke_id,x,y,ms\na,1.5,2,0\na,3,4,10\nstroke_id,x,y,ms\nb,5,6,30",
            "ｘ座標,ｙ座標,時刻,筆圧\n1.5,2,0,0.3\n3,4,10,0.9\n0,0,20,0\n5,6,30,0.1",
            "1.5,2,0,1\n3,4,10,1\n0,0,20,0\n5,6,30,1",
            " 1.5  2  0 1\n 3 4 10 1\n 0 0 20 0\n 5 6 30 1")) {
      assertEquals("1.5 2@0,3 4@10|5 6@30", points(table), table);
    }
  }

  @Test
  void quotedCellsKeepTheirSeparatorsAndQuotes() {
    assertEquals("a, \"b\"", one("x,y,label\n1,2, \"a, \"\"b\"\"\" ").label());
    assertEquals("5\" disk", one("label,x,y\n5\" disk,1,2").label());
    assertEquals("1 2", points("x\tnote\ty\n1\t\t2"));
  }

  @Test
  void aQuoteLeftOpenEndsWithItsLine() {
    String table = "x,y,note\n1,2,\"open\n3,4\n5,6,\"shut\"\n";
    assertEquals("1 2,3 4,5 6", points(table));
    assertEquals("f: line 5: 'a' is not a number", fault(table + "a,8"));
  }

  @Test
  void aRowPastTheLimitOfColumnsIsRefused() {
    assertEquals("1 2", points("x,y\n1,2" + ",".repeat(998)));
    for (int commas : new int[] {999, 15_000_000}) {
      assertEquals(
          "f: line 2: more columns than the limit of 1000", fault("x,y\n1,2" + ",".repeat(commas)));
    }
  }

  @Test
  void aLogOfEventsEndsItsStrokesWhereThePenGoesUp() {
    assertEquals(
        "1 1,2 2,3 3|5 5",
        points(
            "x,y,event\n0,0,mousemove\n1,1,mousedown\n2,2,mousemove\n3,3,mouseup\n4,4,mousemove\n5,5,mousedown"));
  }

  @Test
  void aPenColumnIsFoundUnderAnyHeader() {
    assertEquals("1 2|5 6", points("x;y;Zeit;Radierer;Stift\n1;2;0;0;1\n3;4;10;0;0\n5;6;20;0;1"));
  }

  @Test
  void aThirdColumnIsTheTimeOrThePen() {
    assertEquals("1 2|5 6", points("1,2,1\n3,4,0\n5,6,1"));
    assertEquals("1 2@0,3 4@10", points("1,2,0\n3,4,10"));
  }

  @Test
  void headersMayNameUnits() {
    assertEquals(new Ink(List.of(Stroke.of(1, 20)), 1), one("X (mm),y_cm\n1,2").ink());
  }

  @Test
  void samplesKeepTheirLabelsAndLines() {
    List<InkSample> samples = all(SAMPLES);
    assertEquals(List.of("f:1", "f:2"), samples.stream().map(InkSample::name).toList());
    assertEquals(List.of("1 3@0,2 4.5@9", "5 6"), samples.stream().map(Reading::points).toList());
    assertTrue(
        samples.get(0).accepts("図") && samples.get(0).accepts("a") && !samples.get(0).accepts("b"));
    assertEquals(0.1, samples.get(1).ink().mmPerUnit());
    assertEquals(samples, all(InkWriter.ndjson(samples.get(0)) + InkWriter.ndjson(samples.get(1))));
    assertEquals(samples, all("[" + SAMPLES.replaceFirst("\n", ",\n") + "]"));
  }

  @Test
  void aTitleAboveTheHeaderChangesNothing() {
    for (String title :
        List.of("Tablet export\n", "[Pen log]", "Plot of x, y\nDate;2026-01-05\nRate: 100,,,")) {
      assertEquals(points(TABLE), points(title + "\n" + TABLE), title);
    }
    assertEquals("f: line 4: 'a' is not a number", fault("Title, long\nx;y\n1;2\na;3"));
    assertEquals("1 2,3 4", points("label,x,y\na,1,2\nlabel,x,y\na,3,4"));
  }

  @Test
  void whatASpreadsheetSpoiledIsRefused() {
    assertEquals("f: line 3: '#DIV/0!' is not a number", fault("x,y\n1,2\n#DIV/0!,3"));
    assertTrue(fault("x,y\n998,2\n\"1,002\",3").contains("thousands separator"));
    assertTrue(fault("x;y;t\n1;2;10\n1;3;1.020").contains("thousands separator"));
    assertEquals("1 2,1.13 3", points("x;y\n1;2\n1,125;3"));
  }

  @Test
  void numbersMayStandInQuotes() {
    assertEquals("1 3,2.5 -4", points("{\"drawing\":[[[\"1\",\" 2.5\"],[3,\"-4\"]]]}"));
    assertEquals("f: line 1: 'NaN' is not a number", fault("{\"drawing\":[[[\"NaN\"],[3]]]}"));
  }

  @Test
  void aBadLineCostsOnlyItself() {
    String good = "{\"drawing\":[[[1],[2]]]}";
    List<String> bad = new ArrayList<>(List.of("junk", "[1,2]", "{}", "{\"drawing\":[[[1],[]]]}"));
    IntStream.range(1, good.length()).forEach(end -> bad.add(good.substring(0, end)));
    for (String line : bad) {
      assertEquals(
          List.of("f: line 1", "f: line 3", "f: line 5", "f:2", "f:4"),
          placesRead(String.join("\n", line, good, line, good, line)),
          line);
    }
    String indented = "[\n {\n  \"drawing\": [\n   7\n  ]\n },\n " + good + "\n]";
    assertEquals(List.of("f: line 2", "f:7"), placesRead(indented));
    assertEquals(List.of("f: line 1", "f:1"), placesRead("[" + good + ","));
    assertTrue(fault(good + "\njunk".repeat(1001)).endsWith("than the limit of 1000"));
  }

  /** The places of the faults, then the names of the samples. */
  private static List<String> placesRead(String text) {
    List<String> places = new ArrayList<>();
    InkFiles.read(
            "f",
            text.getBytes(StandardCharsets.UTF_8),
            fault -> places.add(String.valueOf(fault.getMessage()).substring(0, 9)))
        .forEach(sample -> places.add(sample.name()));
    return places;
  }

  @Test
  void unipenGivesItsFinestSegments() {
    List<InkSample> samples = all(UNIPEN);
    assertEquals(List.of("図", "\""), samples.stream().map(InkSample::label).toList());
    assertEquals(
        List.of("2 -1@0,4 -3@10|6 -5@30", "4 -3@10|8 -7@40"),
        samples.stream().map(Reading::points).toList());
    assertEquals(0.1, samples.get(0).ink().mmPerUnit(), 1e-12);
    assertEquals("w1", samples.get(0).writer());
  }

  @Test
  void unipenNeedsNoSegmentsOrRanges() {
    assertEquals("1 -2@0,3 -4@20", points(".POINTS_PER_SECOND 50\n.PEN_DOWN\n1 2\n3 4\n.PEN_UP"));
    String twice =
        ".SEGMENT DIGIT ? ? \"1\"\n.PEN_DOWN\n1 2\n.START_SET\n.SEGMENT DIGIT 0\n.PEN_DOWN\n3 4\n";
    assertEquals(List.of("1 -2", "3 -4"), all(twice).stream().map(Reading::points).toList());
  }

  @Test
  void realPenDigitsComeOutUpright() {
    List<InkSample> digits = InkFiles.read(Needs.data("formats/pendigits-orig.tes"));
    assertEquals(3498, digits.size());
    assertEquals(4257, digits.stream().mapToInt(d -> d.ink().strokes().size()).sum());
    List<Stroke> twos =
        digits.stream()
            .filter(d -> d.label().equals("2"))
            .map(d -> d.ink().strokes().get(0))
            .toList();
    assertTrue(twos.stream().filter(s -> s.y(0) < s.y(s.size() - 1)).count() > 0.95 * twos.size());
  }

  @Test
  void faultsNameTheirLine() {
    assertEquals("f: line 4: 'abc' is not a number", fault("x,y\n\n1,2\nabc,3"));
    assertEquals("f: line 2: the column for y has no value", fault("x,y\n1"));
    assertEquals(
        "f: line 2: 'maybe' is no pen state such as 1, 0, down or up", fault("x,y,pen\n1,2,maybe"));
    assertEquals(
        "f: line 2: the value 1.0E99 is not within the limit of ±1e15", fault("x,y\n1,1e99"));
    assertEquals("f: line 3: the sample is cut off", fault(SAMPLES + "{\"drawing\":[[[1"));
    assertEquals(
        "f: line 3: stroke 1: its lists differ in length: [2, 1]",
        fault(SAMPLES + "{\"drawing\":[[[1,2],[3]]]}"));
    assertEquals("f: line 3: a point needs the values X Y", fault(".PEN_DOWN\n1 2\n3\n"));
    assertEquals(
        "f: line 1: the segment names 4, but there are 1 components",
        fault(".SEGMENT A 4\n.PEN_DOWN\n1 2"));
    assertEquals("f: the file is empty", fault(" \n"));
    assertTrue(fault("1,1\n".repeat(200_001)).endsWith("in a stroke than the limit of 200000"));
    assertTrue(fault("Dear reader").startsWith("f: line 1: neither InkML"));
    assertTrue(fault("{\"a\":" + "[".repeat(5000)).contains("nesting"));
    assertTrue(
        fault("1,1,1\n1,1,0\n".repeat(200_001)).endsWith("more strokes than the limit of 200000"));
  }
}
