package flyspot.app.labs.internal.own;

import flyspot.app.labs.Lab;
import flyspot.app.labs.LabRules;
import flyspot.app.labs.internal.drawings.StarterDrawing;
import flyspot.app.labs.internal.drawings.StateMachineCheck;
import flyspot.app.labs.internal.lab.Marker;
import flyspot.kernel.internal.Text;
import flyspot.kernel.table.StateTable;
import flyspot.verifier.StateDiagram;
import java.nio.charset.StandardCharsets;
import java.util.Map;

/** A teacher's own lab whose specification is a state table. */
final class StateTableLab {
  private StateTableLab() {}

  static Lab of(String name, StateTable table, boolean moore) {
    String stem = name.replaceFirst("(?<=.)\\.\\w+$", "");
    String drawing = stem + ".circ";
    return new Lab(
        name,
        "Draw the state machine " + stem,
        new StateMachineCheck(drawing, table, moore, LabRules.DEFAULT),
        () ->
            Map.of(
                name,
                utf8(table.toKiss2()),
                drawing,
                utf8(StarterDrawing.of(table)),
                "diagram.svg",
                utf8(StateDiagram.svg(table)),
                "handout.md",
                utf8(handout(name, drawing, moore)),
                Marker.FILE,
                Marker.of(name, moore).bytes()));
  }

  private static String handout(String table, String drawing, boolean moore) {
    return Text.format(
        """
        # Draw a state machine

        ![The state diagram](diagram.svg)

        1. Open `%s` in Logisim-evolution. It has the pins and nothing else; keep their labels.
        2. Draw the machine of the diagram and of `%s`. `rst` is active high. Outputs %s.
           One clock of `rst` must lead to the first state from every state. Inputs may also change
           while `clk` is high, so use flip-flops on one edge, and keep `clk` out of your gates.
        3. Run `flyspot lab check` in this folder until it gives 100 points. It shows a shortest input
           sequence on which your drawing differs.
        4. Hand in the drawing, and a report if your teacher asks for one.
        """,
        drawing,
        table,
        moore ? "appear one clock after their inputs" : "are read before the clock rises");
  }

  private static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }
}
