package flyspot.tablet.files;

import static flyspot.tablet.files.Reading.fault;
import static flyspot.tablet.files.Reading.one;
import static flyspot.tablet.files.Reading.points;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.tablet.Tablet;
import flyspot.tablet.files.InkSample.Symbol;
import flyspot.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InkmlTest {
  static final String PAGE =
      """
      <ink xmlns="http://www.w3.org/2003/InkML">
      <traceFormat><channel name="X" units="mm"/><channel name="Y" units="mm"/></traceFormat>
      <annotation type="truth">"図"</annotation><annotation type="writer">w1</annotation>
      <annotationXML><flowchart><arrow xml:id="ar 1" source="pr 1" target="pr 1"/></flowchart></annotationXML>
      <trace id="0">0 0, '9 '0, 0 9</trace>
      <trace id="1">1 1, 2 2</trace>
      <traceGroup xml:id="0"><annotation type="truth">all</annotation>
      <traceGroup xml:id="1"><annotation type="truth">arrow</annotation>
      <traceView traceDataRef="1"/><annotationXML href="ar 1"/></traceGroup>
      <traceGroup xml:id="pr 1"><annotation type="truth">a&lt;b</annotation>
      <traceView traceDataRef="#0"/><trace>5 5</trace></traceGroup>
      </traceGroup>
      </ink>
      """;

  private static String ink(String content) {
    return "<ink>" + content + "</ink>";
  }

  @Test
  void differencesHoldUntilTheNextPrefix() {
    assertEquals(
        "100 200,103 204,108 207,114 210,121 213,50 215,60 217",
        points(ink("<trace>100 200,'3'4,\"2\"-1,1 0,**,!50'2,#3C 2,</trace>")));
    assertEquals("1.5 0.5,-300 -2", points(ink("<trace>1.5.5, -3e2-2</trace>")));
  }

  @Test
  void channelsComeInAnyOrderWithUnits() {
    InkSample sample =
        one(
            ink(
                """
        <context><traceFormat><channel name="T" units="s"/><channel name="F"/>
        <channel name="Y" units="mm" orientation="-ve"/><channel name="X" units="cm"/>
        <intermittentChannels><channel name="B1" type="boolean"/></intermittentChannels>
        </traceFormat></context>
        <trace>0.5 99 10 2 T, 0.6 ? 20 3, 0.7 98 30 4 F</trace>
        <trace type="penUp">0 0 0 0</trace><trace> </trace><trace timeOffset="900">0 0 0 0</trace>
        """));
    assertEquals("2 -1@500,3 -2@600,4 -3@700|0 0@900", points(sample));
    assertEquals(10, sample.ink().mmPerUnit());
  }

  @Test
  void aContextMayGiveTheResolutionAsOfficeDoes() {
    InkSample sample =
        one(
            """
        <i:ink xmlns:i="http://www.w3.org/2003/InkML"><i:definitions>
        <i:context xml:id="c"><i:inkSource><i:traceFormat>
        <i:channel name="X" type="integer" units="cm"/><i:channel name="Y" type="integer" units="cm"/>
        </i:traceFormat><i:channelProperties>
        <i:channelProperty channel="X" name="resolution" value="1000" units="1/cm"/>
        <i:channelProperty channel="Y" name="resolution" value="500" units="1/cm"/>
        </i:channelProperties></i:inkSource></i:context>
        <i:context xml:id="d" contextRef="#c"/></i:definitions>
        <i:traceGroup contextRef="#d"><i:trace>10 10,'5'5</i:trace></i:traceGroup></i:ink>
        """);
    assertEquals("10 20,15 30", points(sample));
    assertEquals(0.01, sample.ink().mmPerUnit());
  }

  @Test
  void definedTracesAreDrawnWhenViewedAndContinuationsAreJoined() {
    assertEquals(
        "2 2|3 3|7 7,8 8",
        points(
            ink(
                """
        <definitions><traceGroup xml:id="g"><trace>1 1</trace><trace>2 2</trace><trace>3 3</trace></traceGroup></definitions>
        <traceView traceDataRef="#g" from="2"/>
        <trace xml:id="a" continuation="begin">7 7</trace><trace continuation="end" priorRef="#a">8 8</trace>
        """)));
  }

  @Test
  void theInnermostLabelledGroupsAreTheSymbols() {
    InkSample page = one(PAGE);
    assertEquals("図 w1", page.label() + " " + page.writer());
    assertEquals(
        List.of(
            new Symbol("ar 1", "arrow", List.of(1), "pr 1", "pr 1"),
            new Symbol("pr 1", "a<b", List.of(0, 2), "", "")),
        page.symbols());
    assertEquals("0 0,9 0,9 9|5 5", points(page.split().get(1)));
  }

  @Test
  void whatIsWrittenReadsBackTheSame() {
    InkSample page = one(PAGE);
    assertEquals(page, one(InkWriter.inkml(page)));
    InkSample seen = page.withInk(Tablet.STANDARD.digitize(page.ink()));
    assertEquals(seen.ink(), Tablet.STANDARD.digitize(one(InkWriter.inkml(seen)).ink()));
  }

  @Test
  void faultsNameTheirLine() {
    assertEquals(
        "f: line 3: a number is expected, not 'x'", fault(ink("\n<trace>1 2,\n3 x</trace>")));
    assertEquals(
        "f: line 1: point 2 of the trace lacks its X or Y", fault(ink("<trace>1 2, 3</trace>")));
    assertEquals(
        "f: line 1: traceDataRef '7' names no trace of this file",
        fault(ink("<traceView traceDataRef='7'/>")));
    assertTrue(fault(ink("<context xml:id='a' contextRef='#a'/>")).contains("circle"));
    assertTrue(fault(ink("<traceView xml:id='a' traceDataRef='#a'/>")).contains("circle"));
    assertTrue(fault(ink("<traceGroup>".repeat(200))).contains("limit of 100"));
  }

  @Test
  void externalEntitiesAreRefused(@TempDir Path folder) throws IOException {
    Path other = Files.writeString(folder.resolve("points.txt"), "1 2, 3 4");
    String type = "<!DOCTYPE ink [<!ENTITY e SYSTEM '" + other.toUri() + "'>]>";
    assertTrue(fault(type + ink("<trace>&e;</trace>")).contains("external entity"));
  }

  @Test
  void everyStrokeOfARealFlowchartBelongsToASymbol() {
    for (Path file : InkFiles.expand(List.of(Needs.data("figures/flowcharts"))).subList(0, 10)) {
      InkSample page = InkFiles.read(file).get(0);
      assertEquals(
          page.ink().strokes().size(),
          page.symbols().stream().mapToInt(s -> s.strokes().size()).sum());
      assertTrue(
          page.symbols().stream()
              .anyMatch(s -> s.label().equals("arrow") && !s.target().isEmpty()));
    }
  }
}
