package flyspot.verifier.internal.builtin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import flyspot.testing.CircSketch;
import flyspot.verifier.Logisims;
import flyspot.verifier.internal.Deadline;
import flyspot.verifier.internal.Level;
import flyspot.verifier.internal.Simulator;
import flyspot.verifier.internal.circ.CircFile;
import flyspot.verifier.internal.circ.Design;
import flyspot.verifier.internal.circ.LibraryFolder;
import flyspot.verifier.internal.logisim.Installation;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The 74173, 74181 and 74299 with a pin on every leg, which random wiring seldom enables. */
class BusChipsTest {
  private static final List<Integer> BUS_OF_74299 = List.of(4, 5, 6, 7, 13, 14, 15, 16);

  @ParameterizedTest
  @ValueSource(strings = {"74173", "74181", "74299"})
  void agreesWithLogisimEvolution(String chip) {
    List<Installation> jars =
        Logisims.evolution().stream()
            .filter(jar -> !jar.version().isBefore(4, chip.equals("74173") ? 2 : 1, 0))
            .toList();
    assumeFalse(jars.isEmpty(), "no jar of Logisim-evolution that has the " + chip);
    for (Installation logisim : jars) {
      Design design = onPins(chip, logisim.version().text());
      try (Simulator real = logisim.start(design, deadline())) {
        Simulator builtin = new BuiltinSimulator(design, deadline());
        for (int seed = 0; seed < 30; seed++) {
          assertEquals(
              AgreementTest.run(real, design, seed),
              AgreementTest.run(builtin, design, seed),
              logisim.version() + ", seed " + seed);
        }
      }
    }
  }

  @Test
  void theAluAddsAsItsDataSheetSays() {
    Design design = onPins("74181", "4.1.0");
    Simulator alu = new BuiltinSimulator(design, deadline());
    List<String> inputs = design.top().inputConnectors().stream().map(pin -> pin.label()).toList();
    int[] legs = {2, 23, 21, 19, 1, 22, 20, 18, 6, 5, 4, 3, 7};
    int plusWithoutCarry = 0b1_1001 << 8;
    byte[] levels = new byte[4];
    alu.powerOn();
    for (int operands = 0; operands < 256; operands++) {
      for (int bit = 0; bit < legs.length; bit++) {
        alu.set(inputs.indexOf("leg" + legs[bit]), (plusWithoutCarry | operands) >> bit & 1);
      }
      alu.settle();
      alu.read(levels);
      int sum = IntStream.range(0, 4).map(bit -> levels[bit] == Level.HIGH ? 1 << bit : 0).sum();
      assertEquals((operands / 16 + operands) % 16, sum);
    }
  }

  @Test
  void theAluOfRelease5IsNotRunInAnEarlierOne() {
    List<Installation> earlier =
        Logisims.evolution().stream().filter(jar -> !jar.version().isEvolution5()).toList();
    assumeFalse(earlier.isEmpty(), "no jar of Logisim-evolution before 5.0");
    String objection = earlier.get(0).objection(onPins("74181", "5.0.0")).orElseThrow().text();
    assertTrue(objection.contains("does not run the 74181"), objection);
  }

  private static Deadline deadline() {
    return new Deadline(Duration.ofMinutes(5));
  }

  private static Design onPins(String chip, String version) {
    int legs = chip.equals("74173") ? 16 : chip.equals("74181") ? 24 : 20;
    List<Integer> outputs =
        switch (chip) {
          case "74173" -> List.of(3, 4, 5, 6);
          case "74181" -> List.of(9, 10, 11, 13, 14, 15, 16, 17);
          default -> List.of(4, 5, 6, 7, 8, 13, 14, 15, 16, 17);
        };
    CircSketch sketch = new CircSketch("main");
    for (int leg = 1; leg < legs; leg++) {
      if (outputs.contains(leg)) {
        sketch.outputs("leg" + leg);
      } else if (leg != legs / 2) {
        sketch.inputs("leg" + leg);
      }
    }
    for (int leg : chip.equals("74299") ? BUS_OF_74299 : List.<Integer>of()) {
      // Leg 2 turns the chip's drivers off, and these on.
      sketch.inputs("data" + leg).part("Gates/Controlled Buffer");
      sketch.tap(0, 0, "leg" + leg).tap(-20, 0, "data" + leg).tap(-10, 10, "leg2");
    }
    sketch.part("TTL/" + chip);
    for (int leg = 1; leg < legs; leg++) {
      boolean below = leg <= legs / 2;
      sketch.tap(20 * (below ? leg - 1 : legs - leg) + 10, below ? 30 : -30, "leg" + leg);
    }
    String xml =
        new String(sketch.bytes(version), StandardCharsets.UTF_8)
            .replaceFirst("<lib ", "<lib desc=\"#TTL\" name=\"TTL\"/><lib ");
    CircFile file = new CircFile(chip, xml.getBytes(StandardCharsets.UTF_8));
    return new Design(file.main(), LibraryFolder.empty());
  }
}
