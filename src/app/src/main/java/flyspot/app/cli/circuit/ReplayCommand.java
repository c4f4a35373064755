package flyspot.app.cli.circuit;

import flyspot.app.cli.BaseCommand;
import flyspot.app.cli.Json;
import flyspot.app.cli.TextTable;
import flyspot.verifier.Drawing;
import flyspot.verifier.Replay;
import flyspot.verifier.Trace;
import flyspot.verifier.Verifier;
import flyspot.verifier.VerifyOptions;
import java.nio.file.Path;
import org.apache.commons.io.FilenameUtils;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code flyspot replay}. */
@Command(
    description = "Compare a Logisim drawing with a recorded trace.",
    footer = {"", "Example:", "  flyspot replay lab.circ fault/counterexample.tsv"})
public final class ReplayCommand extends BaseCommand {
  @Parameters(index = "0", paramLabel = "FILE.circ", description = "The drawing.")
  private Path file;

  @Parameters(
      index = "1",
      paramLabel = "TRACE.tsv",
      description =
          "Columns in:LABEL and out:LABEL. A circuit with this file's name is the default.")
  private Path traceFile;

  @Mixin private DrawingOptions drawingOptions;

  @Override
  protected int run() {
    Drawing drawing = Drawing.read(file);
    Trace trace = Trace.read(traceFile);
    VerifyOptions options = drawingOptions.options();
    String stem = FilenameUtils.removeExtension(String.valueOf(traceFile.getFileName()));
    if (options.circuit().isEmpty() && drawing.circuits().contains(stem)) {
      options = options.withCircuit(stem);
    }
    Replay replay = Verifier.replay(drawing, trace, options);
    report(
        Json.fields(
            "rows", replay.rows(),
            "mismatches", replay.mismatches(),
            "engine", VerifyReport.word(replay.engine()),
            "engine_name", replay.engineName(),
            "circuit", replay.circuit(),
            "first_mismatches", replay.firstMismatches(),
            "notes", replay.notes()),
        text(replay));
    return replay.mismatches() == 0 ? DONE : CHECK_FAILED;
  }

  private static String text(Replay replay) {
    String text = replay.mismatches() + " of " + replay.rows() + " rows differ\n";
    text += VerifyReport.origin(replay.circuit(), replay.engineName());
    if (replay.mismatches() > 0) {
      TextTable table = new TextTable().row("row", "output", "expected", "actual");
      replay
          .firstMismatches()
          .forEach(m -> table.row(m.row(), m.output(), m.expected(), m.actual()));
      text += "\n" + table + "(x floating, E error, ~ oscillating)\n";
    }
    return text + VerifyReport.notes(replay.notes());
  }
}
