package flyspot.app.labs;

import flyspot.app.labs.internal.checks.StateMachineCheck;
import flyspot.kernel.internal.Text;
import flyspot.kernel.table.StateTable;
import flyspot.verifier.StateDiagram;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A teacher's own lab: draw the machine of a KISS2 table. */
public final class TableLab {
  private TableLab() {}

  /** The lab of a table file. With {@code moore}, the drawing gives each output a clock later. */
  public static Lab of(Path tableFile, boolean moore) {
    StateTable table = StateTable.read(tableFile);
    String name = String.valueOf(tableFile.getFileName());
    String stem = name.replaceFirst("(?<=.)\\.\\w+$", "");
    String drawing = stem + ".circ";
    return new Lab(
        name,
        "Draw the state machine " + stem,
        new StateMachineCheck(drawing, table, moore),
        () ->
            Map.of(
                name,
                utf8(table.toKiss2()),
                drawing,
                utf8(pinsOnly(table)),
                "diagram.svg",
                utf8(StateDiagram.svg(table)),
                "handout.md",
                utf8(handout(name, drawing, moore)),
                LabFolder.MARKER,
                LabFolder.marker(name, moore)));
  }

  private static String handout(String table, String drawing, boolean moore) {
    return Text.format(
        """
        # Draw a state machine

        ![The state diagram](diagram.svg)

        1. Open `%s` in Logisim-evolution. It has the pins and nothing else; keep their labels.
        2. Draw the machine of the diagram and of `%s`. `rst` is active high. Outputs %s.
        3. Run `flyspot lab check` in this folder until it gives 100 points. It shows a shortest input
           sequence on which your drawing differs.
        4. Hand in the drawing.
        """,
        drawing,
        table,
        moore ? "appear one clock after their inputs" : "are read before the clock rises");
  }

  private static String pinsOnly(StateTable table) {
    StringBuilder pins = new StringBuilder();
    List<String> inputs = Stream.concat(Stream.of("clk", "rst"), table.inputs().stream()).toList();
    for (int i = 0; i < inputs.size(); i++) {
      pins.append(pin(120, 80 + 60 * i, inputs.get(i), ""));
    }
    for (int i = 0; i < table.outputs().size(); i++) {
      String output = "<a name=\"output\" val=\"true\"/><a name=\"facing\" val=\"west\"/>";
      pins.append(pin(900, 80 + 60 * i, table.outputs().get(i), output));
    }
    StringBuilder libraries = new StringBuilder();
    List<String> names =
        List.of("Wiring", "Gates", "Plexers", "Arithmetic", "Memory", "I/O", "Base");
    names.forEach(
        name ->
            libraries.append(
                "  <lib desc=\"#" + name + "\" name=\"" + names.indexOf(name) + "\"/>\n"));
    return Text.format(
        """
        <?xml version="1.0" encoding="UTF-8" standalone="no"?>
        <project source="3.8.0" version="1.0">
        %s  <main name="main"/>
          <toolbar>
            <tool lib="6" name="Poke Tool"/>
            <tool lib="6" name="Edit Tool"/>
            <tool lib="6" name="Wiring Tool"/>
            <tool lib="6" name="Text Tool"/>
          </toolbar>
          <circuit name="main">
        %s  </circuit>
        </project>
        """,
        libraries, pins);
  }

  private static String pin(int x, int y, String label, String attributes) {
    return Text.format(
        "    <comp lib=\"0\" loc=\"(%d,%d)\" name=\"Pin\"><a name=\"label\" val=\"%s\"/>%s</comp>\n",
        x, y, Text.xml(label), attributes);
  }

  private static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }
}
