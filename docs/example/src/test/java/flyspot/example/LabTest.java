package flyspot.example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.app.circuit.ReferenceDrawings;
import flyspot.app.figures.FigureProtocol;
import flyspot.app.timing.DrawingTiming;
import flyspot.app.timing.FigureTimer;
import flyspot.app.timing.FigureTiming;
import flyspot.app.timing.TimingSettings;
import flyspot.board.Firmware;
import flyspot.kernel.Ink;
import flyspot.kernel.Stroke;
import flyspot.kernel.table.StateTable;
import flyspot.recognizers.Method;
import flyspot.recognizers.figures.FigureRecognizer;
import flyspot.verifier.Drawing;
import flyspot.verifier.Verdict;
import flyspot.verifier.Verification;
import flyspot.verifier.Verifier;
import flyspot.verifier.VerifyOptions;
import java.util.List;
import org.junit.jupiter.api.Test;

class LabTest {
  @Test
  void detectorEqualsItsStateTable() {
    // For your own file: Drawing.read(Path.of("detector.circ"))
    Drawing drawing = Drawing.of("detector.circ", ReferenceDrawings.bytes("detector.circ"));
    Verification proof =
        Verifier.verify(drawing, StateTable.extremalDetector(), VerifyOptions.BUILTIN);
    assertEquals(Verdict.EQUIVALENT, proof.verdict(), proof.summary());
  }

  @Test
  void sketchIsReadWithinTheBudget() {
    // For your own firmware: Firmware.read(Path.of("figures.elf"))
    FigureTimer timer =
        new FigureTimer(
            Firmware.bundled("figures"),
            new FigureProtocol(FigureRecognizer.of(Method.TUNED)),
            TimingSettings.DEFAULT);
    Ink triangle = Ink.of(Stroke.of(0, 100, 50, 0, 100, 100, 0, 100));
    DrawingTiming timing = timer.time("triangle", triangle);
    assertEquals(List.of("triangle"), timing.figures().stream().map(FigureTiming::label).toList());
    assertTrue(timing.holds(), () -> timing.maxMs() + " ms");
  }
}
