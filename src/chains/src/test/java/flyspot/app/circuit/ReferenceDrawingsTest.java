package flyspot.app.circuit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.kernel.Bitmap;
import flyspot.kernel.ExtremalPoint;
import flyspot.kernel.ExtremalPoint.Kind;
import flyspot.kernel.table.StateTable;
import flyspot.scanner.Detector;
import flyspot.scanner.ExtremalStateMachine;
import flyspot.testing.Needs;
import flyspot.verifier.Drawing;
import flyspot.verifier.DrawnMachine;
import flyspot.verifier.Verification;
import flyspot.verifier.Verifier;
import flyspot.verifier.VerifyOptions;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the Java detector, the state table and the drawings equal. */
class ReferenceDrawingsTest {
  private static final StateTable TABLE =
      StateTable.read(Needs.projectFile("circuits/extremal.kiss2"));
  private static final int ROWS = 64;

  @Test
  void theJavaDetectorTakesEveryRowOfTheTable() {
    Set<String> rowsTaken = new HashSet<>();
    for (int sequence = 0; sequence < 1 << 8; sequence++) {
      ExtremalStateMachine machine = new ExtremalStateMachine();
      assertEquals(TABLE.resetState(), machine.state().name());
      for (int shift = 0; shift < 8; shift += 2) {
        int cells = sequence >> shift & 3;
        rowsTaken.add(machine.state().name() + cells);
        StateTable.Step step = TABLE.step(machine.state().name(), cells).orElseThrow();
        int events = machine.clock(cells >= 2, cells % 2 == 1);
        for (Kind kind : Kind.values()) {
          assertEquals(
              step.outputs() >> (4 - TABLE.outputs().indexOf(kind.name())) & 1,
              events >> kind.ordinal() & 1);
        }
        assertEquals(step.next(), machine.state().name());
      }
    }
    assertEquals(TABLE.rows().size(), rowsTaken.size());
  }

  @ParameterizedTest
  @ValueSource(strings = {"detector", "detector-one-hot", "detector-2.7.1", "front-end"})
  void eachDrawingIsProvedEqualToTheTable(String name) {
    Verification result =
        Verifier.verify(drawing(name), TABLE, VerifyOptions.BUILTIN.withCircuit("detector"));
    assertEquals("equivalent: all input sequences agree; 6 states searched", result.summary());
    assertEquals(List.of(), result.notes());
  }

  @Test
  void theFrontEndFindsTheJavaDetectorsEventsWithTheirRowAndH() {
    List<String> outputs = new ArrayList<>(TABLE.outputs());
    IntStream.range(0, 6).forEach(bit -> outputs.add("h[" + (5 - bit) + "]"));
    IntStream.range(0, 7).forEach(bit -> outputs.add("y[" + (6 - bit) + "]"));
    StateTable signals = new StateTable(List.of("video"), outputs, "any", List.of());
    SplittableRandom random = new SplittableRandom(1);
    try (DrawnMachine frontEnd =
        DrawnMachine.open(drawing("front-end"), signals, VerifyOptions.BUILTIN)) {
      for (double density : new double[] {0.1, 0.5, 0.9}) {
        Bitmap frame = Bitmap.of(ROWS, ROWS, (x, y) -> random.nextDouble() < density);
        List<ExtremalPoint> found = new ArrayList<>();
        frontEnd.reset();
        for (int clock = 0; clock < (ROWS + 1) * (ROWS + 1); clock++) {
          int x = clock / (ROWS + 1);
          long bits = frontEnd.clock(frame.isInk(x, clock % (ROWS + 1)) ? 1 : 0);
          for (int i = 0; i < 5; i++) {
            if ((bits >> (17 - i) & 1) == 1) {
              found.add(
                  new ExtremalPoint(
                      Kind.valueOf(outputs.get(i)), x, (int) bits & 127, (int) bits >> 7 & 63));
            }
          }
        }
        assertTrue(found.size() > 100);
        assertEquals(Detector.detect(frame), found);
      }
    }
  }

  private static Drawing drawing(String name) {
    return Drawing.read(Needs.projectFile("circuits/" + name + ".circ"));
  }
}
