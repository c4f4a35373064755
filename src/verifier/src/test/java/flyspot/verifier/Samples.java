package flyspot.verifier;

import flyspot.kernel.internal.InputFiles;
import flyspot.kernel.table.StateTable;
import flyspot.testing.CircSketch;
import flyspot.testing.Needs;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Drawings that several tests use. */
final class Samples {
  static final StateTable DETECTOR = StateTable.extremalDetector();

  private Samples() {}

  static String reference(String name) {
    return InputFiles.text(Needs.projectFile("circuits/" + name), Drawing.MAX_BYTES);
  }

  static Drawing drawing(String xml) {
    return Drawing.of("test.circ", xml.getBytes(StandardCharsets.UTF_8));
  }

  static Drawing drawing(CircSketch sketch) {
    return drawing(CircSketch.file("2.7.1", sketch));
  }

  static Verification verify(String xml) {
    return Verifier.verify(drawing(xml), DETECTOR, VerifyOptions.BUILTIN);
  }

  static Verification verify(CircSketch sketch) {
    return Verifier.verify(drawing(sketch), DETECTOR, VerifyOptions.BUILTIN);
  }

  static CircSketch detector() {
    return new CircSketch("main").detectorPins().detectorLogic("");
  }

  /** A right detector with a counter that runs freely, and has a path to Q but no effect on it. */
  static CircSketch detectorWithCounter(int bits) {
    String max = "max=0x" + Long.toHexString((1L << bits) - 1);
    CircSketch sketch = new CircSketch("main").detectorPins().detectorLogic("0");
    sketch
        .part("Memory/Counter", "width=" + bits, max)
        .tap(-20, 20, "clk")
        .tap(-10, 20, "rst")
        .tap(0, 10, "carry");
    sketch.gate("OR", "always", "carry", "!carry").gate("AND", "Q", "Q0", "always");
    List.of("W", "R", "U", "V").forEach(name -> sketch.gate("OR", name, name + "0"));
    return sketch;
  }

  /** A detector that loses Q after a run of 24 ink cells. */
  static CircSketch lateFault() {
    CircSketch sketch = new CircSketch("main").detectorPins().detectorLogic("0");
    String run = "g_cur";
    for (int cell = 1; cell <= 24; cell++) {
      sketch.flipFlop("run" + cell, run).gate("AND", "longer" + cell, "run" + cell, "g_cur");
      run = "longer" + cell;
    }
    sketch.gate("AND", "Q", "Q0", "!run24");
    "WRUV"
        .chars()
        .mapToObj(Character::toString)
        .forEach(name -> sketch.gate("OR", name, name + "0"));
    return sketch;
  }
}
