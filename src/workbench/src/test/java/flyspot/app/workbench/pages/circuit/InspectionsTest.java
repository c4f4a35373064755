package flyspot.app.workbench.pages.circuit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.app.workbench.http.Attachment;
import flyspot.app.workbench.http.Refusal;
import flyspot.kernel.BadInputException;
import flyspot.testing.CircSketch;
import flyspot.testing.Needs;
import flyspot.verifier.Verdict;
import flyspot.verifier.internal.inspect.Places;
import flyspot.verifier.internal.inspect.Places.Phrase;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

class InspectionsTest {
  private final Inspections inspections = new Inspections();

  @Test
  void aFileThatChangesUnderOneNameIsReadAgain() {
    Attachment model = gate("model.circ", "AND");
    assertEquals(Verdict.EQUIVALENT, check(gate("mine.circ", "AND"), model).proof().verdict());
    assertEquals(Verdict.DIFFERENT, check(gate("mine.circ", "OR"), model).proof().verdict());
  }

  @Test
  void aPlaceInTheReferenceIsNotPointedAtInTheDrawing() {
    CircSketch broken =
        new CircSketch("main").inputs("a").outputs("y").part("Gates/Riddle").tap(0, 0, "y");
    Attachment file = Attachment.of("same.circ", broken.bytes("2.7.1"));
    List<Phrase> own =
        check(file, Attachment.of("y.kiss2", ".ilb a\n.ob y\n- s s 0\n")).remarks().get(0);
    assertEquals("2400,600", own.get(1).place().at());

    CircSketch sound =
        new CircSketch("main")
            .inputs("a")
            .part("Wiring/Pin", "label=y", "output=true")
            .tap(0, 0, "a")
            .part("Gates/Riddle");
    List<Phrase> foreign =
        check(Attachment.of("same.circ", sound.bytes("2.7.1")), file).remarks().get(0);
    assertTrue(foreign.get(0).text().startsWith("the reference same.circ"), foreign::toString);
    assertNull(foreign.get(0).place());
    assertEquals(1, foreign.size());
  }

  @Test
  void aSlipOfWiringIsFlaggedAndAnAssumptionIsNot() {
    CircSketch sketch =
        new CircSketch("main").inputs("A", "b").outputs("y").gate("OR", "y", "A", "b");
    sketch.raw("<comp lib='Wiring' name='Pin' loc='(10,10)'/>");
    Inspections.Checked checked =
        check(Attachment.of("mine.circ", sketch.bytes("2.7.1")), gate("model.circ", "OR"));
    assertEquals(2, checked.remarks().stream().filter(phrases -> phrases.size() > 1).count());
    assertEquals(List.of(new Places.Place("main", List.of(), "10,10")), checked.slips());
  }

  @Test
  void aCircuitOfAMissingLibraryIsNotOpenedAsItsNamesake() {
    CircSketch main = new CircSketch("main").part("inner").part("other/inner");
    String xml =
        CircSketch.file("2.7.1", main, new CircSketch("inner"))
            .replaceFirst("<lib ", "<lib desc=\"file#other.circ\" name=\"other\"/><lib ");
    assertEquals(
        List.of(new Places.Use("inner", "1200,600")),
        inspections.draw(new Inspections.Named(Attachment.of("two.circ", xml), "main")).uses());
  }

  @Test
  void aDrawingWithOtherPinsCanStillBeRunByHand() {
    Inspections.Checked checked =
        inspections.check(Task.of(gate("mine.circ", "OR"), Task.DETECTOR));
    assertNull(checked.proof());
    assertNotNull(checked.panel());
    assertEquals("000", checked.panel().atRest());
  }

  @Test
  void aRightDrawingHasNothingToRepairAndAStandardMustBeNamed() {
    Attachment file = gate("mine.circ", "OR");
    Task right = new Task(file, Choices.NONE, "file", file, "");
    assertThrows(BadInputException.class, () -> inspections.repairs(right));
    assertThrows(Refusal.class, () -> inspections.check(Task.of(file, "file")));
  }

  @Test
  void aKeyStandsForItsViewWhileTheServerKnowsIt() {
    Attachment file = gate("mine.circ", "OR");
    Inspections.View view =
        new Inspections.View(file, "main", List.of(), List.of(), List.of("1200,600"));
    String key =
        inspections
            .probe(new Inspections.Probing(view, "", List.of("000"), List.of(0), List.of()))
            .key();
    Inspections.Probing next =
        new Inspections.Probing(null, key, List.of("000", "010"), List.of(1), List.of());
    assertEquals(List.of("1"), inspections.probe(next).reading().frames().get(0).values());
    assertNull(new Inspections().probe(next).reading());
  }

  @Test
  void nobodyIsToldToAvoidALatchIfTheReferenceIsOne() {
    Attachment flipFlop = CircuitSamples.all().get(0).content();
    String xml = new String(flipFlop.bytes(), StandardCharsets.UTF_8);
    Attachment latch =
        Attachment.of(
            "latch.circ",
            xml.replaceFirst("\\(310,280\\)\" name=.*>", "$0<a name=\"trigger\" val=\"high\"/>"));
    assertTrue(check(latch, flipFlop).proof().fault().advice().contains("Look for a latch"));
    assertEquals("", check(flipFlop, latch).proof().fault().advice());
  }

  @Test
  void verilogIsCheckedAndRunButNotDrawn() {
    Needs.tool("yosys");
    Attachment file =
        Attachment.of("mine.v", "module mine(input a, b, output y); assign y = a & b; endmodule");
    Inspections.Checked checked = check(file, gate("model.circ", "OR"));
    assertEquals(Verdict.DIFFERENT, checked.proof().verdict());
    assertNotNull(checked.panel());
    assertThrows(
        BadInputException.class, () -> inspections.draw(new Inspections.Named(file, "mine")));
  }

  private Inspections.Checked check(Attachment file, Attachment standard) {
    return inspections.check(new Task(file, Choices.NONE, "file", standard, ""));
  }

  private static Attachment gate(String name, String kind) {
    CircSketch sketch = new CircSketch("main").inputs("a", "b").outputs("y");
    return Attachment.of(name, sketch.gate(kind, "y", "a", "b").bytes("2.7.1"));
  }
}
