package flyspot.verifier;

import static flyspot.verifier.Samples.DETECTOR;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.testing.CircSketch;
import flyspot.testing.Needs;
import flyspot.verifier.internal.inspect.Inquiry;
import flyspot.verifier.internal.inspect.Inquiry.Repairs;
import flyspot.verifier.internal.inspect.Places.Phrase;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The search for single changes that make a drawing right. */
class RepairTest {
  private static final long WORK = 200_000_000;
  private static final Duration TIME = Duration.ofMinutes(2);
  private static final String REFERENCE = Samples.reference("detector.circ");

  @Test
  void theFaultsOfLab3AreThoseOfTheTeachersNotes() {
    Map<String, String> places =
        Map.of("a", "730,320", "b", "840,710", "c", "740,760", "d", "760,950");
    places.forEach(
        (name, place) -> {
          Repairs found =
              repairs(Drawing.read(Needs.projectFile("labs/3-faults/starter/" + name + ".circ")));
          assertEquals("", found.limit());
          assertTrue(
              found.places().stream().anyMatch(repair -> repair.place().at().equals(place)),
              name + texts(found));
        });
  }

  @Test
  void aDeadResetALatchAndSwappedOutputsAreFound() {
    String wire = "<wire from=\"(120,730)\" to=\"(260,730)\"/>";
    assertOffers(REFERENCE.replace(wire, ""), "Connect the wire at .* to Pin 'rst'.*");
    assertOffers(
        REFERENCE.replaceFirst("<a name=\"negate3\" val=\"true\"/>", ""),
        "Put a bubble on the input at \\(740,250\\).*");
    String latch =
        REFERENCE.replaceFirst("\\(310,280\\)\" name=.*>", "$0<a name=\"trigger\" val=\"high\"/>");
    assertOffers(latch, "Trigger D Flip-Flop .*\\(310,280\\) on the rising edge.");
    String swapped =
        REFERENCE.replace("\"W\"", "\"_\"").replace("\"U\"", "\"W\"").replace("\"_\"", "\"U\"");
    assertOffers(swapped, "Swap the wires of Pin '[WU]'.* and Pin '[WU]'.*");
  }

  /** A proved change to the netlist must also be right when it is made in the file's text. */
  @Test
  void everyGateOfAnotherKindIsOfferedExactlyIfTheEditedFileIsProved() {
    List<String> kinds = List.of("AND", "OR");
    int offered = 0;
    for (int wrong = 0; wrong < 3; wrong++) {
      List<String> gates = new ArrayList<>(List.of("OR", "AND", "OR"));
      Drawing model = network(gates);
      gates.set(wrong, kinds.get(1 - kinds.indexOf(gates.get(wrong))));
      List<String> texts =
          texts(
              new Inquiry(network(gates), Specification.of(model), VerifyOptions.BUILTIN)
                  .repairs(WORK, TIME));
      for (int gate = 0; gate < 3; gate++) {
        for (String kind : List.of("AND", "OR", "NOR")) {
          List<String> edited = new ArrayList<>(gates);
          edited.set(gate, kind);
          boolean isRight =
              Verifier.verify(network(edited), model, VerifyOptions.BUILTIN).verdict()
                  == Verdict.EQUIVALENT;
          String text =
              "Change "
                  + gates.get(gate)
                  + " Gate at ("
                  + 600 * (6 + gate)
                  + ",600) to "
                  + kind
                  + " Gate.";
          assertEquals(isRight, texts.contains(text), text + texts);
          offered += isRight ? 1 : 0;
        }
      }
    }
    assertEquals(4, offered);
  }

  /**
   * With -Dflyspot.stride=1, all mutants. A lost gate or three triggers are more than one change.
   */
  @Test
  void everyMutantThatKeepsItsGatesIsRepaired() {
    List<String> mutants = MutantTest.mutantsOf(REFERENCE);
    int repaired = 0;
    for (int i = 1; i < mutants.size(); i += Integer.getInteger("flyspot.stride", 228)) {
      Inquiry inquiry =
          new Inquiry(
              Samples.drawing(mutants.get(i)), Specification.of(DETECTOR), VerifyOptions.BUILTIN);
      boolean keepsGates = gatesIn(mutants.get(i)) == gatesIn(REFERENCE);
      boolean keepsEdge = mutants.get(i).split("\"trigger\"", -1).length <= 2;
      if (keepsGates && keepsEdge && inquiry.verification().verdict() == Verdict.DIFFERENT) {
        Repairs found = inquiry.repairs(WORK, TIME);
        assertEquals("", found.limit(), "mutant " + i);
        assertFalse(found.places().isEmpty(), "mutant " + i + inquiry.verification().notes());
        repaired++;
      }
    }
    System.out.println(repaired + " mutants repaired");
    assertTrue(repaired > 0);
  }

  @Test
  void aChangeInASubcircuitHoldsInEveryUse() {
    Repairs found =
        new Inquiry(twoUses("OR"), Specification.of(twoUses("AND")), VerifyOptions.BUILTIN)
            .repairs(WORK, TIME);
    assertEquals(List.of("Change OR Gate at (3000,600) to AND Gate."), texts(found));
    assertEquals("inner", found.places().get(0).place().path().get(0).circuit());
  }

  @Test
  void aWireThatCanFloatMayLackASecondDriver() {
    Repairs found =
        new Inquiry(twoBuffers("loose"), Specification.of(twoBuffers("y")), VerifyOptions.BUILTIN)
            .repairs(WORK, TIME);
    assertEquals(
        List.of("Connect the wire at (3000,600) to the output of Controlled Buffer at (4200,600)."),
        texts(found));
  }

  @Test
  void twoFaultsHaveNoRepairAndALimitIsTold() {
    String bubble = "<a name=\"negate\\d\" val=\"true\"/>";
    Drawing wrong = Samples.drawing(REFERENCE.replaceAll(bubble, ""));
    Repairs found = repairs(wrong);
    assertEquals(List.of(), texts(found));
    assertEquals("", found.limit());

    Drawing one = Samples.drawing(REFERENCE.replaceFirst(bubble, ""));
    Repairs cut =
        new Inquiry(one, Specification.of(DETECTOR), VerifyOptions.BUILTIN).repairs(10_000, TIME);
    assertEquals("the limit of 10,000 units of work was reached", cut.limit());
  }

  private static int gatesIn(String xml) {
    return xml.split(" Gate\"", -1).length;
  }

  private static Drawing twoBuffers(String second) {
    CircSketch sketch = new CircSketch("main").inputs("a", "b", "s").outputs("y");
    sketch.part("Gates/Controlled Buffer").tap(0, 0, "y").tap(-20, 0, "a").tap(-10, 10, "s");
    sketch.part("Gates/Controlled Buffer").tap(0, 0, second).tap(-20, 0, "b").tap(-10, 10, "n");
    return Samples.drawing(sketch.gate("NOR", "n", "s"));
  }

  private static Drawing twoUses(String kind) {
    CircSketch inner = new CircSketch("inner").inputs("p", "q");
    inner.part("Wiring/Pin", "label=out", "output=true", "facing=west").tap(0, 0, "out");
    inner.gate(kind, "out", "p", "q");
    CircSketch main = new CircSketch("main").inputs("a", "b", "c").outputs("y");
    main.part("inner").tap(-30, 0, "a").tap(-30, 10, "b").tap(0, 0, "between");
    main.part("inner").tap(-30, 0, "between").tap(-30, 10, "c").tap(0, 0, "y");
    return Samples.drawing(CircSketch.file("2.7.1", main, inner));
  }

  private static Drawing network(List<String> kinds) {
    CircSketch sketch = new CircSketch("main").inputs("a", "b", "c").outputs("y");
    return Samples.drawing(
        sketch
            .gate(kinds.get(0), "p", "a", "b")
            .gate(kinds.get(1), "q", "p", "!c")
            .gate(kinds.get(2), "y", "q", "!a"));
  }

  private static void assertOffers(String xml, String pattern) {
    // These are among the first changes that are tried, so the search can be cut short.
    Inquiry inquiry =
        new Inquiry(Samples.drawing(xml), Specification.of(DETECTOR), VerifyOptions.BUILTIN);
    List<String> texts = texts(inquiry.repairs(1_000_000, TIME));
    assertTrue(texts.stream().anyMatch(text -> text.matches(pattern)), texts::toString);
  }

  private static Repairs repairs(Drawing drawing) {
    return new Inquiry(drawing, Specification.of(DETECTOR), VerifyOptions.BUILTIN)
        .repairs(WORK, TIME);
  }

  private static List<String> texts(Repairs repairs) {
    return repairs.places().stream()
        .flatMap(repair -> repair.changes().stream())
        .map(phrases -> phrases.stream().map(Phrase::text).collect(Collectors.joining()))
        .toList();
  }
}
