package flyspot.app.labs.internal.own;

import flyspot.app.labs.Lab;
import flyspot.app.labs.LabRules;
import flyspot.app.labs.internal.drawings.StarterDrawing;
import flyspot.app.labs.internal.drawings.StateMachineCheck;
import flyspot.app.labs.internal.lab.Marker;
import flyspot.kernel.internal.Text;
import flyspot.verifier.CheckKind;
import flyspot.verifier.Specification;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** A teacher's own lab whose specification is a reference drawing, or Kato's front end. */
final class ReferenceLab {
  private ReferenceLab() {}

  static Lab frontEnd(boolean moore) {
    String name = Specification.FRONT_END;
    Specification specification = Specification.frontEnd();
    return of(
        name,
        name,
        specification,
        moore,
        Map.of(),
        () -> Map.of(name + ".circ", StarterDrawing.of(specification)));
  }

  static Lab of(String fileName, PackedModel model, boolean moore) {
    String stem = fileName.replaceFirst("(?<=.)\\.\\w+$", "");
    String packed = stem + PackedModel.EXTENSION;
    Specification specification = Specification.of(model.drawing());
    // This loads the libraries, which the fingerprints and the packed file need.
    specification.signals();
    return of(
        packed,
        stem,
        specification,
        moore,
        model.fingerprints(),
        () -> Map.of(packed, model.packed(), stem + ".circ", model.starter()));
  }

  private static Lab of(
      String name,
      String stem,
      Specification specification,
      boolean moore,
      Map<String, String> known,
      Supplier<Map<String, byte[]>> given) {
    String drawing = stem + ".circ";
    List<CheckKind> controls = specification.furtherChecks();
    return new Lab(
        name,
        "Draw the circuit " + stem,
        new StateMachineCheck(drawing, specification, moore, known, LabRules.DEFAULT),
        () -> {
          Map<String, byte[]> files = new HashMap<>(given.get());
          files.put(
              "handout.md", handout(drawing, controls, moore).getBytes(StandardCharsets.UTF_8));
          files.put(Marker.FILE, Marker.of(name, moore).bytes());
          return files;
        });
  }

  private static String handout(String drawing, List<CheckKind> controls, boolean moore) {
    String clock =
        "\n   Outputs "
            + (moore ? "appear one clock after their inputs" : "are read before the clock rises")
            + ". Inputs may also change while the clock is high,\n   so use flip-flops on one edge, and keep the clock out of your gates.";
    String reset = "\n   One clock of the reset must lead to the first state from every state.";
    return Text.format(
        """
        # Draw a circuit

        1. Open `%s` in Logisim. It has the pins and nothing else; keep their labels.
        2. Draw the circuit that your teacher describes. Only what shows at its pins counts.%s
        3. Run `flyspot lab check` in this folder until it gives 100 points. It compares your drawing
           with the reference, and shows a shortest input sequence on which they differ.
        4. Hand in the drawing, and a report if your teacher asks for one.
        """,
        drawing,
        (controls.contains(CheckKind.CLOCK) ? clock : "")
            + (controls.contains(CheckKind.RESET) ? reset : ""));
  }
}
