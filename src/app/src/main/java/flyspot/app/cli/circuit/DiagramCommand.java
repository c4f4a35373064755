package flyspot.app.cli.circuit;

import flyspot.app.cli.BaseCommand;
import flyspot.app.cli.Json;
import flyspot.app.cli.Output;
import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.OutputFiles;
import flyspot.kernel.internal.Text;
import flyspot.kernel.table.StateTable;
import flyspot.verifier.Drawing;
import flyspot.verifier.ExtractedTable;
import flyspot.verifier.StateDiagram;
import flyspot.verifier.Verifier;
import flyspot.verifier.internal.schematic.Schematic;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code flyspot diagram}. */
@Command(
    description =
        "Draw a state table, or the machine inside a Logisim drawing, as a state diagram; or the drawing itself.",
    footer = {
      "",
      "Example:",
      "  flyspot diagram circuits/extremal.kiss2 --out table.svg",
      "  flyspot diagram circuits/detector.circ --out drawn.svg",
      "  flyspot diagram circuits/detector.circ --schematic --out gates.svg"
    })
public final class DiagramCommand extends BaseCommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description =
          "A .circ drawing, a Verilog file or a KISS2 table (default: the extremal-point detector).")
  private @Nullable Path file;

  @Option(
      names = "--spec",
      paramLabel = "TABLE.kiss2",
      description = "Take a drawing's signals and the names of its states from this table.")
  private @Nullable Path spec;

  @Option(
      names = {"-o", "--out"},
      converter = Output.class,
      paramLabel = "FILE",
      description = "Write a diagram (.svg) or a table (.kiss2). Without it the table is printed.")
  private @Nullable Path out;

  @Option(
      names = "--schematic",
      description =
          "Draw the parts and wires of the main circuit, or of --circuit, as Logisim lays them out.")
  private boolean schematic;

  @Mixin private DrawingOptions drawing;

  @Override
  protected int run() {
    if (schematic) {
      return drawSchematic();
    }
    if (out != null && !hasExtension(out, ".svg") && !hasExtension(out, ".kiss2")) {
      throw new BadInputException(out.toString(), "--out must end in .svg or .kiss2");
    }
    ExtractedTable found = table();
    StateTable table = found.table();
    String text = table.toKiss2().lines().map(Text::printable).collect(Collectors.joining("\n"));
    if (out != null) {
      OutputFiles.write(out, hasExtension(out, ".svg") ? StateDiagram.svg(table) : table.toKiss2());
      text = "wrote " + out + " with " + table.states().size() + " states";
    }
    // Beside a printed table they are comments, so that the output stays a KISS2 file.
    String lead = out == null ? "\n# " : "\n";
    String remarks =
        Stream.concat(
                found.notes().stream().map(note -> "note: " + note),
                found.warnings().stream().map(warning -> "warning: " + warning))
            .map(line -> lead + Text.printable(line))
            .collect(Collectors.joining());
    report(
        Json.fields(
            "inputs",
            table.inputs(),
            "outputs",
            table.outputs(),
            "states",
            table.states(),
            "rows",
            table.rows(),
            "skipped_checks",
            table.skippedChecks(),
            "notes",
            found.notes(),
            "warnings",
            found.warnings()),
        text + remarks);
    return DONE;
  }

  private int drawSchematic() {
    if (file == null || hasExtension(file, ".kiss2") || spec != null) {
      throw new BadInputException("--schematic needs a drawing, and takes no table");
    }
    if (out == null || !hasExtension(out, ".svg")) {
      throw new BadInputException("--schematic needs --out FILE.svg");
    }
    Drawing read = Drawing.read(file);
    Schematic picture =
        drawing
            .options()
            .circuit()
            .map(name -> Schematic.of(read, name))
            .orElseGet(() -> Schematic.of(read));
    OutputFiles.write(out, picture.document(List.of()));
    report(
        Json.fields("circuit", picture.name(), "circuits", read.circuits()),
        "wrote " + out + " with the circuit '" + Text.printable(picture.name()) + "'");
    return DONE;
  }

  private ExtractedTable table() {
    if (file == null || Stream.of(".circ", ".v", ".sv").noneMatch(end -> hasExtension(file, end))) {
      Path source = file == null ? spec : file;
      StateTable table = source == null ? StateTable.extremalDetector() : StateTable.read(source);
      return new ExtractedTable(table, List.of(), List.of());
    }
    return spec == null
        ? Verifier.extractWithNotes(Drawing.read(file), drawing.options())
        : Verifier.extractWithNotes(Drawing.read(file), StateTable.read(spec), drawing.options());
  }

  static boolean hasExtension(Path path, String extension) {
    return path.toString().toLowerCase(Locale.ROOT).endsWith(extension);
  }
}
