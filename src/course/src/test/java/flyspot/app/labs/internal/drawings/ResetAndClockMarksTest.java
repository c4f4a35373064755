package flyspot.app.labs.internal.drawings;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.app.circuit.ReferenceDrawings;
import flyspot.app.labs.LabRules;
import flyspot.app.labs.Mark;
import flyspot.app.labs.Submission;
import flyspot.kernel.table.StateTable;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

class ResetAndClockMarksTest {
  private static final String RIGHT =
      new String(ReferenceDrawings.bytes("detector.circ"), StandardCharsets.UTF_8);
  private static final String RESET_WIRE = "<wire from=\"(120,730)\" to=\"(260,730)\"/>";

  @Test
  void aDeadOrMissingResetAndLatchesCostTenPoints() {
    Mark dead = mark(RIGHT.replace(RESET_WIRE, ""));
    assertEquals(90, dead.score());
    assertTrue(dead.feedback().contains("reaches every flip-flop"), dead.feedback());
    assertEquals(90, mark(RIGHT.replace("val=\"rst\"", "val=\"spare\"")).score());
    Mark mixed =
        mark(
            RIGHT.replaceFirst(
                "(\\(310,280\\)\" name=\"D Flip-Flop\">)", "$1<a name=\"trigger\" val=\"high\"/>"));
    assertTrue(mixed.score() <= 90, mixed.text());
  }

  @Test
  void aDeadResetAlsoCostsBesideAWrongOutput() {
    String wrongQ = RIGHT.replaceFirst("<a name=\"negate3\" val=\"true\"/>", "");
    assertTrue(mark(wrongQ.replace(RESET_WIRE, "")).score() < mark(wrongQ).score() - 5);
  }

  @Test
  void aStarterHasOnePinForABus() {
    String starter = StarterDrawing.of(StateTable.parse("t", ".ilb a[1] a[0]\n.ob y\n11 s s 1"));
    assertTrue(
        starter.contains("val=\"a\"/><a name=\"width\" val=\"2\"/>") && !starter.contains("a["));
  }

  private static Mark mark(String xml) {
    Submission.Entry file =
        new Submission.Entry("detector.circ", () -> xml.getBytes(StandardCharsets.UTF_8));
    return new StateMachineCheck(
            "detector.circ", StateTable.extremalDetector(), false, LabRules.DEFAULT)
        .mark(new Submission("a", "", List.of(file)));
  }
}
