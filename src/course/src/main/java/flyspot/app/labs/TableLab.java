package flyspot.app.labs;

import flyspot.app.labs.internal.checks.PackedModel;
import flyspot.app.labs.internal.checks.StarterDrawing;
import flyspot.app.labs.internal.checks.StateMachineCheck;
import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.InputFiles;
import flyspot.kernel.internal.Text;
import flyspot.kernel.table.StateTable;
import flyspot.verifier.Specification;
import flyspot.verifier.StateDiagram;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** A teacher's own lab: draw the machine of a KISS2 table, or of a reference drawing. */
public final class TableLab {
  private TableLab() {}

  /**
   * The lab of a table file, a reference drawing or {@code front-end}. With {@code moore}, the
   * drawing gives each output a clock later.
   */
  public static Lab of(Path tableFile, boolean moore) {
    if (ReferenceLab.isNamedBy(tableFile)) {
      return ReferenceLab.of(tableFile, moore);
    }
    return of(String.valueOf(tableFile.getFileName()), StateTable.read(tableFile), moore);
  }

  /** The lab of a started folder whose files are in memory, by the name in its marker. */
  static Lab of(String name, Function<String, Optional<byte[]>> folder, boolean moore) {
    Optional<byte[]> bytes = folder.apply(name);
    if (bytes.isEmpty() && name.equals(Specification.FRONT_END)) {
      return ReferenceLab.frontEnd(moore);
    }
    byte[] given =
        bytes.orElseThrow(
            () -> new BadInputException(name, "is missing beside " + LabFolder.MARKER));
    return ReferenceLab.isNamedBy(name)
        ? ReferenceLab.of(name, PackedModel.of(name, given, folder), moore)
        : of(name, StateTable.parse(name, InputFiles.decode(given)), moore);
  }

  private static Lab of(String name, StateTable table, boolean moore) {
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
                utf8(StarterDrawing.of(table)),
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
