package flyspot.verifier;

import static flyspot.verifier.Samples.DETECTOR;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.kernel.BadInputException;
import flyspot.testing.CircSketch;
import flyspot.verifier.internal.Inside;
import flyspot.verifier.internal.circ.Circuit;
import flyspot.verifier.internal.circ.Point;
import flyspot.verifier.internal.finding.Kind;
import flyspot.verifier.internal.inspect.Inquiry;
import flyspot.verifier.internal.inspect.Places;
import flyspot.verifier.internal.inspect.Places.Phrase;
import flyspot.verifier.internal.inspect.Places.Place;
import flyspot.verifier.internal.inspect.Places.Use;
import flyspot.verifier.internal.inspect.Probe;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** The values of wires, what feeds an output, and the places in messages. */
class ProbeTest {
  private static final Duration TIME = Duration.ofMinutes(1);

  @Test
  void theStepsOfEveryKindOfCounterexampleGiveItsOutputs() {
    List<String> mutants = MutantTest.mutantsOf(Samples.reference("detector.circ"));
    Set<CheckKind> checks = new HashSet<>();
    for (int i = 0; i < mutants.size(); i += 9) {
      Drawing drawing = Samples.drawing(mutants.get(i));
      Inquiry inquiry = new Inquiry(drawing, Specification.of(DETECTOR), VerifyOptions.BUILTIN);
      Counterexample found = inquiry.verification().counterexample().orElse(null);
      if (found == null) {
        continue;
      }
      checks.add(found.check());
      Inquiry.Drive drive = inquiry.drive();
      Probe probe = new Probe(drawing, "detector", drive.watched(), TIME);
      List<String> pins =
          drive.watched().stream().map(n -> probe.panel().outputs().get(n).at()).toList();
      Probe.Reading reading =
          probe.run(
              new Probe.Run(drive.steps(), drive.ofRows(), List.of(), pins, drive.wrong()), TIME);
      assertEquals(
          found.clocks().stream().map(Counterexample.Clock::actual).toList(),
          reading.frames().stream()
              .map(frame -> frame.oscillates() ? "~~~~~" : String.join("", frame.values()))
              .toList(),
          "mutant " + i);
    }
    assertEquals(Set.of(CheckKind.values()), checks);
  }

  @Test
  void onlyTheInputsThatDecideAGateFeedItsOutput() {
    CircSketch sketch = new CircSketch("main").inputs("a", "b", "c").outputs("y");
    Probe probe = probe(sketch.gate("OR", "p", "a", "b").gate("AND", "y", "p", "!c"));
    List<String> pins = probe.panel().inputs().stream().map(Probe.Pin::at).toList();
    // A step is the Clock parts, a, b and c.
    Map<String, List<Integer>> feeding =
        Map.of(
            "0000",
            List.of(0, 1),
            "0100",
            List.of(0, 2),
            "0011",
            List.of(2),
            "0001",
            List.of(0, 1, 2));
    feeding.forEach(
        (step, expected) -> {
          Probe.Run run =
              new Probe.Run(
                  List.of(step), List.of(0), List.of(), pins, List.of(new Probe.Bit(0, 0)));
          assertEquals(expected, probe.run(run, TIME).feeding().places(), step);
        });
  }

  @Test
  void aCountersDirectionFeedsItsCarryButNotItsValue() {
    CircSketch sketch = new CircSketch("main").inputs("load", "count").outputs("value", "carry");
    sketch.part("Memory/Counter", "width=1", "max=0x1").tap(-30, -10, "load").tap(-30, 10, "count");
    Probe probe = probe(sketch.tap(0, 0, "value").tap(0, 10, "carry"));
    List<String> pins = probe.panel().inputs().stream().map(Probe.Pin::at).toList();
    for (int output = 0; output < 2; output++) {
      Probe.Run run =
          new Probe.Run(
              List.of("011"), List.of(0), List.of(), pins, List.of(new Probe.Bit(output, 0)));
      Probe.Reading reading = probe.run(run, TIME);
      assertEquals(List.of("0", "1"), reading.frames().get(0).outputs());
      assertEquals(output == 0 ? List.of() : List.of(0, 1), reading.feeding().places());
    }
  }

  @Test
  void aRunGivesTheSameWhateverRanBeforeIt() {
    CircSketch toggle = new CircSketch("main").inputs("x", "clk", "rst").outputs("y");
    toggle.gate("AND", "d", "x", "!y").flipFlop("y", "d");
    Probe shared = probe(toggle);
    SplittableRandom random = new SplittableRandom(1);
    List<String> steps = new ArrayList<>();
    Set<List<String>> seen = new HashSet<>();
    for (int i = 0; i < 60; i++) {
      if (random.nextInt(3) == 0 && !steps.isEmpty()) {
        steps.remove(random.nextInt(steps.size()));
      }
      steps.add("01" + random.nextInt(2) + "0");
      Probe.Run run =
          new Probe.Run(steps, List.of(steps.size() - 1), List.of(), List.of(), List.of());
      Probe.Reading fresh = probe(toggle).run(run, TIME);
      assertEquals(fresh, shared.run(run, TIME), steps::toString);
      seen.add(fresh.frames().get(0).outputs());
    }
    assertEquals(2, seen.size());
  }

  @Test
  void aGateThatLeadsNowhereHasAValueUnlessAPartIsUnknown() {
    CircSketch sketch = new CircSketch("main").inputs("a").outputs("y").gate("OR", "y", "a");
    List<String> places = List.of(sketch.place(0, 0), sketch.gate("NOR", "idle", "a").place(0, 0));
    Probe.Run run = new Probe.Run(List.of("01"), List.of(0), List.of(), places, List.of());
    assertEquals(List.of("1", "0"), probe(sketch).run(run, TIME).frames().get(0).values());
    sketch.part("I/O/Joystick");
    assertEquals(List.of("1", "?"), probe(sketch).run(run, TIME).frames().get(0).values());
  }

  @Test
  void eachUseOfASubcircuitHasItsOwnValues() {
    CircSketch inner = new CircSketch("inner").inputs("in");
    String pin = inner.place(0, 0);
    inner
        .part("Wiring/Pin", "label=out", "output=true", "facing=west")
        .tap(0, 0, "out")
        .gate("NOR", "out", "in");
    CircSketch main = new CircSketch("main").inputs("a").outputs("y");
    String first = main.part("inner").tap(-30, 0, "a").tap(0, 0, "between").place(0, 0);
    String second = main.part("inner").tap(-30, 0, "between").tap(0, 0, "y").place(0, 0);
    Probe probe =
        new Probe(Samples.drawing(CircSketch.file("2.7.1", main, inner)), "main", List.of(), TIME);
    Map.of(first, "1", second, "0")
        .forEach(
            (use, value) -> {
              Probe.Run run =
                  new Probe.Run(
                      List.of("01"),
                      List.of(0),
                      List.of(new Use("inner", use)),
                      List.of(pin),
                      List.of(new Probe.Bit(0, 0)));
              Probe.Reading reading = probe.run(run, TIME);
              assertEquals(List.of(value), reading.frames().get(0).values());
              assertEquals(List.of(0), reading.feeding().places());
            });
  }

  @Test
  void aRunThatDoesNotFitTheCircuitIsRefused() {
    Probe probe = probe(new CircSketch("main").inputs("a").outputs("a"));
    for (Probe.Run run :
        List.of(
            new Probe.Run(List.of("011"), List.of(0), List.of(), List.of(), List.of()),
            new Probe.Run(List.of("01"), List.of(1), List.of(), List.of(), List.of()),
            new Probe.Run(List.of("01"), List.of(0), List.of(), List.of("here"), List.of()),
            new Probe.Run(
                List.of("01"), List.of(0), List.of(), List.of(), List.of(new Probe.Bit(0, 1))))) {
      assertThrows(BadInputException.class, () -> probe.run(run, TIME), run::toString);
    }
  }

  @Test
  void aPlaceInAMessageIsFoundInItsOwnCircuit() {
    CircSketch inner = new CircSketch("inner").part("Gates/NOT Gate");
    CircSketch main = new CircSketch("main").part("Gates/Buffer").part("inner");
    Drawing drawing = Samples.drawing(CircSketch.file("2.7.1", main, inner));
    Circuit inside = Inside.of(drawing).file().circuit("inner").orElseThrow();
    Circuit outside = Inside.of(drawing).file().main();
    Places places = new Places(drawing, "main");
    List<Phrase> phrases =
        places.in(
            Kind.REFUSED.of(
                List.of(
                    inside.components().get(0).place(),
                    " and the ",
                    outside.components().get(0).place(),
                    ", but no Pin at (1200,600).")));
    assertEquals(
        new Place("inner", List.of(new Use("inner", "1800,600")), "1200,600"),
        phrases.get(1).place());
    assertEquals(new Place("main", List.of(), "1200,600"), phrases.get(3).place());
    assertTrue(phrases.get(4).text().endsWith("no Pin at (1200,600)."));
    assertNull(phrases.get(4).place());
    assertEquals(
        "inner",
        places
            .in(Kind.LOOSE_PIN.of("inner", inside.placeOf(new Point(5, 5))))
            .get(1)
            .place()
            .circuit());
  }

  private static Probe probe(CircSketch sketch) {
    return new Probe(Samples.drawing(sketch), "main", List.of(), TIME);
  }
}
