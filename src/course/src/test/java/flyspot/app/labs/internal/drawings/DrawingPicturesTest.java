package flyspot.app.labs.internal.drawings;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.app.circuit.ReferenceDrawings;
import flyspot.app.labs.Mark;
import flyspot.app.labs.internal.course.Work;
import flyspot.kernel.internal.XmlElement;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class DrawingPicturesTest {
  private static final String RIGHT =
      new String(ReferenceDrawings.bytes("detector.circ"), StandardCharsets.UTF_8);
  private static final String CUT =
      RIGHT.replace("<wire from=\"(120,150)\" to=\"(210,150)\"/>", "");

  @Test
  void aLooseWireIsMarkedAndRightWorkGetsNoPicture() {
    String notes = notesOf(mark(CUT), "schematic.svg");
    assertTrue(notes.contains("nothing drives the wire at"), notes);
    assertEquals(Set.of(), mark(RIGHT).attachments().keySet());
  }

  @Test
  void aRefusedPartIsMarkedInItsSubcircuit() {
    String inner = "<circuit name=\"&lt;b&gt;\"><comp name=\"gone\" loc=\"(50,50)\"/></circuit>";
    String use = "<comp name=\"&lt;b&gt;\" loc=\"(900,900)\"/>";
    Mark mark = mark(RIGHT.replace("</circuit>", use + "</circuit>" + inner));
    assertTrue(mark.needsReview());
    assertEquals("", notesOf(mark, "schematic.svg"));
    assertTrue(notesOf(mark, "schematic-2.svg").contains("gone at (50,50) is a subcircuit"));
  }

  @Test
  void aPictureThatIsTooLargeIsLeftOutAndCostsNothing() {
    StringBuilder wires = new StringBuilder();
    for (int y = 2000; y < 100_000; y += 10) {
      wires.append("<wire from=\"(0," + y + ")\" to=\"(10," + y + ")\"/>");
    }
    Mark large = mark(CUT.replace("</circuit>", wires + "</circuit>"));
    assertFalse(large.attachments().containsKey("schematic.svg"));
    assertEquals(mark(CUT).items(), large.items());
  }

  private static String notesOf(Mark mark, String file) {
    return XmlElement.parse(file, mark.attachments().get(file)).children("g").stream()
        .filter(group -> group.attribute("class", "").equals("notes"))
        .flatMap(group -> group.children("text").stream())
        .map(XmlElement::text)
        .collect(Collectors.joining(" "));
  }

  private static Mark mark(String xml) {
    return new Work("2-detector").with("detector.circ", xml).mark();
  }
}
