package flyspot.app.labs.internal.own;

import flyspot.app.labs.Lab;
import flyspot.app.labs.LabRules;
import flyspot.app.labs.internal.drawings.StarterDrawing;
import flyspot.app.labs.internal.drawings.StateMachineCheck;
import flyspot.app.labs.internal.lab.Marker;
import flyspot.kernel.internal.Text;
import flyspot.kernel.internal.TextTable;
import flyspot.kernel.table.StateTable;
import flyspot.verifier.StateDiagram;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A teacher's own lab whose specification is a state table. */
final class StateTableLab {
  private StateTableLab() {}

  static Lab of(String name, StateTable table, boolean moore) {
    String stem = name.replaceFirst("(?<=.)\\.\\w+$", "");
    String drawing = stem + ".circ";
    StateMachineCheck check = new StateMachineCheck(drawing, table, moore, LabRules.DEFAULT);
    if (StateMachineCheck.isCombinational(table, moore)) {
      return new Lab(
          name,
          "Draw the circuit " + stem,
          check,
          () ->
              Map.of(
                  name,
                  utf8(table.toKiss2()),
                  drawing,
                  utf8(StarterDrawing.of(table, false, false)),
                  "handout.md",
                  utf8(truthTableHandout(table, drawing)),
                  Marker.FILE,
                  Marker.of(name, false).bytes()));
    }
    return new Lab(
        name,
        "Draw the state machine " + stem,
        check,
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

  private static String truthTableHandout(StateTable table, String drawing) {
    TextTable rows = new TextTable();
    rows.row(
        Stream.of(table.inputs(), List.of("|"), table.outputs()).flatMap(List::stream).toArray());
    table
        .rows()
        .forEach(
            row ->
                rows.row(
                    (row.inputs() + "|" + row.outputs())
                        .chars()
                        .mapToObj(Character::toString)
                        .toArray()));
    return Text.format(
        """
        # Draw a circuit

        1. Open `%s` in Logisim-evolution. It has the pins and nothing else; keep their labels.
        2. Draw a circuit with the truth table below, in which `-` stands for either value.
        3. Run `flyspot lab check` in this folder until it gives 100 points. It shows inputs for
           which your drawing differs.
        4. Hand in the drawing, and a report if your teacher asks for one.

        %s""",
        drawing, rows.toString().indent(4));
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
