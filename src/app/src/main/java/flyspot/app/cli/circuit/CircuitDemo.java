package flyspot.app.cli.circuit;

import flyspot.app.circuit.ReferenceDrawings;
import flyspot.app.cli.DemoStep;
import flyspot.kernel.internal.OutputFiles;
import flyspot.kernel.table.StateTable;
import flyspot.verifier.Drawing;
import flyspot.verifier.Verdict;
import flyspot.verifier.Verification;
import flyspot.verifier.Verifier;
import flyspot.verifier.VerifyOptions;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;

/** Proves the reference drawing, then a copy in which one gate has lost a bubble. */
public final class CircuitDemo implements DemoStep {
  private static final String BUBBLE = "<a name=\"negate3\" val=\"true\"/>";

  @Override
  public Shown run(Path folder) {
    String drawing = new String(ReferenceDrawings.bytes("detector.circ"), StandardCharsets.UTF_8);
    Path right = folder.resolve("detector.circ");
    Path wrong = folder.resolve("detector-faulty.circ");
    Verification proved = verify(right, drawing);
    Verification refuted = verify(wrong, drawing.replaceFirst(BUBBLE, ""));
    return new Shown(
        "A Logisim drawing of the detector, proved against its state table",
        "detector.circ is "
            + proved.summary()
            + "\nwith one gate spoiled it is "
            + refuted.summary(),
        proved.verdict() == Verdict.EQUIVALENT && refuted.verdict() == Verdict.DIFFERENT,
        List.of("flyspot verify " + wrong + " --out " + folder.resolve("fault")));
  }

  private static Verification verify(Path file, String drawing) {
    OutputFiles.write(file, drawing);
    return Verifier.verify(
        Drawing.read(file), StateTable.extremalDetector(), VerifyOptions.BUILTIN);
  }
}
