package flyspot.verifier;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.kernel.BadInputException;
import flyspot.kernel.table.StateTable;
import flyspot.testing.CircSketch;
import flyspot.verifier.internal.finding.Finding;
import flyspot.verifier.internal.finding.Kind;
import flyspot.verifier.internal.inspect.Inquiry;
import flyspot.verifier.internal.inspect.Places;
import flyspot.verifier.internal.schematic.Schematic;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Markers, links and advice follow from a finding's data, whatever its sentence says. */
class FindingsTest {
  private static final Specification WIRE =
      Specification.of(StateTable.parse("wire", ".ilb a\n.ob y\n0 s s 0\n1 s s 1\n"));

  @Test
  void aLabelThatLooksLikeAPlaceMakesNoMarkerAndNoLink() {
    String lookalike = "NOT Gate at (100,50)";
    CircSketch sketch =
        new CircSketch("main")
            .inputs("a", lookalike)
            .outputs("y")
            .gate("OR", "y", "a", "a")
            .raw("<comp lib='Gates' name='NOT Gate' loc='(100,50)'/>");
    Drawing drawing = Drawing.of("d.circ", sketch.bytes("2.7.1"));
    List<Finding> notes = new Inquiry(drawing, WIRE, VerifyOptions.BUILTIN).findings();
    assertEquals(List.of(Kind.INPUTS_HELD), notes.stream().map(Finding::kind).toList());
    assertTrue(notes.get(0).text().contains(lookalike));
    assertEquals(List.of(), Schematic.circuitsNamedBy(drawing, notes));
    assertEquals(1, new Places(drawing, "main").in(notes.get(0)).size());
  }

  @Test
  void aRefusalCarriesItsPlaceWhichIsMarkedUnderAnyWording() {
    CircSketch sketch =
        new CircSketch("main").inputs("a").outputs("y").part("Gates/Riddle").tap(0, 0, "y");
    Drawing drawing = Drawing.of("d.circ", sketch.bytes("2.7.1"));
    BadInputException refusal =
        assertThrows(
            BadInputException.class, () -> Verifier.verify(drawing, WIRE, VerifyOptions.BUILTIN));
    Finding found = Finding.of(refusal);
    assertEquals(Kind.UNKNOWN_PART, found.kind());
    assertEquals(refusal.getMessage(), found.text());

    Finding otherWords = new Finding(Kind.NOT_SHORTEST, found.facts(), true);
    assertEquals(List.of("main"), Schematic.circuitsNamedBy(drawing, List.of(otherWords)));
    Finding wordsAlone = Finding.of(new BadInputException(found.text()));
    assertEquals(List.of(), Schematic.circuitsNamedBy(drawing, List.of(wordsAlone)));
  }

  @Test
  void adviceIsLeftOutByItsOptionAndAUsersTextStays() {
    Finding late = Kind.OUTPUTS_LATE.of();
    assertEquals(late.text(), late.advising(Set.of("--moore")).text());
    assertEquals("The outputs are right but a clock late.", late.advising(Set.of("--pin")).text());
    assertEquals(
        "d: the circuits '{0}; use --x' all have the pins",
        Kind.SEVERAL_CIRCUITS.of("d", "'{0}; use --x'").advising(Set.of()).text());
  }
}
