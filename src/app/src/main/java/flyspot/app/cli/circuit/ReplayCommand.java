package flyspot.app.cli.circuit;

import flyspot.app.circuit.VerdictText;
import flyspot.app.cli.BaseCommand;
import flyspot.app.cli.Json;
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
    description = "Compare a Logisim drawing with a recorded trace or a test vector.",
    footer = {"", "Example:", "  flyspot replay lab.circ fault/counterexample.tsv"})
public final class ReplayCommand extends BaseCommand {
  @Parameters(index = "0", paramLabel = "FILE.circ", description = "The drawing.")
  private Path file;

  @Parameters(
      index = "1",
      paramLabel = "TRACE.tsv",
      description =
          "Columns in:LABEL and out:LABEL, or a test vector of Logisim-evolution. A circuit with this file's name is the default.")
  private Path traceFile;

  @Mixin private LibraryOption libraries;
  @Mixin private DrawingOptions drawingOptions;

  @Override
  protected int run() {
    Drawing drawing = libraries.drawing(file);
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
        VerdictText.of(replay));
    return replay.mismatches() == 0 ? DONE : CHECK_FAILED;
  }
}
