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
import flyspot.verifier.Verdict;
import flyspot.verifier.internal.inspect.Places;
import flyspot.verifier.internal.inspect.Places.Phrase;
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

  private Inspections.Checked check(Attachment file, Attachment standard) {
    return inspections.check(new Task(file, Choices.NONE, "file", standard, ""));
  }

  private static Attachment gate(String name, String kind) {
    CircSketch sketch = new CircSketch("main").inputs("a", "b").outputs("y");
    return Attachment.of(name, sketch.gate(kind, "y", "a", "b").bytes("2.7.1"));
  }
}
