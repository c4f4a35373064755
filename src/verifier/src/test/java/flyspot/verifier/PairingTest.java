package flyspot.verifier;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.kernel.BadInputException;
import flyspot.testing.CircSketch;
import flyspot.verifier.internal.inspect.Outline;
import flyspot.verifier.internal.inspect.Samples;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Hand-ins whose circuits and labels are not quite the reference's. */
class PairingTest {
  private static final VerifyOptions OPTIONS = VerifyOptions.BUILTIN;

  private final Drawing reference = file(delay("fsm", "clk", "rst", "a", "b", "y"));

  @Test
  void pinsWithoutLabelsArePairedByPosition() {
    for (CircSketch sketch :
        List.of(
            delay("main", "", "", "", "", ""),
            delay("main", "Clock", "", "", "b", ""),
            delay("main", "clk", "reset", "", "", "y"))) {
      Verification result = Verifier.verify(file(sketch), reference, OPTIONS);
      assertEquals(Verdict.EQUIVALENT, result.verdict(), result.summary());
      assertTrue(result.hasReset());
      assertTrue(result.notes().get(0).contains("@2400:600 for a"), result.notes().toString());
      Samples samples = Samples.of(Specification.of(reference), OPTIONS, 50, 1);
      assertFalse(
          Samples.parse("s", samples.toText()).firstDifference(file(sketch), OPTIONS).isPresent());
    }
  }

  @Test
  void aReferenceWithoutLabelsTakesLabelledPinsThatLieElsewhere() {
    Drawing bare = file(delay("main", "clk", "rst", "", "", ""));
    CircSketch moved = new CircSketch("main").part("Wiring/Probe");
    Drawing labelled = file(delay(moved, "clk", "rst", "p", "q", "r"));
    assertEquals(Verdict.EQUIVALENT, Verifier.verify(labelled, bare, OPTIONS).verdict());
  }

  @Test
  void aSparePinOrAnotherLabelLeavesDoubt() {
    for (CircSketch sketch :
        List.of(
            delay("main", "clk", "rst", "", "", "y").part("Wiring/Pin"),
            delay("main", "clk", "rst", "p", "q", "y"))) {
      assertTrue(refusal(file(sketch), reference).contains("no pin a, b;"));
    }
  }

  @Test
  void theCircuitWithTheReferencesNameAndPinsIsTaken() {
    CircSketch logic = new CircSketch("logic").inputs("clk", "rst", "a", "b", "state").outputs("y");
    Verification named =
        Verifier.verify(file(logic, delay("FSM", "clk", "rst", "a", "b", "y")), reference, OPTIONS);
    assertEquals(List.of("FSM", Verdict.EQUIVALENT), List.of(named.circuit(), named.verdict()));
    Drawing bare = file(new CircSketch("main").inputs("a"), delay("fsm", "", "", "", "", ""));
    assertEquals("fsm", Verifier.verify(bare, reference, OPTIONS).circuit());
    Drawing stub =
        file(delay("main", "clk", "rst", "a", "b", "y"), new CircSketch("fsm").inputs("a"));
    assertEquals("main", Verifier.verify(stub, reference, OPTIONS).circuit());
  }

  @Test
  void aBusIsNamedOnceAndPairedByItsWidth() {
    Drawing bus = file(wire("data", 8));
    String missing = refusal(file(wire("dat", 8)), bus);
    assertTrue(
        missing.contains("no pin data[7:0];") && missing.endsWith("--pin data=dat"), missing);
    assertTrue(refusal(file(wire("data", 4)), bus).endsWith("is 4 bits wide, but should have 8"));
    Drawing spare = file(wire("", 8).part("Wiring/Pin"));
    assertEquals(Verdict.EQUIVALENT, Verifier.verify(spare, bus, OPTIONS).verdict());
  }

  @Test
  void onlyTheLabelsOfThatCircuitsPinsCountForAChoice() {
    Outline outline =
        new Outline(
            file(
                delay("main", "clk", "rst", "a", "b", "y"),
                new CircSketch("inner").inputs("net2")));
    assertEquals(
        Set.of("clk", "rst", "a", "b", "y"),
        outline.labels(Optional.empty(), List.of("a", "b", "y"), Map.of("a", "net2")));
  }

  @Test
  void aPartWithNoPathToAnOutputIsNotInUse() {
    CircSketch sketch =
        delay("main", "clk", "rst", "a", "b", "y").part("Arithmetic/Adder").part("Wiring/Splitter");
    List<Outline.Used> used = new Outline(file(sketch)).partsInUse("main");
    assertEquals(
        List.of("AND Gate", "D Flip-Flop", "Pin", "Tunnel"),
        used.stream().map(one -> one.part().kind()).distinct().sorted().toList());
    assertTrue(used.stream().allMatch(one -> one.place().circuit().equals("main")));
  }

  private static String refusal(Drawing drawing, Drawing reference) {
    return String.valueOf(
        assertThrows(BadInputException.class, () -> Verifier.verify(drawing, reference, OPTIONS))
            .getMessage());
  }

  private static CircSketch delay(String name, String... labels) {
    return delay(new CircSketch(name), labels);
  }

  /** Stores its third input and not its fourth. */
  private static CircSketch delay(CircSketch sketch, String... labels) {
    List<String> nets = List.of("clk", "rst", "net2", "net3", "out");
    for (int i = 0; i < labels.length; i++) {
      sketch.part("Wiring/Pin", "label=" + labels[i], "output=" + (i == 4)).tap(0, 0, nets.get(i));
    }
    return sketch.gate("AND", "next", "net2", "!net3").flipFlop("out", "next");
  }

  private static CircSketch wire(String label, int width) {
    CircSketch sketch = new CircSketch("main");
    sketch.part("Wiring/Pin", "label=" + label, "width=" + width).tap(0, 0, "w", width);
    return sketch
        .part("Wiring/Pin", "label=y", "width=" + width, "output=true")
        .tap(0, 0, "w", width);
  }

  private static Drawing file(CircSketch... circuits) {
    return Drawing.of("sketch.circ", CircSketch.file("3.8.0", circuits).getBytes(UTF_8));
  }
}
